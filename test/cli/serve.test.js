import { once } from 'node:events';
import http from 'node:http';
import test from 'ava';
import { workspace } from '../support/command.js';
import { previewing } from '../support/preview.js';

const MANUAL = '\\cfg{html-theme}{modern}\n\n\\title Tea\n\n\\C{brew} Brewing\n\nWarm the pot.\n';

test('it serves the pages, follows edits and errors, and writes nothing', async (t) => {
  const { get, rebuilt, list, child, closed } = await previewing(t, { 'a.but': MANUAL });
  const front = await get('');
  t.like(front, { status: 200, type: 'text/html' });
  t.regex(front.url, /\/index\.html$|\/Contents\.html$/);
  const [, status, version] = /data-status="(.*?)" data-version="(.*?)"/.exec((await get('brew.html')).text);
  const current = async () => JSON.parse((await get(`halibut-js-reload/${status}`)).text);
  t.is((await current()).version, version);

  await rebuilt('a.but', `${MANUAL}\n\\k{lost}\n`);
  t.regex((await current()).errors, /a\.but:9:1: error[^]*\| \\k\{lost\}\n.*\^{8}/);
  t.regex((await get('brew.html')).text, /Warm the pot/);
  await rebuilt('a.but', MANUAL.replace('Warm', 'Rinse'));
  t.not((await current()).version ?? version, version);
  t.regex((await get('brew.html')).text, /Rinse the pot/);
  t.deepEqual(list(), ['a.but']);
  child.kill('SIGINT');
  t.deepEqual(await closed, [0, null]);
});

test('other formats are linked to, and rendered when they are asked for', async (t) => {
  const source = `${MANUAL}\n\\cfg{chm-extra-file}{extra.css}\n`;
  const { get, rebuilt, write, printed } = await previewing(t, { 'a.but': source }, [
    '--text=tea.txt',
    '--pdf',
    '--chm',
    '--info',
  ]);
  t.regex((await get('brew.html')).text, /href="output\.pdf"/);
  t.regex(printed.stdout, /pdf: http:.*\/output\.pdf\n/);
  t.notRegex(printed.stderr, /extra\.css/);
  t.regex((await get('output.pdf')).text, /^%PDF/);
  t.regex((await get('output.info-1')).text, /Warm/);
  t.is((await get('output.info-9')).status, 404);

  const failed = await get('output.chm');
  t.is(failed.status, 500);
  t.regex(failed.text, /cannot read `extra\.css`/);
  write('extra.css', 'p {}');
  t.regex((await get('output.chm')).text, /^ITSF/);

  t.regex((await get('tea.txt')).text, /Warm/);
  await rebuilt('a.but', source.replace('Warm', 'Rinse'));
  t.regex((await get('tea.txt')).text, /Rinse/);
  await rebuilt('a.but', '\\oops');
  const { status, headers } = await fetch((await get('tea.txt')).url);
  t.deepEqual([status, headers.get('refresh')], [500, '2']);
});

test("it answers only to this machine's names, and only with the build's files", async (t) => {
  const { address, get } = await previewing(t, { 'a.but': MANUAL, 'secret.txt': 'secret' });
  async function statusOf(path, options = {}) {
    const request = http.request(address, { path, agent: false, ...options }).end();
    return (await once(request, 'response'))[0].resume().statusCode;
  }
  t.regex(address, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  t.is(await statusOf('/brew.html?x', { headers: { host: 'localhost:1' } }), 200);
  for (const host of ['other.test', 'localhost.other.test'])
    t.is(await statusOf('/brew.html', { headers: { host } }), 403);
  for (const path of ['/a.but', '/secret.txt', '/x/../secret.txt', '/%2e%2e/a.but']) t.is(await statusOf(path), 404);
  t.is(await statusOf('/%zz'), 400);
  t.is(await statusOf('/brew.html', { method: 'POST' }), 405);
  t.is((await get('brew.html')).status, 200);
});

test('a port that cannot be had, and options that have no meaning, are errors', async (t) => {
  const { address } = await previewing(t, { 'a.but': MANUAL });
  const folder = workspace(t, { 'a.but': MANUAL });
  for (const [args, pattern] of [
    [[`--serve=${new URL(address).port}`], /port \d+: it is in use/],
    [['--serve=65536'], /is not a port/],
    [['--serve=0', '--out-dir=site'], /writes nothing/],
    [['--serve=0', '--format=pfd'], /did you mean `pdf`/],
  ]) {
    const { status, stderr } = await folder.run([...args, 'a.but']);
    t.is(status, 1);
    t.regex(stderr, pattern);
  }
});
