// Opens links and files that arrive from outside. During a take they wait, and are offered when it has ended.
import type { Host } from "../library/host";
import { Banner } from "./banner";
import { exerciseIn } from "./link_forms";
import { Modal } from "./modal";

/** Also matches a link that was cut off just after its form's name. */
export const holdsLink = (text: string) => /#(take|short|url|exercise)(=|$)/.test(text);

export const notLoaded = "This part of Cantoscope could not be loaded. Check your connection, then reload the page.";

function whenFree(host: Host, open: () => void, what = "A take"): void {
  if (!host.isRecording()) open();
  else new Banner(host).offer(`${what} arrived while you were singing.`, "Open it", open, "Ignore");
}

export function receiveFile(host: Host, file: File): void {
  whenFree(host, () => host.openFile(file));
}

/** Takes a link out of the address bar, where it would no longer be what is on screen. */
export function clearAddress(): void {
  if (holdsLink(location.hash)) history.replaceState(null, "", location.pathname + location.search);
}

export function receiveLink(host: Host, link: string): void {
  if (host.isRecording()) clearAddress();
  const exercise = exerciseIn(link);
  if (exercise !== null) {
    // It is kept under Exercises from now on, so a reload need not open it again.
    clearAddress();
    Modal.closeAll();
    whenFree(host, () => host.openExercise(exercise), "An exercise");
    return;
  }
  whenFree(host, async () => {
    const module = await import("./open_link").catch(() => host.notify(notLoaded));
    const take = await module?.readLink(link, (sentence) => host.notify(sentence));
    if (take instanceof File) receiveFile(host, take);
    else if (take) whenFree(host, () => host.openShared(take));
    // The same link can then be tried again: it changes the address once more.
    else if (location.href === link) clearAddress();
  });
}
