// Makes the page an app that installs, works offline and updates on the user's word.
import type { Host } from "../library/host";
import { offerInstall } from "./install_offer";
import { watchLaunches } from "./launches";
import { keepOffline } from "./updates";

/** Call it once the app can show a take: it opens the file that the app was launched with. */
export function installPwa(host: Host): void {
  watchLaunches(host);
  // Insecure pages and some private windows have no service workers. The app still works there, online.
  if (!("serviceWorker" in navigator)) return;
  offerInstall(host);
  keepOffline(host).catch((error: unknown) => console.warn("Cantoscope will not work offline here.", error));
}
