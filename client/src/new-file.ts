import { window, workspace } from 'vscode';

const FIRST_TEXT = `# Hover over a name to see its results. Save the file to bring them up to date.

surface ball(s, t) = (2s, 2t, 1 - s^2 - t^2) / (1 + s^2 + t^2)
`;

/** Opens an untitled .surf file. */
export async function newFile(content: string = FIRST_TEXT): Promise<void> {
  await window.showTextDocument(await workspace.openTextDocument({ language: 'surf', content }));
}
