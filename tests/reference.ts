// Every byte format, written to be plainly right and not to be fast: strings of
// bits and BigInts, and no code shared with the packages.

export type Mode = "strict" | "standard" | "loose";

/** A format, as data. */
export interface Spec {
  family:
    | "bits"
    | "hex"
    | "number"
    | "fixed"
    | "check"
    | "monero"
    | "45"
    | "85"
    | "pairs";
  symbols: string[];
  foldCase?: boolean;
  /**
   * Other spellings from each mode up: a symbol, "" to skip, or a mark in <>.
   */
  strict?: Record<string, string>;
  standard?: Record<string, string>;
  loose?: Record<string, string>;
  padding?: string;
  group?: number;
  dangling?: boolean;
  framed?: boolean;
  /** Whether loose mode refuses the BEGIN and END lines of armour. */
  refusesArmour?: boolean;
  sha256?: (bytes: Uint8Array) => Uint8Array;
}

const BYTE_VALUES = Array.from({ length: 256 }, (_, value) => value);
const HEX = BYTE_VALUES.map((value) => value.toString(16).padStart(2, "0"));
const BITS = BYTE_VALUES.map((value) => value.toString(2).padStart(8, "0"));

export function toHex(bytes: Iterable<number>): string {
  let hex = "";
  for (const byte of bytes) hex += HEX[byte];
  return hex;
}

export function fromHex(hex: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(hex.length >> 1).map((_, i) =>
    parseInt(hex.slice(2 * i, 2 * i + 2), 16)
  );
}

export function toUtf8(text: string): Uint8Array<ArrayBuffer> {
  const escaped = encodeURIComponent(text);
  const bytes = [];
  for (let at = 0; at < escaped.length; at++) {
    if (escaped[at] === "%") {
      bytes.push(parseInt(escaped.slice(at + 1, at + 3), 16));
      at += 2;
    } else bytes.push(escaped.charCodeAt(at));
  }
  return new Uint8Array(bytes);
}

const WIDTHS = [0, 2, 3, 5, 6, 7, 9, 10, 11];

function cut<T>(items: T[], size: number): T[][] {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, i) => items.slice(i * size, (i + 1) * size),
  );
}

function valueOf(digits: number[], base: number): bigint {
  return digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
}

function digitsOf(value: bigint, base: number, width = 0): number[] {
  if (base === 256) {
    const hex = value ? value.toString(16) : "";
    const size = Math.max(width, Math.ceil(hex.length / 2));
    return [...fromHex(hex.padStart(2 * size, "0"))];
  }
  const digits = [];
  for (; value || digits.length < width; value /= BigInt(base)) {
    digits.push(Number(value % BigInt(base)));
  }
  return digits.reverse();
}

function keepingZeros(digits: number[], from: number, to: number): number[] {
  const zeros = [...digits, 1].findIndex(Boolean);
  return [...digits.slice(0, zeros), ...digitsOf(valueOf(digits, from), to)];
}

function widthOf(size: number, base: number): number {
  return digitsOf(256n ** BigInt(size) - 1n, base).length;
}

function checksum({ sha256 }: Spec, bytes: number[]): number[] {
  return [...sha256!(sha256!(Uint8Array.from(bytes))).subarray(0, 4)];
}

function pairDigits(bytes: number[], base: number): number[] {
  const digits = [];
  let bits = bytes.map((byte) => [...BITS[byte]].reverse().join("")).join("");
  const low = (count: number): number =>
    parseInt([...bits.slice(0, count)].reverse().join(""), 2);
  while (bits) {
    const count = low(13) > base * base - 1 - 8192 ? 13 : 14;
    const value = low(count);
    digits.push(value % base);
    if (bits.length > (base === 91 ? 7 : 8) || value >= base) {
      digits.push(Math.floor(value / base));
    }
    bits = bits.slice(count);
  }
  return digits;
}

