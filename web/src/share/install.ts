// Connects sharing to the page. The dialogs and the codecs are loaded when first needed.
import type { Host } from "../library/host";
import { clearAddress, holdsLink, notLoaded, receiveLink } from "./arrivals";

/** Call it once the app can show a take: it opens the link in the address bar. */
export function installSharing(host: Host): void {
  let loading = false;
  const openDialog = (load: () => Promise<(host: Host) => void>) => async () => {
    if (loading) return;
    loading = true;
    const open = await load().catch(() => host.notify(notLoaded));
    loading = false;
    open?.(host);
  };
  host.onShare(openDialog(async () => (await import("./share_dialog")).openShareDialog));
  host.onPasteLink(openDialog(async () => (await import("./paste_dialog")).openPasteDialog));
  host.onRecordingChange((recording) => recording && clearAddress());

  const openAddress = () => holdsLink(location.hash) && receiveLink(host, location.href);
  addEventListener("hashchange", openAddress);
  openAddress();
}
