// Served as page/main.js, for the first release's service worker. On a slow network that worker shows its kept
// index.html but asks the server for that page's scripts. The present worker answers from the kept release alone.

const registration = await navigator.serviceWorker?.getRegistration();
await registration?.update().catch(() => {});

// A reload that starts while one worker hands over to the next may never be answered.
const next = registration?.installing ?? registration?.waiting ?? registration?.active;
while (next && next.state !== "activated" && next.state !== "redundant") {
  await new Promise((changed) => next.addEventListener("statechange", changed, { once: true }));
}
location.reload();

export {};
