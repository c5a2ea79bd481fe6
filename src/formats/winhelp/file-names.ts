export function fileNames(setting: string): { help: string; contents: string } {
  const stem = setting.replace(/\.hlp$/i, '');
  return { help: setting === stem ? `${stem}.hlp` : setting, contents: `${stem}.cnt` };
}
