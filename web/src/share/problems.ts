// Turns what went wrong into a sentence for the user.
import { ArchiveError } from "../archive/take_document";

/** Its message is one or more whole sentences. */
export class ShareProblem extends Error {}

export const brokenLink =
  "This link is cut off or damaged. Chat apps cut long links: ask the sender for a short link or for the file.";
export const newerLink = "This link was made by a newer Cantoscope. Update the app, then open it again.";

/** `failure` starts the sentence for causes that bring none, as in "The link could not be made". */
export function explain(error: unknown, failure: string): string {
  if (error instanceof ShareProblem) return error.message;
  if (error instanceof ArchiveError) return `${failure}: ${error.message}.`;
  return `${failure} (${error instanceof Error ? error.message : error}).`;
}
