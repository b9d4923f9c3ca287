// Compresses blocks of sound without loss (src/wasm/packer.cpp).
import type { Packer } from "../audio/pcm";
import { type CoreExports, instantiateInPage } from "./instantiate";

interface PackerExports extends CoreExports {
  packerSamples(count: number): number;
  packerBytes(count: number): number;
  packerPack(): number;
  packerUnpack(): number;
}

export async function soundPacker(module: BufferSource): Promise<Packer> {
  const core = await instantiateInPage<PackerExports>(module);
  // Making room may grow the memory, which replaces its buffer.
  const samples = (count: number) => {
    const address = core.packerSamples(count);
    return new Int16Array(core.memory.buffer, address, count);
  };
  const bytes = (count: number) => {
    const address = core.packerBytes(count);
    return new Uint8Array(core.memory.buffer, address, count);
  };
  return {
    pack(block) {
      samples(block.length).set(block);
      return bytes(core.packerPack());
    },
    unpack(packed, block) {
      bytes(packed.length).set(packed);
      if (!core.packerUnpack()) throw new Error("A block of sound is damaged");
      block.set(samples(block.length));
    },
  };
}
