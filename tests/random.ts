// Seeded input for the laws. It has no imports, so that it runs on every
// engine.

/** Gives an integer from 0 to `below - 1`. */
export type Random = (below: number) => number;

/** Marsaglia's xorshift, from `seed`. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor((state >>> 0) / 2 ** 32 * below);
  };
}

export function pick<T>(random: Random, items: ArrayLike<T>): T {
  return items[random(items.length)];
}

/** Bytes of up to `most`, mostly few, and often with runs of 00 and ff. */
export function someBytes(random: Random, most: number): Uint8Array {
  const length = random(4) ? random(Math.min(most, 24) + 1) : random(most + 1);
  const edges = pick(random, [0, 0, 3, 9]);
  const edge = pick(random, [0, 0, 255]);
  return Uint8Array.from(
    { length },
    () => random(10) < edges ? edge : random(256),
  );
}

const JUNK = [
  ...'====--::__+/ \n\n\r\t\0\v\x7fxX0018OILUz!~<>."\\é\x85\xa0\u200b\ufeff\u0141\u0131\u212aß🌓',
  "\ud83c",
  "\udf13",
  "==",
  "======",
  "========",
  "0x",
  "<~",
  "~>",
  "!!!!!",
  "uuuuu",
  "zzzzzzzzzzz",
  "-----BEGIN ",
  "---- END ",
];

/** `text` with up to three changes, of the kinds that decoders get wrong. */
export function mutate(
  random: Random,
  text: string,
  symbols: ArrayLike<string>,
): string {
  for (let changes = random(4); changes; changes--) {
    const near = Math.min(text.length, random(8));
    const at = pick(random, [
      random(text.length + 1),
      near,
      text.length - near,
      text.length,
    ]);
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    const piece = pick(random, random(2) ? JUNK : symbols);
    text = pick(random, [
      () => head + piece + tail,
      () => head + piece + tail,
      () => head + piece + tail.slice(1),
      () => head + tail.slice(1),
      () => head,
      () => text + text,
      () => head + tail.toLowerCase(),
      () => head.toUpperCase() + tail,
      () => text.replace(/=+$/, ""),
      () =>
        text.replace(
          new RegExp(`[^]{${1 + random(6)}}`, "g"),
          (part) => part + piece,
        ),
    ])();
  }
  return text;
}

/** `whole` in chunks, some of them empty. */
export function cutUp<T extends string | Uint8Array>(
  random: Random,
  whole: T,
): T[] {
  const most = Math.max(
    pick(random, [1, 3, 9]),
    random(2) * whole.length,
    whole.length >> 5,
  );
  const chunks: T[] = [];
  for (let at = 0; at < whole.length;) {
    chunks.push(whole.slice(at, at += random(most + 1)) as T);
  }
  return chunks;
}
