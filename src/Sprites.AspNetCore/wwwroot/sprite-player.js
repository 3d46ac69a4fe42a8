/**
 * @typedef {{ frame: number, duration?: number, moveX?: number, moveY?: number }} Step
 * @typedef {{ url: string, density?: number | null, layoutWidth?: number, layoutHeight?: number }} Sheet
 * @typedef {{ name?: string, x: number, y: number, width: number, height: number, duration?: number,
 *   sheets: number[] }} Cell
 * @typedef {{ name: string, frames: Cell[], scripts: Record<string, Step[]>, repeat: number | null,
 *   direction: string }} Clip
 * @typedef {{ sheets: Sheet[], sprites: Cell[], animations: Clip[] }} Manifest
 * @typedef {(state: SpritePlayer["state"]) => void} Callback
 * @typedef {{ script?: string | Step[], runs?: number, tempo?: number, reverse?: boolean, startFrame?: number }} Play
 * @typedef {Play & { manifest?: string | Manifest, baseUrl?: string, animation?: string, url?: string,
 *   columns?: number, rows?: number, unused?: number, density?: number, duration?: number, autoplay?: boolean,
 *   onLoad?: Callback, onPlay?: Callback, onFrame?: Callback, onStop?: Callback, onOutOfView?: Callback }} Options
 */

/** @type {Set<(now: number) => void>} */
const running = new Set();
let frameRequest = 0;

function schedule() {
  frameRequest ||= requestAnimationFrame(() => {
    const now = performance.now();
    frameRequest = 0;
    try {
      [...running].forEach((tick) => running.has(tick) && tick(now));
    } finally {
      if (running.size) schedule();
    }
  });
}

/** Plays an animation of a manifest, or a sheet of equal cells, as an element's background. */
export class SpritePlayer {
  #element;
  #options;
  #style;
  #observer;
  /** @type {Manifest} */
  #manifest = { sheets: [], sprites: [], animations: [] };
  /** @type {Clip | undefined} */
  #clip;
  /** @type {Step[]} */
  #steps = [];
  #step = 0;
  #run = 0;
  // When the step was due, not when it was drawn, so that timing cannot drift.
  #stepStart = 0;
  #playing = false;
  #destroyed = false;

  /** @param {HTMLElement} element @param {Options} options */
  constructor(element, options) {
    this.#element = element;
    this.#options = { ...options };
    this.#style = element.style.cssText;
    this.tempo = options.tempo ?? 1;
    this.runs = options.runs ?? Infinity;
    this.reversed = options.reverse ?? false;
    this.#observer = new IntersectionObserver((all) => all.at(-1)?.isIntersecting || this.#notify("onOutOfView"));
    this.loaded = this.#load().then(() => this);
  }

  get state() {
    const { tempo, runs, reversed } = this;
    const frame = this.#steps[this.#step]?.frame;
    return {
      loaded: !!this.#clip,
      playing: this.#playing,
      frame,
      step: this.#step,
      run: this.#run,
      tempo,
      runs,
      reversed,
    };
  }

