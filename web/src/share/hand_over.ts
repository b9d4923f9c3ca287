// Gives a link or a file to the clipboard, another app or the downloads folder.
import { button, type StatusLine, verbatimInput } from "./dom";

export const wasCancelled = (error: unknown) => error instanceof DOMException && error.name === "AbortError";

/** Only the link that is on the clipboard may say "Copied". */
let lastCopied: StatusLine | undefined;

export async function copyLink(link: string, status: StatusLine): Promise<void> {
  lastCopied?.say("");
  lastCopied = status;
  try {
    await navigator.clipboard.writeText(link);
  } catch {
    // Insecure pages have no clipboard API, and browsers may refuse it.
    const box = linkBox(link, "Link to copy");
    status.say("The browser refused to copy. Copy the link from this box:", "problem");
    status.element.append(box);
    box.focus();
    if (!document.execCommand("copy")) return;
  }
  status.say("Copied. Paste it into a message.", "good");
}

export function linkBox(link: string, name: string): HTMLInputElement {
  const box = verbatimInput({ readOnly: true, value: link, onfocus: () => box.select() });
  box.setAttribute("aria-label", name);
  return box;
}

/** Null where the browser has no Web Share. */
export function sendLinkButton(name: string, link: () => string, status: StatusLine): HTMLButtonElement | null {
  if (!navigator.share) return null;
  const onFailure = (error: unknown) =>
    wasCancelled(error) || status.say("The browser could not pass the link on. Copy it instead.", "problem");
  return button(name, () => navigator.share({ url: link() }).catch(onFailure));
}

export function saveFile(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
