/**
 * What every encoder takes: a view (its own window only), a buffer, an array of
 * integers from 0 to 255, or a string, which means its UTF-8.
 */
export type BytesLike =
  | ArrayBufferView
  | ArrayBufferLike
  | readonly number[]
  | string;

/** What every decoder returns: a plain array that owns its whole buffer. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** The bytes of `data` for the format `name`, to be read and never written. */
export function toBytes(data: BytesLike, name: string): Uint8Array {
  // An empty array may be a detached one, which only the long way finds out.
  if (data instanceof Uint8Array && data.length) return data;
  if (typeof data === "string") {
    const index = data.search(/\p{Cs}/u);
    if (index < 0) return new TextEncoder().encode(data);
    throw new RangeError(
      `Cannot encode ${name}: a lone surrogate at index ${index}`,
    );
  }
  return binaryBytes(data, "encode " + name);
}

/**
 * The bytes of an array, or of a view or buffer from any realm. `task`
 * completes the words "Cannot …" in a message. The engine refuses a detached
 * buffer.
 */
export function binaryBytes(
  data: Exclude<BytesLike, string>,
  task: string,
): Uint8Array {
  if (Array.isArray(data)) {
    return Uint8Array.from(data, (item: number, index: number): number => {
      if (typeof item === "number" && item === (item & 255)) return item;
      throw new RangeError(`Cannot ${task}: no byte at index ${index}`);
    });
  }
  if (ArrayBuffer.isView(data)) {
    // `at` throws where a shrunken buffer has left the view looking empty.
    (data as Uint8Array).at?.(0);
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  }
  // A buffer of any realm, shared or not, prints as "[object …ArrayBuffer]".
  if (/ArrayBuffer]/.test(`${data}`)) {
    return new Uint8Array(data as ArrayBuffer);
  }
  throw new TypeError(`Cannot ${task}: expected bytes`);
}

/** Refuses a `target` that is no `Uint8Array` or ends before `end`. */
export function checkTarget(
  target: Uint8Array,
  end: number,
  task: string,
): void {
  if (target?.[Symbol.toStringTag] !== "Uint8Array") {
    throw new TypeError(`Cannot ${task}: expected a Uint8Array`);
  }
  if (end > target.length) {
    throw new RangeError(`Cannot ${task}: the target needs ${end} bytes`);
  }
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
    throw new TypeError(`Cannot ${task}: expected options`);
  }
}

/** Refuses anything but a safe integer or a `bigint`. */
export function checkInteger(value: number | bigint, task: string): void {
  if (Number.isSafeInteger(value) || typeof value === "bigint") return;
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Cannot ${task}: expected a safe integer or a bigint`,
  );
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
  throw new (typeof value === "number" ? RangeError : TypeError)(
    `Cannot ${task}: ${what} must be an integer from ${min} to ${max}`,
  );
}

/** The milliseconds of a `Date` from any realm; anything else as it is. */
export function millisecondsOf(time: Date | number): number {
  return (time as Date)?.getTime?.() ?? time;
}
