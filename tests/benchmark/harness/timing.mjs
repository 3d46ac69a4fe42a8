// Noise is small beside a run this long, and repeating it would take minutes.
const longRun = 10_000;

/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * @param {number} runs
 * @param {(run: number) => number} measure Returns milliseconds.
 */
export function medianTime(runs, measure) {
  const times = [measure(0)];
  while (times.length < runs && times[0] < longRun) {
    times.push(measure(times.length));
  }
  return median(times);
}

/** @param {() => unknown} work */
export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}
