import type { CodeLens, Command } from 'vscode-languageserver';
import { FACTS_OF_KIND, type ItemFacts } from '../analysis/facts';
import type { Item } from '../language/model';
import { headline } from '../presentation/headline';
import { FACT_NOUNS } from '../presentation/words';
import type { ClientAbilities } from './client';
import { CLIENT_COMMANDS, SERVER_COMMANDS } from './protocol';
import { rangeOf } from './ranges';
import type { Settings } from './settings';
import type { OpenDocument } from './workspace';

/** One command for each fact that waits to be asked for, or was interrupted. */
export function offeredCommands(uri: string, item: Item, facts: ItemFacts): Command[] {
  return FACTS_OF_KIND[item.kind].flatMap((fact) => {
    const state = facts[fact];
    const verb = state?.status === 'offered' ? 'Compute' : state?.status === 'failed' && state.interrupted && 'Retry';
    return verb
      ? [{ title: `${verb} ${FACT_NOUNS[fact]}`, command: SERVER_COMMANDS.compute, arguments: [uri, item.name, fact] }]
      : [];
  });
}

function computeCommands(uri: string, item: Item, facts: ItemFacts, settings: Settings): Command[] {
  const target = [uri, item.name];
  const all = FACTS_OF_KIND[item.kind];
  const pending = all.find((fact) => facts[fact]?.status === 'pending');
  const start = settings.run === 'onSave' ? 'Save, or compute now' : 'Compute';
  return [
    ...(all.some((fact) => !facts[fact])
      ? [{ title: start, command: SERVER_COMMANDS.compute, arguments: target }]
      : []),
    ...(pending
      ? [{ title: `Computing ${FACT_NOUNS[pending]}… (cancel)`, command: SERVER_COMMANDS.cancel, arguments: target }]
      : []),
    ...offeredCommands(uri, item, facts),
  ];
}

export function lenses(document: OpenDocument, client: ClientAbilities, settings: Settings): CodeLens[] {
  const { uri } = document.text;
  const shown = settings.lenses;
  return document.model.items.flatMap((item) => {
    const facts = document.factsOf(item);
    const lens = (title: string, command: string): Command[] => [{ title, command, arguments: [uri, item.name] }];
    const results = client.commands ? CLIENT_COMMANDS.showResults : SERVER_COMMANDS.openReport;
    const range = rangeOf(document.text, item.nameSpan);
    return [
      ...(shown.headline ? lens(headline(item, facts), results) : []),
      ...(shown.preview && client.commands ? lens('Preview', CLIENT_COMMANDS.showPreview) : []),
      ...(shown.copy && client.commands ? lens('Copy as…', CLIENT_COMMANDS.copyAs) : []),
      ...(shown.compute ? computeCommands(uri, item, facts, settings) : []),
    ].map((command) => ({ range, command }));
  });
}
