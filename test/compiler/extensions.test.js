import path from 'node:path';
import test from 'ava';
import { createCompiler, defineExtension, escapeText, listCommands, plainText, renderTree } from 'halibut-js';
import { compileSource, folderWith, placesOf, textOf, writeFiles } from '../support/compile.js';

const acme = (parts) => defineExtension({ name: 'acme', version: '1', ...parts });
const compileWith = (parts, source, options) => compileSource(source, { extensions: [acme(parts)], ...options });
const bug = { args: 1, help: 'Link to a bug.', expand: ([id]) => `\\W{https://example.org/bugs/${id}}{bug ${id}}` };
const fail = () => {
  throw new Error('boom');
};

test('a command gives source, which works in every format', async (t) => {
  const result = await compileWith({ commands: { bug } }, 'See \\bug{12}.', { formats: ['text', 'html'] });
  t.is(textOf(result), 'See bug 12.\n\n');
  t.regex(textOf(result, 'Contents.html'), /<a href="https:\/\/example.org\/bugs\/12">bug 12<\/a>/);
});

test('a command gets the source of its arguments, and can ask what they say', async (t) => {
  const show = { args: 1, expand: ([source], context) => escapeText(`${source} = ${context.plainText(source)}`) };
  const result = await compileWith({ commands: { show } }, '\\define{m} M\n\n\\show{\\e{a}\\}\\m}');
  t.is(textOf(result), '\\e{a}\\}\\m = a}M\n\n');
});

test('a paragraph command can give several paragraphs, count, and hold another', async (t) => {
  const example = {
    args: 1,
    level: 'paragraph',
    expand: ([body], { count }) => `\n\\s{Example ${count()}}\n\n${body}`,
  };
  const source = '\\example{\\c code\n\n\\example{inner}}\n\\example{last}';
  const expected = '*Example 1*\n\n  code\n\n*Example 2*\n\ninner\n\n*Example 3*\n\nlast\n\n';
  const extensions = [acme({ commands: { example } })];
  t.is(textOf(await compileSource(source, { extensions })), expected);
  t.is(textOf(await compileSource(source, { extensions })), expected);
  t.deepEqual(placesOf(await compileSource('a \\example{b}', { extensions })), ['1:3 misplaced-command']);
});

test("a user's macro wins over an added command", async (t) => {
  t.is(textOf(await compileWith({ commands: { bug } }, '\\define{bug} mine\n\n\\bug')), 'mine\n\n');
});

test('a wrong number of arguments is a located error that quotes the help', async (t) => {
  const { diagnostics } = await compileWith({ commands: { bug } }, 'a \\bug b \\bug{1}{2}');
  t.like(diagnostics, [
    { code: 'argument-count', column: 3, message: '`\\bug` takes 1 argument, not 0', help: 'Link to a bug.' },
    { code: 'argument-count', column: 10 },
  ]);
});

test('a command can report, and a mistake in what it gives names it', async (t) => {
  const odd = { expand: (_, context) => (context.warn('careful', { code: 'odd', help: 'do less' }), '\\oops') };
  t.like((await compileWith({ commands: { odd } }, 'a\n\\odd')).diagnostics, [
    { severity: 'warning', code: 'odd', message: 'acme: careful', help: 'do less', line: 2 },
    { code: 'unknown-command', line: 2, notes: [{ message: 'in what the extension `acme` gave for `\\odd`' }] },
  ]);
});

test('a command that gives itself meets a limit', async (t) => {
  t.deepEqual(placesOf(await compileWith({ commands: { loop: { expand: () => '\\loop' } } }, '\\loop')), [
    '1:1 limit-exceeded',
  ]);
});

test('a file that a command reads is tracked, kept within the root, and never stale', async (t) => {
  const cwd = folderWith(t, {
    'docs/main.but': '\\read{note.txt}',
    'docs/note.txt': 'one',
    'docs/bad.but': '\\read{../../x}',
  });
  const read = { args: 1, expand: ([name], context) => escapeText(context.readFile(name) ?? '') };
  const options = { inputs: ['docs/main.but'], formats: ['text'], cwd, extensions: [acme({ commands: { read } })] };
  const compiler = createCompiler({ cache: 'memory' });
  t.true((await compiler.compile(options)).dependencies.includes(path.join(cwd, 'docs/note.txt')));
  t.deepEqual((await compiler.compile(options)).cached, ['text']);
  writeFiles(cwd, { 'docs/note.txt': 'two' });
  t.is(textOf(await compiler.compile(options)), 'two\n\n');
  t.deepEqual(placesOf(await compiler.compile({ ...options, inputs: ['docs/bad.but'] })), ['1:1 outside-root']);
});