  /** @param {Play} [options] */
  play({ script, runs = this.runs, tempo = this.tempo, reverse = this.reversed, startFrame } = {}) {
    Object.assign(this, { runs, tempo, reversed: reverse });
    if (!this.#clip)
      return void Object.assign(this.#options, {
        autoplay: true,
        script: script ?? this.#options.script,
        startFrame: startFrame ?? this.#options.startFrame,
      });
    if (script) this.#setScript(script);
    if (script || this.#run >= runs) this.#rewind();
    if (startFrame != null) this.goTo(startFrame);
    if (this.#playing) return;
    this.#playing = true;
    this.#stepStart = performance.now();
    running.add(this.#tick);
    schedule();
    this.#notify("onPlay");
  }

  stop() {
    this.#options.autoplay = false;
    if (!running.delete(this.#tick)) return;
    this.#playing = false;
    this.#notify("onStop");
  }

  reset() {
    this.stop();
    this.#rewind();
  }

  next() {
    this.#showStep(this.#step + 1);
  }

  previous() {
    this.#showStep(this.#step - 1);
  }

  /** @param {number} frame */
  goTo(frame) {
    if (this.#stepOf(frame) < 0) this.#setScript();
    this.#showStep(Math.max(0, this.#stepOf(frame)));
  }

  /** Stops, and shows any sprite or cell. @param {string | number} sprite */
  show(sprite) {
    const cell =
      typeof sprite == "number"
        ? this.#clip?.frames[sprite]
        : this.#manifest.sprites.find(({ name }) => name == sprite);
    if (!cell) throw new Error(`No sprite ${sprite}`);
    this.stop();
    this.#draw(cell);
  }

  reverse() {
    this.reversed = !this.reversed;
  }

  destroy() {
    this.stop();
    this.#destroyed = true;
    this.#clip = undefined;
    this.#observer.disconnect();
    this.#element.style.cssText = this.#style;
  }

  async #load() {
    const { manifest, animation, url = "", columns = 1, rows = 1, unused = 0, density = 1 } = this.#options;
    const base = new URL(typeof manifest == "string" ? manifest : (this.#options.baseUrl ?? ""), document.baseURI);
    /** @type {Manifest} */
    const data =
      typeof manifest == "string"
        ? await (await fetch(base)).json()
        : (manifest ?? { sheets: [{ url, density }], sprites: [], animations: [] });
    this.#manifest = {
      ...data,
      sheets: data.sheets.map((sheet) => ({ ...sheet, url: new URL(sheet.url, base).href })),
    };
    let clip = data.animations.find(({ name }) => name == (animation ?? name));
    if (manifest && !clip) throw new Error(`No animation ${animation}`);

    const sheet = this.#sheetOf(clip?.frames[0].sheets ?? [0]);
    const image = Object.assign(new Image(), { src: sheet.url });
    await image.decode();
    if (this.#destroyed) return;
    if (!clip) {
      const width = (sheet.layoutWidth = image.width / density) / columns;
      const height = (sheet.layoutHeight = image.height / density) / rows;
      const frames = Array.from({ length: columns * rows - unused }, (_, i) => ({
        x: (i % columns) * width,
        y: Math.floor(i / columns) * height,
        width,
        height,
        sheets: [0],
      }));
      clip = { name: "", frames, scripts: {}, repeat: null, direction: "" };
    }

    this.#clip = clip;
    if (this.runs == Infinity) this.runs = this.#options.runs ?? clip.repeat ?? Infinity;
    this.reversed ||= this.#options.reverse ?? clip.direction.endsWith("reverse");
    this.#setScript(this.#options.script);
    this.#rewind();
    this.#observer.observe(this.#element);
    this.#notify("onLoad");
    if (this.#options.autoplay) this.play();
  }

  /** @param {string | Step[]} [script] */
  #setScript(script) {
    const steps =
      typeof script == "string"
        ? this.#clip?.scripts[script]
        : (script ?? this.#clip?.frames.map((_, frame) => ({ frame })));
    if (!steps?.length) throw new Error(`No script ${script}`);
    this.#steps = steps;
  }

  /** @param {number} [frame] */
  #stepOf(frame) {
    return this.#steps.findIndex((step) => step.frame == frame);
  }

  #rewind() {
    const start = this.#stepOf(this.#options.startFrame);
    this.#run = 0;
    this.#showStep(start < 0 && !this.reversed ? 0 : start);
  }

  #duration() {
    const { frame, duration } = this.#steps[this.#step];
    return Math.max(1, (duration ?? this.#options.duration ?? this.#clip?.frames[frame].duration ?? 100) / this.tempo);
  }

  /** @param {number} now */
  #tick = (now) => {
    const before = this.#stepStart;
    const count = this.#steps.length;
    while (this.#run < this.runs && now - this.#stepStart >= this.#duration()) {
      this.#stepStart += this.#duration();
      const next = this.#step + (this.reversed ? -1 : 1);
      if (next in this.#steps) this.#step = next;
      else if (++this.#run >= this.runs) break;
      else if (this.#clip?.direction.startsWith("alternate")) this.reverse();
      else this.#step = (next + count) % count;
    }
    if (this.#stepStart != before) this.#showStep(this.#step, this.#stepStart);
    if (this.#run >= this.runs) this.stop();
  };

  /** @param {number} step */
  #showStep(step, start = performance.now()) {
    if (!this.#clip) return;
    this.#step = (step + this.#steps.length) % this.#steps.length;
    this.#stepStart = start;
    const done = this.#steps.slice(0, this.#step + 1);
    const [x, y] = done.reduce(([x, y], { moveX = 0, moveY = 0 }) => [x + moveX, y + moveY], [0, 0]);
    this.#element.style.translate = x || y ? `${x}px ${y}px` : "";
    this.#draw(this.#clip.frames[this.#steps[this.#step].frame]);
    this.#notify("onFrame");
  }

  /** @param {number[]} numbers */
  #sheetOf(numbers) {
    const all = numbers
      .map((i) => this.#manifest.sheets[i])
      .filter((sheet) => sheet.layoutWidth || numbers.length == 1);
    return all.find(({ density }) => !density || density >= devicePixelRatio) ?? all[all.length - 1];
  }

  /** @param {Cell} cell */
  #draw({ x, y, width, height, sheets }) {
    const { url, layoutWidth, layoutHeight } = this.#sheetOf(sheets);
    Object.assign(this.#element.style, {
      width: width + "px",
      height: height + "px",
      backgroundImage: `url("${url}")`,
      backgroundPosition: `${-x}px ${-y}px`,
      backgroundSize: `${layoutWidth}px ${layoutHeight}px`,
      backgroundRepeat: "no-repeat",
    });
  }

  /** @param {"onLoad" | "onPlay" | "onFrame" | "onStop" | "onOutOfView"} name */
  #notify(name) {
    this.#options[name]?.(this.state);
  }
}
