import type { ImageBlock } from '../../../../document/model.js';
import type { Flow } from '../flow.js';
import type { Tools } from '../tools.js';

export function addImageBlock(flow: Flow, { children }: ImageBlock, { typesetter, styles }: Tools): void {
  const lines = typesetter.begin(styles.body).inlines(children).lines(0, flow.width, 0, 'left');
  flow.addParagraph(lines.map((line) => line.centre(flow.width)));
}
