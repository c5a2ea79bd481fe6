import fs from 'node:fs';
import test from 'ava';

test('docs/diagnostics.md lists exactly the codes that the sources use', (t) => {
  const sources = ['src', 'plugins']
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((name) => name.endsWith('.ts'))
    .map((name) => fs.readFileSync(name, 'utf8'))
    .join('\n');
  const used = [...sources.matchAll(/\bcode(?::| =) (?:\w+ \? )?'([a-z-]+)'(?: : '([a-z-]+)')?/g)].flatMap((match) =>
    match.slice(1),
  );
  const listed = fs
    .readFileSync('docs/diagnostics.md', 'utf8')
    .match(/^\| `.*?\||or else `\w+`/gm)
    .join()
    .match(/(?<=`)[a-z-]+(?=`)/g);
  t.deepEqual(listed.sort(), [...new Set(used.filter(Boolean))].sort());
});
