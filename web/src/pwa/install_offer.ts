// Gives the library a way to install the app: the browser's own prompt, or else the steps to follow.
import type { Host } from "../library/host";
import { hint, make } from "../share/dom";
import { Modal } from "../share/modal";

type InstallPrompt = Event & { prompt(): Promise<unknown> };

let browserPrompt: InstallPrompt | undefined;
// The event may come while the app is still loading.
addEventListener("beforeinstallprompt", (event) => (browserPrompt = event as InstallPrompt));

function showSteps(): void {
  const step = (browser: string, words: string) => hint(make("strong", {}, `${browser}: `), words);
  new Modal(
    "Install Cantoscope",
    step("iPhone and iPad", "in Safari, tap the Share icon, then Add to Home Screen."),
    step("Safari on a Mac", "choose File, then Add to Dock."),
    step("Chrome, Edge and Android", "open the browser's menu, then Install or Add to Home screen."),
    step("Firefox on a computer", "it may not offer to install; keep backups instead."),
    hint("On Apple devices the installed app starts with no takes. Make a backup here, and open it there."),
  );
}

function install(): void {
  // A prompt can be shown only once.
  if (browserPrompt) browserPrompt.prompt().catch(showSteps);
  else showSteps();
  browserPrompt = undefined;
}

export function offerInstall(host: Host): void {
  if (matchMedia("(display-mode: standalone)").matches) return;
  host.offerInstall(install);
  addEventListener("appinstalled", () => host.offerInstall(null));
}
