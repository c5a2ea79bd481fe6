/** Control characters, and those that reorder the text after them. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Makes one line of text safe for a terminal: control characters become their visible symbols. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (control) => {
    if (control === '\t') return ' ';
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
  });
}

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}
