// Short links that were sent from this device: to show again, or to revoke.
import { button, hint, make, row, StatusLine } from "./dom";
import { copyLink, linkBox, sendLinkButton } from "./hand_over";
import { Modal } from "./modal";
import { explain } from "./problems";
import { qrCode } from "./qr_code";
import { forgetLink, type SentLink, sentLinks } from "./records";
import { revoke } from "./store";
import { openStoreDialog } from "./store_dialog";

/** `onForgotten`, if given, lets a link that cannot be revoked be taken off the list. */
export function sentLinkView(sent: SentLink, onRevoked: () => void, onForgotten?: () => void): HTMLElement {
  const status = new StatusLine();
  const remedies = row();
  const forget = () => {
    forgetLink(sent);
    onForgotten?.();
  };
  const onFailure = (error: unknown) => {
    status.say(`The link was not revoked. ${explain(error, "The store failed")}`, "problem");
    remedies.replaceChildren(button("Store settings", () => openStoreDialog()));
    if (onForgotten) remedies.append(button("Only take it off this list", forget, "plain"));
  };
  return make(
    "div",
    { className: "sent" },
    qrCode(sent.link),
    linkBox(sent.link, "Short link"),
    row(
      button("Copy short link", () => copyLink(sent.link, status), "primary"),
      sendLinkButton("Send short link…", () => sent.link, status),
      button("Revoke", () => revoke(sent).then(onRevoked, onFailure)),
    ),
    status.element,
    remedies,
  );
}

function entry(sent: SentLink, status: StatusLine): HTMLElement {
  const when = new Date(sent.sentAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const title = make("bdi", {}, sent.title || "Untitled take");
  const details = make("details", {}, make("summary", {}, title, make("small", {}, when)));
  const remove = (sentence: string) => () => {
    details.remove();
    status.say(sentence, "good");
  };
  const drawOnce = () =>
    details.append(sentLinkView(sent, remove("Revoked. The link no longer opens."), remove("Taken off the list.")));
  details.addEventListener("toggle", drawOnce, { once: true });
  return details;
}

export function openSentLinks(onClose = () => {}): void {
  const status = new StatusLine();
  const words = hint("Revoking deletes the take from the store. Whoever has already saved it keeps their copy.");
  const modal = new Modal("Sent links", words, status.element);
  modal.signal.addEventListener("abort", onClose);
  try {
    modal.show(words, ...sentLinks().map((sent) => entry(sent, status)), status.element);
  } catch (error) {
    status.say(explain(error, "The list could not be read"), "problem");
  }
}
