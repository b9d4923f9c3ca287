// Receives what the system hands to the installed app: files opened with it, links, and things shared to it.
import type { Host } from "../library/host";
import { holdsLink, receiveFile, receiveLink } from "../share/arrivals";
import { fileNameHeader, inboxAddress, inboxCache, inboxFragment } from "./protocol";

interface Launch {
  files: FileSystemFileHandle[];
  targetURL?: string;
}

declare const launchQueue: { setConsumer(consumer: (launch: Launch) => void): void } | undefined;

async function openInbox(host: Host, id: string): Promise<void> {
  const cache = await caches.open(inboxCache);
  const address = inboxAddress(id, location.href);
  const parcel = await cache.match(address);
  if (!parcel) throw new Error("The service worker could not keep it");
  const name = parcel.headers.get(fileNameHeader);
  if (name) receiveFile(host, new File([await parcel.arrayBuffer()], decodeURIComponent(name)));
  else {
    const text = await parcel.text();
    const link = text.match(/https?:\/\/\S+/g)?.find(holdsLink);
    if (link) receiveLink(host, link);
    else host.notify("What was shared holds neither a recording nor a link to a take.");
  }
  await cache.delete(address);
}

export function watchLaunches(host: Host): void {
  const onFailure = () => host.notify("What was sent to Cantoscope could not be read. Save it, then use Open file.");
  if (location.hash.startsWith(inboxFragment)) {
    openInbox(host, location.hash.slice(inboxFragment.length)).catch(onFailure);
    history.replaceState(null, "", location.pathname);
  }

  if (typeof launchQueue === "undefined") return;
  // The manifest has a running window focused, not reloaded, so its links come here. A new window has opened its own.
  let alreadyOpened: string | undefined = location.href;
  launchQueue.setConsumer(({ files: [handle], targetURL = "" }) => {
    if (handle) handle.getFile().then((file) => receiveFile(host, file), onFailure);
    else if (holdsLink(targetURL) && targetURL !== alreadyOpened) receiveLink(host, targetURL);
    alreadyOpened = undefined;
  });
}
