// A whole library as one file.
import { unreadable } from "./jobs";
import { decodeTakeFile, encodeTakeFile } from "./take_codec";
import { ArchiveError, type JobOptions, type TakeDocument } from "./take_document";
import { notStarted } from "./worker_protocol";

/** One take of a backup, with any JSON that the library keeps about it, such as its id. */
export interface BackupTake {
  take: TakeDocument;
  extra: unknown;
}

export interface Backup {
  /** The JSON that was given to `writeBackup`. Anyone may have written it, so check it before use. */
  extra: unknown;
  /** `name` is the title. A take that fails to `read` does not harm the others. */
  takes: { name: string; extra: unknown; read(options?: JobOptions): Promise<TakeDocument> }[];
}

const loadFormat = () => import("./backup_format").catch(() => Promise.reject(new ArchiveError("failed", notStarted)));

const asArchiveError = (error: unknown) => (error instanceof ArchiveError ? Promise.reject(error) : unreadable());

/** A ZIP. Asks for one take at a time, so only that one's sound need be in memory. */
export async function writeBackup(
  takes: AsyncIterable<BackupTake>,
  extra: unknown,
  options?: Pick<JobOptions, "signal">,
): Promise<Blob> {
  async function* packed() {
    for await (const entry of takes) {
      yield { title: entry.take.title, extra: entry.extra, file: await encodeTakeFile(entry.take, options) };
    }
  }
  return (await loadFormat()).packBackup(packed(), extra);
}

export async function readBackup(file: Blob): Promise<Backup> {
  const contents = await (await loadFormat()).unpackBackup(file).catch(asArchiveError);
  const takes = contents.takes.map(({ name, extra, open }) => ({
    name,
    extra,
    read: async (options?: JobOptions) => decodeTakeFile(await open().catch(asArchiveError), options),
  }));
  return { extra: contents.extra, takes };
}
