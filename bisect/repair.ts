// Mending a list of keys of either kind: the most keys that already ascend are
// kept, and the items between them get new ones.

/** A list's keys, in the order that its items should have. */
export type StoredKeys = readonly (string | null | undefined)[];

/** What a repair needs to know of one kind of key. */
export interface KeyKind {
  /** The spelling that `text` is compared by, or nothing if it is no key. */
  normalize(text: string): string | undefined;
  /** `count` ascending keys between two others, or the ends of the list. */
  between(
    low: string | undefined,
    high: string | undefined,
    count: number,
  ): string[];
}

/**
 * The places of the most `keys` that ascend, by patience sorting. Of equal keys
 * it takes the first.
 */
function longestAscent(keys: readonly (string | undefined)[]): number[] {
  // `ends[n]` is the place of the least key that ends an ascent of n + 1.
  const ends: number[] = [];
  const previous = new Int32Array(keys.length);
  keys.forEach((key, place) => {
    if (key === undefined) return;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (keys[ends[middle]]! < key) low = middle + 1;
      else high = middle;
    }
    if (low < ends.length && keys[ends[low]] === key) return;
    if (low > 0) previous[place] = ends[low - 1];
    ends[low] = place;
  });
  for (let n = ends.length - 1; n > 0; n--) ends[n - 1] = previous[ends[n]];
  return ends;
}

/** Ascending keys for the items of `keys`, with the fewest changed. */
export function repair(keys: StoredKeys, kind: KeyKind): string[] {
  if (!Array.isArray(keys)) {
    throw new TypeError("Cannot repair keys: expected an array");
  }
  const stored: StoredKeys = Array.from(keys);
  const sound = stored.map((key) =>
    key === null || key === undefined ? undefined : kind.normalize(key)
  );
  const taken = new Set(sound);
  const repaired: string[] = [];

  /** Gives new keys to the items from the last one done up to `end`. */
  const fillTo = (end: number): void => {
    const count = end - repaired.length;
    let free: string[] = [];
    // An old key lies in one gap alone, so all these tries take linear time.
    for (let tried = count; free.length < count; tried *= 2) {
      free = kind.between(repaired.at(-1), sound[end], tried)
        .filter((key) => !taken.has(key));
    }
    for (let i = 0; i < count; i++) repaired.push(free[i]);
  };

  for (const place of longestAscent(sound)) {
    fillTo(place);
    repaired.push(stored[place]!);
  }
  fillTo(stored.length);
  return repaired;
}
