// What needs real page elements: egui cannot paste on mobile Safari, nor let its text be selected by touch.

import { element } from "./cover.js";

/**
 * @param {string} id
 * @param {string} text
 * @returns {{dialog: HTMLDialogElement, area: HTMLTextAreaElement}}
 */
function show(id, text) {
  const dialog = /** @type {HTMLDialogElement} */ (element(id));
  const area = /** @type {HTMLTextAreaElement} */ (dialog.querySelector("textarea"));
  dialog.onclose = () => element("app").focus({ preventScroll: true });
  // eframe listens on the document, and would take these for itself.
  dialog.onpaste = dialog.oncopy = dialog.oncut = (event) => event.stopPropagation();
  // What was typed and never shown is still there next time.
  area.value = text || area.value;
  if (!dialog.open) dialog.showModal();
  area.select();
  return { dialog, area };
}

/**
 * @param {Running} app
 * @param {string} current the code of the scene that is open, if any
 */
export function askForCode(app, current) {
  const { dialog, area } = show("paste", current);
  const refusal = element("refusal");
  refusal.textContent = "";
  const submit = () => {
    try {
      app.load(area.value, false);
      dialog.close();
    } catch (error) {
      refusal.textContent = `That could not be read: ${error instanceof Error ? error.message : error}.`;
    }
  };
  element("show-it").onclick = submit;
  area.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
  };
}

/**
 * Over plain http there is no clipboard. The text is then shown selected, and nothing claims to have copied it.
 * @param {Running} app
 * @param {string} text
 */
export async function copy(app, text) {
  try {
    await navigator.clipboard.writeText(text);
    app.tell("Copied.");
  } catch {
    show("by-hand", text);
  }
}
