/** Shows long work on one line of a terminal, and nothing anywhere else. */
export class ProgressLine {
  private readonly startedAt = Date.now();
  private shown = false;

  show(text: string): void {
    if (!process.stderr.isTTY) return;
    const line = `${Math.round((Date.now() - this.startedAt) / 1000)} s: ${text}`;
    process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
    this.shown = true;
  }

  clear(): void {
    if (this.shown) process.stderr.write('\r\x1b[K');
    this.shown = false;
  }
}
