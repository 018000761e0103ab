import { toKebabCase, triggerNames, type TriggerNames } from '../stub/names.ts';

const LONGEST_NAME = 60;

function namesFrom(words: string): TriggerNames {
  const name = [...toKebabCase(words)].slice(0, LONGEST_NAME).join('');
  return triggerNames(/^\p{L}/u.test(name) ? name : `on-${name}`);
}

/** Gives each trigger of a run its own names: from the first free choice, or the last one numbered. */
export function createNamer(): (
  choices: readonly string[],
  isTaken: (names: TriggerNames) => boolean,
) => TriggerNames {
  const given = new Set<string>();
  const lastNumbers = new Map<string, number>();
  return (choices, isTaken) => {
    const isFree = (names: TriggerNames): boolean =>
      !given.has(names.identifier) && !isTaken(names);
    const { id } = namesFrom(choices.at(-1)!);
    let names = choices.map(namesFrom).find(isFree);
    while (!names || !isFree(names)) {
      lastNumbers.set(id, (lastNumbers.get(id) ?? 1) + 1);
      names = triggerNames(`${id}-${lastNumbers.get(id)}`);
    }
    given.add(names.identifier);
    return names;
  };
}

/** The ids that earlier runs have given out. A trigger with one of them would replace its namesake. */
export function triggerIdsIn(
  files: readonly { readonly fileName: string; readonly text: string }[],
): Set<string> {
  const matches = files
    .filter(({ fileName }) => fileName.includes('.trigger.'))
    .flatMap(({ text }) => [...text.matchAll(/\bid: ['"]([^'"]+)['"]/g)]);
  return new Set(matches.map(([, id]) => id!));
}
