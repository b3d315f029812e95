// eframe sizes the canvas by what a ResizeObserver reports, and the drawing by devicePixelRatio. This makes them agree.

/**
 * With an emulated ratio, as in a phone preview, Chromium still counts the real screen's pixels. A count that fits
 * the ratio is left alone, since only the browser knows which way it rounded each edge.
 * @param {ResizeObserverEntry} entry
 */
function correct(entry) {
  const counted = entry.devicePixelContentBoxSize?.[0];
  const [width, height] = [entry.contentRect.width * devicePixelRatio, entry.contentRect.height * devicePixelRatio];
  if (!counted || Math.max(Math.abs(counted.inlineSize - width), Math.abs(counted.blockSize - height)) < 1.5) return;
  const size = Object.create(ResizeObserverSize.prototype, {
    inlineSize: { value: Math.round(width) },
    blockSize: { value: Math.round(height) },
  });
  Object.defineProperty(entry, "devicePixelContentBoxSize", { value: [size] });
}

/** @param {() => void} then */
function onEachNewRatio(then) {
  // eframe acts on this event, so `then` has to follow it.
  const listen = () => {
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", listen, { once: true });
    query.addEventListener("change", then, { once: true });
  };
  listen();
  // An emulated ratio can change with no event. eframe wakes for every frame anyway.
  let ratio = devicePixelRatio;
  const look = () => {
    if (ratio !== devicePixelRatio) then();
    ratio = devicePixelRatio;
    requestAnimationFrame(look);
  };
  look();
}

/** To be called before eframe makes its observer. */
export function keepCanvasTrueToPixelRatio() {
  window.ResizeObserver = class extends ResizeObserver {
    /** @param {ResizeObserverCallback} callback */
    constructor(callback) {
      super((entries, observer) => {
        entries.forEach(correct);
        callback(entries, observer);
      });
    }

    /**
     * @param {Element} target
     * @param {ResizeObserverOptions} [options]
     */
    observe(target, options) {
      super.observe(target, options);
      // Left to itself eframe multiplies the old size, and the rounding adds up. Observing anew measures again.
      onEachNewRatio(() => {
        if (!target.isConnected) return;
        this.unobserve(target);
        super.observe(target, options);
      });
    }
  };
}
