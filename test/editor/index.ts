/** What the extension host runs, under code-server and under desktop VS Code alike. */
import { format } from 'node:util';
import Mocha from 'mocha';
import { PATIENCE } from './editor';
import { REPORT_MARK } from './report-mark.mjs';

export async function run() {
  const mocha = new Mocha({ timeout: 3 * PATIENCE, slow: Infinity, color: false, grep: process.env.MUSURF_GREP });
  // The host passes a log's arguments on without formatting them.
  Mocha.reporters.Base.consoleLog = (...args) => console.log(REPORT_MARK + format(...args));
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  await import('./main-job.test');
  await import('./fixes.test');
  await import('./authoring.test');
  await import('./commands.test');
  await import('./settings.test');
  await import('./documents.test');
  const { passes, failures } = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  if (failures > 0 || passes === 0) throw new Error(`${passes} passed, ${failures} failed`);
}
