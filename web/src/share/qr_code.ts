// Draws a link as a QR code.
import { encode } from "uqr";
import { make } from "./dom";

/** One pixel a module, with the standard's quiet zone; the style sheet enlarges it. */
export function qrCode(link: string, name = "QR code of the short link"): HTMLCanvasElement {
  const { data, size } = encode(link, { ecc: "M", border: 4 });
  const canvas = make("canvas", { className: "qr", width: size, height: size });
  canvas.style.width = `${size * Math.max(Math.floor(260 / size), 2)}px`;
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", name);
  const pixels = data.flat().flatMap((dark) => (dark ? [0, 0, 0, 255] : [255, 255, 255, 255]));
  canvas.getContext("2d")?.putImageData(new ImageData(Uint8ClampedArray.from(pixels), size), 0, 0);
  return canvas;
}
