// Columns on a terminal. The ranges were measured from Halibut 1.3, and amount to Unicode 4.0: with a newer table,
// lines that hold a later character, such as an emoji, would break in other places than Halibut's.

/** Combining marks, format characters and the Hangul jamo that join the one before. */
const ZERO_WIDTH = `
  300-357 35d-36f 483-486 488-489 591-5a1 5a3-5b9 5bb-5bd 5bf 5c1-5c2 5c4 600-603 610-615 64b-658 670 6d6-6e4 6e7-6e8
  6ea-6ed 70f 711 730-74a 7a6-7b0 901-902 93c 941-948 94d 951-954 962-963 981 9bc 9c1-9c4 9cd 9e2-9e3 a01-a02 a3c
  a41-a42 a47-a48 a4b-a4d a70-a71 a81-a82 abc ac1-ac5 ac7-ac8 acd ae2-ae3 b01 b3c b3f b41-b43 b4d b56 b82 bc0 bcd
  c3e-c40 c46-c48 c4a-c4d c55-c56 cbc cbf cc6 ccc-ccd d41-d43 d4d dca dd2-dd4 dd6 e31 e34-e3a e47-e4e eb1 eb4-eb9
  ebb-ebc ec8-ecd f18-f19 f35 f37 f39 f71-f7e f80-f84 f86-f87 f90-f97 f99-fbc fc6 102d-1030 1032 1036-1037 1039
  1058-1059 1160-11ff 1712-1714 1732-1734 1752-1753 1772-1773 17b4-17b5 17b7-17bd 17c6 17c9-17d3 17dd 180b-180d 18a9
  1920-1922 1927-1928 1932 1939-193b 200b-200f 202a-202e 2060-2063 206a-206f 20d0-20ea 302a-302f 3099-309a fb1e
  fe00-fe0f fe20-fe23 feff fff9-fffb 1d167-1d169 1d173-1d182 1d185-1d18b 1d1aa-1d1ad e0001 e0020-e007f e0100-e01ef`;

const DOUBLE_WIDTH = `
  1100-115f 2329-232a 2e80-3029 3030-303e 3040-3098 309b-a4cf ac00-d7a3 f900-faff fe30-fe6f ff00-ff60 ffe0-ffe6
  20000-2fffd 30000-3fffd`;

const SPACE = 0x20;
const DELETE = 0x7f;
const FIRST_AFTER_CONTROLS = 0xa0;
const LAST_IN_ONE_UNIT = 0xffff;
const CODE_POINTS = 0x110000;

/** What Halibut, like C's `wcswidth`, takes to be the width of any text that holds a control character. */
const UNPRINTABLE = -1;

/** For each code point, its width less 1. Made when the first character beyond ASCII is measured. */
let extraWidths: Int8Array | undefined;

function makeExtraWidths(): Int8Array {
  const table = new Int8Array(CODE_POINTS);
  const mark = (ranges: string, extra: number): void => {
    for (const [, first, last = first] of ranges.matchAll(/(\w+)(?:-(\w+))?/g)) {
      table.fill(extra, parseInt(first, 16), parseInt(last, 16) + 1);
    }
  };
  mark(ZERO_WIDTH, -1);
  mark(DOUBLE_WIDTH, 1);
  return table;
}

/** The columns that `text` takes from `start` to `end`, or -1 if there is a control character in it. */
export function displayWidth(text: string, start = 0, end = text.length): number {
  let width = end - start;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= SPACE && unit < DELETE) continue;
    if (unit < FIRST_AFTER_CONTROLS) return UNPRINTABLE;
    const codePoint = text.codePointAt(at) ?? unit;
    width += (extraWidths ??= makeExtraWidths())[codePoint];
    if (codePoint > LAST_IN_ONE_UNIT) {
      at++;
      width--;
    }
  }
  return width;
}
