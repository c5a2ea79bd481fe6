// Brings the table in docs/diagnostics.md up to date: its codes and severities come from the sources, and its
// meanings are written in the page. Run it with `npm run docs`; `--print` shows the page and writes nothing.
import fs from 'node:fs';
import prettier from 'prettier';
import ts from 'typescript';

const PAGE = 'docs/diagnostics.md';
const SEVERITIES = ['error', 'warning'];

const descendantsOf = (node) => [node, ...node.getChildren().flatMap(descendantsOf)];

/** The strings that an expression such as `a ? 'b' : 'c'` can be. */
function stringsOf(node) {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(stringsOf);
  return ts.isStringLiteral(node) ? [node.text] : [];
}

const propertyOf = (object, name) => object.properties.find((property) => property.name?.getText() === name);

/** What the object says of itself, or else what it is passed to. Undefined if neither tells. */
function severitiesOf(object) {
  const property = propertyOf(object, 'severity');
  if (property) {
    const stated = stringsOf(property.initializer ?? property);
    return stated.length > 0 ? stated : SEVERITIES;
  }
  const callee = ts.isCallOrNewExpression(object.parent) ? object.parent.expression.getText() : '';
  if (/\b(error|fail|FatalProblem)$/.test(callee)) return ['error'];
  if (/\b(warn|BadSetting)$/.test(callee)) return ['warning'];
}

/** Each code that a file reports, with a severity. One that is handed on has the only severity in its file. */
function reportsIn(file) {
  const text = fs.readFileSync(file, 'utf8');
  if (!/\bcode: /.test(text)) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const objects = descendantsOf(source).filter(ts.isObjectLiteralExpression);
  const inFile = [...new Set(objects.flatMap((object) => severitiesOf(object) ?? []))];
  return objects.flatMap((object) => {
    const code = propertyOf(object, 'code')?.initializer;
    if (!code || !(severitiesOf(object) || propertyOf(object, 'message'))) return [];
    return stringsOf(code).flatMap((name) => {
      const severities = severitiesOf(object) ?? (inFile.length === 1 ? inFile : undefined);
      if (!severities) throw new Error(`${file}: cannot tell the severity of \`${name}\`; state it beside the code`);
      return severities.map((severity) => ({ name, severity }));
    });
  });
}

const reports = ['src', 'plugins']
  .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.ts'))
  .flatMap(reportsIn);

function severityOf(code) {
  const found = SEVERITIES.filter((kind) => reports.some(({ name, severity }) => name === code && severity === kind));
  if (found.length === 0) throw new Error(`${PAGE} lists \`${code}\`, which nothing reports`);
  return found.length > 1 ? 'either' : found[0];
}

const unlisted = new Set(reports.map(({ name }) => name));
const page = fs.readFileSync(PAGE, 'utf8').replace(/^\| (`.*?)\|.*?\|/gm, (_, cell) => {
  const codes = cell.match(/[a-z-]+/g);
  const severities = new Set(codes.map(severityOf));
  if (severities.size > 1) throw new Error(`${PAGE}: ${cell.trim()} differ in severity, so need a row each`);
  for (const code of codes) unlisted.delete(code);
  return `| ${cell}| ${[...severities]} |`;
});
if (unlisted.size > 0) throw new Error(`${PAGE} needs a row for ${[...unlisted].join(', ')}`);

const formatted = await prettier.format(page, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE });
if (process.argv.includes('--print')) process.stdout.write(formatted);
else fs.writeFileSync(PAGE, formatted);
