// Only an app in Development loads this. It puts a red label on each raster sprite whose stylesheet is missing.

// A component may add the link after the page has loaded.
const GRACE_MILLISECONDS = 1000;

/** @param {HTMLScriptElement} marker */
function labelIfUnstyled(marker) {
  const span = marker.parentElement;
  const name = marker.dataset.sprite ?? "";
  const style = span && getComputedStyle(span);
  if (!span || !style || style.backgroundImage !== "none" || style.maskImage !== "none") {
    return;
  }
  const group = name.split("/")[0];
  span.title = `The sprite ${name} cannot be seen, since this page does not link its stylesheet. `
    + `Add <sprite-stylesheet group="${group}" /> or <SpriteStylesheet Group="${group}" /> to the layout.`;
  span.textContent = `${name}: no stylesheet`;
  Object.assign(span.style, { padding: "0 .3em", background: "#b91c1c", color: "#fff", font: "12px sans-serif" });
  console.error(span.title);
}

export function check() {
  const markers = /** @type {NodeListOf<HTMLScriptElement>} */ (document.querySelectorAll("script[data-sprite]"));
  setTimeout(() => markers.forEach(labelIfUnstyled), GRACE_MILLISECONDS);
}

if (document.readyState === "complete") {
  check();
} else {
  addEventListener("load", check);
}
