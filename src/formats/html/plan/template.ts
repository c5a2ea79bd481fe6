import type { Section } from '../../../document/model.js';
import { plainText } from '../../../document/plain-text.js';

/** Turns a template such as `%k.html` into a function that fills it in. The result may need cleaning: see `Names`. */
export function compileTemplate(template: string): (section: Section) => string {
  // Even parts are literal, and odd parts are the letters of commands.
  const parts = template.split(/%(.?)/s);
  return (section) => {
    let name = parts[0];
    for (let at = 1; at < parts.length; at += 2) name += expand(parts[at], section) + parts[at + 1];
    return name;
  };
}

function expand(command: string, { designation = '', number, keyword, title }: Section): string {
  if (command === '' || command === '%') return '';
  if (command === 'k' && keyword !== undefined) return keyword;
  if (command === 'n' && number !== undefined) return designation + number;
  if (command === 'b' && number !== undefined) return designation.slice(0, 1) + number;
  return plainText(title);
}
