// Turns the names and sizes in the settings into fonts.
import type { Report } from '../../../diagnostics/problem.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import type { Directive } from '../../../document/model.js';
import { upToEmpty } from '../../../syntax/arguments.js';
import { atLevel } from '../../../document/settings/read.js';
import type { RunStyle } from '../../../layout/runs.js';
import { isFixedPitch, type Face } from '../fonts/face.js';
import { fallbacksFor } from '../fonts/family.js';
import { STANDARD_FACES } from '../fonts/standard.js';
import { paperSettings, type FontNames, type PaperSettings } from '../settings.js';
import { Font, type Encoding, type Glyph } from './font.js';
import type { Colour } from './frame.js';

const SPACE = 0x20;

export interface TextStyle {
  readonly fonts: Readonly<Record<RunStyle, Font>>;
  /** In points. */
  readonly size: number;
  readonly colour?: Colour;
  /** Halibut breaks after any hyphen, even in `--help`. With this, a line breaks only after one within a word of prose. */
  readonly keepsOptionsWhole?: boolean;
}

export function bold(style: TextStyle): TextStyle {
  return { ...style, fonts: { ...style.fonts, plain: style.fonts.strong } };
}

export function scaled(style: TextStyle, scale: number): TextStyle {
  return { ...style, size: Math.max(1, Math.round(style.size * scale)) };
}

export class Styles {
  readonly encodings: Encoding[] = [];
  readonly body: TextStyle;
  /** Its `plain` is what the settings call the bold font, and its `code` the normal one. */
  readonly code: TextStyle;
  readonly title: TextStyle;
  readonly chapter: TextStyle;
  readonly pageNumber: TextStyle;
  private readonly fallbacks = new Map<Font, readonly Font[]>();
  private readonly fonts = new Map<Face, Font>();
  private readonly sections: TextStyle[] = [];

  constructor(
    private readonly settings: PaperSettings,
    private readonly faces: ReadonlyMap<string, Face>,
  ) {
    this.body = this.style(settings['paper-base-fonts'], settings['paper-base-font-size']);
    this.code = this.style(settings['paper-code-fonts'], settings['paper-code-font-size']);
    this.title = this.style(settings['paper-title-fonts'], settings['paper-title-font-size']);
    this.chapter = this.style(settings['paper-chapter-fonts'], settings['paper-chapter-font-size']);
    this.pageNumber = { fonts: this.body.fonts, size: settings['paper-pagenum-font-size'] };
  }

  /** Level 0 is `\H`. */
  section(level: number): TextStyle {
    const { 'paper-section-fonts': fonts, 'paper-section-font-size': sizes } = this.settings;
    return (this.sections[level] ??= this.style(atLevel(fonts, level), atLevel(sizes, level)));
  }

  /** The fonts to try, in order, for a character that `font` lacks. */
  fallbacksOf(font: Font): readonly Font[] {
    let fonts = this.fallbacks.get(font);
    if (!fonts) {
      const named = upToEmpty(this.settings['paper-fallback-fonts']).map((name) => this.font(name).face);
      fonts = fallbacksFor(font.face, named, [...this.faces.values()]).map((face) => this.fontOf(face));
      this.fallbacks.set(font, fonts);
    }
    return fonts;
  }

  /** The space of `font`, or a standard one if it has none. */
  space(font: Font): Glyph {
    return font.glyph(SPACE) ?? this.space(this.fontOf(PLAIN_FACE));
  }

  private style({ names, third }: FontNames, size: number): TextStyle {
    const [plain, emphasis, strong, last] = names.map((name) => this.font(name));
    const code = third !== undefined && isFixedPitch(strong.face) ? strong : last;
    const keepsOptionsWhole = this.settings['paper-theme'] === 'modern';
    return { fonts: { plain, emphasis, strong, code, weakCode: code }, size, keepsOptionsWhole };
  }

  /** An unknown name has been reported by `checkFontNames`. */
  private font(name: string): Font {
    return this.fontOf(this.faces.get(name) ?? PLAIN_FACE);
  }

  private fontOf(face: Face): Font {
    let font = this.fonts.get(face);
    if (!font) this.fonts.set(face, (font = new Font(face, this.encodings)));
    return font;
  }
}

const PLAIN_FACE = STANDARD_FACES.get('Times-Roman') as Face;
const FONTS_IN_A_STYLE = 4;

/** Reports each unknown name, even in a setting that a later one overrides. */
export function checkFontNames(
  directives: readonly Directive[],
  faces: ReadonlyMap<string, Face>,
  report: Report,
): void {
  for (const { name: setting, args, position } of directives) {
    if (!setting.endsWith('-fonts') || !Object.hasOwn(paperSettings.settings, setting)) continue;
    const hasLevel = setting === 'paper-section-fonts' && /^\d/.test(args[0] ?? '');
    const given = upToEmpty(args.slice(hasLevel ? 1 : 0));
    for (const name of setting === 'paper-fallback-fonts' ? given : given.slice(0, FONTS_IN_A_STYLE)) {
      if (faces.has(name)) continue;
      report({
        severity: 'error',
        code: 'unknown-font',
        message: `there is no font called \`${name}\``,
        position,
        subject: name,
        help:
          didYouMean(name, faces.keys()) ??
          "add the font's file to the inputs; `halibut-js --list-fonts FILE` shows the name to use",
      });
    }
  }
}
