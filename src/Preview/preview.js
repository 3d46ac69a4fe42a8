/**
 * @typedef {{ name: string, classes: string, width: number, height: number, title: string, member: string?,
 *   isUsed: boolean, markup: string?, url: string?, place: number[]? }} Sprite
 * @typedef {{ caption: string, url: string, width: number, height: number,
 *   places: { name: string, box: number[] }[] }} Sheet
 * @typedef {{ name: string, codeName: string?, isPruned: boolean, sprites: Sprite[], symbolsUrl?: string?,
 *   sheetBytes?: number, sourceBytes?: number, sizes?: { name: string, factor: number }[], sheets?: Sheet[] }} Group
 */

// A set may have 15,000 icons, so cards are made only as they are asked for.
const CARDS_AT_ONCE = 120;

// Without a clipboard, the snippet stays on show long enough to be copied by hand.
const COPIED_MILLISECONDS = 2000;
const NOT_COPIED_MILLISECONDS = 15000;

/** @type {{ kinds: string[], groups: Group[] }} */
const { kinds, groups } = JSON.parse(find("#data").textContent ?? "");
const form = document.forms[0];
const status = /** @type {HTMLOutputElement} */ (find("output"));
let drawn = 0;
let timer = 0;

/** @param {string} selector */
function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * @param {string} tag
 * @param {Record<string, unknown>} properties
 * @param {(Node | string)[]} children
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} text */
function escaped(text) {
  return text.replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** @param {number} number */
function counted(number) {
  return number.toLocaleString("en");
}

/**
 * @param {Sprite} sprite
 * @param {number} factor
 */
function picture({ markup, url, place, width, height }, factor) {
  const [x, y, across, down] = place ?? [];
  const href = `href="${escaped(url ?? "")}"`;
  const linked = place
    ? `<svg width="${width}" height="${height}"><image ${href} x="-${x}" y="-${y}" width="${across}" height="${down}"/>`
      + "</svg>"
    : `<use ${href}/>`;

  // The build has made the markup safe. U+0001 stands for the prefix that keeps its ids apart.
  const innerHTML = markup?.replaceAll("\u0001", `p${drawn++}_`)
    ?? `<svg viewBox="0 0 ${width} ${height}">${linked}</svg>`;
  const svg = /** @type {SVGElement} */ (element("div", { innerHTML }).firstElementChild);
  svg.style.setProperty("--width", `${width * factor}px`);
  svg.style.setProperty("--height", `${height * factor}px`);
  return svg;
}

/**
 * @param {Sprite} sprite
 * @param {Group} group
 * @returns {[string, string | false | null | undefined][]}
 */
function snippets(sprite, group) {
  const [name, classes] = [escaped(sprite.name), escaped(sprite.classes)];
  const fragment = encodeURIComponent(sprite.name.slice(group.name.length + 1));
  const html = sprite.place
    ? `<span class="${classes}"></span>`
    : `<svg class="${classes}"><use href="${escaped(group.symbolsUrl ?? `/sprites/${group.name}.svg`)}#${fragment}">`
      + "</use></svg>";
  const tag = kinds.length > 1 ? "Razor" : "Tag";
  return [
    [tag, kinds.includes("cshtml") && `<sprite name="${name.replaceAll("@", "@@")}" />`],
    [kinds.length > 1 ? "Blazor" : tag, kinds.includes("razor") && `<SpriteIcon Name="${name}" />`],
    ["HTML", kinds.length === 0 && html],
    ["Class", (kinds.length === 0 || sprite.place !== null) && sprite.classes],
    ["C#", group.codeName && sprite.member && `${group.codeName}.${sprite.member}`],
  ];
}

/**
 * @param {Sprite} sprite
 * @param {Group} group
 */
function card(sprite, group) {
  const sizes = group.sizes ?? [];
  const pictures = (sizes.length > 0 ? sizes : [{ factor: 1 }]).map(({ factor }) => picture(sprite, factor));
  const facts = [`${sprite.width} × ${sprite.height}`, ...sizes.map(({ name }) => name)].join(" · ");
  const buttons = snippets(sprite, group)
    .flatMap(([label, text]) => (text ? [element("button", { title: text, onclick: () => copy(text) }, label)] : []));
  const made = element(
    "li",
    { className: group.isPruned && sprite.isUsed ? "card used" : "card" },
    element("div", { className: "stage ground" }, ...pictures),
    element("div", { className: "name" }, sprite.name.slice(group.name.length + 1), element("small", {}, facts)),
    element("div", { className: "copy" }, ...buttons),
  );
  made.dataset.name = sprite.name;
  return made;
}

/** @param {Sheet} sheet */
function figure({ caption, url, width, height, places }) {
  const outlines = places.map(({ name, box: [x, y, across, down] }) =>
    element("i", { title: name, style: `left:${x}px;top:${y}px;width:${across}px;height:${down}px` }));
  const image = element("img", { src: url, width, height, alt: "" });
  const sheet = element("div", { className: "sheet ground" }, image, ...outlines);
  return element("figure", {}, element("figcaption", {}, caption), sheet);
}

/**
 * @param {Group} group
 * @param {number} found
 */
function factsOf({ sprites, isPruned, sourceBytes, sheetBytes }, found) {
  return [
    `${found < sprites.length ? `${counted(found)} of ` : ""}${counted(sprites.length)} sprites`,
    isPruned && `${counted(sprites.filter(({ isUsed }) => isUsed).length)} used and published`,
    sourceBytes && sheetBytes && `their files have ${counted(sourceBytes)} bytes, the sheets ${counted(sheetBytes)}`,
  ].filter(Boolean).join(" · ");
}

/** @param {Group} group */
function section(group) {
  const query = form.search.value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const found = group.sprites.filter(({ name, title, isUsed }) => (isUsed || form.show.value === "all")
    && words.every((/** @type {string} */ word) => `${name} ${title}`.toLowerCase().includes(word)));
  // A sprite whose name is exactly the query comes first.
  const exact = found.findIndex(({ name }) => name.toLowerCase().endsWith(`/${query}`));
  found.unshift(...(exact > 0 ? found.splice(exact, 1) : []));

  const cards = element("ul", { className: "cards" });
  const more = element("button", { className: "more", onclick: showMore }, "Show more");
  showMore();
  return element(
    "section",
    { hidden: found.length === 0 && groups.length > 1 },
    element("h2", { hidden: find("h1").textContent === group.name }, group.name),
    element("p", { className: "facts" }, factsOf(group, found.length)),
    cards,
    more,
    ...(query ? [] : (group.sheets ?? []).map(figure)),
  );

  function showMore() {
    const count = cards.children.length;
    cards.append(...found.slice(count, 2 * count || CARDS_AT_ONCE).map((sprite) => card(sprite, group)));
    more.hidden = cards.children.length === found.length;
  }
}

/** @param {string} text */
async function copy(text) {
  const isCopied = await navigator.clipboard?.writeText(text).then(() => true, () => false);
  status.value = isCopied ? `Copied ${text}` : text;
  clearTimeout(timer);
  timer = setTimeout(() => (status.value = ""), isCopied ? COPIED_MILLISECONDS : NOT_COPIED_MILLISECONDS);
}

function show() {
  find("main").replaceChildren(...(groups.length > 0 ? groups.map(section) : ["This app has no sprites yet."]));
}

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", ({ target }) => {
  document.body.dataset.ground = form.ground.value;
  document.documentElement.style.setProperty("--zoom", form.zoom.value);
  if (target instanceof HTMLInputElement && ["search", "show"].includes(target.name)) {
    show();
  }
});
find("#use").hidden = !groups.some(({ isPruned }) => isPruned);
show();
