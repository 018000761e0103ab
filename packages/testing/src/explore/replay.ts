// An order as a string: the index of each move among those that were offered.
import { expectUsage } from './arguments.ts';
import { refusal, type Fault } from './faults.ts';
import type { Plan } from './plans.ts';

/** The choices up to the last that is not the natural one. */
export function departingPart(choices: readonly number[]): number[] {
  let end = choices.length;
  while (end && !choices[end - 1]) end--;
  return choices.slice(0, end);
}

export function writeReplay(choices: readonly number[]): string {
  return departingPart(choices).join('.') || '0';
}

export function readReplay(replay: string): Plan {
  expectUsage(
    typeof replay === 'string' && /^\s*\d+(\.\d+)*\s*$/.test(replay),
    `"replay" must be a string from a failure's message, such as '0.2.1', not ${JSON.stringify(replay)}`,
  );
  const choices = replay.split('.').map(Number);
  const misfit = (why: string): Fault => ({
    ...refusal(`The replay '${replay}' does not fit this scenario: ${why}.`),
    advice: 'The scenario or its triggers have changed since. Remove "replay" to search again.',
  });
  return {
    choose({ offered }, position) {
      const choice = choices[position] ?? 0;
      if (choice < offered.length) return choice;
      return misfit(
        `it wants option ${choice + 1} at move ${position + 1}, which has ${offered.length}`,
      );
    },
    checkEnd: (turnCount) =>
      // The natural order is written as '0', however few its moves.
      choices.length > Math.max(turnCount, choices[0] ? 0 : 1)
        ? misfit(`it has ${choices.length} moves, and the order ends after ${turnCount}`)
        : undefined,
  };
}
