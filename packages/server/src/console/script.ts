const REFRESH_MS = 1500;

/** Runs in the browser. It keeps the page current, but not while the reader is using it. */
export const script: string = /* js */ `
const status = document.querySelector('.live');
let shown = document.querySelector('main').innerHTML;
let isPressing = false;
addEventListener('pointerdown', () => (isPressing = true));
for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (isPressing = false));

function isInUse(main) {
  const isTyping = [...main.querySelectorAll('input')].some((input) => input.value);
  return isPressing || isTyping || !getSelection().isCollapsed || main.querySelector(':focus-visible');
}

async function refresh() {
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  const [main, next] = [document, page].map((root) => root.querySelector('main'));
  if (next.innerHTML === shown) return 'Live';
  if (isInUse(main)) return 'Paused';
  shown = next.innerHTML;
  const offsets = [...main.querySelectorAll('.card')].map((card) => [card.scrollLeft, card.scrollTop]);
  main.replaceWith(next);
  next.querySelectorAll('.card').forEach((card, index) => card.scrollTo(...(offsets[index] ?? [0, 0])));
  return 'Live';
}

for (;;) {
  await new Promise((resolve) => setTimeout(resolve, ${REFRESH_MS}));
  if (document.hidden) continue;
  status.textContent = status.dataset.state = await refresh().catch(() => 'Offline');
}
`;
