// The colours of the HTML theme, a little darker where ink needs it.
export const HEADING = 0x11151b;
export const MUTED = 0x5a6371;
export const BORDER = 0xc9ced6;
export const SHADE = 0xf6f7f9;
/** Around what is shaded. */
export const EDGE = 0xe1e4e9;
