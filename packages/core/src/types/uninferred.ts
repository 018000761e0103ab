/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/no-restricted-types -- its one use */

// The directive is a doc comment, as only those reach the built declarations.
/** @ts-ignore TypeScript has this type from 5.4. Before that, it reads as `any`. */
type BuiltIn<T> = NoInfer<T>;

/** The index stays unresolved until `T` is known. Unlike the built-in, this widens `() => 'on'`. */
type Deferred<T> = [T][T extends unknown ? 0 : never];

/** `T`, at a position from which the compiler infers nothing. */
export type Uninferred<T> = [unknown] extends [BuiltIn<0>] ? Deferred<T> : BuiltIn<T>;
