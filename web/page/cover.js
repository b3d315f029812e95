// The page's own text: progress, trouble, and the app's words.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {number} fraction */
export function showProgress(fraction) {
  element("progress").setAttribute("value", String(Math.min(fraction, 1)));
}

/** @param {boolean} focus */
export function uncover(focus) {
  element("cover").hidden = element("ways-back").hidden;
  if (focus) element("app").focus({ preventScroll: true });
}

/** @param {string[]} words a heading and paragraphs, for screen readers and the browser's own search */
export function showWords([heading = "", ...paragraphs]) {
  const block = (/** @type {string} */ tag, /** @type {string} */ textContent) =>
    Object.assign(document.createElement(tag), { textContent });
  element("words").replaceChildren(block("h1", heading), ...paragraphs.map((text) => block("p", text)));
  document.title = heading ? `${heading} · viewchain` : "viewchain";
}

/** @param {unknown} trouble */
export function showTrouble(trouble) {
  element("cover").hidden = false;
  element("progress").hidden = true;
  element("trouble").textContent = trouble instanceof Error ? trouble.message : String(trouble);
}
