// The options of functions that are also passed to `map`.

/** `map` passes an index in the place of options, and no index is this large. */
const PAST_INDEXES = 2 ** 32;

/**
 * The option `name`, if it is given. A value that stands bare in the place of
 * the options is refused, since passing over it would give a wrong result. But
 * in a call with a `count` of three arguments, a string is a key from `forEach`.
 */
export function optionOf<Options extends object, Name extends keyof Options>(
  options: Options | number | undefined,
  name: Name & string,
  task: string,
  count: number,
): Options[Name] | undefined {
  if (options === undefined) return undefined;
  if (typeof options === "number" && options < PAST_INDEXES) return undefined;
  if (typeof options === "string" && count > 2) return undefined;
  const isBare = typeof options === "number" || typeof options === "string" ||
    "getTime" in Object(options);
  if (!isBare) return options?.[name];
  throw new TypeError(`Cannot ${task}: expected options, such as { ${name} }`);
}