/** The text of `input`. */
export function encode(spec: Spec, input: Uint8Array): string {
  const bytes = [...input];
  const base = spec.symbols.length;
  const spell = (digits: number[]): string =>
    digits.map((digit) => spec.symbols[digit]).join("");
  switch (spec.family) {
    case "hex":
    case "bits": {
      const size = Math.log2(base);
      const bits = bytes.map((byte) => BITS[byte]).join("");
      const parts = bits.match(new RegExp(`.{1,${size}}`, "g")) ?? [];
      const digits = parts.map((part) => parseInt(part.padEnd(size, "0"), 2));
      const { padding = "", group = 1 } = spec;
      return spell(digits) +
        padding.repeat((group - digits.length % group) % group);
    }
    case "number":
      return spell(keepingZeros(bytes, 256, base));
    case "check":
      return spell(
        keepingZeros([...bytes, ...checksum(spec, bytes)], 256, base),
      );
    case "fixed":
      return spell(
        digitsOf(valueOf(bytes, 256), base, widthOf(bytes.length, base)),
      );
    case "monero":
      return cut(bytes, 8).map((part) =>
        spell(digitsOf(valueOf(part, 256), 58, WIDTHS[part.length]))
      ).join("");
    case "45":
      return cut(bytes, 2).map((part) =>
        spell(digitsOf(valueOf(part, 256), 45, part.length + 1).reverse())
      ).join("");
    case "pairs":
      return spell(pairDigits(bytes, base));
    case "85": {
      const text = cut(bytes, 4).map((part) => {
        if (spec.strict?.z && toHex(part) === "00000000") return "z";
        return spell(
          digitsOf(valueOf([...part, 0, 0, 0].slice(0, 4), 256), 85, 5).slice(
            0,
            part.length + 1,
          ),
        );
      }).join("");
      return spec.framed ? `<~${text}~>` : text;
    }
  }
}

/** A digit, or a mark such as "<pad>". */
interface Token {
  digit: number;
  mark?: string;
  index: number;
}

function refuse(code: string, index?: number): never {
  throw index === undefined ? code : `${code}@${index}`;
}

/** How a format reads characters in one mode. */
interface Lexicon {
  fold(text: string): string;
  /** What each folded spelling means. */
  spellings: Map<string, string>;
  /** The spellings of more than one character. */
  long: string[];
  /** The digit of each symbol. */
  digits: Map<string, number>;
}

function makeLexicon(spec: Spec, mode: Mode): Lexicon {
  const fold = (text: string): string =>
    spec.foldCase && mode !== "strict"
      ? text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
      : text;
  const others = {
    ...spec.strict,
    ...mode !== "strict" && spec.standard,
    ...mode === "loose" && spec.loose,
  };
  const spellings = new Map([
    ...Object.entries(others).map(([given, meant]) =>
      [fold(given), meant] as const
    ),
    ...spec.symbols.map((symbol) => [fold(symbol), symbol] as const),
  ]);
  const long = [...spellings.keys()].filter((spelling) =>
    [...spelling].length > 1
  );
  const digits = new Map(spec.symbols.map((symbol, digit) => [symbol, digit]));
  return { fold, spellings, long, digits };
}

const lexicons = new WeakMap<Spec, Partial<Record<Mode, Lexicon>>>();

function lexiconOf(spec: Spec, mode: Mode): Lexicon {
  if (!lexicons.has(spec)) lexicons.set(spec, {});
  return lexicons.get(spec)![mode] ??= makeLexicon(spec, mode);
}

/** The tokens of `text`, one at a time, so that the first fault wins. */
function* tokensOf(spec: Spec, text: string, mode: Mode): Generator<Token> {
  const { fold, spellings, long, digits } = lexiconOf(spec, mode);
  const armourAt = spec.refusesArmour && mode === "loose"
    ? text.search(/-{4,5} ?(BEGIN|END) /)
    : -1;
  let [held, index, at] = ["", 0, 0];
  for (const character of fold(text)) {
    // Its first hyphen has been read, and may have shown a fault further left.
    if (armourAt >= 0 && at > armourAt) refuse("character", armourAt);
    if (!held) index = at;
    const meant = spellings.get(held + character);
    if (meant !== undefined) {
      held = "";
      const digit = digits.get(meant) ?? -1;
      if (meant) yield { digit, mark: digit < 0 ? meant : undefined, index };
    } else if (
      long.some((spelling) =>
        [...spelling].slice(0, [...held].length + 1).join("") ===
          held + character
      )
    ) {
      held += character;
    } else if (
      mode !== "loose" ||
      !/[\p{White_Space}\ufeff\u200b-\u200d\u2060]/u.test(character)
    ) {
      refuse("character", at);
    }
    at += character.length;
  }
  if (held) refuse("length", index);
}

