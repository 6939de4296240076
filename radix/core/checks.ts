// Checks of arguments. In each, `task` completes the words "Cannot …" in the
// message, as "encode base58" does.

/** Refuses a `target` that is no `Uint8Array` or ends before `end`. */
export function checkTarget(
  target: Uint8Array,
  end: number,
  task: string,
): void {
  // The tag is what tells an array from another realm.
  const isBytes = target instanceof Uint8Array ||
    ArrayBuffer.isView(target) && target[Symbol.toStringTag] === "Uint8Array";
  if (!isBytes) {
    throw new TypeError(`Cannot ${task}: expected a Uint8Array as the target`);
  }
  checkRoom(target.length, end, task);
}

/** Refuses a target whose `length` is less than `end`. */
export function checkRoom(length: number, end: number, task: string): void {
  if (end <= length) return;
  throw new RangeError(
    `Cannot ${task}: the target needs ${end} bytes, and has ${length}`,
  );
}

/** Refuses anything but a string as text in the format `name`. */
export function checkText(text: unknown, name: string): asserts text is string {
  if (typeof text !== "string") {
    throw new TypeError(`Cannot decode ${name}: expected a string`);
  }
}

/** Refuses anything but an object as options, such as a size given bare. */
export function checkOptions(options: unknown, task: string): void {
  if (typeof options !== "object" || !options) {
    throw new TypeError(`Cannot ${task}: expected options, in an object`);
  }
}

/** The error for a `value` that is the wrong number, or no number at all. */
function badNumber(value: unknown, message: string): Error {
  return typeof value === "number"
    ? new RangeError(message)
    : new TypeError(message);
}

/** Refuses anything but a safe integer or a `bigint`. */
export function checkInteger(value: number | bigint, task: string): void {
  if (Number.isSafeInteger(value) || typeof value === "bigint") return;
  throw badNumber(value, `Cannot ${task}: expected a safe integer or a bigint`);
}

/** Refuses anything but a safe integer or a `bigint` from zero up. */
export function checkNatural(value: number | bigint, task: string): void {
  checkInteger(value, task);
  if (value < 0) throw new RangeError(`Cannot ${task}: the value is negative`);
}

/** Refuses a size or count, called `what`, that lies outside `min` to `max`. */
export function checkRange(
  value: number,
  what: string,
  min: number,
  max: number,
  task: string,
): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw badNumber(
    value,
    `Cannot ${task}: ${what} must be an integer from ${min} to ${max}`,
  );
}
