// What people write about takes: making, merging, searching and wording it.
import { limits, type TakeComment, type TakeDetails } from "../archive/archive";
import type { StorageProblem } from "../bridge";

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36).padStart(7, "0")).join("");
}

export function newDetails(title: string, recordedAt: number, accompanied: boolean): TakeDetails {
  return { title, student: "", recordedAt, comments: [], accompanied };
}

export function detailsOfFile(file: File, accompanied: boolean): TakeDetails {
  return newDetails([...file.name].slice(0, limits.nameLength / 2).join(""), file.lastModified, accompanied);
}

export function inOrder(comments: TakeComment[]): TakeComment[] {
  return [...comments].sort((a, b) => a.start - b.start || a.createdAt - b.createdAt);
}

/** Keeps all that is held. Where a comment was reworded, both wordings stay. */
export function mergeComments(held: TakeComment[], incoming: TakeComment[]): TakeComment[] {
  const merged = [...held];
  for (const comment of incoming) {
    if (merged.some(({ createdAt, text }) => createdAt === comment.createdAt && text === comment.text)) continue;
    merged.push(merged.some(({ id }) => id === comment.id) ? { ...comment, id: newId() } : comment);
  }
  return merged;
}

/** The chunks of the two may be cut at different places. */
export function sameSamples(a: Iterable<Int16Array>, b: Iterable<Int16Array>): boolean {
  const others = b[Symbol.iterator]();
  let other: Int16Array | undefined = new Int16Array();
  let offset = 0;
  const nextOfOther = () => {
    while (offset === other?.length) [other, offset] = [others.next().value, 0];
    return other?.[offset++];
  };
  for (const chunk of a) {
    for (let i = 0; i < chunk.length; i++) if (chunk[i] !== nextOfOther()) return false;
  }
  return nextOfOther() === undefined;
}

const folded = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** Whether every word of the query is somewhere in the take's words, whatever the case and accents. */
export function matches(take: TakeDetails, query: string): boolean {
  const comments = take.comments.flatMap(({ author, text }) => [author, text]);
  const words = folded([titleOf(take), take.student, dateText(take.recordedAt), ...comments].join("\n"));
  return folded(query)
    .split(/\s+/)
    .every((word) => words.includes(word));
}

const dateFormat = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function dateText(time: number): string {
  return time > 0 && time < 8.64e15 ? dateFormat.format(time) : "";
}

export function titleOf({ title, recordedAt }: TakeDetails): string {
  return title || (dateText(recordedAt) ? `Take of ${dateText(recordedAt)}` : "Untitled take");
}

/** As in "1:07.2". */
export function clockText(seconds: number): string {
  const tenths = Math.floor(10 * seconds + 1e-4);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, "0")}`;
}

export function spanText(start: number, end: number | null): string {
  return end === null ? clockText(start) : `${clockText(start)} to ${clockText(end)}`;
}

export function sizeText(bytes: number): string {
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(bytes < 1e7 ? 1 : 0)}\u00a0MB` : `${(bytes / 1e9).toFixed(1)}\u00a0GB`;
}

export function countText(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

/** Each follows "because". */
export const storageCauses: Record<StorageProblem, string> = {
  full: "storage is full. Delete takes for good under Takes, or free space on this device",
  newer: "a newer Cantoscope has stored the library. Reload the page to update the app",
  unavailable: "this browser refuses storage. Allow site data, or leave private browsing",
};
