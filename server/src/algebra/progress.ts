let listener: (step: string) => void = () => undefined;

/** Tells whoever waits what a long computation is doing: "prime 12". Cheap enough to call once a millisecond. */
export function reportProgress(step: string): void {
  listener(step);
}

export function onProgress(next: (step: string) => void): void {
  listener = next;
}
