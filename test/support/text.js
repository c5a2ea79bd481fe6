// Builds sources and expected output.

export const lines = (...texts) => `${texts.join('\n')}\n`;

export const paragraphs = (...parts) => `${parts.flat().join('\n\n')}\n`;

/** What `make` gives for each index, end to end. */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

/** The whole numbers from `first` to `last`. */
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
