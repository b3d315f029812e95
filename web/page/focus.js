// Tab goes round the app's own widgets for ever. After Esc it is the browser's again, so that a keyboard can leave.

export function letEscapeReleaseTab() {
  // eframe's hidden text field would hand the focus straight back to the canvas.
  document.querySelectorAll("input").forEach((field) => (field.tabIndex = -1));
  let released = false;
  addEventListener(
    "keydown",
    (event) => {
      if (event.key === "Tab" && released) event.stopPropagation();
      else if (event.key !== "Shift") released = event.key === "Escape";
    },
    { capture: true },
  );
  for (const kind of ["pointerdown", "blur"]) addEventListener(kind, () => (released = false));
}
