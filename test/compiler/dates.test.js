import test from 'ava';
import { compileSource, textOf } from '../support/compile.js';
import { workspace } from '../support/command.js';

const SOURCE = '\\date{%F %T %z %Z %s %j %G-%V}\n';
const show = (t, env) => workspace(t, { 'a.but': SOURCE }).run(['--text=-', 'a.but'], { env });

for (const TZ of ['UTC', 'Pacific/Auckland', 'America/Los_Angeles']) {
  test(`SOURCE_DATE_EPOCH is shown in UTC under ${TZ}`, async (t) => {
    const { stdout } = await show(t, { TZ, SOURCE_DATE_EPOCH: '1704067199' });
    t.is(stdout.trim(), '2023-12-31 23:59:59 +0000 UTC 1704067199 365 2023-52');
  });
}

test('the `date` option is shown in local time', async (t) => {
  process.env.TZ = 'Pacific/Auckland';
  const result = await compileSource(SOURCE, { date: new Date(1704067199_000) });
  t.is(textOf(result).trim(), '2024-01-01 12:59:59 +1300 NZDT 1704067199 001 2024-01');
});

for (const value of ['2024-05-01', '1.5', '1e9', '0x10', 'now', ' ', '9'.repeat(20)]) {
  test(`SOURCE_DATE_EPOCH may not be "${value}"`, async (t) => {
    const { status, stdout, stderr } = await show(t, { SOURCE_DATE_EPOCH: value });
    t.deepEqual([status, stdout], [1, '']);
    t.true(stderr.includes(`SOURCE_DATE_EPOCH is \`${value}\`: it must be a whole number`), stderr);
  });
}

test('an empty SOURCE_DATE_EPOCH is unset, and zero is not', async (t) => {
  t.regex((await show(t, { SOURCE_DATE_EPOCH: '' })).stdout, /^ *2\d{3}-/);
  t.regex((await show(t, { SOURCE_DATE_EPOCH: '0' })).stdout, /^ *1970-01-01 /);
});
