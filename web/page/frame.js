// In a course page, each key, turn of the wheel and swipe goes either to the app or to that page, never to both.

/** eframe holds back only some of these. Space is left to it, since a text field needs it. */
const SCROLLING_KEYS = /^(Page(Up|Down)|Home|End|Arrow.*)$/;
/** The gestures are Safari's pinch. */
const SCROLLING_EVENTS = "wheel touchstart touchmove touchend gesturestart gesturechange gestureend".split(" ");

/** @param {HTMLElement} canvas */
export function shareWithCoursePage(canvas) {
  addEventListener(
    "keydown",
    (event) => {
      // The input is eframe's, which has the focus while a number or a text is typed.
      const isForApp = event.target === canvas || event.target instanceof HTMLInputElement;
      if (isForApp && !event.isComposing && SCROLLING_KEYS.test(event.key)) event.preventDefault();
    },
    { capture: true },
  );

  // Until the app has the focus, eframe does not hear what would scroll, and so cannot stop it.
  let isAside = true;
  const standAside = (/** @type {boolean} */ on) => canvas.classList.toggle("aside", (isAside = on));
  standAside(true);
  addEventListener("focusin", () => standAside(false));
  addEventListener("blur", () => standAside(true));
  for (const kind of SCROLLING_EVENTS) {
    addEventListener(kind, (event) => isAside && event.stopPropagation(), { capture: true, passive: true });
  }

  // A finger may be starting a swipe. Only the click shows that it was a tap, which the app then gets after all.
  let isHeldBack = false;
  addEventListener(
    "pointerdown",
    (event) => {
      isHeldBack = isAside && event.pointerType !== "mouse";
      if (isHeldBack) event.stopPropagation();
    },
    { capture: true },
  );
  addEventListener("pointerup", (event) => isHeldBack && event.stopPropagation(), { capture: true });
  canvas.addEventListener("click", ({ clientX, clientY }) => {
    if (!isHeldBack) return;
    canvas.focus({ preventScroll: true });
    for (const kind of ["pointerdown", "pointerup", "mouseleave"]) {
      canvas.dispatchEvent(new PointerEvent(kind, { clientX, clientY, pointerType: "mouse", bubbles: true }));
    }
  });
}
