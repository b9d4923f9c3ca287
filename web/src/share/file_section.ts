// The Share dialog's file, and a link to wherever the user puts it.
import { encodeTakeFile, safeFileName, takeFileExtension, takeFileType, trimTake } from "../archive/archive";
import { button, field, hint, make, row, StatusLine, section, verbatimInput } from "./dom";
import { copyLink, saveFile, wasCancelled } from "./hand_over";
import { fetchableAddress, hostedLink } from "./link_forms";
import { explain } from "./problems";
import type { Subject } from "./subject";

async function makeFile({ take, selection, signal }: Subject, status: StatusLine): Promise<File> {
  status.say("Making the file…");
  const onProgress = (fraction: number) => status.say(`Making the file… ${Math.round(100 * fraction)}%`);
  const blob = await encodeTakeFile(selection ? await trimTake(take, selection) : take, { signal, onProgress });
  return new File([blob], safeFileName(take.title, takeFileExtension), { type: takeFileType });
}

function download(file: File, status: StatusLine): void {
  saveFile(file);
  status.say(`Downloading ${file.name}.`, "good");
}

async function send(file: File, status: StatusLine, justMade: boolean): Promise<void> {
  const gestureIsOver = justMade && !navigator.userActivation?.isActive;
  status.say("");
  try {
    await navigator.share({ files: [file] });
  } catch (error) {
    if (wasCancelled(error)) return;
    if (gestureIsOver) return status.say("The file is ready. Press Send file again.");
    // Chromium passes on only the kinds of file that it knows.
    saveFile(file);
    status.say(`This browser cannot pass the file on, so it is downloading ${file.name} for you to attach.`);
  }
}

function hostedLinkMaker(): HTMLElement {
  const address = verbatimInput({ inputMode: "url", placeholder: "https://…" });
  const status = new StatusLine();
  const copy = () => {
    try {
      copyLink(hostedLink(fetchableAddress(address.value)), status);
    } catch (error) {
      status.say(explain(error, "The link could not be made"), "problem");
    }
  };
  return make(
    "details",
    {},
    make("summary", {}, "Link to a file on your own site"),
    hint("Put the file on a site that lets other sites read it (CORS). It is not encrypted there."),
    field("Address of the file", address),
    row(button("Copy hosted link", copy)),
    status.element,
  );
}

export function fileSection(subject: Subject): HTMLElement {
  const status = new StatusLine();
  let file: File | undefined;
  let busy = false;
  const withFile = (use: (file: File, status: StatusLine, justMade: boolean) => unknown) => async () => {
    if (busy) return;
    busy = true;
    try {
      const justMade = !file;
      file ??= await makeFile(subject, status);
      await use(file, status, justMade);
    } catch (error) {
      status.say(explain(error, "The file could not be made"), "problem");
    }
    busy = false;
  };
  const sample = new File([""], `take.${takeFileExtension}`, { type: takeFileType });
  const canSend = !!navigator.canShare?.({ files: [sample] });
  return section(
    "File",
    hint("Full sound quality, at any length. It opens with Open file."),
    row(button("Download file", withFile(download)), canSend && button("Send file…", withFile(send))),
    status.element,
    hostedLinkMaker(),
  );
}
