// Gives the DOM and the browser's own bars the theme that the canvas has.
import type { Send } from "../app";
import type { Theme } from "./messages";

/** A copy of the setting that public/first_theme.js can read without waiting for the database. */
const copyKey = "cantoscope.theme";

function readCopy(): Theme {
  try {
    const theme = localStorage.getItem(copyKey);
    return theme === "light" || theme === "system" ? theme : "dark";
  } catch {
    return "dark";
  }
}

export class PageTheme {
  private readonly systemLight = matchMedia("(prefers-color-scheme: light)");
  private theme = readCopy();

  constructor(send: Send) {
    const followSystem = () => {
      send({ type: "systemTheme", light: this.systemLight.matches });
      this.paint();
    };
    send({ type: "firstTheme", theme: this.theme });
    followSystem();
    this.systemLight.addEventListener("change", followSystem);
  }

  show(theme: Theme): void {
    this.theme = theme;
    this.paint();
    try {
      localStorage.setItem(copyKey, theme);
    } catch {
      // The database reports that nothing can be stored.
    }
  }

  private paint(): void {
    const root = document.documentElement;
    const light = this.theme === "system" ? this.systemLight.matches : this.theme === "light";
    root.dataset.theme = light ? "light" : "dark";
    const background = getComputedStyle(root).getPropertyValue("--background").trim();
    document.querySelector('meta[name="theme-color"]')?.setAttribute("content", background);
  }
}
