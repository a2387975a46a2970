import type { PrimeField } from './prime-field';

interface CommonExports {
  readonly memory: WebAssembly.Memory;
  input(p: number, length: number): number;
}

/** A module compiled from an `assembly` folder. It is loaded at its first use. */
export class WasmModule<Exports> {
  private loaded?: Exports & CommonExports;

  constructor(private readonly base64: string) {}

  get exports(): Exports & CommonExports {
    return (this.loaded ??= new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(this.base64, 'base64')))
      .exports as Exports & CommonExports);
  }

  /** Starts a computation with room for this many residues, and gives their address. */
  start(field: PrimeField, length: number): number {
    return this.call((exports) => exports.input(field.p, length));
  }

  /** Valid until the next call, which may move the memory. */
  view(address: number, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address, length);
  }

  /** Turns the trap of a full memory into the error that a JavaScript array would give. */
  call(run: (exports: Exports & CommonExports) => number): number {
    try {
      return run(this.exports);
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError && error.message.includes('unreachable'))) throw error;
      this.loaded = undefined;
      throw new RangeError('WebAssembly memory allocation failed', { cause: error });
    }
  }
}