test('a transform replaces, removes and adds nodes before anything is numbered', async (t) => {
  const transform = {
    text: (node) => ({ ...node, text: node.text.replace('teh', 'the') }),
    heading: (node) => (plainText(node.children) === 'Draft' ? [] : undefined),
    document: (blocks) => [
      ...blocks,
      { kind: 'paragraph', children: [{ kind: 'reference', keyword: 'b', capitalised: true }] },
    ],
  };
  const result = await compileWith({ transform }, '\\C{a} Draft\n\n\\C{b} \\e{teh} end');
  t.is(textOf(result), 'Chapter 1: _the_ end\n--------------------\n\n       Chapter 1\n\n');
});

test('a transform that changes nodes in place cannot harm the cache', async (t) => {
  const compiler = createCompiler({ cache: 'memory' });
  const options = { inputs: [{ path: 'a.but', contents: 'a' }], formats: ['text'] };
  const transform = { text: (node) => void (node.text += '!') };
  t.is(textOf(await compiler.compile({ ...options, extensions: [acme({ transform })] })), 'a!\n\n');
  t.is(textOf(await compiler.compile(options)), 'a\n\n');
});

const outline = {
  settings: { bullet: { default: '-' }, maxDepth: { default: 9 } },
  render(document, { settings }) {
    const contents = renderTree(document.chapters, {
      section: (node, render) =>
        node.depth > settings.maxDepth ? '' : `${settings.bullet} ${render(node.title)}\n${render(node.subsections)}`,
      styled: (node, render) => render(node.children).toUpperCase(),
    });
    return [
      {
        path: 'out line.txt',
        contents,
        anchors: new Map(document.sections.map((section) => [section, `s${section.number}`])),
      },
    ];
  },
};

test('a format has settings, an entry and anchors, as a built-in one does', async (t) => {
  const source = '\\cfg{outline-bullet}{*}\n\n\\C{a} \\e{One}\n\n\\H{b} Two\n\n\\S{c} Three';
  const result = await compileWith({ formats: { outline } }, source, {
    formats: ['outline'],
    config: { 'outline-maxDepth': 2 },
  });
  t.deepEqual(result.diagnostics, []);
  t.is(textOf(result), '* ONE\n* Two\n');
  t.like(result.manifest, {
    entries: { outline: 'out line.txt' },
    anchors: { b: 'out%20line.txt#s1.1' },
    toc: [{ url: 'out%20line.txt#s1' }],
  });
});

test('renderTree loses no text of the kinds that it has no function for', async (t) => {
  const upper = {
    render: (document) => [{ path: 'a', contents: renderTree(document, { text: ({ text }) => text.toUpperCase() }) }],
  };
  const source =
    '\\title t\n\n\\C{a} h\n\n\\b \\q{i}\\_\\u00e9 \\k{z}\n\n\\lcont{\\quote{\\c c\n}}\n\n\\B{z} \\W{u}{b}';
  t.is(
    textOf(await compileWith({ formats: { upper } }, source, { formats: ['upper'] })),
    'T\n\nCHAPTER 1 H\n\n‘I’ É [1]\n\nC\n\n[1] B\n\n',
  );
});

test('a format cannot read outside the root, whatever names the file', async (t) => {
  const cwd = path.join(folderWith(t, { 'secret.txt': 'secret', 'project/empty': '' }), 'project');
  for (const suffix of ['', '.txt']) {
    const render = (_, { readFile, settings }) => [{ path: 'a', contents: readFile(settings.file + suffix) ?? '' }];
    const formats = { x: { settings: { file: { default: '' } }, render } };
    const source = `\\cfg{x-file}{../secret${suffix ? '' : '.txt'}}`;
    t.like(await compileWith({ formats }, source, { formats: ['x'], cwd }), {
      ok: false,
      diagnostics: [{ code: 'outside-root' }],
    });
  }
});

test('a format cannot write outside the output folder', async (t) => {
  const formats = { up: { render: () => [{ path: '../up', contents: '' }] } };
  t.like(await compileWith({ formats }, 'a', { formats: ['up'] }), {
    ok: false,
    diagnostics: [{ code: 'outside-output' }],
  });
});

