/**
 * Loads the WebAssembly modules on first use, and says when a caller must take the TypeScript
 * fallback.
 */
import type { Kernel, Kernels } from "./exports.ts";
import { MODULES } from "./modules.ts";

type Name = keyof Kernels;

/** Only tests and benchmarks change these, through {@link withSettings}. */
export const settings = {
  isEnabled: true,
  /**
   * The pseudoflow's first budget, in steps for each node and half-edge: see src/flow/portfolio.ts.
   */
  workBudget: 3,
  /** The lowest address that a sheet or graph may use. */
  floor: 0,
};

/** Running totals on this thread, for `--stats` and for tests that count work. */
export const tally = { kernelRuns: 0, kernelSteps: 0, fallbackRuns: 0 };

/**
 * WebAssembly memory never shrinks, so an instance that grew past this is left to the collector.
 */
const KEPT_BYTES = 16 << 20;

const modules = new Map<Name, WebAssembly.Module | undefined>();
const instances = new Map<Name, { deref(): Kernel | undefined }>();

/** A limit on address space can refuse even an empty memory, and each refusal takes 80 ms. */
let wasRefused = false;

class OutOfMemory extends Error {}

/** Returns a compiled module, or nothing where WebAssembly is missing or forbidden. */
export function compiledModule(name: Name): WebAssembly.Module | undefined {
  if (!modules.has(name)) modules.set(name, compile(MODULES[name]));
  return modules.get(name);
}

/** Uses a module that another thread compiled, and so shares its optimised code. */
export function adoptModule(name: Name, module: WebAssembly.Module | undefined): void {
  modules.set(name, module);
}

function compile(base64: string): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(decodeBase64(base64));
  } catch {
    return undefined;
  }
}

function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  return fromBase64?.(base64) ?? Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
}

/**
 * Returns a new instance of a module, or nothing if there can be none. One that `isExtra` may be
 * refused only because many are alive, which says nothing of later ones.
 */
export function instantiate<N extends Name>(
  name: N,
  { isExtra = false } = {},
): Kernels[N] | undefined {
  const module = wasRefused ? undefined : compiledModule(name);
  const outOfMemory = (): never => {
    throw new OutOfMemory();
  };
  try {
    return module &&
      new WebAssembly.Instance(module, { memory: { outOfMemory } })
        .exports as unknown as Kernels[N];
  } catch {
    wasRefused = !isExtra;
    return undefined;
  }
}

/** Runs work on a kernel. Returns nothing if it does not fit the kernel's memory. */
export function ifItFits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfMemory) return undefined;
    throw error;
  }
}

/** The instance that all work on this thread takes turns at, if there can be one. */
export function sharedInstance<N extends Name>(name: N): Kernels[N] | undefined {
  const kernel = instances.get(name)?.deref() as Kernels[N] | undefined ?? instantiate(name);
  if (kernel) keep(name, kernel);
  return kernel;
}

/**
 * Loads and cuts one sheet or graph on a shared instance, so `work` must copy its results out.
 * Returns nothing if the kernel cannot run, or if the work does not fit its memory.
 */
export function onKernel<N extends Exclude<Name, "text">, Result>(
  name: N,
  work: (kernel: Kernels[N]) => Result,
): Result | undefined {
  if (!settings.isEnabled) return undefined;
  const kernel = sharedInstance(name);
  if (!kernel) return undefined;
  return ifItFits(() => {
    try {
      kernel.setFloor(settings.floor);
      const result = work(kernel);
      tally.kernelRuns++;
      tally.kernelSteps += kernel.workDone();
      return result;
    } finally {
      keep(name, kernel);
    }
  });
}

/** A weak reference holds until the current task ends, so a loop over large graphs reuses one. */
function keep(name: Name, kernel: Kernel): void {
  const isSmall = kernel.memory.buffer.byteLength <= KEPT_BYTES;
  instances.set(name, isSmall ? { deref: () => kernel } : new WeakRef(kernel));
}

/** A typed array on the kernel's memory. It lasts until the kernel next allocates. */
export function viewOf<View>(
  { memory }: Kernel,
  type: new (buffer: ArrayBuffer, offset: number, length: number) => View,
  { address, length }: { address: number; length: number },
): View {
  return new type(memory.buffer as ArrayBuffer, address >>> 0, length);
}

/** Runs synchronous work with some settings changed. */
export function withSettings<Result>(
  changes: Partial<typeof settings>,
  work: () => Result,
): Result {
  const before = { ...settings };
  Object.assign(settings, changes);
  try {
    return work();
  } finally {
    Object.assign(settings, before);
  }
}
