// Which of the library's takes count as progress, for whom and when.
import type { TakeDetails } from "../archive/archive";
import type { StoredTake } from "../storage/database";

/**
 * Not the demo, which older libraries know only by its title, and not a teacher's model. A take that was `received`
 * as a link or a take file may be anyone's voice, so it counts only for a student whose name it bears.
 */
export function counts({ length, deletedAt, title, student, annotations }: StoredTake, received: boolean): boolean {
  const demo = annotations?.demo || title.startsWith("Demo: a synthesised voice");
  return !!length && !deletedAt && !demo && !annotations?.assignment && (!received || !!studentOf(student));
}

/** JSON with half of a surrogate pair would be refused whole. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, "\ufffd");
}

/** One name for all the ways to type it. The page calls the user "Me", so a student of that name is the user. */
export function studentOf(name: string): string {
  const student = wellFormed(name).normalize().trim();
  return student === "Me" ? "" : student;
}

/** 0 when the time is unknown. */
export function dayOf(time: number): number {
  const date = new Date(time);
  return (time > 0 && Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / 86_400_000) || 0;
}

/** Changes with anything that a digest depends on, and not with a take's title, student or comments. */
export function stampOf(take: TakeDetails, length: number | null, registerModel: string): string {
  const text = JSON.stringify([take.annotations ?? {}, take.annotationShift ?? 0, registerModel]);
  // FNV-1a, since SubtleCrypto is missing from pages without HTTPS.
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return [length, take.accompanied, hash].join();
}
