// The errors that the search itself causes, which fail no order.

const AS_ALLOWED = ' failed, as its mayFail allows';

/** What `fetch` rejects with. The caller cannot tell which leg of the call has failed. */
export function failureOfCall(id: string): TypeError {
  return new TypeError(id + AS_ALLOWED);
}

/** Whether an error is, or wraps, such a failure or an excused timeout. */
export function isExcused(error: unknown, excusesTimeouts: boolean, wrappings = 5): boolean {
  if (typeof error !== 'object' || !error || wrappings < 0) return false;
  const { name, message, cause, errors } = error as Record<string, unknown>;
  if (name === 'TimeoutError' && excusesTimeouts) return true;
  // Known by its words, as a Redux Toolkit thunk's `unwrap` throws a copy.
  if (name === 'TypeError' && String(message).endsWith(AS_ALLOWED)) return true;
  const wrapped = Array.isArray(errors) && errors.length ? errors : [cause];
  return wrapped.every((each) => isExcused(each, excusesTimeouts, wrappings - 1));
}
