/** Memory is a stack: note `mark()`, allocate, and `release` the mark when done. */

const PAGE_BITS = 16;
const BOTTOM: usize = (__heap_base + 15) & ~15;

let top: usize = BOTTOM;
let end: usize = 0;

export function mark(): usize {
  return top;
}

export function release(position: usize): void {
  top = position;
}

export function releaseAll(): void {
  top = BOTTOM;
}

/** Uninitialised. Traps when the memory is at its limit. */
export function allocate(bytes: u64): usize {
  const start = top;
  const next = (u64(start) + bytes + 15) & ~15;
  if (next > u64(end)) grow(next);
  top = usize(next);
  return start;
}

function grow(bytes: u64): void {
  const missing = i32(bytes >> PAGE_BITS) + 1 - memory.size();
  if (missing > 0 && memory.grow(max(missing, 16)) < 0) unreachable();
  end = usize(memory.size()) << PAGE_BITS;
}
