// The words of generated documents, as Halibut source.

const words = (text) => text.trim().split(/\s+/);

export const PLAIN_WORDS = words(`
  a an the of to in is it and or for with when every kettle window option server colour marmalade lighthouse
  configuration file files office waffle flight AVA Today Water I X11 3 42 1.5 v2.0 end. stop, why? so! thus: well;
  (aside) it's built-in read-only up-to-date
`);

export const HYPHENATED_WORDS = words(String.raw`
  - -- --- -x --long-option pre- -post a-b-c-d-e-f a--b \- \-\-flag non\-breaking x\-y-z -\- \-- 1-2 a\_b \_ \_\_ a\_-b
`);

/** Each means something to HTML, roff, Info, PostScript or a URL. */
export const SPECIAL_WORDS = words(String.raw`
  < > & <b> </p> &amp; &#60; " "quoted" ' 'tis . .PP ... .\\" \\ \\fB \\n \\- \{ \} \{x\} ${'`'} ${'`'}a' ~ ^ _ __ * *Note
  *bold* Menu: :: a:b a,b ( ) (( [ ] % %n %% # $ @ | / = ; ? + <!-- --> ]]>
`);

export const LONG_WORDS = [
  'x'.repeat(30),
  'W'.repeat(67),
  'm'.repeat(90),
  'long-'.repeat(20),
  'https://example.org/a/very/long/path/that/cannot/be/broken/anywhere/at/all.html',
];

/** Characters for `\u`. */
export const CODE_POINTS = [
  ...[0x41, 0x7a, 0x2d, 0x2e, 0x3c, 0x26, 0x5c, 0x7b, 0xa0, 0xa3, 0xa9, 0xad, 0xc9, 0xd7, 0xdf, 0xe9, 0xff, 0x141],
  ...[0x153, 0x3b1, 0x416, 0x2010, 0x2011, 0x2013, 0x2014, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2026, 0x20ac],
  ...[0x2122, 0x2192, 0x2212, 0x2500, 0x2603, 0xfb01],
];

/** Characters for `\u` that take two columns, or none. */
export const WIDE_CODE_POINTS = [0x65e5, 0x3042, 0xff21, 0xd55c, 0x301, 0x200b];

/** Words that each input charset can hold. */
export const WORDS_BY_CHARSET = {
  ASCII: [],
  'UTF-8': words('café naïve Éclair Straße £5 €9 Ωμέγα Жук Łódź †one‡ ¡two¿ ‰ ¶ → a÷b ©'),
  'ISO-8859-1': words('café Éclair Straße £5 ½ ¿qué ©'),
  'iso8859-2': words('Łódź žluť Győr'),
  'ISO-8859-15': words('€9 œuvre café'),
  CP1252: words('€9 †one‡ ¡two¿ ‰ café'),
  CP437: words('café ░▒ ─┼─ π'),
  'KOI8-R': words('Жук чай ёж'),
};

export const WIDE_WORDS_BY_CHARSET = {
  'UTF-8': words('日本語 かな 한글 Ａ q\u0301 日本語の長い文章には空白がない'),
  'EUC-JP': words('日本語 かな'),
  GB2312: words('中文 手册'),
};

export const ASTRAL_WORDS = words('𝒜 😀 a𠀋b');

/** Few, so that they recur; and alike, so that their order is decided by the tie-breaks. */
export const INDEX_TERMS = [
  ...words(
    String.raw`frog frogs toad newt zebra apple grep a-b a\-b ab a.b -ab a1b a2b 1 2 10 $ & <x> "q" a,b a:b \\c`,
  ),
  ...['a b', 'a\\_b', 'paper jam', 'paper-jam', 'toner cartridge, replacing', 'Unix', 'X11 forwarding'],
];

export const DESIGNATIONS = ['Question', 'Part', 'FAQ', 'Big Step', 'note', '\\u00C9tape', ''];

export const ADDRESSES = [
  'https://example.org/',
  'https://example.org/a-b?x=1&y=2#top',
  'mailto:docs@example.org',
  'other.html',
  'https://example.org/(a)%20b',
  'https://example.org/a b',
  'https://example.org/<x>',
  '',
];

export const DATE_FORMATS = [
  '%Y-%m-%d',
  '%H:%M:%S',
  '%A %e %B %Y',
  '%a, %d %b %y',
  '%j%%',
  '%D %T',
  '%I %p',
  'in %Y',
  '%c',
  '%x %X',
];

export const CODE_LINES = [
  '',
  '',
  'int main(void) {',
  '    printf("a\\tb\\n", &x);',
  '}',
  '$ run --fast -x <in >out',
  '.TH not a request',
  "'nor this",
  '\\e{not} \\c{markup}',
  '  two  spaces  ',
  'a\ttab',
  "* Menu: `x' ~ ^",
  'x',
  'a line so long that it will not fit within the width of a page or a terminal, whatever the settings',
];

/** Each is followed by a number. */
export const KEYWORD_STEMS = ['k', 'sec-', 'Topic', 'a.b'];
export const ODD_KEYWORD_STEMS = ['two words ', '', '_', 'a/b', 'a&b<', 'x:y,', '\\{\\\\\\}', '%n#', '-', '__proto__'];
