// What the pages and the service worker agree on. Versions meet here during an update, so change nothing.

/** A page holds this Web Lock, shared, while it records. */
export const takeLock = "cantoscope-take";

/** Posted, with a port, to the worker whose version the user accepts. It answers false if a tab is recording. */
export const updateRequest = "update";

/** Posted by a page, once it has loaded, to the worker that served it, which thus knows that it starts. */
export const tidyRequest = "tidy";

/** The cache in which what another app shared waits for the page, and the fragment that names it. */
export const inboxCache = "cantoscope-inbox";
export const inboxFragment = "#inbox=";
export const inboxAddress = (id: string, site: string) => new URL(`inbox/${encodeURIComponent(id)}`, site).href;
/** Present on a file, percent-encoded; absent on text. */
export const fileNameHeader = "File-Name";
