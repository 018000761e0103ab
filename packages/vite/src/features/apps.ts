/** By an app's name, the names of its folders under `src/features`. */
export type Apps = Readonly<Record<string, readonly string[]>>;

export const FEATURES = 'virtual:triggery-features';

const APP_NAME = /^[\w-]+$/;

export function checkedApps(apps: unknown): Apps {
  const isList = (names: unknown): boolean =>
    Array.isArray(names) && names.every((name) => typeof name === 'string');
  const isObject = typeof apps === 'object' && apps !== null && !Array.isArray(apps);
  if (
    isObject &&
    Object.entries(apps).every(([app, names]) => APP_NAME.test(app) && isList(names))
  ) {
    return apps as Apps;
  }
  throw new TypeError(
    '[triggery] The "apps" option must give a list of folders for each app, such as ' +
      `{ shop: ['auth', 'cart'] }. An app's name may have letters, digits, "-" and "_".`,
  );
}

export function unknownApp(specifier: string, apps: Apps): Error {
  const known = Object.keys(apps).join(', ') || 'none';
  return new Error(
    `[triggery] "${specifier}" names no app in the plugin's "apps" option, which has: ${known}.`,
  );
}
