// Turns a fault and its story into the error that `explore` rejects with.
import type { Fault } from './faults.ts';
import type { Character, Line, Story } from './story.ts';

const FIRST_LINES = 15;
const LAST_LINES = 35;
const MOST_DEPARTURES = 8;
const WIDEST_TITLE = 44;

/** The names that several runs go by. Those runs are told apart by the move that started them. */
function sharedNames(lines: readonly Line[]): Set<string> {
  const characters = new Set(
    lines.flatMap(({ clauses }) => clauses.flatMap((c) => c.subject ?? [])),
  );
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const { name } of characters) (seen.has(name) ? shared : seen).add(name);
  return shared;
}

/** One sentence for each row of clauses that have the same subject. */
function sentencesOf(line: Line, shared: Set<string>): string[] {
  const nameOf = ({ name, from }: Character): string =>
    from !== line && shared.has(name) ? `${name} (from ${from.moment})` : name;
  const sentences: string[] = [];
  let previous: Character | undefined;
  for (const { subject, text } of line.clauses) {
    const words = text();
    if (!words) continue;
    if (subject && subject === previous) sentences.push(`${sentences.pop()}, ${words}`);
    else sentences.push(subject ? `${nameOf(subject)} ${words}` : words);
    previous = subject;
  }
  return line.omitted ? [...sentences, `… and ${line.omitted} more`] : sentences;
}

function tell({ lines, moves }: Story): string[] {
  const told = lines.filter(({ title, clauses }) => title ?? clauses.length);
  const skipped = told.splice(FIRST_LINES, told.length - FIRST_LINES - LAST_LINES).length;
  const shared = sharedNames(told);
  const digits = `${moves}`.length;
  const titles = told.map(({ moment, title }) =>
    title ? `  ${moment.padStart(digits)}. ${title()}` : `  ${' '.repeat(digits)}  (${moment})`,
  );
  const width = Math.min(Math.max(...titles.map(({ length }) => length)), WIDEST_TITLE);

  const blocks = told.map((line, index) => {
    const title = titles[index]!;
    const sentences = sentencesOf(line, shared);
    const first = title.length > width ? undefined : sentences.shift();
    return [
      first ? `${title.padEnd(width)}   ${first}` : title,
      ...sentences.map((sentence) => `${' '.repeat(width)}   ${sentence}`),
    ].join('\n');
  });
  if (skipped) blocks.splice(FIRST_LINES, 0, `  … ${skipped} more moves …`);
  return blocks;
}

function tellDepartures({ lines, moves }: Story): string[] {
  const departures = lines.filter(({ departure }) => departure);
  if (!departures.length) return moves ? ['In this order everything happens in its turn.'] : [];
  const shown = departures.slice(0, MOST_DEPARTURES);
  return [
    'What is out of turn in this order:',
    ...shown.map(({ moment, departure }) => `  At ${moment}, ${departure!()}.`),
    ...(shown.length < departures.length ? ['  …'] : []),
  ];
}

function errorFrom(fault: Fault, paragraphs: (string | undefined)[][]): Error {
  const message = paragraphs.map((lines) => lines.filter(Boolean).join('\n')).filter(Boolean);
  return new Error(`[triggery] ${message.join('\n\n')}`, 'cause' in fault ? fault : undefined);
}

/** `order` is its name, as in "Order 17 of the search". */
export function failureError(order: string, fault: Fault, story: Story, replay: string): Error {
  return errorFrom(fault, [
    [`${order} fails: ${fault.problem}`],
    tell(story),
    tellDepartures(story),
    [...story.glosses],
    [fault.advice, `Replay it with { replay: '${replay}' }.`],
  ]);
}

export function refusalError(fault: Fault, story: Story): Error {
  return errorFrom(fault, [[fault.problem], tell(story), [fault.advice]]);
}
