/** Turns plain text into Halibut source that shows it within a paragraph. White space becomes single spaces. */
export function escapeText(text: string): string {
  return text.replace(/[\\{}]/g, '\\$&').replace(/[ \t\r\n\0]+/g, ' ');
}
