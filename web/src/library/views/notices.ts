// Messages above the transport, or above the app on a phone, which may hold users' words and offer something to do.
import { noticeBoard, placeNoticeBoard } from "./dialog";
import { button, iconButton, make } from "./dom";

export interface Offer {
  label: string;
  run: () => unknown;
  keepsNotice?: boolean;
}

/** News that offers nothing stays for as long as it takes to read. */
const leastMs = 4000;
const msPerLetter = 60;
/** Work that ends sooner than this is not announced. */
const patienceMs = 300;

/** `tell` and `warn` return the way to withdraw the notice. */
export class Notices {
  /** Takes the place of earlier news. With an offer, it stays until the next take. */
  tell(words: string, ...offers: Offer[]): () => void {
    this.clearPassing();
    const withdraw = this.post("passing", words, offers);
    if (offers.length === 0) setTimeout(withdraw, leastMs + msPerLetter * words.length);
    return withdraw;
  }

  /** Stays until it is dismissed. */
  warn(words: string, ...offers: Offer[]): () => void {
    for (const notice of noticeBoard.querySelectorAll(".warning")) {
      if (offers.length === 0 && notice.textContent === words) notice.remove();
    }
    return this.post("warning", words, offers);
  }

  async during<T>(words: string, work: () => Promise<T>): Promise<T> {
    let withdraw = () => {};
    const timer = setTimeout(() => {
      withdraw = this.post("working", words, []);
    }, patienceMs);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      withdraw();
    }
  }

  clearPassing(): void {
    for (const notice of noticeBoard.querySelectorAll(".passing")) notice.remove();
  }

  private post(kind: "passing" | "warning" | "working", words: string, offers: Offer[]): () => void {
    const withdraw = (): void => notice.remove();
    const accept = ({ run, keepsNotice }: Offer) => {
      if (!keepsNotice) withdraw();
      run();
    };
    const notice = make(
      "div",
      { class: kind },
      make("p", { role: kind === "warning" ? "alert" : "status" }, words),
      offers.length > 0 &&
        make("div", { class: "row" }, ...offers.map((offer) => button(offer.label, () => accept(offer)))),
      iconButton("close", "Dismiss", withdraw),
    );
    placeNoticeBoard();
    noticeBoard.append(notice);
    return withdraw;
  }
}
