import { extraNames, type CellId, type ExtraName } from '../cells/names.ts';
import { rows, type RowName } from '../cells/rows.ts';
import { measureCells } from '../harness/measure.ts';
import { formatRate, formatRatio, section, table, type Report } from '../harness/report.ts';
import type { Options } from '../options.ts';

/** Each extra is a variation on a row of the comparison. */
const extras: Record<ExtraName, { title: string; base: RowName }> = {
  inspector: { title: 'Inspector on', base: 'single' },
  signal: { title: 'The handler reads `signal`', base: 'take-latest' },
  'distinct-handlers': { title: '100 distinct handler functions', base: 'many-events' },
  keys: { title: '10,000 keys, a run in flight on each', base: 'take-latest' },
};

export function runExtras(options: Options): Report | undefined {
  const picked = extraNames.filter((name) => options.rows.includes(name));
  if (!picked.length) return;
  const cells = picked.flatMap((name): CellId[] => [
    `extras/${name}`,
    `triggery/${extras[name].base}`,
  ]);
  const { of, failures } = measureCells(cells, options.effort);

  const body = picked.map((name) => {
    const { title, base } = extras[name];
    const varied = of(`extras/${name}`);
    const plain = of(`triggery/${base}`);
    const ratio = formatRatio(varied.rate / plain.rate);
    return [title, formatRate(varied), rows[base].title, formatRate(plain), ratio];
  });
  const header = ['Variation', 'Rate', 'Plain row', 'Its rate', 'Ratio'];
  return {
    markdown: section(
      'Extras',
      'Triggery alone, in fires per CPU second.',
      table([header, ...body]),
    ),
    targets: [],
    failures,
  };
}
