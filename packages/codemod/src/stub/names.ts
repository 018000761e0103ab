import { CodemodError } from '../files/refusal.ts';

export interface TriggerNames {
  /** `new-message` */
  readonly id: string;
  /** `newMessageTrigger` */
  readonly identifier: string;
  /** `NewMessage` */
  readonly pascal: string;
  /** `new-message.trigger`, to which an extension is added. */
  readonly fileStem: string;
}

/** `userLoggedIn`, `auth/USER_LOGGED_IN` and `HTTPError` are split into lower-case words. */
export function toKebabCase(text: string): string {
  return text
    .normalize('NFC')
    .replace(/([\p{Ll}\p{Nd}])(\p{Lu})/gu, '$1-$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1-$2')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{Nd}]+/u)
    .filter(Boolean)
    .join('-');
}

function toCamelCase(text: string): string {
  return toKebabCase(text).replace(/-(.)/gu, (_dash, letter: string) => letter.toUpperCase());
}

/**
 * The names of a trigger. Punctuation other than a word separator is refused, not dropped:
 * pass a name made from code through `toKebabCase` first.
 */
export function triggerNames(name: string): TriggerNames {
  if (!/^[ _-]*\p{L}[\p{L}\p{M}\p{Nd} _:.-]*$/u.test(name)) {
    throw new CodemodError(
      `The name ${JSON.stringify(name)} cannot become a trigger id and an identifier. ` +
        'Start with a letter and use letters, digits and dashes, as in "new-message".',
    );
  }
  const id = toKebabCase(name);
  const camel = toCamelCase(id);
  return {
    id,
    identifier: `${camel}Trigger`,
    pascal: camel.replace(/^./u, (letter) => letter.toUpperCase()),
    fileStem: `${id}.trigger`,
  };
}
