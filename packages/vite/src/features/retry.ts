type Load = () => Promise<unknown>;

/** Imports a URL that is relative to the module which holds the loaders. */
type ImportUrl = (url: string) => Promise<unknown>;

/**
 * Makes loaders that really try again. A browser may remember that an import failed, and Vite asks
 * for each style sheet once only. The browser runs this function's source text, so it must refer
 * to no value outside itself.
 */
export function createRetrying(importUrl: ImportUrl): (load: Load) => Load {
  /** The style sheets that did not arrive, and the loader that asked for each. */
  const failedSheets = new Map<Element, Load>();
  const sheets = (): Element[] => [...document.querySelectorAll('link[rel="stylesheet"]')];

  function arrivalOf(sheet: Element, owner: Load): Promise<void> {
    return new Promise((resolve, reject) => {
      sheet.addEventListener('load', () => resolve());
      sheet.addEventListener('error', () => {
        failedSheets.set(sheet, owner);
        reject(new Error(`Unable to load ${sheet.getAttribute('href')}`));
      });
    });
  }

  // Features may share a sheet, so all are asked for again. Only its own fail a loader.
  function restoreSheets(load: Load): Promise<unknown> {
    const arrivals = [...failedSheets].map(([failed, owner]) => {
      const sheet = failed.cloneNode() as Element;
      const arrival = arrivalOf(sheet, owner);
      failedSheets.delete(failed);
      failed.replaceWith(sheet);
      return owner === load ? arrival : arrival.catch(() => {});
    });
    return Promise.all(arrivals);
  }

  // Vite adds a chunk's links before the loader returns.
  function loadWatchingSheets(load: Load): Promise<unknown> {
    const earlier = sheets();
    const loading = load();
    for (const sheet of sheets()) {
      if (!earlier.includes(sheet)) arrivalOf(sheet, load).catch(() => {});
    }
    return loading;
  }

  return (load) => {
    if (typeof document === 'undefined') return load;
    let failures = 0;
    let loading: Promise<unknown> | undefined;

    async function attempt(): Promise<unknown> {
      await restoreSheets(load);
      try {
        return await loadWatchingSheets(load);
      } catch (error) {
        // Only the loader's text knows what the bundler has named the chunk.
        const url = /\bimport\(\s*(["'`])(.+?)\1/.exec(String(load))?.[2];
        const lacksSheet = [...failedSheets.values()].includes(load);
        if (!url || lacksSheet || !failures) throw error;
        return importUrl(`${url}${url.includes('?') ? '&' : '?'}retry=${failures}`);
      }
    }

    return () =>
      (loading ??= attempt().catch((error: unknown) => {
        failures++;
        loading = undefined;
        throw error;
      }));
  };
}
