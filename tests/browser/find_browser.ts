// The tests use the machine's own browsers, and download none.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path in the environment's `variable`, or else that of the first of these commands that is installed. */
export function findBrowser(variable: string, commands: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] || onPath.find(existsSync);
  if (!path) throw new Error(`Install ${commands.join(" or ")}, or set ${variable} to the browser's path.`);
  return path;
}
