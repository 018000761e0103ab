/** Everything observable that a component does ends up here. */
export function log(...parts: unknown[]): void {
  window.dispatchEvent(new CustomEvent('trace', { detail: JSON.stringify(parts) }));
}

export default log;
