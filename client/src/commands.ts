import { commands, window, type Disposable, type Uri } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from '../../server/src/lsp/protocol';
import { newFile } from './new-file';
import { showResults } from './results';
import { Refusal, targetOf } from './target';

type Handler = (file?: Uri | string, ...more: unknown[]) => Thenable<unknown>;

export function registerCommands(client: LanguageClient): Disposable[] {
  const handlers: Record<string, Handler> = {
    [CLIENT_COMMANDS.showResults]: (file, item) => showResults(client, targetOf(file, item)),
    'musurf.computeAll': (file) => commands.executeCommand(SERVER_COMMANDS.compute, targetOf(file).uri),
    'musurf.cancelAll': (file) => commands.executeCommand(SERVER_COMMANDS.cancel, targetOf(file).uri),
    'musurf.newFile': () => newFile(),
  };
  return Object.entries(handlers).map(([name, handler]) => commands.registerCommand(name, warningOfRefusals(handler)));
}

function warningOfRefusals(handler: Handler): Handler {
  return async (...args) => {
    try {
      await handler(...args);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      void window.showWarningMessage(error.message);
    }
  };
}
