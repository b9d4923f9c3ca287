// Hands takes and pictures to the user as downloads.
import {
  ArchiveError,
  encodeTakeFile,
  exportCsv,
  exportTextGrid,
  exportWav,
  safeFileName,
  type TakeDocument,
} from "../archive/archive";
import type { Control } from "../bridge";
import type { Desk } from "./desk";

const encoders = { cantoscope: encodeTakeFile, wav: exportWav, csv: exportCsv, TextGrid: exportTextGrid };
export type Format = keyof typeof encoders;

/** The browser needs the address until the user has chosen where the file goes. */
const downloadLifeMs = 10 * 60_000;

export function download(blob: Blob, title: string, extension: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: safeFileName(title, extension) }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadLifeMs);
}

export function downloadTake(desk: Desk, getTake: () => Promise<TakeDocument>, format: Format): Promise<void> {
  return desk.notices.during("Preparing the file…", () =>
    desk.attempt("The file could not be made", async () => {
      const take = await getTake();
      download(await encoders[format](take), fileTitle(take.title), format);
    }),
  );
}

/** A take that came from a file has that file's name for a title. */
function fileTitle(title: string): string {
  return title.replace(/\.(wav|aiff?|flac|mp3|ogg|opus|m4a|mp4|mov|webm)$/i, "");
}

/** This part of the canvas, under a title, with the users' words that the browser draws over it. */
export function downloadPicture(desk: Desk, [x, y, width, height]: Control["rect"], title: string): Promise<void> {
  return desk.attempt("The picture could not be made", async () => {
    const [margin, top] = [12, 44];
    const stage = desk.canvas.getBoundingClientRect();
    const ratio = desk.canvas.width / stage.width;
    const picture = document.createElement("canvas");
    picture.width = Math.round((width + 2 * margin) * ratio);
    picture.height = Math.round((height + top + margin) * ratio);
    const pen = picture.getContext("2d");
    if (!pen) throw new ArchiveError("failed", "the browser has no memory for it");
    const { backgroundColor, color } = getComputedStyle(document.body);
    pen.fillStyle = backgroundColor;
    pen.fillRect(0, 0, picture.width, picture.height);
    pen.scale(ratio, ratio);
    pen.textBaseline = "middle";
    pen.font = "600 16px Inter, system-ui, sans-serif";
    pen.fillStyle = color;
    pen.fillText(title, margin, top / 2, width);

    const within = (draw: () => void, ...rect: Control["rect"]) => {
      pen.save();
      pen.beginPath();
      pen.rect(...rect);
      pen.clip();
      draw();
      pen.restore();
    };
    pen.translate(margin - x, top - y);
    const drawScreen = () => {
      // WebGL keeps a frame only until the browser has shown it.
      desk.app.draw();
      pen.drawImage(desk.canvas, 0, 0, stage.width, stage.height);
      for (const words of document.querySelectorAll<HTMLElement>("#controls .lettered")) {
        const { offsetLeft, offsetTop, offsetWidth, offsetHeight, style } = words;
        Object.assign(pen, { font: style.font, fillStyle: style.color });
        const write = () => pen.fillText(words.textContent ?? "", offsetLeft, offsetTop + offsetHeight / 2);
        within(write, offsetLeft, offsetTop, offsetWidth, offsetHeight);
      }
    };
    within(drawScreen, x, y, width, height);

    const blob = await new Promise<Blob | null>((resolve) => picture.toBlob(resolve));
    if (!blob) throw new ArchiveError("failed", "the browser has no memory for it");
    download(blob, fileTitle(title), "png");
  });
}
