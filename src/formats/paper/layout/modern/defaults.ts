import type { Defaults } from '../final-settings.js';

const A4 = { width: 595, height: 842 };

/** On A4, 80 characters of code just fit. Smaller paper has smaller margins and headings. */
export function defaultsFor(width: number, height: number): Defaults {
  const across = (points: number): number => Math.round(points * Math.min(1, width / A4.width) ** 1.5);
  const down = (points: number): number => Math.round(points * Math.min(1, height / A4.height));
  const isSmall = width < 0.8 * A4.width;
  return [
    ['paper-left-margin', across(72)],
    ['paper-right-margin', across(72)],
    ['paper-top-margin', down(80)],
    ['paper-bottom-margin', down(76)],
    ['paper-footer-distance', down(34)],
    ['paper-base-fonts', 'Helvetica', 'Helvetica-Oblique', 'Helvetica-Bold', 'Courier'],
    ['paper-base-font-size', 10],
    ['paper-base-leading', 4.5],
    ['paper-base-para-spacing', 11],
    ['paper-code-font-size', isSmall ? 8 : 9],
    ['paper-title-font-size', isSmall ? 26 : 36],
    ['paper-chapter-font-size', isSmall ? 19 : 24],
    ['paper-section-font-size', 0, 15],
    ['paper-section-font-size', 1, 12],
    ['paper-section-font-size', 2, 10],
    ['paper-pagenum-font-size', 8],
    ['paper-chapter-top-space', down(36)],
    ['paper-chapter-underline-thickness', 1.5],
    ['paper-chapter-underline-depth', 16],
    ['paper-sect-num-left-space', 8],
    ['paper-rule-thickness', 0.5],
    ['paper-contents-indent-step', 22],
    ['paper-contents-margin', 36],
    ['paper-leader-separation', 5],
    ['paper-index-gutter', 24],
  ];
}
