// The Share dialog: what to share, and the three ways to send it.
import type { Span, TakeDocument } from "../archive/take_document";
import type { Host } from "../library/host";
import { button, hint, make, row } from "./dom";
import { fileSection } from "./file_section";
import { linkSection } from "./link_section";
import { Modal } from "./modal";
import { explain } from "./problems";
import { hasSentLinks } from "./records";
import { openSentLinks } from "./sent_links";
import { shortSection } from "./short_section";
import { clock, secondsOf } from "./subject";

function partChoice(take: TakeDocument, selection: Span, onChoose: (part: Span | null) => void): HTMLElement {
  const option = (name: string, part: Span | null) => {
    const radio = make("input", { type: "radio", name: "part", checked: !part, onchange: () => onChoose(part) });
    return make("label", {}, radio, name);
  };
  const choice = make(
    "div",
    { className: "choice" },
    option(`Whole take, ${clock(secondsOf({ take, selection: null }))}`, null),
    option(`Selection, ${clock(selection[0])} to ${clock(selection[1])}`, selection),
  );
  choice.setAttribute("role", "radiogroup");
  choice.setAttribute("aria-label", "What to send");
  return choice;
}

function summary({ title, student, comments, annotations }: TakeDocument): HTMLElement {
  const exercise = annotations?.assignment ? ", the assignment" : annotations?.attempt ? ", the exercise" : "";
  const extras = `${exercise}${comments.length ? ", comments" : ""}${student ? ", the student's name" : ""}`;
  return make(
    "div",
    {},
    make("p", { className: "title" }, make("bdi", {}, title || "Untitled take")),
    hint(`Whoever receives it gets the sound, the title${extras} and your markers.`),
  );
}

function showTake(modal: Modal, take: TakeDocument, selection: Span | null): void {
  const ways = make("div");
  let work = new AbortController();
  const choose = (part: Span | null) => {
    work.abort();
    work = new AbortController();
    const subject = { take, selection: part, signal: work.signal };
    ways.replaceChildren(linkSection(subject), shortSection(subject), fileSection(subject));
  };
  modal.signal.addEventListener("abort", () => work.abort());
  choose(null);
  modal.show(summary(take), ...(selection ? [partChoice(take, selection, choose)] : []), ways);
}

export async function openShareDialog(host: Host): Promise<void> {
  // A modal dialog would cover the Stop button.
  if (host.isRecording()) return host.notify("Stop the recording first, then share it.");
  const modal = new Modal("Share", hint("Getting the take ready…"));
  try {
    const take = await host.currentTake();
    if (modal.signal.aborted) return;
    if (take) return showTake(modal, take, host.selection());
    const list = hasSentLinks() && button("Sent links", () => openSentLinks());
    modal.show(hint("Record or open a take first, then share it."), row(list));
  } catch (error) {
    modal.show(make("p", { className: "status problem" }, explain(error, "The take could not be read")));
  }
}
