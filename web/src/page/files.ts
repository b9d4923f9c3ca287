// Receives files from the picker and from drag-and-drop.
import type { Send } from "../app";

export function watchFiles(picker: HTMLInputElement, send: Send, open: (file: File) => void): void {
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    // Without this, picking the same file again would be no change.
    picker.value = "";
    if (file) open(file);
  });

  // Each element under the drag is entered before the last one is left.
  let entered = 0;
  const onFileDrag = (type: `drag${"enter" | "over" | "leave"}` | "drop", handle: (files: FileList) => void) =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      handle(event.dataTransfer.files);
    });
  const setEntered = (count: number) => {
    entered = Math.max(count, 0);
    send({ type: "dragOver", active: entered > 0 });
  };

  onFileDrag("dragenter", () => setEntered(entered + 1));
  onFileDrag("dragleave", () => setEntered(entered - 1));
  // The browser allows a drop only where this event is cancelled.
  onFileDrag("dragover", () => {});
  onFileDrag("drop", (files) => {
    setEntered(0);
    if (files[0]) open(files[0]);
  });
}
