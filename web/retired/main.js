// Served as page/main.js, for the first release's service worker. On a slow network that worker shows its kept
// index.html but asks the server for that page's scripts. The present worker answers from the kept release alone.

await (await navigator.serviceWorker?.getRegistration())?.update().catch(() => {});
location.reload();

export {};
