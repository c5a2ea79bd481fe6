/** Text as one part of a URL. Half a surrogate pair, which would make `encodeURIComponent` throw, becomes U+FFFD. */
export function encodePart(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

/** A relative path as a relative URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodePart).join('/');
}
