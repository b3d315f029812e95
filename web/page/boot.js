// Says why the page does not start. It is a classic script in a file of its own, because it has to run where modules
// and inline scripts do not. Where even this cannot run, the text in index.html stays.

"use strict";
{
  const PATIENCE_MS = 20_000;
  const TELL = "Please tell whoever runs this site";
  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** @type {SecurityPolicyViolationEvent[]} */
  const refusals = [];
  addEventListener("securitypolicyviolation", (event) => event.disposition === "enforce" && refusals.push(event));
  let scriptError = "";
  addEventListener("error", (event) => (scriptError = event.message));

  /**
   * A failed module or style gives no reason, so the file is asked for again.
   * @param {string} address
   * @returns {Promise<string | undefined>}
   */
  const faultOf = async (address) => {
    const name = address.replace(new URL(".", location.href).href, "");
    const refusal = () => refusals.find(({ blockedURI }) => blockedURI === address);
    // "reload" also takes a bad copy out of the browser's cache, so that reloading helps once the server is mended.
    const response = refusal() ? undefined : await fetch(address, { cache: "reload" }).catch(() => undefined);
    const isWhole = await response?.arrayBuffer().catch(() => undefined);
    if (!response || !isWhole) {
      // A refusal is reported a moment after the failure.
      await new Promise((resolve) => setTimeout(resolve, 100));
      const rule = refusal()?.effectiveDirective.replace("-elem", "");
      if (rule)
        return `This site's Content Security Policy blocks files that viewchain needs. ${TELL} to allow 'self' in ${rule}.`;
      if (origin === "null") return `This frame's sandbox blocks viewchain. ${TELL} to add allow-same-origin to it.`;
      return `${name} could not be downloaded. Please check the connection and reload.`;
    }
    const type = response.headers.get("content-type") ?? "no type";
    const wanted = name.endsWith(".js") ? "javascript" : name.endsWith(".css") ? "css" : "";
    if (response.status === 404 || (response.ok && type.includes("html"))) {
      return `${name} is missing from the server. Please reload, and if it stays so, ask for the whole folder to be uploaded again.`;
    }
    if (!response.ok)
      return `The server answered ${response.status} for ${name}. Please reload in a while, or tell whoever runs this site.`;
    if (!type.includes(wanted)) return `The server sends ${name} as ${type}. ${TELL} to send it as text/${wanted}.`;
  };

  window.whyNotLoaded = async (addresses, error) => {
    if (location.protocol === "file:") {
      return new Error(
        "viewchain cannot run from a file: browsers allow what it needs only from a web server. Run " +
          '"python3 -m http.server" in this folder and open http://localhost:8000, or put the folder on a web site.',
      );
    }
    const fault = (await Promise.all(addresses.map(faultOf))).find(Boolean);
    return new Error(
      fault ??
        `viewchain could not be loaded${error ? ` (${error})` : ""}. Please reload. If it stays so, either this ` +
          "browser is too old, or a file on the server is damaged and the folder must be uploaded again.",
    );
  };

  /** A download can hang without ever failing. */
  const watchForStall = () => {
    const note = () => (byId("slow").hidden = byId("progress").hidden);
    let timer = setTimeout(note, PATIENCE_MS);
    new MutationObserver(() => {
      byId("slow").hidden = true;
      clearTimeout(timer);
      timer = setTimeout(note, PATIENCE_MS);
    }).observe(byId("progress"), { attributes: true });
  };

  // The page has been read, and the modules have yet to run.
  document.addEventListener(
    "readystatechange",
    () => {
      byId("trouble").textContent = "";
      byId("progress").hidden = false;
      watchForStall();
    },
    { once: true },
  );

  // By now they have run, if they ever will.
  addEventListener("DOMContentLoaded", () => {
    if (window.viewchain) return;
    const modules = [...document.querySelectorAll("script[type=module][src], link[rel=modulepreload]")];
    const addresses = modules.map(
      (tag) => new URL(tag.getAttribute("src") ?? tag.getAttribute("href") ?? "", location.href).href,
    );
    const ready = window.whyNotLoaded(addresses, scriptError).then((error) => Promise.reject(error));
    ready.catch((error) => {
      byId("progress").hidden = true;
      byId("trouble").textContent = error.message;
    });
    // A course page that waits for the app is told too.
    Object.assign(window, { viewchain: { ready } });
  });
}
