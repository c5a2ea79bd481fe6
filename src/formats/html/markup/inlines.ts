import type { Inline } from '../../../document/model.js';
import type { Link } from '../../../syntax/tree.js';
import { runsOf, type Run, type RunStyle, type VisibleRun } from '../../../layout/runs.js';
import type { Page } from '../plan/pages.js';
import { urlOf } from '../plan/places.js';
import type { Site } from '../site.js';

/** How much of the markup to keep. Each keeps all that those before it keep. */
export const Detail = { text: 0, styles: 1, links: 2, indexMarks: 3 } as const;
export type Detail = (typeof Detail)[keyof typeof Detail];

const START_TAGS = { plain: '', emphasis: '<em>', strong: '<strong>', code: '<code>', weakCode: '<code>' };
const END_TAGS = { plain: '', emphasis: '</em>', strong: '</strong>', code: '</code>', weakCode: '</code>' };

const isAscii = (character: string): boolean => character < '\x80';

/** Writes the inline content of one page. */
export class InlineWriter {
  constructor(
    readonly site: Site,
    readonly page: Page,
    /** What the page's own text keeps, as opposed to the copies of it in contents and titles. */
    private readonly fullDetail: Detail = Detail.indexMarks,
  ) {}

  write(inlines: readonly Inline[], detail = this.fullDetail): string {
    if (inlines.length === 1 && inlines[0].kind === 'text') return this.site.encoding.text(inlines[0].text);
    const runs = runsOf(inlines);
    return this.site.isHtml5 ? this.nested(runs, detail) : this.interleaved(runs, detail);
  }

  /** In Halibut, each word of a bibliography entry's label has its own tags. */
  writeLabel(label: readonly Inline[]): string {
    return this.site.isHtml5 ? this.write(label) : this.interleaved(runsOf(label, true), this.fullDetail);
  }

  /** Halibut's way: a style runs on past the ends of links, even where their tags then overlap. */
  private interleaved(runs: readonly Run[], detail: Detail): string {
    let html = '';
    for (const run of runs) {
      if ('node' in run) html += this.marker(run, detail);
      else if (run.style === 'plain' || detail < Detail.styles) html += this.visible(run, detail);
      else {
        if (run.opens) html += START_TAGS[run.style];
        html += this.visible(run, detail);
        if (run.closes) html += END_TAGS[run.style];
      }
    }
    return html;
  }

  /** Valid HTML: styles lie within links, and a link within another is only text. */
  private nested(runs: readonly Run[], detail: Detail): string {
    let html = '';
    let style: RunStyle = 'plain';
    let openLinks = 0;
    const restyle = (next: RunStyle): void => {
      if (next !== style && detail >= Detail.styles) html += END_TAGS[style] + START_TAGS[next];
      style = next;
    };
    for (const run of this.withFallbacks(runs)) {
      if (!('node' in run)) {
        restyle(run.style);
        html += this.visible(run, detail);
      } else if (run.kind === 'indexMark') {
        html += this.marker(run, detail);
      } else {
        const isOutermost = run.kind === 'linkStart' || run.kind === 'referenceStart' ? !openLinks++ : !--openLinks;
        if (!isOutermost || detail < Detail.links) continue;
        restyle('plain');
        html += this.marker(run, detail);
      }
    }
    restyle('plain');
    return html;
  }

  private withFallbacks(runs: readonly Run[]): readonly Run[] {
    if (runs.every((run) => !this.fallbackOf(run))) return runs;
    return runs.flatMap((run) => {
      const fallback = this.fallbackOf(run);
      return fallback ? this.withFallbacks(fallback) : run;
    });
  }

  private fallbackOf(run: Run): readonly Run[] | undefined {
    if (run.kind !== 'symbol' || !run.fallback) return undefined;
    return this.site.settings['restrict-charset'].canEncode(run.text) ? undefined : run.fallback;
  }

  private visible(run: VisibleRun, detail: Detail): string {
    const { encoding, quotes } = this.site;
    if (run.kind === 'text') return encoding.text(run.text);
    if (run.kind !== 'symbol') return encoding.text(quotes[run.kind === 'openQuote' ? 0 : 1]);
    const fallback = this.fallbackOf(run);
    if (fallback) return this.interleaved(fallback, detail);
    return encoding.text(run.text).replaceAll(' ', '&nbsp;');
  }

  private marker(run: Exclude<Run, VisibleRun>, detail: Detail): string {
    const { places, dialect } = this.site;
    if (detail < Detail.links) return '';
    switch (run.kind) {
      case 'linkStart':
        return `<a href="${this.address(run.node)}">`;
      case 'referenceStart':
        return `<a href="${urlOf(places.of(run.node.target), this.page)}">`;
      case 'indexMark': {
        const place = detail < Detail.indexMarks ? undefined : places.ofMark(run.node);
        return place ? dialect.anchor(place.anchor) : '';
      }
      default:
        return '</a>';
    }
  }

  private address({ url, position }: Link<Inline>): string {
    const { isHtml5, encoding, missingFromAddresses } = this.site;
    if (isHtml5) return encoding.attribute(url);
    const ascii = url.replace(/[^\0-\x7f]+/g, '');
    if (ascii !== url) missingFromAddresses.check(url, position, isAscii);
    return ascii.replace(/[&<>]/g, (special) => encoding.text(special)).replaceAll('"', '&quot;');
  }
}
