/** Text from a file must stay text: it never becomes a link, a command or markup. */

/** Backslashes before all ASCII punctuation, which also defuses bare links, HTML and theme icons. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/[\r\n]+/g, ' ');
}

/** A block with .surf colours, in a fence that nothing in the text can close. */
export function codeBlock(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}surf\n${text}\n${fence}`;
}

export function commandLink(label: string, command: string, args: readonly string[]): string {
  const query = encodeURIComponent(JSON.stringify(args)).replace(/\(/g, '%28').replace(/\)/g, '%29');
  return `[${escapeMarkdown(label)}](command:${command}?${query})`;
}
