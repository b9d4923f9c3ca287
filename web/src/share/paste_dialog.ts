// Opens a link that the system would open elsewhere, as iOS does with links to an installed app.
import type { Host } from "../library/host";
import { receiveLink } from "./arrivals";
import { button, field, hint, make, row, StatusLine, verbatimInput } from "./dom";
import { exerciseIn, fetchableAddress, hostedLink, parseLink, siteAddress } from "./link_forms";
import { Modal } from "./modal";
import { explain, ShareProblem } from "./problems";
import { hasSentLinks } from "./records";
import { openSentLinks } from "./sent_links";

/** Accepts a link, also after other words or broken over lines, or the address of a hosted file. */
function linkIn(pasted: string): string {
  const text = pasted.slice(Math.max(pasted.search(/https?:\/\//), 0)).trim();
  if (exerciseIn(text) !== null || parseLink(text)) return text;
  if (!/^https?:\/\//.test(text)) throw new ShareProblem("That is not a link. A link starts with https://.");
  const address = fetchableAddress(text);
  if (address.href === siteAddress().href) {
    throw new ShareProblem("This link is cut off: it holds no take. Copy all of it, with the part after the #.");
  }
  return hostedLink(address);
}

export function openPasteDialog(host: Host): void {
  const input = verbatimInput({ inputMode: "url", placeholder: "https://…" });
  const status = new StatusLine();
  const open = () => {
    try {
      const link = linkIn(input.value);
      modal.close();
      receiveLink(host, link);
    } catch (error) {
      status.say(explain(error, "That link could not be read"), "problem");
    }
  };
  const paste = async () => {
    try {
      input.value = await navigator.clipboard.readText();
      open();
    } catch {
      status.say("The browser did not hand over the clipboard. Paste into the box instead.", "problem");
      input.focus();
    }
  };
  const form = make(
    "form",
    {},
    hint("Paste a link that someone sent you, to open the take or the exercise here."),
    field("Link", input),
    row(
      make("button", { className: "primary" }, "Open link"),
      !!navigator.clipboard?.readText && button("Use the clipboard", paste),
      hasSentLinks() && button("Sent links", () => openSentLinks(), "plain"),
    ),
    status.element,
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    open();
  });
  const modal = new Modal("Paste link", form);
  input.focus();
}