test("an extension's CSS comes before the user's", async (t) => {
  const cwd = folderWith(t, { 'mine.css': 'p { color: blue }' });
  const result = await compileWith({ stylesheet: 'p { color: red }' }, '\\cfg{html-stylesheet}{mine.css}', {
    formats: ['html'],
    cwd,
  });
  const linked = [...textOf(result).matchAll(/stylesheet"[^>]*href="(.*?)"/g)].map(([, name]) =>
    textOf(result, name).trim(),
  );
  t.deepEqual(linked, ['p { color: red }', 'p { color: blue }']);
});

const FAILURES = {
  'a command that throws': [{ commands: { x: { expand: fail } } }, 'a\n\\x', 2, /in `\\x`: boom/],
  'a command that gives no string': [
    { commands: { x: { expand: async () => fail() } } },
    '\\x',
    1,
    /must return a string/,
  ],
  'a command that throws what is no error': [
    {
      commands: {
        x: {
          expand: () => {
            throw Object.create(null);
          },
        },
      },
    },
    '\\x',
    1,
    /null prototype/,
  ],
  'a visitor that throws': [{ transform: { rule: fail } }, 'a\n\n\\rule', 3, /in its transform: boom/],
  'a visitor that gives a broken node': [{ transform: { text: () => ({ kind: 'text' }) } }, 'a', 1, /wrong `text`/],
  'a visitor that puts a block in text': [
    { transform: { text: () => ({ kind: 'rule' }) } },
    'a',
    1,
    /kind `rule` among inline/,
  ],
  'a format that throws': [{ formats: { x: { render: fail } } }, 'a', undefined, /in the format `x`: boom/],
  'a format that gives no files': [{ formats: { x: { render: () => 'text' } } }, 'a', undefined, /must return a list/],
  'a format that changes the document': [
    { formats: { x: { render: (document) => document.preamble.pop() } } },
    'a',
    undefined,
    /Cannot delete/,
  ],
};

for (const [name, [parts, source, line, message]] of Object.entries(FAILURES)) {
  test(`${name} is a diagnostic that names the extension`, async (t) => {
    const { ok, diagnostics } = await compileWith(parts, source, parts.formats && { formats: ['x'] });
    t.false(ok);
    t.like(diagnostics, [{ code: 'extension-failed', line }]);
    t.regex(diagnostics[0].message, /^the extension `acme` failed/);
    t.regex(diagnostics[0].message, message);
  });
}

test('name and version are in the key, and with no version nothing comes from disk', async (t) => {
  const cache = folderWith(t);
  const options = (extension) => ({
    inputs: [{ path: 'a.but', contents: '\\C{a} b' }],
    formats: ['outline'],
    extensions: [extension],
  });
  const cachedWith = async (parts) =>
    (await createCompiler({ cache }).compile(options(acme({ formats: { outline }, ...parts })))).cached;
  await cachedWith({});
  t.deepEqual(await cachedWith({}), ['outline']);
  t.deepEqual(await cachedWith({ version: '2' }), []);
  t.deepEqual(await cachedWith({ name: 'other' }), []);

  const unversioned = options(acme({ formats: { outline }, version: undefined }));
  const compiler = createCompiler({ cache });
  await compiler.compile(unversioned);
  t.deepEqual((await compiler.compile(unversioned)).cached, ['outline']);
  t.deepEqual((await createCompiler({ cache }).compile(unversioned)).cached, []);
});

test('a malformed extension, or one that takes a name in use, is a wrong option', async (t) => {
  for (const [extensions, message] of [
    [[{ version: '1' }], /an extension: `name` must be a string/],
    [[acme({ comands: {} })], /did you mean `commands`/],
    [[acme({ transform: { txet: fail } })], /did you mean `text`/],
    [[acme({ commands: { url: bug } })], /do not start with `u`/],
    [[acme({ commands: { e: bug } })], /which halibut-js already has/],
    [[acme({ formats: { html: outline } })], /which halibut-js already has/],
    [[acme({ commands: { bug } }), acme({ name: 'b', commands: { bug } })], /which the extension `acme` already has/],
  ]) {
    await t.throwsAsync(compileSource('a', { extensions }), { instanceOf: TypeError, message });
  }
});

test('commands are listed, built-in ones first', (t) => {
  const commands = listCommands([acme({ commands: { bug } })]);
  t.like(commands[0], { name: 'e', args: 1 });
  t.deepEqual(commands.at(-1), { name: 'bug', args: 1, level: 'inline', help: 'Link to a bug.', extension: 'acme' });
});

test('a command can give nodes, which may hold parsed arguments', async (t) => {
  const commands = {
    loud: { args: 1, expand: ([text], { parse }) => ({ kind: 'styled', style: 'strong', children: parse(text) }) },
    raw: {
      expand: () => [
        { kind: 'text', text: '\\e{' },
        { kind: 'reference', keyword: 'n' },
      ],
    },
    step: {
      level: 'paragraph',
      expand: () => ({ kind: 'listItem', type: 'numbered', keyword: 'n', children: [{ kind: 'text', text: 'Go' }] }),
    },
  };
  const result = await compileWith({ commands }, '\\loud{a \\q{b}} \\raw.\n\n\\step\n\n\\lcont{ On }');
  t.is(textOf(result), "*a `b'* \\e{1.\n\n 1. Go\n\n    On\n\n");
  t.like((await compileWith({ commands }, 'a \\loud{\\k{no}} b')).diagnostics, [
    { code: 'unknown-keyword', column: 3, endColumn: 16 },
  ]);
});

test('a command that gives the wrong family of node is reported', async (t) => {
  const { diagnostics } = await compileWith({ commands: { x: { expand: () => ({ kind: 'rule' }) } } }, '\\x');
  t.regex(diagnostics[0].message, /failed in `\\x`: it gave a node of kind `rule` among inline nodes/);
});

test('an extension may take a name that Halibut does not have', async (t) => {
  const parts = {
    commands: { include: { args: 1, expand: ([name]) => `not ${name}` } },
    formats: { 'html-fragment': { render: () => [{ path: 'own.txt', contents: 'own' }] } },
  };
  const result = await compileWith(parts, '\\include{a.but}', { formats: ['text', 'html-fragment'] });
  t.deepEqual([textOf(result), textOf(result, 'own.txt')], ['not a.but\n\n', 'own']);
  t.like(
    listCommands([acme(parts)]).filter(({ name }) => name === 'include'),
    [{ extension: 'acme' }],
  );
});

test('an inline command can follow \\i or \\W in place of a brace', async (t) => {
  const commands = {
    key: { args: 1, expand: ([name]) => `[\\cw{${name}}]` },
    node: { expand: () => ({ kind: 'text', text: 'n' }) },
  };
  const result = await compileWith({ commands }, '\\W{a}\\key{K} b \\W{c}\\node d \\i\\key{L}', { formats: ['html'] });
  t.true(textOf(result).includes('<a href="a">[<code>K</code>]</a> b <a href="c">n</a> d <a name="i0"></a>[<code>L'));
  t.deepEqual(placesOf(await compileWith({ commands }, '\\i\\key b')), ['1:3 argument-count']);
});

test('a command within a setting must give plain text', async (t) => {
  const commands = {
    word: { args: 1, expand: ([text]) => escapeText(`{${text}}`) },
    node: { expand: () => ({ kind: 'text', text: 'n' }) },
    bug,
  };
  const compileSetting = (value) => compileWith({ commands }, `\\cfg{chapter}{${value}}\n\n\\C{a} A`);
  t.regex(textOf(await compileSetting('a\\word{b}c')), /^a\{b\}c 1: A/);
  for (const value of ['\\bug{1}', '\\node'])
    t.deepEqual(placesOf(await compileSetting(value)), ['1:15 markup-in-argument']);
});

test('a command that shows the date marks the result as using the clock, even from the cache', async (t) => {
  const extensions = [acme({ commands: { century: { expand: (_, { formatDate }) => formatDate('%C') } } })];
  const options = { inputs: [{ path: 'doc.but', contents: '\\century' }], formats: ['text'], extensions };
  const compiler = createCompiler({ cache: 'memory' });
  t.like(await compiler.compile(options), { usesClock: true, cached: [] });
  t.like(await compiler.compile(options), { usesClock: true, cached: ['text'] });
  t.is(textOf(await compiler.compile({ ...options, date: new Date(1950, 1) })), '19\n\n');
});

test("a transform gets the extension's own settings, and every directive", async (t) => {
  const parts = {
    settings: { 'acme-Count': { default: 1 }, 'acme-word': { default: 'w' } },
    transform: {
      text: (node, { settings, directives }) => ({
        ...node,
        text: `${settings['acme-word'].repeat(settings['acme-Count'])} ${directives.map(({ name }) => name)}`,
      }),
    },
  };
  const source = 'a\n\n\\quote{\\cfg{ACME-count}{2}\n\n}\n\n\\cfg{acme-word}{x}';
  const result = await compileWith(parts, source, { config: { 'acme-word': 'y' } });
  t.deepEqual(result.diagnostics, []);
  t.regex(textOf(result), /^yy acme-count,acme-word,acme-word\n/);
  t.like((await compileWith(parts, '\\cfg{acme-wrod}{x}')).diagnostics, [{ help: 'did you mean `acme-word`?' }]);
});

test('an edit of prose that adds or removes such a command changes the mark', async (t) => {
  const extensions = [acme({ commands: { century: { expand: (_, { formatDate }) => formatDate('%C') } } })];
  const compiler = createCompiler({ cache: 'memory' });
  const build = (text) =>
    compiler.compile({ inputs: [{ path: 'doc.but', contents: `\\C{a} A\n\n${text}` }], extensions });
  t.false((await build('one')).usesClock);
  t.true((await build('one \\century')).usesClock);
  t.false((await build('two')).usesClock);
});
