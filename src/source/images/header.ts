/** What an image's headers say, which is read without decoding a pixel. */
export interface Header {
  /** As stored, before any turning. */
  readonly width: number;
  readonly height: number;
  /** EXIF's number: 1 is upright, and from 5 to 8 the sides swap. */
  readonly orientation?: number;
}

/** Its message says what is wrong with the file, as a clause. */
export class DamagedImage extends Error {}

export const cutShort = (): DamagedImage => new DamagedImage('it is cut short');

export function hasText(bytes: Buffer, at: number, text: string): boolean {
  return bytes.toString('latin1', at, at + text.length) === text;
}

export function uprightSize({ width, height, orientation = 1 }: Header): { width: number; height: number } {
  return orientation < 5 ? { width, height } : { width: height, height: width };
}
