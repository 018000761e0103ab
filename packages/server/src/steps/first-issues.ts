import type { Schema, StandardSchema } from '../types/schema.ts';

type Parsed =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { issues: { message: string }[] } };

interface Zod4 {
  safeParse(value: unknown, options: object): Parsed;
  safeParseAsync(value: unknown, options: object): Promise<Parsed>;
}

const LARGE_SIZE = 16 * 1024;

/** A version of zod that does not know this option ignores it. */
const OPTIONS = { abortEarly: true };

function toResult(parsed: Parsed) {
  return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
}

/**
 * For a large value, the same schema, stopping at its first issues if it can. Listing all those of
 * 1 MB can take seconds and hundreds of megabytes, and Standard Schema has no way to ask for fewer.
 */
export function schemaForSize(schema: Schema, size: number): Schema {
  if (size <= LARGE_SIZE || !('_zod' in schema && 'safeParse' in schema)) return schema;
  const zod = schema as unknown as Zod4;
  function validate(value: unknown) {
    try {
      return toResult(zod.safeParse(value, OPTIONS));
    } catch {
      // It has an asynchronous part.
      return zod.safeParseAsync(value, OPTIONS).then(toResult);
    }
  }
  return { '~standard': { ...(schema as unknown as StandardSchema)['~standard'], validate } };
}
