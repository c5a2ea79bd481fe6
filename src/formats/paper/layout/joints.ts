// A line of Chinese or Japanese has few spaces or none, so it is justified by spreading its characters evenly.
import { countWhile } from '../../../runtime/arrays.js';
import { INSTRUCTION_LENGTH, type GlyphStream } from './glyph-stream.js';

/** In the units of a face. A line that would need more, as before a long address, is left short. */
const WIDEST = 500;
/** A space takes as much of what is left over as this many joints. */
const SHARES_OF_A_SPACE = 2;

interface Joint {
  /** Just past its kern in the stream. */
  readonly offset: number;
  /** That of the text, in points. */
  readonly size: number;
  /** What it and all before it have added to the paragraph's width. */
  added: number;
}

/** A line that is to be filled. */
interface LooseLine {
  /** In the stream. */
  readonly start: number;
  readonly end: number;
  readonly spaces: number;
  /** How far it falls short of the margin. */
  readonly slack: number;
}

/** The places between characters where one paragraph may stretch. Each is a kern, which is 0 until then. */
export class Joints {
  private readonly joints: Joint[] = [];

  constructor(private readonly stream: GlyphStream) {}

  get count(): number {
    return this.joints.length;
  }

  /** Where the last one is, or -1. */
  get end(): number {
    return this.joints.at(-1)?.offset ?? -1;
  }

  add(size: number): void {
    this.stream.expect(1);
    this.stream.kern(0);
    this.joints.push({ offset: this.stream.length, size, added: 0 });
  }

  /** Gives the joints their share of each line's slack, and tells how much wider that makes the text before an offset. */
  spread(lines: readonly LooseLine[]): (offset: number) => number {
    const { joints } = this;
    const countUpTo = (offset: number): number => countWhile(joints.length, (index) => joints[index].offset <= offset);
    for (const { start, end, spaces, slack } of lines) {
      const inner = slack > 0 ? joints.slice(countUpTo(start), countUpTo(end - 1)) : [];
      const share = slack / (inner.length + spaces * SHARES_OF_A_SPACE);
      let given = 0;
      inner.forEach((joint, index) => {
        const amount = Math.min(WIDEST, Math.max(0, Math.floor((share * (index + 1) - given) / joint.size)));
        this.stream.changeKern(joint.offset - INSTRUCTION_LENGTH, amount);
        given += joint.added = amount * joint.size;
      });
    }
    for (let index = 1; index < joints.length; index++) joints[index].added += joints[index - 1].added;
    return (offset) => joints[countUpTo(offset) - 1]?.added ?? 0;
  }
}
