import assert from 'node:assert/strict';
import { commands, env, extensions, Selection, window } from 'vscode';
import {
  BALL,
  BALL_HEADLINE,
  click,
  eventually,
  hoverShows,
  lens,
  openFile,
  rangeOf,
  replace,
  writeFile,
} from './editor';

function shownResults() {
  const editor = window.visibleTextEditors.find(({ document }) => document.languageId === 'surf-results');
  return editor?.document.getText() ?? assert.fail('no results are showing');
}

describe('commands', () => {
  it('has every command that the manifest names', async () => {
    const extension = extensions.getExtension('musurf.musurf');
    await extension.activate();
    const registered = await commands.getCommands();
    const missing = extension.packageJSON.contributes.commands.filter(({ command }) => !registered.includes(command));
    assert.deepEqual(missing, []);
  });

  it('opens the full results from the lens, and keeps them current', async () => {
    const document = await openFile(BALL);
    await click(document, BALL_HEADLINE);
    await eventually(() => assert.match(shownResults(), /x² \+ y² \+ z² − 1 = 0/));
    await replace(document, '(2s,', '(14s,');
    await eventually(() => assert.doesNotMatch(shownResults(), /= 0/));
    await document.save();
    await eventually(() => assert.match(shownResults(), /x² \+ 49y² \+ 49z² − 49 = 0/));
    await replace(document, 'ball', 'egg');
    await eventually(() => assert.match(shownResults(), /no results for ball/));
  });

  it('shows the results of the item under the cursor', async () => {
    const document = await openFile(`${BALL}curve cusp(t) = (t^2, t^3)\n`);
    const { start } = rangeOf(document, 't^3');
    window.activeTextEditor.selection = new Selection(start, start);
    await commands.executeCommand('musurf.showResults');
    await eventually(() => assert.match(shownResults(), /^curve cusp[^]*x³ − y² = 0/));
  });

  it('copies the equation of the text as it stands, saved or not', async () => {
    const document = await openFile(BALL);
    await replace(document, '(2s,', '(8s,');
    await commands.executeCommand('musurf.copyAs', document.uri.toString(), 'ball', 'sympy');
    assert.match(await env.clipboard.readText(), /^ballEquation = x\*\*2 \+ 16\*y\*\*2 \+ 16\*z\*\*2 - 16$/m);
  });

  it('opens the preview from its lens', async () => {
    await click(await openFile(BALL), 'Preview');
    const viewTypes = () => window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input?.viewType));
    await eventually(() => assert.match(viewTypes().join(), /musurf\.preview/));
  });

  it('makes a new file that has results', async () => {
    await commands.executeCommand('musurf.newFile');
    const { document } = window.activeTextEditor;
    assert.ok(document.isUntitled);
    await lens(document, BALL_HEADLINE);
  });

  it('imports a .bpt file that was saved as UTF-16', async () => {
    const saddle = '\ufeff1\r\n1 1\r\n0 0 0\r\n0 1 0\r\n1 0 0\r\n1 1 1\r\n';
    await commands.executeCommand('musurf.importFile', await writeFile('saddle.bpt', Buffer.from(saddle, 'utf16le')));
    await hoverShows(window.activeTextEditor.document, 'patch1', /xy − z = 0/);
  });
});
