import { ts } from 'ts-morph';
import { containsJsx, isInside, nodesIn } from '../analysis/syntax.ts';
import { referenceAt } from '../analysis/references.ts';
import { indentAt, reindent } from '../files/indentation.ts';
import { planMove } from '../moving/move.ts';
import { commentsAround } from '../redux/comments.ts';
import { neededOnlyBy, reachedFrom, topStatementOf } from '../redux/module-level.ts';
import { sharedStateRefusal, stateOf } from '../redux/module-state.ts';
import { NewModule, type ModuleText } from '../redux/new-module.ts';
import { namesBoundIn } from '../redux/own-bindings.ts';
import { nameOfType, type NamedType } from '../redux/store-types.ts';
import { renderTrigger } from '../redux/trigger-text.ts';
import type { TriggerNames } from '../stub/names.ts';
import { listedCreators, memberType, resultType } from './action-types.ts';
import { LISTENING_FLAG, refuseCaptured, writeHandler } from './handler.ts';
import type { Listener } from './listener.ts';

/** A trigger knows more of its action than a listener did, so exact types may not compile. */
export const TYPINGS = ['exact', 'any-action', 'any-store'] as const;
type Typing = (typeof TYPINGS)[number];

export interface TriggerPlan {
  readonly listener: Listener;
  readonly names: TriggerNames;
  readonly folder: string;
  /** The project's exported types. */
  readonly types: readonly NamedType[];
  readonly typing: Typing;
}

export interface TriggerFile extends TriggerPlan, ModuleText {}

function bindingTypes(module: NewModule, { listener, types, typing }: TriggerPlan): string[] {
  const { analysis, effect, selector, api } = listener;
  const { checker } = analysis;
  if (typing === 'any-store') return ['any', 'any', 'any'];
  const uses = (pattern: RegExp): boolean => api.uses.some(({ member }) => pattern.test(member));
  const parameters = checker
    .getContextualType(effect as ts.Expression)
    ?.getCallSignatures()[0]?.parameters;
  const given = effect.parameters[1] ?? parameters?.[1];
  const apiType =
    given && ('kind' in given ? checker.getTypeAtLocation(given) : checker.getTypeOfSymbol(given));
  const stateType = resultType(memberType(checker, apiType, 'getState'));

  const state = nameOfType(checker, types, stateType, 'State');
  const dispatch =
    uses(/^dispatch$/) &&
    nameOfType(checker, types, memberType(checker, apiType, 'dispatch'), 'Dispatch');
  const readsState = selector === 'predicate' || uses(/State$|^take$|^condition$/);
  if (!dispatch && !readsState) return [];
  // Where the types cannot be found, the effect was not checked either.
  const unnamed = stateType && stateType.flags & ts.TypeFlags.Unknown ? 'unknown' : 'any';
  const stateName = state ? module.typeName(state) : unnamed;
  if (!dispatch) return stateName === 'unknown' ? [] : [stateName];
  return [
    stateName,
    module.fromPackage('@reduxjs/toolkit', 'UnknownAction', true),
    module.typeName(dispatch),
  ];
}

function patternOf(module: NewModule, { selector, selection, analysis }: Listener): string {
  const text = (node: ts.Node): string =>
    module.scope.text(node, refuseCaptured(module, selection));
  const creators = selector === 'matcher' && listedCreators(analysis.checker, selection);
  if (creators)
    return creators.length === 1 ? text(creators[0]!) : `[${creators.map(text).join(', ')}]`;
  if (ts.isMethodDeclaration(selection)) return `function ${text(selection)}`;
  return reindent(
    text(selection),
    indentAt(analysis.source.text, selection.getStart()),
    '',
    analysis.source,
  );
}

/** State may move only if it leaves no user behind. */
function refuseSharedState({ scope, analysis }: NewModule, { call }: Listener): void {
  const stateful = [...scope.copied].filter(
    ([declaration]) => stateOf(analysis, declaration) !== 'none',
  );
  const movable = stateful.length > 0 ? neededOnlyBy(analysis, [call.parent]) : [];
  const shared = stateful.find(([declaration]) => !movable.includes(topStatementOf(declaration)));
  if (shared) throw sharedStateRefusal(shared[1]);
}

/** The names in the code that moves, and in what it takes along. */
function namesOf({ analysis: { checker }, call, effect, api }: Listener): Set<string> {
  const apiParameters = [effect.parameters[1], ...api.tasks.map(({ parameters }) => parameters[0])];
  const gone = [...apiParameters, ...api.dropped];
  const isGone = (name: ts.Identifier): boolean => {
    const declaration = referenceAt(checker, name)?.declaration ?? name;
    return gone.some((part) => part && isInside(declaration, part));
  };
  const parts = [...reachedFrom(checker, [call.arguments[0]!]).keys()].filter(
    (part) => !ts.isImportDeclaration(part),
  );
  return new Set(parts.flatMap((part) => [...namesBoundIn(part, isGone)]));
}

/** Throws a `CodemodError` if the listener needs what a file of its own cannot have. */
export function renderTriggerFile(plan: TriggerPlan): TriggerFile {
  const { listener, names, folder } = plan;
  const { analysis, call, effect, api } = listener;
  const move = planMove(analysis, names.fileStem, folder, containsJsx(nodesIn(effect)));
  const module: NewModule = new NewModule(analysis, move, {
    taken: namesOf(listener),
    bindingTypes: () => bindingTypes(module, plan),
  });
  const { eol, semicolon } = move.style;
  const flag =
    api.uses.some(({ member }) => /subscribe$/.test(member)) && module.name(LISTENING_FLAG);
  const dispatches = api.uses.some(({ member }) => member === 'dispatch');

  const trigger = renderTrigger(module, {
    names,
    fields: {
      on: patternOf(module, listener),
      when: flag ? `() => ${flag}` : undefined,
      schedule: module.quoted('sync'),
      concurrency: module.quoted(api.takesLatest ? 'take-latest' : 'take-every'),
      // A cancelled listener can still dispatch.
      staleActions: api.takesLatest && dispatches ? module.quoted('allow') : undefined,
    },
    handler: writeHandler(module, listener, plan.typing !== 'exact'),
  });
  const declaration = flag ? `let ${flag} = true${semicolon}${eol}${eol}` : '';
  module.addTrigger(
    call,
    declaration +
      commentsAround(call.parent)
        .map((comment) => comment + eol)
        .join('') +
      trigger,
  );
  const text = module.finish();
  refuseSharedState(module, listener);
  return { ...plan, ...text };
}
