import { extraNames, type CellId, type ExtraName } from '../cells/names.ts';
import { measureCells } from '../harness/measure.ts';
import { formatRate, formatRatio, section, table, type Report } from '../harness/report.ts';
import type { Options } from '../options.ts';

/** Each extra is a variation on a cell of the comparison. */
const extras: Record<ExtraName, { title: string; base: CellId }> = {
  'by-name': { title: 'One trigger, fired by name with `runtime.fire`', base: 'triggery/single' },
  'own-code': { title: '20 triggers, each with its own code and names', base: 'triggery/single' },
  'own-code-rxjs': { title: 'The same in RxJS', base: 'rxjs/single' },
  inspector: { title: 'One trigger, with the inspector on', base: 'triggery/single' },
  signal: { title: 'Take-latest, and the handler reads `signal`', base: 'triggery/take-latest' },
  keys: { title: 'Take-latest on 10,000 keys, all in flight', base: 'triggery/take-latest' },
};

export async function runExtras(options: Options): Promise<Report | undefined> {
  const picked = extraNames.filter((name) => options.rows.includes(name));
  if (!picked.length) return;
  const cells = picked.flatMap((name): CellId[] => [`extras/${name}`, extras[name].base]);
  const { of, failures } = await measureCells(cells, options.effort);

  const body = picked.map((name) => {
    const { title, base } = extras[name];
    const varied = of(`extras/${name}`);
    return [title, formatRate(varied), formatRatio(varied.rate / of(base).rate)];
  });
  const header = ['Variation', 'Rate', 'Of its plain row'];
  return {
    markdown: section('Extras', 'Fires per CPU second.', table([header, ...body])),
    targets: [],
    failures,
  };
}
