/** The order in which to update a folder that someone may be reading: no page is replaced before its new files are in. */
export function additionsFirst<File>(files: readonly File[], exists: (file: File) => boolean): File[] {
  const additions: File[] = [];
  const replacements: File[] = [];
  for (const file of files) (exists(file) ? replacements : additions).push(file);
  return [...additions, ...replacements];
}
