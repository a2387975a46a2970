import type { ToPage } from '../messages';
import { send } from './host';
import { Page } from './page';

async function start(): Promise<void> {
  // Labels in the picture are painted once, so their fonts have to be there first.
  await Promise.allSettled(['italic 1em KaTeX_Math', '1em KaTeX_Main'].map((font) => document.fonts.load(font)));
  const page = new Page();
  document.body.append(page.root);
  window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => page.receive(data));
  send({ type: 'ready' });
}

void start();
