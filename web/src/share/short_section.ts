// The Share dialog's short link, on the studio's store.
import { encodeLink, limits } from "../archive/archive";
import { button, hint, make, row, StatusLine, section } from "./dom";
import { explain } from "./problems";
import { hasSentLinks, type SentLink, type Store, savedStore, sentLinks } from "./records";
import { openSentLinks, sentLinkView } from "./sent_links";
import { upload } from "./store";
import { openStoreDialog } from "./store_dialog";
import { type Subject, secondsOf } from "./subject";

const bitsPerSecond = 48000;

async function send(store: Store, { take, selection, signal }: Subject, status: StatusLine): Promise<SentLink> {
  status.say("Packing the take…");
  const onProgress = (fraction: number) => status.say(`Packing the take… ${Math.round(100 * fraction)}%`);
  const bytes = await encodeLink(take, { selection, bitsPerSecond, signal, onProgress });
  status.say("Uploading…");
  return upload(store, { title: take.title, bytes }, signal);
}

export function shortSection(subject: Subject): HTMLElement {
  const content = make("div");
  const status = new StatusLine();
  let sent: SentLink | undefined;

  const makeLink = async (store: Store) => {
    for (const control of content.querySelectorAll("button")) control.disabled = true;
    try {
      sent = await send(store, subject, status);
      status.say("");
    } catch (error) {
      status.say(explain(error, "The short link could not be made"), "problem");
    }
    draw();
    content.querySelector("button")?.focus();
  };
  const onRevoked = () => {
    status.say("Revoked. The link no longer opens.", "good");
    draw();
  };

  const parts = (): Node[] => {
    if (sent && sentLinks().some(({ link }) => link === sent?.link)) return [sentLinkView(sent, onRevoked)];
    const store = savedStore();
    const settings = () =>
      openStoreDialog(() => {
        status.say("");
        draw();
      });
    const list = hasSentLinks() && button("Sent links", () => openSentLinks(draw), "plain");
    if (!store) {
      const words = "Fits any chat app, but needs a store from your studio. Without one, use the link or the file.";
      return [hint(words), row(button("Set up a store", settings), list)];
    }
    const tooLong = secondsOf(subject) > limits.linkSeconds;
    const start = button("Make short link", () => makeLink(store));
    start.disabled = tooLong;
    const words = tooLong
      ? `A short link holds up to ${limits.linkSeconds / 60} minutes. Select a part of the take, or use the file.`
      : `The take is encrypted here, then put on ${new URL(store.address).host}. Only the link holds the key.`;
    return [hint(words), row(start, button("Store settings", settings, "plain"), list)];
  };
  const draw = () => {
    try {
      content.replaceChildren(...parts());
    } catch (error) {
      status.say(explain(error, "Short links cannot be used"), "problem");
    }
  };

  draw();
  return section("Short link and QR code", content, status.element);
}
