import { ts } from 'ts-morph';
import { reindent } from '../files/indentation.ts';
import { HANDLER_DEPTH, renderTriggerStub } from '../stub/trigger-stub.ts';
import type { Extraction } from './extraction.ts';
import { needsOwnFunction, renderHandler } from './handler.ts';
import type { Leftovers } from './leftovers.ts';
import { describePayload } from './payload.ts';
import { triggerImports } from '../moving/trigger-imports.ts';

/** Comments that tell the compiler how to read the moved code. */
function pragmasOf({ analysis: { source }, move }: Extraction): string[] {
  const pattern = move.triggerPath.endsWith('x') ? /@(jsx|ts-nocheck)/ : /@ts-nocheck/;
  return (ts.getLeadingCommentRanges(source.text, 0) ?? [])
    .map(({ pos, end }) => source.text.slice(pos, end))
    .filter((comment) => pattern.test(comment));
}

export function renderTriggerFile(extraction: Extraction, leftovers: Leftovers): string {
  const { analysis, names, move, scope } = extraction;
  const { source } = analysis;
  const isApart = needsOwnFunction(extraction);
  const payload = describePayload(extraction, isApart);
  const handler = renderHandler(extraction, payload, isApart);
  const declarations = [...scope.declarations(), payload?.declaration, handler.declaration];

  return renderTriggerStub({
    names,
    language: source.language,
    style: source.style,
    prefix: move.prefix,
    header: pragmasOf(extraction),
    imports: triggerImports(analysis, scope, move, leftovers.comments),
    declarations: declarations.filter((text) => text !== undefined),
    events: [{ name: names.id, payloadType: payload?.schemaType }],
    config: { schedule: 'sync', concurrency: 'take-every' },
    parameters: handler.parameters,
    todo: 'turn values that this reads into conditions, and what it does into actions.',
    body: reindent(handler.body, '', source.style.indent.repeat(HANDLER_DEPTH), source),
  });
}
