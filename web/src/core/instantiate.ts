// Starts a standalone WebAssembly module. Uses nothing that an AudioWorklet lacks.

export interface CoreExports {
  memory: WebAssembly.Memory;
  _initialize(): void;
}

/** The core has no files, clock or console, so a call to the system means that it has failed. */
function stubFor(name: string): () => void {
  if (name === "emscripten_notify_memory_growth") return () => {};
  return () => {
    throw new Error(`The analysis core called ${name}`);
  };
}

export function instantiate<Exports extends CoreExports>(bytes: BufferSource): Exports {
  const compiled = new WebAssembly.Module(bytes);
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    imports[module] = { ...imports[module], [name]: stubFor(name) };
  }
  const exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
  exports._initialize();
  return exports;
}
