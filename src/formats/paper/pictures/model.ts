import type { Png } from '../../../source/images/png.js';
import type { Raster } from './raster.js';

export interface PictureSource {
  /** EXIF's number. */
  readonly orientation?: number;
  /** @param width The widest that it is drawn. Throws `DamagedImage`. */
  read(width: number): Raster | Png;
}

/** Why an image cannot be drawn. */
export interface Refusal {
  readonly reason: string;
  readonly help: string;
}