function readBits(
  spec: Spec,
  tokens: Iterable<Token>,
  mode: Mode,
  length: number,
): number[] {
  const size = Math.log2(spec.symbols.length);
  const { group = 1 } = spec;
  const bytes: number[] = [];
  let digits: Token[] = [];
  let pads: Token[] = [];
  const due = (): number => (group - digits.length % group) % group;
  const dangles = (): boolean => digits.length * size % 8 >= size;
  const flush = (): string => {
    const bits = digits.map(({ digit }) => BITS[digit].slice(-size)).join("");
    for (const byte of bits.match(/.{8}/g) ?? []) bytes.push(parseInt(byte, 2));
    return bits.slice(bits.length - bits.length % 8);
  };
  for (const token of tokens) {
    if (!token.mark && pads.length) {
      if (mode !== "loose" || pads.length !== due() || dangles()) {
        refuse("padding", pads[0].index);
      }
      flush();
      [digits, pads] = [[], []];
    }
    (token.mark ? pads : digits).push(token);
  }
  if (dangles() && !(mode === "loose" && spec.dangling)) {
    refuse("length", digits.at(-1)!.index);
  }
  const spare = flush();
  if (mode === "loose") return bytes;
  if (spare.includes("1")) refuse("trailing-bits", digits.at(-1)!.index);
  const allowed = mode === "standard" ? [0, due()] : [spec.padding ? due() : 0];
  if (!allowed.includes(pads.length)) {
    refuse("padding", pads[0]?.index ?? length);
  }
  return bytes;
}

function readHex(tokens: Iterable<Token>): number[] {
  const seen: Token[] = [];
  let shape = ""; // "0" and "d" for digits, "x" and ":" for marks
  const PAIR = "(0x)?[0d][0d]";
  const start = new RegExp(`^(${PAIR}:?)*(0x)?[0d]?$`);
  for (const token of tokens) {
    seen.push(token);
    shape += token.mark?.[1] ?? (token.digit ? "d" : "0");
    if (token.mark && !start.test(shape)) refuse("character", token.index);
  }
  const digits = seen.filter((token, i) => !token.mark && shape[i + 1] !== "x");
  if (digits.length % 2) refuse("length", seen.at(-1)!.index);
  if (/[x:]$/.test(shape) && shape !== "0x") {
    refuse("character", seen.at(-1)!.index);
  }
  return cut(digits, 2).map(([high, low]) => 16 * high.digit + low.digit);
}

function blockBytes(
  block: Token[],
  base: number,
  size: number,
  fill: number[] = [],
): number[] {
  const bytes = digitsOf(
    valueOf([...block.map(({ digit }) => digit), ...fill], base),
    256,
    size,
  );
  return bytes.length > size ? refuse("overflow", block[0].index) : bytes;
}

function readMonero(tokens: Iterable<Token>): number[] {
  const bytes = [];
  let block: Token[] = [];
  for (const token of tokens) {
    if (block.push(token) < 11) continue;
    bytes.push(...blockBytes(block, 58, 8));
    block = [];
  }
  if (!WIDTHS.includes(block.length)) refuse("length", block.at(-1)!.index);
  return [...bytes, ...blockBytes(block, 58, WIDTHS.indexOf(block.length))];
}

function read45(tokens: Iterable<Token>): number[] {
  const bytes = [];
  let group: Token[] = [];
  const groupBytes = (): number[] => {
    const size = group.length - 1;
    const value = valueOf(group.map(({ digit }) => digit).reverse(), 45);
    if (value >= 256 ** size) refuse("overflow", group[0].index);
    return digitsOf(value, 256, size);
  };
  for (const token of tokens) {
    if (group.push(token) < 3) continue;
    bytes.push(...groupBytes());
    group = [];
  }
  if (group.length === 1) refuse("length", group[0].index);
  return group.length ? [...bytes, ...groupBytes()] : bytes;
}

/** The tokens inside Adobe's frame. */
function* unframe(
  spec: Spec,
  tokens: Iterator<Token>,
  mode: Mode,
  length: number,
): Generator<Token> {
  const is = (token: Token | undefined, symbol: string): boolean =>
    spec.symbols[token?.digit ?? -1] === symbol;
  const next = (): Token => tokens.next().value ?? refuse("length", length);
  const ahead = [next()];
  if (is(ahead[0], "<")) ahead.push(next());
  if (ahead[1]?.mark === "<~>") ahead.length = 0;
  else if (mode === "strict") refuse("prefix", 0);
  for (;;) {
    const token = ahead.shift() ?? next();
    if (token.mark !== "<~>") yield token;
    else return is(next(), ">") ? undefined : refuse("character", token.index);
  }
}

