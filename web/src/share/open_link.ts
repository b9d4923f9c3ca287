// Opens a link of any form, in a dialog that asks before fetching from another origin and can cancel the work.
import { ArchiveError, decodeLink, decodeTakeFile, kindOfFile, limits, type TakeDocument } from "../archive/archive";
import { button, hint, make, row, StatusLine } from "./dom";
import { type Link, parseLink } from "./link_forms";
import { Modal } from "./modal";
import { brokenLink, explain, newerLink, ShareProblem } from "./problems";
import { download, isForeign } from "./requests";
import { sealBytes, unseal } from "./sealing";

const mostHostedBytes = 256 << 20;

/** Resolves on consent, and rejects when the dialog closes. */
function askToFetch(modal: Modal, address: URL): Promise<void> {
  return new Promise((resolve, reject) => {
    modal.signal.addEventListener("abort", reject);
    modal.show(
      make("p", {}, "This take is kept on another site: ", make("strong", {}, address.host)),
      hint("If you fetch it, that site sees your IP address. It gets no cookies, and none of your takes."),
      row(
        button("Fetch the take", resolve, "primary"),
        button("Cancel", () => modal.close()),
      ),
    );
  });
}

async function readPayload(payload: Uint8Array | string, signal: AbortSignal): Promise<TakeDocument> {
  try {
    return await decodeLink(payload, { signal });
  } catch (error) {
    const problem = error instanceof ArchiveError ? error.problem : "";
    if (["cut", "damaged", "notOurs"].includes(problem)) throw new ShareProblem(brokenLink);
    throw problem === "newer" ? new ShareProblem(newerLink) : error;
  }
}

async function readHosted(file: Blob, address: URL, signal: AbortSignal): Promise<TakeDocument | File> {
  const kind = await kindOfFile(file);
  if (kind === "take" || kind === "link") return decodeTakeFile(file, { signal });
  // A link must not be able to restore a backup into the library.
  if (kind === "backup") throw new ShareProblem("This link leads to a backup or another ZIP file, not to a take.");
  if (file.type.startsWith("text/html")) {
    throw new ShareProblem("This link leads to a web page, not to a take. Ask for the address of the file itself.");
  }
  const name = address.pathname.split("/").pop() || address.host;
  try {
    return new File([file], decodeURIComponent(name));
  } catch {
    return new File([file], name);
  }
}

async function read(link: Link, modal: Modal): Promise<TakeDocument | File> {
  const { signal } = modal;
  if (link.form !== "take" && isForeign(link.address)) await askToFetch(modal, link.address);
  const status = new StatusLine();
  status.say("Opening the take…");
  modal.show(status.element, row(button("Cancel", () => modal.close())));
  if (link.form === "take") return readPayload(link.text, signal);

  const onProgress = (bytes: number) => status.say(`Fetching the take… ${(bytes / 2 ** 20).toFixed(1)} MB`);
  if (link.form === "short") {
    const whenGone = "This link has expired, or its sender has revoked it. Ask for a new one.";
    const mostBytes = limits.linkBytes + sealBytes;
    const sealed = await download(link.address, { mostBytes, whenGone, signal, onProgress });
    return readPayload(await unseal(sealed, link.key), signal);
  }
  const whenGone = `There is no take at ${link.address.host} under this address. It may have been moved or deleted.`;
  const file = await download(link.address, { mostBytes: mostHostedBytes, whenGone, signal, onProgress });
  return readHosted(file, link.address, signal);
}

/** A take, or a sound file. Null if the user cancelled, another link came, or `tell` was given the cause. */
export async function readLink(text: string, tell: (sentence: string) => void): Promise<TakeDocument | File | null> {
  Modal.closeAll();
  const modal = new Modal("A take was sent to you");
  try {
    const link = parseLink(text);
    if (!link) throw new ShareProblem(brokenLink);
    const result = await read(link, modal);
    return modal.signal.aborted ? null : result;
  } catch (error) {
    if (!modal.signal.aborted) tell(explain(error, "The link could not be opened"));
    return null;
  } finally {
    modal.close();
  }
}
