// A link's bytes as base64url, and back from what is left of that after mail and chat apps.
import { ArchiveError, limits } from "./take_document";

/** Only letters, digits, "-" and "_". */
export function linkText(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 4096) binary += String.fromCharCode(...bytes.subarray(at, at + 4096));
  const text = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Chat apps leave a last dash out of a link. Readers ignore what follows the end.
  return /[-_]/.test(text.slice(-1)) ? `${text}A` : text;
}

/** Reads up to the first foreign character. `brokenOff` says that more of the link seems to follow that. */
export function linkBytes(text: string): { bytes: Uint8Array<ArrayBuffer>; brokenOff: boolean } {
  if (text.length > 2 * limits.linkBytes)
    throw new ArchiveError("tooLarge", "the link is too large; the limit is 16 MB");
  const joined = text.replace(/\s|\u00AD|\u200B|%0A|%0D|%20/gi, "");
  const foreign = joined.search(/[^\w-]/);
  const end = foreign < 0 ? joined.length : foreign;
  const usable = joined.slice(0, end % 4 === 1 ? end - 1 : end);
  const binary = atob(usable.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return { bytes, brokenOff: /[\w-]{16}/.test(joined.slice(end)) };
}
