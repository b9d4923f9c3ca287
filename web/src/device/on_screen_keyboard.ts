// Safari lays its keyboard over the page without making the page smaller, as index.html asks browsers to.

/** While a field on the canvas is being typed in, fits the page to the part that the keyboard leaves in sight. */
export function makeRoomForKeyboard(): void {
  const view = visualViewport;
  if (!view) return;
  const fit = () => {
    const typing = document.activeElement?.matches("#controls input[type=text]");
    const covered = typing && view.scale === 1 && view.height < innerHeight - 1;
    document.body.style.height = covered ? `${view.height}px` : "";
    document.body.style.marginTop = covered ? `${view.offsetTop}px` : "";
  };
  view.addEventListener("resize", fit);
  view.addEventListener("scroll", fit);
}
