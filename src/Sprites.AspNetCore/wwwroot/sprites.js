const SVG = "http://www.w3.org/2000/svg";
// A # starts an id only in a selector or a url(); elsewhere it starts a colour.
const IDS_IN_CSS = /(?<=#)[\w-]+(?=[^;}]*{|["']?\))/g;

/** @type {Map<string, Promise<Element>>} */
const files = new Map();
/** @type {Map<string, string>} */
const markupByName = new Map();
/** @type {WeakMap<Node, Element>} */
const sheets = new WeakMap();
const sourcesThatRan = new Set();
let copies = 0;

/**
 * @typedef {object} InjectOptions
 * @property {string} [sheet] The file for placeholders that have only a class.
 * @property {string} [prefix] What such a class starts with. Default: "icon-".
 * @property {boolean} [background] Shows the icon as the placeholder's background instead.
 * @property {string} [fallback] An image to show on failure; data-fallback wins.
 * @property {"never" | "once" | "always"} [scripts] Default: "never".
 * @property {(error: unknown, element: Element) => void} [each]
 */

/**
 * Replaces placeholders by inline SVG.
 * @param {string | Element | Iterable<Element>} targets
 * @param {InjectOptions} [options]
 * @returns {Promise<Element[]>} What stands in their places.
 */
export function inject(targets, options = {}) {
  const all = typeof targets == "string" ? document.querySelectorAll(targets) : targets;
  const elements = [...(all instanceof Element ? [all] : all)].filter((each) => !each.hasAttribute("data-injected"));
  return Promise.all(
    elements.map(async (element) => {
      let error = null;
      element.setAttribute("data-injected", "");
      try {
        element = await replace(element, options);
      } catch (reason) {
        error = reason;
        element.removeAttribute("data-injected");
        element = fallBack(element, element.getAttribute("data-fallback") ?? options.fallback);
      }
      options.each?.(error, element);
      return element;
    }),
  );
}

/** @param {Record<string, string>} icons Markup by name, such as `svg` of the esm output. */
export function register(icons) {
  Object.entries(icons).forEach(([name, markup]) => markupByName.set(name, markup));
}

/**
 * Makes an element of a registered icon. `size`, `title`, `fill`, `stroke` and all else apply to it.
 * @param {string} name
 * @param {Record<string, string | number>} [attributes]
 */
export function create(name, { size, title, ...attributes } = {}) {
  const svg = copy(registered(name), "svg");
  for (const paint of ["fill", "stroke"].filter((each) => each in attributes)) {
    svg.querySelectorAll(`[${paint}]:not([${paint}=none], mask *)`).forEach((each) => each.removeAttribute(paint));
  }
  return label(setAll(svg, { ...(size && { width: size, height: size }), ...attributes }), title?.toString());
}

/**
 * Adds registered icons as symbols to the page's one sheet, and returns that.
 * @param {string[]} names
 */
export function sheet(names) {
  names.forEach((name) => addSymbol(document, name, () => registered(name)));
  return sheetOf(document);
}

/**
 * Mends each use element that cannot reach its symbol from a shadow root or across origins.
 * @param {Document | ShadowRoot} [root]
 * @returns {Promise<unknown>}
 */
export function repair(root = document) {
  const hosts = [...root.querySelectorAll("*")].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  return Promise.allSettled([
    ...hosts.map(repair),
    ...[...root.querySelectorAll("use")].map(async (use) => {
      const href = use.href.baseVal;
      const url = new URL(href, document.baseURI);
      const id = decodeURIComponent(url.hash.slice(1));
      if (href[0] == "#") {
        addSymbol(root, id, () => document.getElementById(id) ?? registered(id));
      } else if (url.origin != location.origin) {
        const source = await load(href);
        const local = url.href.replace(/\W/g, "_");
        addSymbol(root, local, () => source);
        use.setAttribute("href", "#" + local);
      }
    }),
  ]);
}

/** @type {(element: Element, options: InjectOptions) => Promise<Element>} */
async function replace(element, { sheet, prefix = "icon-", background, scripts }) {
  const name = [...element.classList].find((each) => each.startsWith(prefix))?.slice(prefix.length);
  const url = element.getAttribute("data-src") ?? element.getAttribute("src") ?? (name && sheet && `${sheet}#${name}`);
  const source = url ? await load(url) : registered(name ?? "");
  const svg = copy(source, "svg", scripts == "once" || scripts == "always");
  const scriptElements = [...svg.querySelectorAll("script")];
  scriptElements.forEach((script) => script.remove());
  if (background) {
    const data = encodeURIComponent(new XMLSerializer().serializeToString(svg));
    /** @type {HTMLElement} */ (element).style.backgroundImage = `url("data:image/svg+xml,${data}")`;
    return element;
  }

  for (const { name, value } of element.attributes) {
    if (!/^(src|srcset|alt|title|loading)$/.test(name)) setAll(svg, { [name]: value });
  }
  element.replaceWith(label(svg, element.getAttribute("alt") ?? element.getAttribute("title")));
  if (scripts == "always" || !sourcesThatRan.has(source)) {
    scriptElements.forEach((script) => new Function(script.textContent)());
  }
  if (scriptElements.length) sourcesThatRan.add(source);
  return svg;
}

/** @type {(element: Element, url?: string | null) => Element} */
function fallBack(element, url) {
  if (!url) return element;
  const image = element instanceof HTMLImageElement ? element : element.appendChild(new Image());
  setAll(image, { src: url, alt: image.alt || (element.getAttribute("title") ?? "") });
  return setAll(element, { "data-injected": "" });
}

/** @param {string} address */
async function load(address) {
  const [url, id] = new URL(address, document.baseURI).href.split("#");
  const file = files.get(url) ?? fetch(url).then(async (answer) => parse(answer.ok ? await answer.text() : ""));
  files.set(url, file);
  file.catch(() => files.delete(url));
  const root = await file;
  return (id ? root.ownerDocument.getElementById(decodeURIComponent(id)) : root) ?? fail(`No ${address}`);
}

/** @type {(message: string) => never} */
function fail(message) {
  throw new Error(message);
}

/** @param {string} name */
const registered = (name) => parse(markupByName.get(name) ?? fail(`No icon "${name}" is registered`));

/** @param {string} markup */
function parse(markup) {
  const root = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  return root.namespaceURI == SVG && !root.querySelector("parsererror") ? root : fail("No SVG");
}

/** @type {(element: Element, attributes: object) => Element} */
function setAll(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    // A Content-Security-Policy refuses the attribute, but not the property.
    if (name == "style") /** @type {SVGElement} */ (element).style.cssText += value;
    else element.setAttribute(name, value);
  }
  return element;
}

