/** One spelling for all canonically equivalent text, such as `é` and an `e` followed by its accent. */
export function canonical(text: string): string {
  return /[^\0-\xff]/.test(text) ? text.normalize('NFC') : text;
}
