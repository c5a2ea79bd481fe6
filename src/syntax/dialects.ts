// Commands of Halibut's forks, so that their errors can say which bundled extension has them.
const DIALECTS = [
  { project: 'NSIS', extension: 'halibut-js/nsis', names: ['R', 'L', 'hackunixnow'] },
  { project: 'XTrkCAD', extension: 'halibut-js/xtrkcad', names: ['f', 'G', 'u000', 'u0000'] },
];

export function helpForDialect(name: string): string | undefined {
  const dialect = DIALECTS.find(({ names }) => names.includes(name));
  return dialect && `if this is ${dialect.project}'s dialect, load the extension \`${dialect.extension}\``;
}
