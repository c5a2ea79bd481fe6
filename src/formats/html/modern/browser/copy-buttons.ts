import { element } from './dom.js';

const CONFIRMATION_MS = 1500;

export function addCopyButtons(): void {
  const { texts } = halibutTheme;
  for (const block of document.querySelectorAll<HTMLElement>('main pre')) {
    const button = element('button', { type: 'button', class: 'hb-copy', 'aria-live': 'polite' }, texts.copy);
    button.addEventListener('click', async () => {
      if (!(await copy(block))) return;
      button.textContent = texts.copied;
      setTimeout(() => (button.textContent = texts.copy), CONFIRMATION_MS);
    });
    // The button stands outside the block, so that it stays put when long lines scroll.
    const frame = element('div', { class: 'hb-code' });
    block.replaceWith(frame);
    frame.append(block, button);
    block.tabIndex = 0;
  }
}

async function copy(block: HTMLElement): Promise<boolean> {
  try {
    // Pasted into a shell, a final line end would run the command.
    await navigator.clipboard.writeText(block.textContent.replace(/\n$/, ''));
    return true;
  } catch {
    // A page served over plain HTTP has no `navigator.clipboard`.
    getSelection()?.selectAllChildren(block);
    return document.execCommand('copy');
  }
}
