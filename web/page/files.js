// Files in and out. Nothing leaves the page.

import { element } from "./cover.js";

/** The largest file that the app can take; a larger one is refused unread. */
const LIMIT_MB = 128;

/**
 * @param {Running} app
 * @param {File | undefined} file
 */
async function open(app, file) {
  if (!file) return;
  try {
    if (file.size > LIMIT_MB * 1024 * 1024) throw new Error(`it is larger than the limit of ${LIMIT_MB} MB`);
    app.openFile(file.name, new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    app.fail(`**${file.name} could not be opened:** ${error instanceof Error ? error.message : error}.`);
  }
}

/** @param {Running} app */
export function chooseFile(app) {
  // One that is not in the document may be collected while Safari's picker is open, and then never reports.
  const input = /** @type {HTMLInputElement} */ (element("file"));
  // Or choosing the same file again would be no change.
  input.value = "";
  input.onchange = () => open(app, input.files?.[0]);
  input.click();
}

/** @param {Running} app */
export function acceptDrops(app) {
  addEventListener("dragover", (event) => event.preventDefault());
  // In the capture phase, because eframe keeps the event from bubbling.
  addEventListener(
    "drop",
    (event) => {
      event.preventDefault();
      open(app, event.dataTransfer?.files[0]);
    },
    { capture: true },
  );
}

/**
 * @param {string} name
 * @param {Uint8Array} bytes
 */
export function saveFile(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes.slice()]));
  const link = Object.assign(document.createElement("a"), { href, download: name, hidden: true });
  document.body.appendChild(link).click();
  setTimeout(() => {
    link.remove();
    URL.revokeObjectURL(href);
  }, 60_000);
}
