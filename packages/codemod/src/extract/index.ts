import { resolve } from 'node:path';
import type { Project } from 'ts-morph';
import { memoryOf } from '../files/memory.ts';
import { CodemodError } from '../files/refusal.ts';
import { writeFiles, type FileChange } from '../files/write-files.ts';
import { triggerNames } from '../stub/names.ts';
import { analyse } from '../analysis/analysis.ts';
import { findEffectCalls, pickEffectCall } from './effects.ts';
import { planExtraction, type Plan } from './plan.ts';
import { lineOf } from '../analysis/syntax.ts';

export interface ExtractTriggerOptions {
  file: string;
  /** The trigger's id and event, in any casing. */
  name: string;
  /** By default the source file's folder. */
  outDir?: string | undefined;
  /** Any line of the effect. By default, the first effect that is not extracted yet. */
  line?: number | undefined;
  /** Gives the same result, and writes nothing. */
  dryRun?: boolean | undefined;
  /** Overwrites an existing trigger file. */
  force?: boolean | undefined;
  /** A project whose compiler options and parsed files are reused. */
  project?: Project | undefined;
}

export interface ExtractTriggerResult {
  /** False for an effect outside any function. */
  sourceUpdated: boolean;
  /** Absolute. */
  triggerFilePath: string;
  triggerFileContent: string;
  /** Without braces, and unindented. */
  originalEffectBody: string;
}

export interface ListedEffect {
  readonly line: number;
  /** Why it cannot be extracted; none if it can. */
  readonly refusal: CodemodError | undefined;
}

export function changesOf({ trigger, source }: Plan): FileChange[] {
  return source ? [trigger, source] : [trigger];
}

export function runExtraction(options: ExtractTriggerOptions): Plan {
  const { file, name, outDir, line, project } = options;
  if (!file) throw new CodemodError('Missing source file argument');
  if (!name) throw new CodemodError('Missing required --name');
  const names = triggerNames(name);
  const analysis = analyse(file, project);
  const folder = outDir && resolve(memoryOf(project)?.getCurrentDirectory() ?? '', outDir);
  const plan = planExtraction(analysis, pickEffectCall(analysis, line), names, folder || undefined);
  writeFiles(changesOf(plan), options);
  return plan;
}

/** Moves an effect's body into a new trigger, or changes nothing and throws a `CodemodError`. */
export function extractTrigger(options: ExtractTriggerOptions): ExtractTriggerResult {
  const { trigger, source, effectBody } = runExtraction(options);
  return {
    sourceUpdated: source !== undefined,
    triggerFilePath: trigger.path,
    triggerFileContent: trigger.after,
    originalEffectBody: effectBody,
  };
}

/** Tries each effect of a file, and writes nothing. */
export function listEffects(file: string, outDir: string | undefined): ListedEffect[] {
  const analysis = analyse(file, undefined);
  return findEffectCalls(analysis).map((call) => {
    const line = lineOf(call);
    try {
      planExtraction(
        analysis,
        call,
        triggerNames(`effect-at-${line}`),
        outDir ? resolve(outDir) : undefined,
      );
      return { line, refusal: undefined };
    } catch (error) {
      if (error instanceof CodemodError) return { line, refusal: error };
      throw error;
    }
  });
}
