// Calls the engine's own hex and base64. They only save time: where one is
// absent or refuses, the plain loop runs, and it alone decides errors.

/** What `method` gives, if it is the engine's own and does not throw. */
export function tryEngine<Args extends unknown[], Result>(
  method: (...args: Args) => Result,
  ...call: [self: object, ...args: Args]
): Result | undefined {
  try {
    // A built-in prints as "[native code]". So may a polyfill, but only that
    // has a prototype.
    const isBuiltIn = /\[native/.test(method as never) && !method.prototype;
    if (isBuiltIn) return method.call(...call);
  } catch {
    // The text has a fault, or V8 14.0 was given a resizable buffer.
  }
}
