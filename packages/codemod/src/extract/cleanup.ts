import { ts } from 'ts-morph';
import type { Analysis } from '../analysis/analysis.ts';
import { freeName, namesIn, returnsOf } from '../analysis/syntax.ts';
import type { Effect, EffectFunction } from './effects.ts';

/**
 * The payload member in which the handler leaves the cleanup. It also tells a handler that starts
 * late that the effect has ended, so no schedule can leave work behind.
 */
export interface Cleanup {
  readonly key: string;
  readonly type: string;
  /** What the effect returns that may be a cleanup. */
  readonly results: readonly ts.Expression[];
}

/** Whether a call is known to give nothing. A prop typed `() => void` may still return a value. */
function givesNothing({ checker }: Analysis, expression: ts.Expression): boolean {
  const { flags } = checker.getTypeAtLocation(expression);
  if (flags & ts.TypeFlags.Undefined) return true;
  if (!(flags & ts.TypeFlags.Void) || !ts.isCallExpression(expression)) return false;
  const callee = checker.getResolvedSignature(expression)?.declaration;
  if (!callee) return false;
  // A call signature, such as that of `VoidFunction`, describes anyone's function.
  if (callee.getSourceFile().isDeclarationFile) return !ts.isCallSignatureDeclaration(callee);
  return ts.isFunctionDeclaration(callee) && resultsOf(callee).length === 0;
}

function resultsOf(fn: EffectFunction | ts.FunctionDeclaration): ts.Expression[] {
  if (fn.body && !ts.isBlock(fn.body)) return [fn.body];
  return returnsOf(fn).flatMap(({ expression }) => expression ?? []);
}

export function findCleanup(analysis: Analysis, { fn }: Effect): Cleanup | undefined {
  const results = resultsOf(fn).filter((result) => !givesNothing(analysis, result));
  if (results.length === 0) return undefined;
  const isCertain = ts.isFunctionLike(results[0]) && results[0] === finalResult(fn) && !results[1];
  return {
    key: freeName(namesIn(fn), 'effect', 'effectRun'),
    type: `{ ended?: boolean; cleanup?: ${isCertain ? '() => void' : '(() => void) | void'} }`,
    results,
  };
}

/** What the function's last statement returns. */
export function finalResult({ body }: EffectFunction): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const last = body.statements.at(-1);
  return last && ts.isReturnStatement(last) ? last.expression : undefined;
}
