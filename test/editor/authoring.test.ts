/** That VS Code takes up each feature. What the features answer is tested without an editor. */
import assert from 'node:assert/strict';
import { commands, Selection, window, workspace } from 'vscode';
import { eventually, hoverShows, openFile, rangeOf } from './editor';

const SOURCE = 'let size = 3/2\ncurve arc(t) = (t, size t^2)\nequation arc: y = size x^2\n';

/** Until the server has registered a feature, VS Code answers nothing. */
function ask(command, ...args) {
  return eventually(async () => {
    const answer = await commands.executeCommand(`vscode.${command}`, ...args);
    assert.ok(answer && answer.length !== 0, `${command} gave nothing`);
    return answer;
  });
}

describe('writing', () => {
  it('finds a name, shows its value and renames it', async () => {
    const document = await openFile(SOURCE);
    const { uri } = document;
    const use = rangeOf(document, 'size t').start;
    await hoverShows(document, 'size t', /3\/2/);
    const [definition] = await ask('executeDefinitionProvider', uri, use);
    assert.ok(definition.range.isEqual(rangeOf(document, 'size')));
    assert.equal((await ask('executeReferenceProvider', uri, use)).length, 3);
    assert.ok(await workspace.applyEdit(await ask('executeDocumentRenameProvider', uri, use, 'k')));
    assert.equal(document.getText(), SOURCE.replaceAll('size', 'k'));
  });

  it('completes, outlines and colours', async () => {
    const document = await openFile(SOURCE);
    const { uri } = document;
    const symbols = await ask('executeDocumentSymbolProvider', uri);
    assert.ok(symbols.some(({ name }) => name === 'arc'));
    const { items } = await ask('executeCompletionItemProvider', uri, rangeOf(document, 'ze t').start);
    assert.ok(items.some(({ label }) => label === 'sin'));
    assert.ok((await ask('provideDocumentSemanticTokens', uri)).data.length > 0);
  });

  it('formats, and toggles a comment', async () => {
    const document = await openFile('curve  arc(t)=(t,t^2) # kept\n');
    const editor = window.activeTextEditor;
    const edits = await ask('executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true });
    await editor.edit((builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)));
    assert.match(document.getText(), /^curve arc\(t\) = \(t, t\^2\) +# kept\n$/);
    editor.selection = new Selection(0, 0, 0, 0);
    await eventually(async () => {
      // The comment rule is loaded lazily, and until then the command does nothing.
      if (!document.getText().startsWith('#')) await commands.executeCommand('editor.action.commentLine');
      assert.match(document.getText(), /^# curve arc/);
    });
  });
});
