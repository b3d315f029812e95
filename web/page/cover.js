// What the page shows while the app cannot: progress, or what to do.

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

export function uncover() {
  element("cover").hidden = true;
  element("app").focus({ preventScroll: true });
}

/** @param {unknown} trouble */
export function showTrouble(trouble) {
  element("cover").hidden = false;
  element("progress").hidden = true;
  element("trouble").textContent = trouble instanceof Error ? trouble.message : String(trouble);
}
