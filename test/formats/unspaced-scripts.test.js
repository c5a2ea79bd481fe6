import test from 'ava';
import fc from 'fast-check';
import { compile, createCompiler } from 'halibut-js';
import markdown from 'halibut-js/markdown';
import { compileSource, textOf } from '../support/compile.js';
import { afm } from './paper/font-files.js';
import { pagesOf } from './paper/printed.js';

const UTF_8 = { 'text-charset': 'UTF-8', 'info-charset': 'UTF-8', 'man-charset': 'UTF-8' };

async function linesOf(source, language, width = 70, options = {}) {
  const config = { ...UTF_8, 'text-width': width, 'text-indent': 0, ...(language && { language }) };
  const text = textOf(await compileSource(source, { config, ...options }));
  return text.trim().split('\n').join('/');
}

for (const [source, expected] of [
  ['一\n二', '一二'],
  ['一。 \r\n\t二', '一。二'],
  ['一 二\n三', '一 二三'],
  ['一\n\\e{二}\n\\s{三\n}四', '一_二_*三*四'],
  ['一\n\\I{x}\n二\\\\\n三\n四', '一二\\ 三四'],
  ['一\n“二”\n三', '一“二”三'],
  ['一\n\\W{u}{二}\n\\q{三}', '一二‘三’'],
  ['\\define{m} 二\n三\n\n一\n\\m\n四', '一二三四'],
  ['\\u4e00\n\\u4e8c', '一二'],
  ['𠮷\n𠮷\n𠮷', '𠮷𠮷𠮷'],
  ['一\nab\ncd\n二\n\\c{e}', '一 ab cd 二 ‘e’'],
  ['한\n글\n一', '한 글 一'],
  ['一\\_\n二', '一  二'],
]) {
  test(`line ends in ${JSON.stringify(source)}`, async (t) => t.is(await linesOf(source, 'zh'), expected));
}

test('in another language, or none, a line end is a space and lines break only at spaces', async (t) => {
  for (const language of [undefined, 'en', 'ko']) t.is(await linesOf('一二三\n四 五', language, 5), '一二三/四 五');
});

test('lines break by the rules: no line starts with a stop or a small kana, or ends with an opening bracket', async (t) => {
  t.is(await linesOf('一二三。四「五」ちょっと', 'ja', 6), '一二/三。四/「五」/ちょっ/と');
  t.is(await linesOf('一二PuTTY三\\e{四五六}', 'ja', 7), '一二/PuTTY三/_四五/六_');
  t.is(await linesOf('一 가나다라', 'ja', 6), '一/가나다라');
  t.is(await linesOf('ภาษาไทย\nง่าย', 'th', 5), 'ภาษา/ไทย/ง่าย');
});

test('no character is lost, and no line is too long', async (t) => {
  const parts = fc.array(fc.constantFrom('一', 'あ', '字。', '\n二', ' 三', 'ab四', '\\cw{五六}', '\\i{七}'), {
    minLength: 1,
    maxLength: 60,
  });
  const holds = async (chosen, width) => {
    const lines = (await linesOf(chosen.join(''), 'ja', width)).split('/');
    t.is(lines.join('').replaceAll(' ', ''), chosen.join('').replace(/\\\w+\{|[}\s]/g, ''));
    for (const line of lines) t.true(line.replace(/[^ -~]/g, '..').length <= width, line);
  };
  await fc.assert(fc.asyncProperty(parts, fc.integer({ min: 6, max: 30 }), holds), { seed: 1, numRuns: 40 });
});

test('every format joins lines when the language says so, and so do the index, search and the manifest', async (t) => {
  const source = '\\C{c} 一\n二\n\n\\i{三\n四}\\i{三四}\\footnote{五\n六}\n\n\\tr 七\n八 \\| x\n';
  const formats = ['text', 'info', 'man', 'html', 'markdown'];
  const config = { ...UTF_8, language: 'ja', 'html-theme': 'modern' };
  const result = await compileSource(source, { formats, config, extensions: [markdown] });
  for (const format of formats) {
    const files = result.files.filter((file) => file.format === format);
    const text = files.map(({ path }) => textOf(result, path).replaceAll('\\:', '')).join('');
    t.notRegex(text, /一 二|三 四|五 六|七 八/);
    for (const word of ['一二', '三四', '五六', '七八']) t.true(text.includes(word), `${format}: ${word}`);
  }
  t.is(textOf(result, 'IndexPage.html').match(/<li>三四/g).length, 1);
  t.true(JSON.stringify(result.manifest).includes('"一二"'));
});

test('a cached parse serves either language', async (t) => {
  const compiler = createCompiler();
  const inputs = [{ path: 'doc.but', contents: '一\n\\e{二\n三}' }];
  const textIn = async (language) =>
    textOf(await compiler.compile({ inputs, formats: ['text'], config: { ...UTF_8, language } })).trim();
  t.deepEqual([await textIn('en'), await textIn('zh'), await textIn('de')], ['一 _二 三_', '一_二三_', '一 _二 三_']);
});

test('a transform sees spaces, and may change the words without losing the line ends', async (t) => {
  const seen = [];
  const rewriting = (change) => ({
    extensions: [
      { name: 'x', transform: { text: (node) => (seen.push(node.text), { ...node, text: change(node.text) }) } },
    ],
  });
  t.is(
    await linesOf(
      '一\n二 三',
      'zh',
      70,
      rewriting((text) => text.replace('一', '壱壱')),
    ),
    '壱壱二 三',
  );
  t.is(
    await linesOf(
      '一\n二 三',
      'zh',
      70,
      rewriting((text) => `零 ${text}`),
    ),
    '零 一 二 三',
  );
  t.deepEqual(seen, ['一 二 三', '一 二 三']);
});

test('print joins and breaks in any language but Korean', async (t) => {
  const font = afm('Han', ['1000 uni4E00']);
  const source = `${'一'.repeat(30)}\n${'一'.repeat(30)}`;
  const lengthsIn = async (config) => {
    const [lines] = await pagesOf(source, { 'paper-fallback-fonts': 'Han', ...config }, [font]);
    return lines.map((line) =>
      line
        .split(' ')
        .slice(2)
        .map((word) => word.split('{').length - 1),
    );
  };
  t.deepEqual(await lengthsIn({}), [[37], [23]]);
  t.deepEqual(await lengthsIn({ language: 'ko' }), [[30], [30]]);
});

test('an edit of prose is joined as a fresh build would join it', async (t) => {
  const compiler = createCompiler();
  const optionsFor = (word) => ({
    inputs: [
      { path: 'doc.but', contents: `\\C{a} A\n\n一\n\\e{${word}\n二}\\footnote{三\n${word}}\n\n\\C{b} B\n\n四\n五\n` },
    ],
    formats: ['html'],
    config: { language: 'zh', 'html-theme': 'modern' },
  });
  for (const word of ['甲', '乙', '丙', '丁']) {
    const [warm, fresh] = [await compiler.compile(optionsFor(word)), await compile(optionsFor(word))];
    const textsOf = (result) => result.files.map(({ path }) => textOf(result, path));
    t.true(textsOf(warm).join('').includes(`一<em>${word}二</em>`));
    t.deepEqual(textsOf(warm), textsOf(fresh));
  }
});
