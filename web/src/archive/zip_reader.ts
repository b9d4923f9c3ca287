// Reads single entries of a ZIP through its directory, so that the whole need never be in memory.
import { Inflate } from "fflate";
import { ArchiveError } from "./take_document";
import { crc32, seeWide, signatures } from "./zip_writer";

export interface ZipEntry {
  name: string;
  /** Refuses more than `mostBytes` before it unpacks anything. `verify` is for contents with no checksum of their own. */
  open(mostBytes: number, verify?: boolean): Promise<Blob>;
}

interface Place {
  method: number;
  crc: number;
  packedBytes: number;
  bytes: number;
  offset: number;
}

const mostListingBytes = 32 << 20;
const endBytes = 22;

function damaged(): never {
  throw new ArchiveError("damaged", "the backup is damaged");
}

/** Reads little-endian numbers, and fails as damaged beyond its bytes. */
async function fieldsAt(file: Blob, start: number, length: number) {
  if (start + length > file.size) damaged();
  const bytes = new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  const number = (at: number, size: number) =>
    at < 0 || at + size > length
      ? damaged()
      : bytes.subarray(at, at + size).reduceRight((sum, byte) => sum * 256 + byte, 0);
  return { bytes, number };
}

async function findListing(file: Blob): Promise<{ start: number; length: number }> {
  const tailBytes = Math.min(file.size, 0xffff + endBytes + 20);
  const tail = await fieldsAt(file, file.size - tailBytes, tailBytes);
  let end = tailBytes - endBytes;
  while (end >= 0 && tail.number(end, 4) !== signatures.end) end--;
  if (end < 0) throw new ArchiveError("cut", "the backup is cut off");
  if (end < 20 || tail.number(end - 20, 4) !== signatures.wideEndLocator) {
    return { length: tail.number(end + 12, 4), start: tail.number(end + 16, 4) };
  }
  const wide = await fieldsAt(file, tail.number(end - 12, 8), 56);
  return { length: wide.number(40, 8), start: wide.number(48, 8) };
}

/** For a backup that was unpacked and zipped again by another program. */
async function inflate(packed: Blob, bytes: number): Promise<Blob> {
  // A slice unpacks to at most a thousand times its size.
  const sliceBytes = 1 << 16;
  const parts: Blob[] = [];
  let size = 0;
  const inflater = new Inflate((part) => {
    size += part.length;
    parts.push(new Blob([part as Uint8Array<ArrayBuffer>]));
  });
  for (let at = 0; at < packed.size && size <= bytes; at += sliceBytes) {
    const slice = new Uint8Array(await packed.slice(at, at + sliceBytes).arrayBuffer());
    try {
      inflater.push(slice, at + sliceBytes >= packed.size);
    } catch {
      damaged();
    }
  }
  return new Blob(parts);
}

async function openEntry(file: Blob, place: Place, mostBytes: number, verify = false): Promise<Blob> {
  if (place.bytes > mostBytes)
    throw new ArchiveError("tooLarge", "the backup would unpack to more than its takes need");
  const [stored, deflated] = [0, 8];
  if (place.method !== stored && place.method !== deflated) {
    throw new ArchiveError("failed", "the backup was zipped again in a way that the app cannot read");
  }
  const head = await fieldsAt(file, place.offset, 30);
  if (head.number(0, 4) !== signatures.entry) damaged();
  const start = place.offset + 30 + head.number(26, 2) + head.number(28, 2);
  const packed = file.slice(start, start + place.packedBytes);
  const contents = place.method === stored ? packed : await inflate(packed, place.bytes);
  if (contents.size !== place.bytes || (verify && (await crc32(contents)) !== place.crc)) damaged();
  return contents;
}

export async function listZip(file: Blob): Promise<ZipEntry[]> {
  const { start, length } = await findListing(file);
  if (length > mostListingBytes) throw new ArchiveError("tooLarge", "the backup holds too many files");
  const { bytes, number } = await fieldsAt(file, start, length);
  const entries: ZipEntry[] = [];
  let packedBytes = 0;
  for (let at = 0; at < length; ) {
    if (number(at, 4) !== signatures.listing) damaged();
    const place: Place = {
      method: number(at + 10, 2),
      crc: number(at + 16, 4),
      packedBytes: number(at + 20, 4),
      bytes: number(at + 24, 4),
      offset: number(at + 42, 4),
    };
    const nameEnd = at + 46 + number(at + 28, 2);
    const extraEnd = nameEnd + number(at + 30, 2);
    for (let extra = nameEnd; extra + 4 <= extraEnd; extra += 4 + number(extra + 2, 2)) {
      if (number(extra, 2) !== 1) continue;
      const wideFields = (["bytes", "packedBytes", "offset"] as const).filter((field) => place[field] === seeWide);
      for (const [index, field] of wideFields.entries()) place[field] = number(extra + 4 + 8 * index, 8);
    }
    // Entries that share their bytes could unpack to any size.
    packedBytes += place.packedBytes;
    if (packedBytes > file.size) damaged();
    const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    entries.push({ name, open: (mostBytes, verify) => openEntry(file, place, mostBytes, verify) });
    at = extraEnd + number(at + 32, 2);
  }
  return entries;
}