/** @type {(svg: Element, text?: string | null) => Element} */
function label(svg, text) {
  const isNamed = text || (text != "" && svg.matches("[aria-label], [aria-labelledby], :has(> title)"));
  return setAll(svg, isNamed ? { role: "img", ...(text && { "aria-label": text }) } : { "aria-hidden": true });
}

/** @param {Document | ShadowRoot} root */
function sheetOf(root) {
  let svg = sheets.get(root);
  if (!svg?.isConnected) {
    svg = setAll(document.createElementNS(SVG, "svg"), { width: 0, height: 0, display: "block", "aria-hidden": true });
    (root instanceof Document ? root.body : root).append(svg);
    sheets.set(root, svg);
  }
  return svg;
}

/** @type {(root: Document | ShadowRoot, id: string, source: () => Element) => void} */
function addSymbol(root, id, source) {
  if (root.getElementById(id)) return;
  const symbol = setAll(copy(source(), "symbol"), { id });
  ["width", "height"].forEach((name) => symbol.removeAttribute(name));
  sheetOf(root).append(symbol);
}

/** @type {(source: Element, tag: string, keepsScripts?: boolean) => Element} */
function copy(source, tag, keepsScripts) {
  const svg = document.createElementNS(SVG, tag);
  const isRoot = source.matches("svg, symbol");
  for (const { name, value } of isRoot ? source.attributes : []) {
    if (name != "id" && !name.includes("xmlns")) setAll(svg, { [name]: value });
  }
  svg.append(...[...(isRoot ? source.childNodes : [source])].map((node) => node.cloneNode(true)));

  // Other tools put a symbol's gradients outside it, so those are copied too.
  for (const [, id] of svg.outerHTML.matchAll(/(?:url\(|href=")#([\w.-]+)/g)) {
    const outside = svg.querySelector(`[id="${id}"]`) ? null : source.ownerDocument.getElementById(id);
    if (outside) svg.appendChild(document.createElementNS(SVG, "defs")).append(outside.cloneNode(true));
  }
  if (!keepsScripts) removeScripts(svg);
  makeIdsUnique(svg);
  return svg;
}

/** @param {Element} svg */
function removeScripts(svg) {
  // An animation of href could set a javascript: URL.
  svg.querySelectorAll("script, foreignObject, [attributeName$=href]").forEach((each) => each.remove());
  for (const element of [svg, ...svg.querySelectorAll("*")]) {
    for (const attribute of [...element.attributes]) {
      const { localName: name, value } = attribute;
      const isScriptUrl = name == "href" && /^javascript:/i.test(value.replace(/[\0- ]/g, ""));
      if (isScriptUrl || /^on/i.test(name)) element.removeAttributeNode(attribute);
    }
  }
}

/** @param {Element} svg */
function makeIdsUnique(svg) {
  const ids = new Set([...svg.querySelectorAll("[id]")].map(({ id }) => id));
  const suffix = "_" + ++copies;
  /** @type {(text: string, pattern: RegExp) => string} */
  const rename = (text, pattern) => text.replace(pattern, (id) => (ids.has(id) ? id + suffix : id));
  for (const element of [svg, ...svg.querySelectorAll("*")]) {
    if (element.localName == "style") element.textContent = rename(element.textContent, IDS_IN_CSS);
    for (const attribute of [...element.attributes]) {
      const renamed = rename(attribute.value, idsInAttribute(attribute.localName));
      if (renamed != attribute.value) attribute.value = renamed;
    }
  }
}

/** @param {string} name */
function idsInAttribute(name) {
  if (name == "id") return /.+/;
  if (name == "href") return /(?<=^#).+/;
  if (/^aria-.*by$/.test(name)) return /\S+/g;
  if (name == "begin" || name == "end") return /[\w-]+(?=\.[a-z])/g;
  return /(?<=url\(["']?#)[^"')]+/g;
}
