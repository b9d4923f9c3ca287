// Registers the service worker, and offers each new version. No tab is ever reloaded unless its user says so.
import type { Host } from "../library/host";
import { Banner } from "../share/banner";
import { takeLock, tidyRequest, updateRequest } from "./protocol";

const millisecondsBetweenChecks = 6 * 3600 * 1000;
/** Read at once: a newer worker may take over while the app loads. */
const servedBy = navigator.serviceWorker?.controller;

/** Lets the service worker see that this tab is recording. The browser frees the lock if the tab dies. */
function holdLockDuringTakes(host: Host): void {
  let release = () => {};
  host.onRecordingChange((recording) => {
    release();
    if (!recording) return;
    const ended = new Promise<void>((resolve) => (release = resolve));
    navigator.locks?.request(takeLock, { mode: "shared" }, () => ended).catch(() => {});
  });
}

function offerUpdate(host: Host, banner: Banner, worker: ServiceWorker): void {
  let accepted = false;
  const offer = (sentence: string) => banner.offer(sentence, "Update", accept);
  const accept = () => {
    if (worker.state !== "installed") return location.reload();
    accepted = true;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: agreed }) => {
      accepted = agreed;
      if (!agreed) offer("Another tab is recording. Update when that take has ended.");
    };
    worker.postMessage(updateRequest, [port2]);
  };
  worker.addEventListener("statechange", () => {
    if (worker.state !== "activated") return;
    if (accepted && !host.isRecording()) location.reload();
    else offer("A new version is ready for this tab.");
  });
  offer("A new version of Cantoscope is ready.");
}

export async function keepOffline(host: Host): Promise<void> {
  holdLockDuringTakes(host);
  const registration = await navigator.serviceWorker.register("./sw.js", { updateViaCache: "none" });
  if (servedBy?.state !== "redundant") servedBy?.postMessage(tidyRequest);
  const banner = new Banner(host);
  const watch = (worker: ServiceWorker | null) => {
    // The first version to be installed is the one that is running.
    const check = () => worker?.state === "installed" && registration.active && offerUpdate(host, banner, worker);
    worker?.addEventListener("statechange", check);
    check();
  };
  // Or its stand-in from standing_offer.ts, if the new worker is active already.
  watch(registration.waiting);
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));

  // Browsers look for a new version when a page loads, which an installed app may not do for weeks.
  let checkedAt = Date.now();
  document.addEventListener("visibilitychange", () => {
    if (document.hidden || host.isRecording() || Date.now() - checkedAt < millisecondsBetweenChecks) return;
    checkedAt = Date.now();
    registration.update().catch(() => {});
  });
}
