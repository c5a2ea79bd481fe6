// Prints docs/settings.md from the settings' declarations. Run it with `npm run docs`.
import { generalSettings } from '../src/document/settings/general.ts';
import { BUILT_IN_FORMATS } from '../src/formats/registry.ts';

const { text, html, chm, man, info, winhelp, pdf, ps } = BUILT_IN_FORMATS;

const INTRODUCTION = `# Settings

<!-- Generated from the declarations by \`npm run docs\`. -->

A setting can be given in three ways. The last two apply after everything in the sources.

| Where | Example |
| --- | --- |
| A document | \`\\cfg{text-section-align}{1}{centre}\` |
| The \`config\` option | \`{ 'text-section-align': [1, 'centre'] }\`, or a list of such lists to give it several times |
| The command | \`-Ctext-section-align:1:centre\` |

- Names ignore case. An unknown name is a warning.
- A boolean is true for \`true\`, \`t\`, \`yes\` and \`y\`, and false for anything else.
- Level 0 is \`\\H\`, level 1 is \`\\S\`, and so on. Levels below the deepest one that is set are like that one.
- Where \`...\` allows several texts or pairs, the first that the output's charset can hold is used.
- Only the settings described as raw are copied into the output unescaped.
`;

/** What an earlier section lists is not listed again. */
const SECTIONS = [
  ['Every format', [generalSettings]],
  ['Text', [text.settings]],
  [
    'HTML',
    [html.settings],
    '`xhtml-` is the same as `html-`. `htmlall-` sets both HTML and CHM. See also [the theme](theme.md).',
  ],
  [
    'CHM',
    [chm.settings],
    'CHM also has the settings of classic HTML pages, as `chm-`. Those with other defaults are here.',
  ],
  ['man', [man.settings]],
  ['Info', [info.settings]],
  ['WinHelp', [winhelp.settings]],
  ['PDF and PostScript', [pdf.settings, ps.settings], 'Measures are in points. See also [print](print.md).'],
];

const code = (value) => (value === '' ? '' : value.includes('`') ? `\`\` ${value} \`\`` : `\`${value}\``);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

const names = new Set();
console.log(INTRODUCTION);
for (const [title, groups, note] of SECTIONS) {
  const rows = [];
  for (const { prefixes, settings } of groups) {
    for (const [key, setting] of Object.entries(settings)) {
      const name = prefixes[0] + key;
      const { syntax, shownDefault, description } = setting;
      const isAsInHtml = title === 'CHM' && html.settings.settings[key]?.shownDefault === shownDefault;
      if (!names.has(name) && !isAsInHtml) rows.push(row([code(name), code(syntax), code(shownDefault), description]));
      names.add(name);
    }
  }
  const heading = ['| Setting | Arguments | Default | Meaning |', '| --- | --- | --- | --- |'];
  console.log([`## ${title}\n`, ...(note ? [`${note}\n`] : []), ...heading, ...rows, ''].join('\n'));
}
