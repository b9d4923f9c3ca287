// Usage: node unpack-woff.mjs FONT.woff FONT.ttf
// Dear ImGui reads TrueType only. Tables that it never looks at are left out.
import { readFileSync, writeFileSync } from "node:fs";
import { inflateSync } from "node:zlib";

const wanted = new Set(["cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name"]);
const woff = readFileSync(process.argv[2]);

const entries = Array.from({ length: woff.readUInt16BE(12) }, (_, index) => woff.subarray(44 + 20 * index)).filter(
  (entry) => wanted.has(entry.toString("latin1", 0, 4)),
);
const directory = Buffer.alloc(12 + 16 * entries.length);
woff.copy(directory, 0, 4, 8);
directory.writeUInt16BE(entries.length, 4);

let offset = directory.length;
const tables = entries.map((entry, index) => {
  const [start, storedSize, size, checksum] = [4, 8, 12, 16].map((at) => entry.readUInt32BE(at));
  const stored = woff.subarray(start, start + storedSize);
  const table = Buffer.concat([storedSize < size ? inflateSync(stored) : stored], (size + 3) & ~3);
  for (const [field, value] of [entry.readUInt32BE(0), checksum, offset, size].entries()) {
    directory.writeUInt32BE(value, 12 + 16 * index + 4 * field);
  }
  offset += table.length;
  return table;
});
writeFileSync(process.argv[3], Buffer.concat([directory, ...tables]));
