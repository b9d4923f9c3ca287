// The layout of a backup: take files and a manifest, in a ZIP (docs/take-files.md).
import { safeFileName } from "./file_name";
import { ArchiveError } from "./take_document";
import { listZip, type ZipEntry } from "./zip_reader";
import { ZipWriter } from "./zip_writer";

const format = "cantoscope-backup";
const version = 1;
const manifestName = "cantoscope-backup.json";
const mostTakes = 50_000;
const mostManifestBytes = 32 << 20;
const mostTakeBytes = 4e9;
/** A take file is packed already; only one of pure silence shrinks much further in a ZIP. */
const mostUnpackedBytes = (zipBytes: number) => 4 * zipBytes + (256 << 20);

export interface PackedTake {
  title: string;
  extra: unknown;
  file: Blob;
}

export interface BackupContents {
  extra: unknown;
  takes: { name: string; extra: unknown; open(): Promise<Blob> }[];
}

function tooLarge(): never {
  throw new ArchiveError("tooLarge", "the backup is too large; the limit is 50,000 takes and 32 MB of settings");
}

export async function packBackup(takes: AsyncIterable<PackedTake>, extra: unknown): Promise<Blob> {
  const zip = new ZipWriter();
  const listed: { number: number; title: string; extra: unknown }[] = [];
  for await (const take of takes) {
    const number = listed.push({ number: listed.length + 1, title: take.title, extra: take.extra });
    if (number > mostTakes) tooLarge();
    await zip.add(`takes/${String(number).padStart(5, "0")} ${safeFileName(take.title, "cantoscope")}`, take.file);
  }
  const manifest = new Blob([JSON.stringify({ format, version, takes: listed, extra })]);
  if (manifest.size > mostManifestBytes) tooLarge();
  await zip.add(manifestName, manifest);
  return zip.finish();
}

async function readManifest(entry: ZipEntry) {
  const text = await (await entry.open(mostManifestBytes, true)).text();
  let manifest: Record<string, unknown> | null = null;
  try {
    manifest = JSON.parse(text);
  } catch {
    // Refused below.
  }
  if (manifest?.format === format && typeof manifest.version === "number" && manifest.version > version) {
    throw new ArchiveError("newer", "the backup was made by a newer Cantoscope; update the app");
  }
  if (manifest?.format !== format || manifest.version !== version || !Array.isArray(manifest.takes)) {
    throw new ArchiveError("damaged", "the backup is damaged");
  }
  if (manifest.takes.length > mostTakes) tooLarge();
  return { takes: manifest.takes as (Record<string, unknown> | null)[], extra: manifest.extra };
}

export async function unpackBackup(file: Blob): Promise<BackupContents> {
  const isZip = (await file.slice(0, 2).text()) === "PK";
  const entries = isZip ? await listZip(file) : [];
  // Zipping it again may have put all in a folder, and spelt the titles in another encoding: only numbers are trusted.
  const manifestEntry = entries.find(({ name }) => `/${name}`.endsWith(`/${manifestName}`));
  if (!manifestEntry) throw new ArchiveError("notOurs", "the file is not a Cantoscope backup");
  const manifest = await readManifest(manifestEntry);
  const folder = `${manifestEntry.name.slice(0, -manifestName.length)}takes/`;
  const inFolder = entries.filter(({ name }) => name.startsWith(folder));
  const numbered = new Map(inFolder.map((entry) => [Number.parseInt(entry.name.slice(folder.length), 10), entry]));
  let room = mostUnpackedBytes(file.size);

  const takes = manifest.takes.map((take) => {
    const entry = numbered.get(take?.number as number);
    numbered.delete(take?.number as number);
    let counted = 0;
    const open = async () => {
      if (!entry) throw new ArchiveError("damaged", "the take is missing from the backup");
      const contents = await entry.open(Math.min(room + counted, mostTakeBytes));
      room -= contents.size - counted;
      counted = contents.size;
      return contents;
    };
    return { name: typeof take?.title === "string" ? take.title : "", extra: take?.extra, open };
  });
  return { extra: manifest.extra, takes };
}
