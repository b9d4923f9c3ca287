// Files, links, exports and backups of takes (docs/take-files.md). The work is done by archive.wasm in a worker,
// which is loaded on first use. Everything here rejects with an ArchiveError.
export * from "./backup";
export { safeFileName } from "./file_name";
export { linkText } from "./link_text";
export * from "./take_codec";
export * from "./take_document";
export { exportWav } from "./wav_export";
