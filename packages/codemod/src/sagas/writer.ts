import { ts } from 'ts-morph';
import { refusalAt } from '../analysis/syntax.ts';
import type { Edit } from '../moving/edits.ts';
import type { NewModule } from '../redux/new-module.ts';
import { planAbortChecks, type AbortChecks } from './abort-checks.ts';
import type { Facts } from './facts.ts';
import type { Reading } from './reader.ts';
import type { Saga } from './saga-finder.ts';

/** What all code of one top-level function or trigger is written with. */
export interface Setting {
  readonly module: NewModule;
  readonly facts: Facts;
  /** What a saga left untyped is `any` again, as its real types do not compile. */
  readonly isLoose: boolean;
  /** The name of the state's type, if the project has one. */
  readonly stateName: string | undefined;
  /** The name of a top-level saga's new form, imported if need be. */
  nameOf(saga: Saga): string | undefined;
  /** The name of the file's `spawn`. */
  spawn(): string;
  /** New text for the parts of a body that change. */
  replace(writer: Writer, node: ts.Node): string | Edit | undefined;
}

export interface Written {
  readonly text: string;
  readonly usesContext: boolean;
  readonly awaits: boolean;
}

/** Writes the body of one saga or handler, and notes what the text needs of the function around it. */
export class Writer {
  readonly setting: Setting;
  readonly module: NewModule;
  readonly facts: Facts;
  readonly checker: ts.TypeChecker;
  readonly reading: Reading;
  readonly roots: readonly ts.Node[];
  /** None for code that nothing cancels. */
  checks: AbortChecks | undefined;
  /** Text that stands for a node, for as long as its writer keeps it here. */
  readonly overrides = new Map<ts.Node, () => string | Edit>();
  readonly #locals = new Map<string, number>();
  #usesContext = false;
  #awaits = false;

  constructor(setting: Setting, reading: Reading, roots: readonly ts.Node[]) {
    this.setting = setting;
    this.module = setting.module;
    this.facts = setting.facts;
    this.checker = setting.module.analysis.checker;
    this.reading = reading;
    this.roots = roots;
    this.checks = setting.facts.isCancellable(reading)
      ? planAbortChecks(this.checker, roots, reading)
      : undefined;
  }

  readonly replace = (node: ts.Node): string | Edit | undefined =>
    this.overrides.get(node)?.() ?? this.setting.replace(this, node);

  readonly text = (node: ts.Node): string => this.module.scope.text(node, this.replace);

  /** For a node that is being replaced, and keeps its own words. */
  textWithin(node: ts.Node): string {
    return this.module.scope.textWithin(node, this.replace);
  }

  context(): string {
    this.#usesContext = true;
    return this.module.name('ctx');
  }

  /** For a new variable. Each function numbers its own. */
  localName(preferred: string): string {
    const number = (this.#locals.get(preferred) ?? 0) + 1;
    this.#locals.set(preferred, number);
    return this.module.name(preferred, `${preferred} ${number}`);
  }

  /** `: Ctx`, or nothing in JavaScript. */
  contextAnnotation(): string {
    const hasPorts = this.facts.contextOf(this.reading).length > 0;
    return this.module.isTyped
      ? `: ${this.module.contextType(hasPorts ? portsType(this.module) : undefined)}`
      : '';
  }

  awaited(code: string): string {
    this.#awaits = true;
    return `await ${code}`;
  }

  /** Writes the body of a function that has a context of its own. */
  body(write: () => string): Written {
    const outer = [this.#usesContext, this.#awaits] as const;
    this.#usesContext = this.#awaits = false;
    const written = { text: write(), usesContext: this.#usesContext, awaits: this.#awaits };
    [this.#usesContext, this.#awaits] = outer;
    return written;
  }

  /** `(ctx) => code`, for a task. `place` is blamed if a wait among its arguments would move into it. */
  task(place: ts.Node, write: () => string, ...parameters: string[]): string {
    const { text, usesContext, awaits } = this.body(write);
    if (awaits)
      throw refusalAt(
        place,
        'A yield among these arguments would run at another time. Put its value in a constant first.',
      );
    const context = usesContext ? this.module.name('ctx') : parameters.length > 0 ? '_' : '';
    return `(${[context, ...parameters].join(', ')}) => ${text.startsWith('{') ? `(${text})` : text}`;
  }

  /** `code as Type`, in TypeScript. */
  cast(code: string, type: string | undefined): string {
    if (!type || !this.module.isTyped) return code;
    return `${code.startsWith('await ') ? `(${code})` : code} as ${type}`;
  }

  /** Arguments or parameters from index `from` on, between new ones, and laid out as they were. */
  list(
    nodes: ts.NodeArray<ts.Node>,
    from = 0,
    before: readonly string[] = [],
    after: readonly string[] = [],
  ): string {
    const { text } = this.module.analysis.file;
    const triviaOf = (node: ts.Node): string => text.slice(node.pos, node.getStart());
    const gap = /^[ \t]*([\r\n]\s*)/.exec(nodes[0] ? triviaOf(nodes[0]) : '')?.[1];
    const items = [
      ...before.map((item) => (gap ?? ' ') + item),
      ...nodes.slice(from).map((node) => (triviaOf(node) || ' ') + this.text(node)),
      ...after.map((item) => (gap ?? ' ') + item),
    ].join(',');
    if (!gap || !items) return items.replace(/^ /, '');
    const closing = ts.createScanner(
      ts.ScriptTarget.Latest,
      true,
      undefined,
      text,
      undefined,
      nodes.end,
    );
    closing.scan();
    return items + text.slice(nodes.at(-1)!.end, closing.getTokenStart());
  }
}

export function portsType(module: NewModule): string {
  return module.alias('Ports', () => '{ conditions: Record<string, unknown> }');
}
