// Runs before the first paint, so that a light page never starts dark. src/settings/theme.ts takes over from it.
try {
  const theme = localStorage.getItem("cantoscope.theme");
  if (theme === "light" || (theme === "system" && matchMedia("(prefers-color-scheme: light)").matches)) {
    document.documentElement.dataset.theme = "light";
  }
} catch {
  // A browser that stores nothing has no theme to remember.
}
