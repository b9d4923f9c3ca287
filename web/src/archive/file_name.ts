// A title as the name of a file, on any system and in any script.

/** Most file systems allow 255; browsers add to a name while they download, and to tell copies apart. */
const mostBytes = 180;

/** As in `safeFileName("Ария №1", "wav")`. */
export function safeFileName(title: string, extension: string): string {
  const cleaned = title
    .normalize("NFC")
    // These could make a name's end look like another extension.
    .replace(/[\p{Bidi_Control}\p{Surrogate}\uFEFF]/gu, "")
    .replace(/[\p{Control}\s]+/gu, " ")
    .replace(/[\\/:*?"<>|]/g, "_")
    .replace(/^[ .~-]+/, "");
  let stem = "";
  let bytes = 0;
  for (const letter of cleaned) {
    bytes += new TextEncoder().encode(letter).length;
    if (bytes > mostBytes) break;
    stem += letter;
  }
  stem = stem.replace(/[ .]+$/, "") || "Take";
  const reservedByWindows = /^(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)/i.test(stem);
  return `${reservedByWindows ? "_" : ""}${stem}.${extension}`;
}
