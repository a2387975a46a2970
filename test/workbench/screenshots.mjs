/** Retakes docs/images/hover.png: `node test/workbench/screenshots.mjs`. */
import { join } from 'node:path';
import { ROOT } from './programs.mjs';
import { Workbench } from './workbench.mjs';

const BALL = 'surface ball(s, t) = (2s, 2t, 1 - s^2 - t^2) / (1 + s^2 + t^2)\n';
const MARGIN = 16;

const workbench = await Workbench.open({
  files: { 'ball.surf': BALL },
  settings: {
    'workbench.colorTheme': 'Default Dark Modern',
    'breadcrumbs.enabled': false,
    'editor.hover.above': false,
    'editor.lightbulb.enabled': 'off',
    'editor.padding.top': 8,
    'editor.renderLineHighlight': 'none',
  },
  // A hover may take a share of the editor's height, and should not have to scroll.
  viewport: { width: 1400, height: 2400 },
  deviceScaleFactor: 2,
});
try {
  const { page } = workbench;
  await workbench.openFile('ball.surf');
  await workbench.lens('ellipsoid · degree 2 · 2 base points').waitFor();
  await workbench.lens('Computing').waitFor({ state: 'detached' });
  const hover = await workbench.hover(1, 10);
  await hover.getByText('Full results').waitFor();

  const tab = await page.locator('.tab.active').boundingBox();
  const boxes = await Promise.all([hover, page.locator('.view-line > span').first()].map((part) => part.boundingBox()));
  const right = Math.max(...boxes.map(({ x, width }) => x + width));
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height));
  await page.screenshot({
    path: join(ROOT, 'docs', 'images', 'hover.png'),
    clip: { x: tab.x, y: tab.y, width: right + MARGIN - tab.x, height: bottom + MARGIN - tab.y },
  });
} finally {
  await workbench.close();
}
