// The Share dialog's self-contained link.
import { encodeLink, linkText } from "../archive/archive";
import { button, hint, row, StatusLine, section } from "./dom";
import { copyLink, sendLinkButton } from "./hand_over";
import { longestLink, takeLink } from "./link_forms";
import { explain } from "./problems";
import { type Subject, secondsOf } from "./subject";

/** The sound alone of a longer take would pass `longestLink`, so nobody is kept waiting to learn that. */
const longestSeconds = 300;

/** Null if it would be too long. */
async function makeLink(subject: Subject, onProgress: (fraction: number) => void): Promise<string | null> {
  if (secondsOf(subject) > longestSeconds) return null;
  const { take, selection, signal } = subject;
  const link = takeLink(linkText(await encodeLink(take, { selection, signal, onProgress })));
  return link.length > longestLink ? null : link;
}

export function linkSection(subject: Subject): HTMLElement {
  let link = "";
  const length = hint("Making the link…");
  const status = new StatusLine();
  const copy = button("Copy link", () => copyLink(link, status), "primary");
  const send = sendLinkButton("Send link…", () => link, status);
  const enable = () => {
    for (const control of [copy, send]) if (control) control.disabled = !link;
  };
  const fail = (sentence: string) => {
    length.hidden = true;
    status.say(sentence, "problem");
  };
  const onMade = (made: string | null) => {
    if (!made)
      return fail(
        "This take is too long for a link. Select a part of it, or use the file. A short link holds up to 20 minutes.",
      );
    link = made;
    length.textContent =
      `The take is inside the link, so it needs no server. It is ${link.length.toLocaleString("en")} characters ` +
      "long. Chat apps cut long links: for those, use a short link or the file.";
    enable();
  };
  const onProgress = (fraction: number) => {
    if (!link) length.textContent = `Making the link… ${Math.round(100 * fraction)}%`;
  };

  enable();
  makeLink(subject, onProgress).then(onMade, (error) => fail(explain(error, "The link could not be made")));
  return section("Link", length, row(copy, send), status.element);
}
