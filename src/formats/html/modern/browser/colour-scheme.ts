// The colours follow the system, until the reader chooses the other scheme.
const STORAGE_KEY = 'halibut-scheme';

const root = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // Where storage is blocked, a choice lasts for one page.
  }
}

function isDark(): boolean {
  return root.dataset.scheme ? root.dataset.scheme === 'dark' : systemIsDark.matches;
}

export function restoreColourScheme(): void {
  withStorage((storage) => {
    const scheme = storage.getItem(STORAGE_KEY);
    if (scheme) root.dataset.scheme = scheme;
  });
}

export function setUpDarkButton(): void {
  const button = document.querySelector('.hb-dark-button');
  const update = (): void => button?.setAttribute('aria-pressed', String(isDark()));
  update();
  systemIsDark.addEventListener('change', update);
  button?.addEventListener('click', () => {
    const scheme = isDark() ? 'light' : 'dark';
    if ((scheme === 'dark') === systemIsDark.matches) {
      delete root.dataset.scheme;
      withStorage((storage) => storage.removeItem(STORAGE_KEY));
    } else {
      root.dataset.scheme = scheme;
      withStorage((storage) => storage.setItem(STORAGE_KEY, scheme));
    }
    update();
  });
}
