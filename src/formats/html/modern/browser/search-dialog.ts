// The dialog opens at once, so that no keystroke is lost while search.js loads.
import { element, numberLabel } from './dom.js';
import type { Highlighted, SearchResult } from './search/results.js';

const RESULTS_ID = 'search~results';

export function setUpSearch(scriptUrl: string): void {
  let dialog: SearchDialog | undefined;
  const open = (): void => (dialog ??= new SearchDialog(scriptUrl)).open();
  document.querySelector('.hb-search-button')?.addEventListener('click', open);
  addEventListener('keydown', (event) => {
    const { target, key, ctrlKey, metaKey } = event;
    // The field of a dialog that has just closed keeps the focus until the next frame.
    const isTyping =
      target instanceof HTMLElement &&
      target.checkVisibility() &&
      (target.isContentEditable || target.matches('input, textarea, select'));
    if (ctrlKey || metaKey ? key !== 'k' : key !== '/' || isTyping) return;
    event.preventDefault();
    open();
  });
}

class SearchDialog {
  private readonly input = element('input', {
    type: 'text',
    role: 'combobox',
    placeholder: halibutTheme.texts.search,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': halibutTheme.texts.search,
    'aria-autocomplete': 'list',
    'aria-controls': RESULTS_ID,
  });
  private readonly list = element('div', { id: RESULTS_ID, role: 'listbox', 'aria-label': halibutTheme.texts.search });
  private readonly status = element('p', { role: 'status' });
  private readonly dialog = element('dialog', { class: 'hb-search', 'aria-label': halibutTheme.texts.search });
  private script: HTMLScriptElement | undefined;
  private options: HTMLAnchorElement[] = [];
  private selected = 0;

  constructor(private readonly scriptUrl: string) {
    const { dialog, input } = this;
    dialog.append(input, this.list, this.status);
    document.body.append(dialog);
    input.addEventListener('input', () => this.update());
    input.addEventListener('keydown', (event) => this.onKey(event));
    dialog.addEventListener('click', ({ target }) => {
      if (target === dialog || (target instanceof Element && target.closest('a'))) dialog.close();
    });
  }

  open(): void {
    if (!this.script) this.load();
    this.update();
    if (!this.dialog.open) this.dialog.showModal();
    this.input.select();
  }

  private load(): void {
    this.script = element('script', { src: this.scriptUrl });
    this.script.addEventListener('load', () => this.update());
    this.script.addEventListener('error', () => {
      this.script = undefined;
      this.update();
    });
    document.head.append(this.script);
  }

  private update(): void {
    const { search, texts } = halibutTheme;
    const query = this.input.value.trim();
    this.options = (search?.(query) ?? []).map(makeOption);
    const isEmpty = this.options.length === 0;
    this.list.replaceChildren(...this.options);
    this.list.hidden = isEmpty;
    this.input.setAttribute('aria-expanded', String(!isEmpty));
    if (!this.script) this.status.textContent = texts['search-failed'];
    else this.status.textContent = search && query && isEmpty ? texts['no-results'] : '';
    this.select(0);
  }

  private select(index: number): void {
    this.selected = index;
    this.options.forEach((option, at) => option.setAttribute('aria-selected', String(at === index)));
    this.input.setAttribute('aria-activedescendant', this.options[index]?.id ?? '');
    this.options[index]?.scrollIntoView({ block: 'nearest' });
  }

  private onKey(event: KeyboardEvent): void {
    const count = this.options.length;
    if (count === 0 || event.isComposing) return;
    if (event.key === 'Enter') this.options[this.selected].click();
    else if (event.key === 'ArrowDown') this.select((this.selected + 1) % count);
    else if (event.key === 'ArrowUp') this.select((this.selected + count - 1) % count);
    else return;
    event.preventDefault();
  }
}

function makeOption({ url, number, title, parentTitle, snippet }: SearchResult, index: number): HTMLAnchorElement {
  return element(
    'a',
    { href: url, id: `${RESULTS_ID}~${index}`, role: 'option', tabindex: '-1' },
    element('small', {}, parentTitle),
    element('strong', {}, ...numberLabel(number), ...withMarks(title)),
    element('span', {}, ...withMarks(snippet)),
  );
}

function withMarks(pieces: Highlighted): (Node | string)[] {
  return pieces.map((piece, at) => (at % 2 === 0 ? piece : element('mark', {}, piece)));
}
