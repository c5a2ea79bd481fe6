// Titles and index terms as HTML Help has them: plain text in Windows-1252, whatever the charset of the pages.
import type { Inline } from '../../../document/model.js';
import { runsOf, type Run } from '../../../layout/runs.js';
import { WINDOWS_1252 } from '../../../source/charsets/index.js';
import { Encoding } from '../markup/encoding.js';
import type { Site } from '../site.js';

/** The most characters that the help compiler takes in a name. */
const LONGEST_NAME = 255;

const encoding = new Encoding(WINDOWS_1252);

interface Piece {
  readonly text: string;
  readonly isNonBreakingSpace: boolean;
}

export class HelpName {
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly site: Site,
    name: readonly Inline[] | string,
  ) {
    if (typeof name === 'string') this.pieces.push({ text: name, isNonBreakingSpace: false });
    else this.add(runsOf(name));
  }

  /** For an attribute in a sitemap. */
  get escaped(): string {
    const pieces = this.shortened();
    return pieces
      .map(({ text, isNonBreakingSpace }) => (isNonBreakingSpace ? '&nbsp;' : encoding.attribute(text)))
      .join('');
  }

  /** For a project file. */
  get short(): string {
    return unescaped(this.shortened());
  }

  /** For the tables of a help file. */
  get whole(): string {
    return unescaped(this.pieces);
  }

  private add(runs: readonly Run[]): void {
    for (const run of runs) {
      if ('node' in run) continue;
      if (run.fallback && !WINDOWS_1252.canEncode(run.text)) this.add(run.fallback);
      else if (run.kind === 'openQuote' || run.kind === 'closeQuote') {
        this.pieces.push({ text: this.site.quotes[run.kind === 'openQuote' ? 0 : 1], isNonBreakingSpace: false });
      } else this.pieces.push({ text: run.text, isNonBreakingSpace: run.kind === 'symbol' && run.text === ' ' });
    }
  }

  private shortened(): Piece[] {
    let room = LONGEST_NAME;
    return this.pieces.flatMap((piece) => {
      const characters = [...piece.text].slice(0, room);
      room -= characters.length;
      return characters.length > 0 ? { ...piece, text: characters.join('') } : [];
    });
  }
}

/** A character for each byte. What Windows-1252 lacks is still written as an entity. */
function unescaped(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text.replace(/[^&<>]+/g, (safe) => encoding.text(safe))).join('');
}
