// Starts a standalone WebAssembly module. Uses nothing that an AudioWorklet lacks.

export interface CoreExports {
  memory: WebAssembly.Memory;
  _initialize(): void;
}

export function instantiate<Exports extends CoreExports>(bytes: BufferSource): Exports {
  const system: WebAssembly.ModuleImports = {
    emscripten_notify_memory_growth: () => {},
    // The C library reads its environment variables as it starts. There are none.
    environ_sizes_get: (countAddress: number, sizeAddress: number) => {
      for (const address of [countAddress, sizeAddress]) new DataView(exports.memory.buffer).setUint32(address, 0);
    },
    environ_get: () => {},
  };
  const compiled = new WebAssembly.Module(bytes);
  const imports: WebAssembly.Imports = {};
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    // The core has no files, clock or console, so any other call means that it has failed.
    system[name] ??= () => {
      throw new Error(`The analysis core called ${name}`);
    };
    imports[module] = system;
  }
  const exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Exports;
  exports._initialize();
  return exports;
}