function read85(
  spec: Spec,
  tokens: Generator<Token>,
  mode: Mode,
  length: number,
): number[] {
  const bytes = [];
  let group: Token[] = [];
  const strictZeros = mode === "strict" && spec.strict?.z;
  for (
    const token of spec.framed ? unframe(spec, tokens, mode, length) : tokens
  ) {
    if (token.mark) {
      if (group.length) refuse("character", token.index);
      bytes.push(0, 0, 0, 0);
    } else if (group.push(token) === 5) {
      if (strictZeros && group.every(({ digit }) => !digit)) {
        refuse("length", group[0].index);
      }
      bytes.push(...blockBytes(group, 85, 4));
      group = [];
    }
  }
  if (group.length === 1) refuse("length", group[0].index);
  if (group.length) {
    const tail = blockBytes(group, 85, 4, Array(5 - group.length).fill(84))
      .slice(0, group.length - 1);
    const canonical = encode({ ...spec, framed: false }, Uint8Array.from(tail));
    const given = group.map(({ digit }) => spec.symbols[digit]).join("");
    if (mode === "strict" && given !== canonical) {
      refuse("trailing-bits", group.at(-1)!.index);
    }
    bytes.push(...tail);
  }
  for (const { index } of tokens) refuse("character", index);
  return bytes;
}

function readPairs(spec: Spec, tokens: Token[], mode: Mode): number[] {
  const base = spec.symbols.length;
  let [queue, bits] = [0n, 0];
  for (const [low, high] of cut(tokens, 2)) {
    const value = low.digit + base * (high?.digit ?? 0);
    queue |= BigInt(value) << BigInt(bits);
    bits += !high
      ? 8 - bits % 8
      : value % 8192 > base * base - 1 - 8192
      ? 13
      : 14;
  }
  const all = digitsOf(queue, 256, bits >> 3).reverse();
  const bytes = all.slice(0, bits >> 3);
  const last = tokens.at(-1)?.index;
  if (
    mode === "strict" &&
    `${pairDigits(bytes, base)}` !== `${tokens.map(({ digit }) => digit)}`
  ) {
    // With stray bits, the length may be wrong as well.
    throw all.length > bytes.length
      ? [`length@${last}`, `trailing-bits@${last}`]
      : `length@${last}`;
  }
  if (mode === "standard" && base === 94 && all.length > bytes.length) {
    refuse("trailing-bits", last);
  }
  return bytes;
}

function readNumber(spec: Spec, tokens: Token[]): number[] {
  const base = spec.symbols.length;
  const digits = tokens.map(({ digit }) => digit);
  if (spec.family === "fixed") {
    let size = Math.max(0, Math.floor(digits.length * Math.log2(base) / 8) - 2);
    while (widthOf(size, base) < digits.length) size++;
    if (widthOf(size, base) > digits.length) refuse("length");
    const bytes = digitsOf(valueOf(digits, base), 256, size);
    return bytes.length > size ? refuse("overflow") : bytes;
  }
  const bytes = keepingZeros(digits, base, 256);
  if (spec.family === "number") return bytes;
  if (bytes.length < 4) refuse("length");
  const payload = bytes.slice(0, -4);
  return `${checksum(spec, payload)}` === `${bytes.slice(-4)}`
    ? payload
    : refuse("checksum");
}

/** What decoding `text` may give: its bytes in hex, or "code@index". */
export function decode(spec: Spec, text: string, mode: Mode): string[] {
  const tokens = tokensOf(spec, text, mode);
  const readers = {
    bits: () => readBits(spec, tokens, mode, text.length),
    hex: () => readHex(tokens),
    monero: () => readMonero(tokens),
    45: () => read45(tokens),
    85: () => read85(spec, tokens, mode, text.length),
    pairs: () => readPairs(spec, [...tokens], mode),
    number: () => readNumber(spec, [...tokens]),
    fixed: () => readNumber(spec, [...tokens]),
    check: () => readNumber(spec, [...tokens]),
  };
  try {
    return [toHex(readers[spec.family]())];
  } catch (fault) {
    if (fault instanceof Error) throw fault;
    return [fault as string | string[]].flat();
  }
}
