/** @param {number} value */
export const whole = (value) => Math.round(value).toLocaleString('en-US');

/** @param {number} value */
export const ratio = (value) => value.toFixed(3);

/**
 * @param {string} text
 * @param {boolean} met
 */
export const judged = (text, met) => (met ? text : `**${text}** (missed)`);

/**
 * @param {number} value
 * @param {number} target
 */
export const ratioAtMost = (value, target) => judged(ratio(value), value <= target);

/**
 * Prints a Markdown table with the keys of the rows as headings.
 * @param {string} caption
 * @param {Record<string, string>[]} rows
 */
export function printTable(caption, rows) {
  if (rows.length === 0) {
    return;
  }

  const headings = Object.keys(rows[0]);
  const alignments = headings.map((_, column) => (column === 0 ? '---' : '---:'));
  const lines = [headings, alignments, ...rows.map((row) => headings.map((heading) => row[heading]))];
  console.log(`${caption}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`);
}
