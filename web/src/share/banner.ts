// An offer that waits at the edge of the screen, and stays out of sight during a take.
import type { Host } from "../library/host";
import { button, keepKeysFromApp, make } from "./dom";
import "./share.css";
import "./controls.css";

let tray: HTMLElement | undefined;

export class Banner {
  private element: HTMLElement | undefined;

  constructor(private readonly host: Host) {
    host.onRecordingChange((recording) => this.element?.toggleAttribute("hidden", recording));
  }

  /** Replaces this banner's last offer. Either button removes it. */
  offer(sentence: string, action: string, onAccept: () => void, refusal = "Later"): void {
    this.element?.remove();
    const accept = () => {
      element.remove();
      onAccept();
    };
    const element = make(
      "div",
      { className: "sheet banner", hidden: this.host.isRecording() },
      make("p", {}, sentence),
      button(refusal, () => element.remove(), "plain"),
      button(action, accept, "primary"),
    );
    element.setAttribute("role", "status");
    keepKeysFromApp(element);
    this.element = element;
    tray ??= document.body.appendChild(make("div", { className: "banners" }));
    tray.append(element);
  }
}
