// Writes a ZIP of Blobs, uncompressed and without copying them. fflate cannot pass 4 GB, which a library can.

const crcTable = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** In short slices, which keeps the page responsive. */
export async function crc32(blob: Blob): Promise<number> {
  const sliceBytes = 1 << 20;
  let crc = -1;
  for (let at = 0; at < blob.size; at += sliceBytes) {
    const bytes = new Uint8Array(await blob.slice(at, at + sliceBytes).arrayBuffer());
    for (let i = 0; i < bytes.length; i++)
      crc = (crcTable[(crc ^ (bytes[i] as number)) & 0xff] as number) ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}

export const signatures = {
  entry: 0x04034b50,
  listing: 0x02014b50,
  end: 0x06054b50,
  wideEnd: 0x06064b50,
  wideEndLocator: 0x07064b50,
};

/** Stands in a 32-bit field whose value is in a ZIP64 record. */
export const seeWide = 0xffffffff;

/** Little-endian numbers, each with its size in bytes. */
function record(sizes: number[], values: number[]): Uint8Array<ArrayBuffer> {
  const bytesOf = (size: number, value: number) => Array.from({ length: size }, (_, i) => (value / 256 ** i) % 256);
  return Uint8Array.from(sizes.flatMap((size, i) => bytesOf(size, values[i] ?? 0)));
}

export class ZipWriter {
  private readonly parts: BlobPart[] = [];
  private readonly listing: BlobPart[] = [];
  private offset = 0;
  private count = 0;

  /** ZIP64 records are written only for offsets from `wideFrom` on, since not every program reads them. */
  constructor(private readonly wideFrom = seeWide) {}

  /** At most 65534 entries, each under 4 GB. */
  async add(name: string, contents: Blob): Promise<void> {
    const [version, utf8Names, stored] = [45, 0x800, 0];
    const now = new Date();
    const time = (now.getHours() << 11) | (now.getMinutes() << 5) | (now.getSeconds() >> 1);
    const date = (Math.max(now.getFullYear() - 1980, 0) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
    const path = new TextEncoder().encode(name);
    const wide = this.offset >= this.wideFrom;
    const common = record(
      [2, 2, 2, 2, 2, 4, 4, 4, 2],
      [
        wide ? version : 20,
        utf8Names,
        stored,
        time,
        date,
        await crc32(contents),
        contents.size,
        contents.size,
        path.length,
      ],
    );
    const extra = wide ? record([2, 2, 8], [1, 8, this.offset]) : new Uint8Array();
    const [madeOnUnix, plainFile] = [0x300, 0o100644 * 65536];
    const place = record([2, 2, 2, 2, 4, 4], [extra.length, 0, 0, 0, plainFile, wide ? seeWide : this.offset]);
    this.listing.push(record([4, 2], [signatures.listing, madeOnUnix | version]), common, place, path, extra);
    const entry = new Blob([record([4], [signatures.entry]), common, record([2], [0]), path, contents]);
    this.parts.push(entry);
    this.offset += entry.size;
    this.count++;
  }

  finish(): Blob {
    const { offset, count } = this;
    const listing = new Blob(this.listing);
    const wide = offset >= this.wideFrom;
    const wideEnd = [
      record([4, 8, 2, 2, 8, 8, 8, 8, 8], [signatures.wideEnd, 44, 45, 45, 0, count, count, listing.size, offset]),
      record([4, 4, 8, 4], [signatures.wideEndLocator, 0, offset + listing.size, 1]),
    ];
    const end = record([4, 4, 2, 2, 4, 4, 2], [signatures.end, 0, count, count, listing.size, wide ? seeWide : offset]);
    return new Blob([...this.parts, listing, ...(wide ? wideEnd : []), end], { type: "application/zip" });
  }
}
