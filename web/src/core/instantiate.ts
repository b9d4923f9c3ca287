// Starts a standalone WebAssembly module. Uses nothing that an AudioWorklet lacks.

export interface CoreExports {
  memory: WebAssembly.Memory;
  _initialize(): void;
}

function importsFor(compiled: WebAssembly.Module, memory: () => WebAssembly.Memory, own: WebAssembly.ModuleImports) {
  const system: WebAssembly.ModuleImports = {
    emscripten_notify_memory_growth: () => {},
    // The C library reads its environment variables as it starts. There are none.
    environ_sizes_get: (countAddress: number, sizeAddress: number) => {
      for (const address of [countAddress, sizeAddress]) new DataView(memory().buffer).setUint32(address, 0);
    },
    environ_get: () => {},
    ...own,
  };
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    // The core has no files, clock or console, so any other call means that it has failed.
    system[name] ??= () => {
      throw new Error(`The analysis core called ${name}`);
    };
    imports[module] = system;
  }
  return imports;
}

/** `own` are the functions that this module asks of the page. */
export function instantiate<Exports extends CoreExports>(bytes: BufferSource, own: WebAssembly.ModuleImports = {}) {
  const compiled = new WebAssembly.Module(bytes);
  const imports = importsFor(compiled, (): WebAssembly.Memory => exports.memory, own);
  const exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
  exports._initialize();
  return exports;
}

/** For the page's thread, which some browsers do not let wait for a module. */
export async function instantiateInPage<Exports extends CoreExports>(bytes: BufferSource): Promise<Exports> {
  const compiled = await WebAssembly.compile(bytes);
  const imports = importsFor(compiled, (): WebAssembly.Memory => exports.memory, {});
  const exports = (await WebAssembly.instantiate(compiled, imports)).exports as unknown as Exports;
  exports._initialize();
  return exports;
}
