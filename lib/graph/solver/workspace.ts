/** Room for any contest sheet, so that a contest file is served by a single workspace. */
const SMALL_NODES = 1 << 15;
const SMALL_SLOTS = 1 << 17;

interface Sized<T> {
  nodes: number;
  slots: number;
  workspace: T;
}

/**
 * Returns a function that hands out scratch space with room for a network, the same space again
 * whenever it fits. Large spaces are held weakly, so that one huge graph does not pin its memory.
 */
export function reusable<T>(
  create: (nodes: number, slots: number) => T,
): (nodes: number, slots: number) => T {
  let small: Sized<T> | undefined;
  let large: WeakRef<Sized<T>> | undefined;
  return (nodes, slots) => {
    const kept = large?.deref() ?? small;
    if (kept && nodes <= kept.nodes && slots <= kept.slots) return kept.workspace;
    nodes = grown(kept?.nodes ?? SMALL_NODES, nodes);
    slots = grown(kept?.slots ?? SMALL_SLOTS, slots);
    const made = { nodes, slots, workspace: create(nodes, slots) };
    if (nodes === SMALL_NODES && slots === SMALL_SLOTS) small = made;
    else large = new WeakRef(made);
    return made.workspace;
  };
}

/** At least doubling keeps all the outgrown spaces together no larger than the last. */
function grown(size: number, needed: number): number {
  return needed <= size ? size : Math.max(needed, 2 * size);
}
