// What differs between the versions of HTML.
import type { PageSettings } from '../settings.js';

export interface Dialect {
  readonly doctype: string;
  readonly isXml: boolean;
  /** Whether it has elements such as `<nav>`, is always UTF-8, and allows any script in a name or an address. */
  readonly isHtml5: boolean;
  /** Whether it has classes, and with them `<span>` and groups of table rows. */
  readonly hasClasses: boolean;
  /** Whether an `<img>` can have a width and a height. */
  readonly hasImageSizes: boolean;
  /** Ends a tag that has no end tag. */
  readonly voidEnd: string;
  anchor(name: string): string;
}

function sgml(identifiers: string): Dialect {
  return {
    doctype: `<!DOCTYPE HTML PUBLIC ${identifiers}>`,
    isXml: false,
    isHtml5: false,
    hasClasses: true,
    hasImageSizes: true,
    voidEnd: '>',
    anchor: (name) => `<a name="${name}"></a>`,
  };
}

function xml(variant: string): Dialect {
  const definition = `http://www.w3.org/TR/xhtml1/DTD/xhtml1-${variant.toLowerCase()}.dtd`;
  return {
    doctype: `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 ${variant}//EN"\n"${definition}">`,
    isXml: true,
    isHtml5: false,
    hasClasses: true,
    hasImageSizes: true,
    voidEnd: ' />',
    anchor: (name) => `<a name="${name}" id="${name}"></a>`,
  };
}

export const DIALECTS: Readonly<Record<PageSettings['version'], Dialect>> = {
  'html3.2': { ...sgml('"-//W3C//DTD HTML 3.2 Final//EN"'), hasClasses: false },
  html4: sgml('"-//W3C//DTD HTML 4.01//EN"\n"http://www.w3.org/TR/html4/strict.dtd"'),
  'iso-html': { ...sgml('"ISO/IEC 15445:2000//DTD HTML//EN"'), hasImageSizes: false },
  'xhtml1.0transitional': xml('Transitional'),
  'xhtml1.0strict': xml('Strict'),
  html5: {
    doctype: '<!DOCTYPE html>',
    isXml: false,
    isHtml5: true,
    hasClasses: true,
    hasImageSizes: true,
    voidEnd: '>',
    anchor: (name) => `<span id="${name}"></span>`,
  },
};
