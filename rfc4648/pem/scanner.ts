// Cuts armoured text into its parts, one chunk at a time. It checks the frame
// and leaves the base64 to its caller, so that a body of any size can stream.

import type { DecodeError, DecodeErrorCode } from "@x/radix";
import { checkOptions, checkText } from "@x/radix/kit";
import { Checksum } from "./checksum.ts";
import { pemError } from "./faults.ts";
import { LONGEST_HEADER, readHeader } from "./headers.ts";
import {
  findMarker,
  type Marker,
  MARKER_ROOM,
  SIGNED_LABEL,
} from "./markers.ts";
import { SignatureFinder } from "./signed.ts";

/**
 * A stretch of armoured text, which starts at `index` in the whole. A block is
 * a `"begin"`, any `"header"`s, any `"body"`s and an `"end"`, which has no text
 * and says that the body is over. Text around the blocks is `"outside"`, and
 * the message under an OpenPGP signature is `"signed"`. The rest is `"frame"`.
 */
export type PemPart =
  & { readonly text: string; readonly index: number }
  & (
    | { readonly kind: "begin"; readonly label: string }
    | { readonly kind: "header"; readonly name: string; readonly value: string }
    | { readonly kind: "body" | "end" | "outside" | "signed" | "frame" }
  );

/** Gives parts, and returns whether it moved on to a next step. */
type Step = Generator<PemPart, boolean>;

const CHECKSUM = /=[A-Za-z0-9+/]{4}(?![A-Za-z0-9+/=_])/;
const CHECKSUM_LENGTH = "=AAAA".length;

/** How much text is held to judge a header: it, and the next line's indent. */
const HEADER_ROOM = 2 * LONGEST_HEADER;
const HEADER_TOO_LONG =
  `a PEM header is over the limit of ${LONGEST_HEADER} characters`;

// What could start a marker or a checksum.
const SIGN = /[-=\u2010-\u2212]/;

// The patterns look this far back, so that much of the text read is kept.
const LOOK_BACK = "- ".length;

/**
 * Finds the parts of an armoured text that comes in chunks, in constant memory.
 * For a text that is at hand, use {@linkcode decodePem}.
 *
 * @example
 * ```ts
 * import { PemScanner } from "@x/rfc4648/pem";
 * import assert from "node:assert/strict";
 *
 * const scanner = new PemScanner();
 * const parts = [
 *   ...scanner.scan("-----BEGIN NOTE-----\nb2", false),
 *   ...scanner.scan("Fr\n-----END NOTE-----\n", true),
 * ];
 * const body = parts.filter(({ kind }) => kind === "body");
 *
 * assert.equal(body.map(({ text }) => text).join(""), "b2Fr\n");
 * ```
 */
export class PemScanner {
  #text = "";
  #offset = 0; // where `#text` starts in the whole
  #at = 0; // how much of `#text` is given out
  #last = false;
  #step: () => Step = this.#outside;

  #begin: Marker | undefined; // of the latest block
  #indent: number | undefined; // of this line; none on the BEGIN line
  #lineFeeds = 0; // between the BEGIN line and the body
  #checksum: Checksum | undefined;
  #hasBody = false;
  #foldAt: number | undefined; // a line that may continue the last header
  readonly #onBadChecksum: ((error: DecodeError) => void) | undefined;

  /**
   * With `onBadChecksum`, a wrong OpenPGP checksum is passed to it and not
   * thrown, and the text is read on, as RFC 9580 asks.
   */
  constructor(options: { onBadChecksum?(error: DecodeError): void } = {}) {
    checkOptions(options, "scan PEM");
    this.#onBadChecksum = options.onBadChecksum;
  }

  /**
   * The parts that `chunk` completes; `last` ends the text. Take them all
   * before the next call.
   *
   * @throws {DecodeError} For a damaged frame, a wrong checksum or a text with
   * no block.
   */
  *scan(chunk: string, last: boolean): Generator<PemPart, void> {
    checkText(chunk, "PEM");
    // With nothing kept, a chunk amid a large body is handed on with no copy.
    const kept = this.#text.slice(-LOOK_BACK).includes("-") ||
      this.#at < this.#text.length;
    const done = Math.max(0, this.#at - (kept ? LOOK_BACK : 0));
    this.#text = this.#text.slice(done) + chunk;
    this.#offset += done;
    this.#at -= done;
    this.#last = last;
    for (let moved = true; moved;) moved = yield* this.#step();
    if (!last) return;
    if (this.#step !== this.#outside) {
      throw this.#error("length", "the PEM block has no END line");
    }
    if (!this.#begin) {
      throw this.#error("prefix", 'no "-----BEGIN" line comes before the end');
    }
  }

  /** Where the text stops that no later chunk can give another meaning. */
  get #settled(): number {
    const unsettled = this.#last ? 0 : MARKER_ROOM;
    return Math.max(this.#at, this.#text.length - unsettled);
  }

  #error(code: DecodeErrorCode, what: string): DecodeError {
    return pemError(code, what, this.#offset + this.#at);
  }

  /** Moves on to `end`, and gives what lay before it. */
  #take(end: number): { text: string; index: number } {
    const start = this.#at;
    this.#at = end;
    return { text: this.#text.slice(start, end), index: this.#offset + start };
  }

  /** Gives the text up to `end`, if there is any, as a part of `kind`. */
  *#pass(
    kind: "body" | "outside" | "signed" | "frame",
    end: number,
  ): Generator<PemPart, void> {
    if (end > this.#at) yield { kind, ...this.#take(end) };
  }

  #nextMarker(): Marker | undefined {
    const marker = findMarker(this.#text, this.#at);
    if (marker && marker.start < this.#settled) return marker;
    return undefined;
  }

  /** Throws unless `marker`, which comes next, is of the `expected` kind. */
  #check(marker: Marker, expected: Marker["kind"]): void {
    const spareHyphen = marker.kind === "END" && this.#hasBody &&
      this.#text[marker.start - 1] === "-";
    if (marker.kind === "damaged" || spareHyphen) {
      throw this.#error(
        "prefix",
        'a PEM line is damaged, and not of the form "-----BEGIN LABEL-----" or "-----END LABEL-----"',
      );
    }
    if (marker.kind === expected) return;
    throw expected === "END"
      ? this.#error("length", "the PEM block has no END line")
      : this.#error("prefix", "a PEM END line has no BEGIN line");
  }

  *#outside(): Step {
    const marker = this.#nextMarker();
    yield* this.#pass("outside", marker?.start ?? this.#settled);
    if (!marker) return false;
    this.#check(marker, "BEGIN");
    if (marker.label === SIGNED_LABEL) {
      yield* this.#pass("frame", marker.end);
      const finder = new SignatureFinder();
      this.#step = () => this.#signed(finder);
      return true;
    }
    yield { kind: "begin", label: marker.label, ...this.#take(marker.end) };
    this.#begin = marker;
    this.#indent = undefined;
    this.#checksum = undefined;
    this.#lineFeeds = 0;
    this.#hasBody = false;
    if (marker.label.startsWith("PGP ")) this.#expectChecksum();
    this.#step = this.#headers;
    return true;
  }

  *#signed(finder: SignatureFinder): Step {
    const start = finder.find(this.#text, this.#at, this.#settled);
    yield* this.#pass("signed", start ?? this.#settled);
    if (start === undefined) return false;
    this.#step = this.#outside;
    return true;
  }

  /** Takes one header, or finds that the body starts. */
  *#headers(): Step {
    const gap = this.#text.slice(this.#at).search(/[^ \t\r\n]|$/);
    const start = Math.min(this.#at + gap, this.#settled);
    this.#noteGap(this.#text.slice(this.#at, start));
    yield* this.#pass("frame", start);
    if (start === this.#settled) return false;

    const indent = this.#indent;
    if (indent && this.#offset + start - indent === this.#foldAt) {
      throw this.#error("length", HEADER_TOO_LONG);
    }
    const { ssh } = this.#begin!;
    const ahead = this.#text.slice(start, start + HEADER_ROOM);
    const header = indent === undefined
      ? undefined
      : readHeader(ahead, { indent, ssh });
    if (!header) {
      // Other programs use OpenPGP's armour too, under labels of their own. It
      // always has an empty line before the body.
      if (this.#lineFeeds > 1) this.#expectChecksum();
      this.#step = this.#body;
      return true;
    }
    if (header.length > LONGEST_HEADER) {
      throw this.#error("length", HEADER_TOO_LONG);
    }
    const end = start + header.length;
    if (header.open && ahead.length === HEADER_ROOM) {
      // So long an indent is not held back. Whatever follows it is too much.
      if (!ssh) this.#foldAt = this.#offset + start + header.nextLine;
    } else if (!this.#last && (header.open || end >= this.#settled)) {
      return false;
    }
    if (header.runsOn) {
      throw this.#error("prefix", "no empty line ends a folded PEM header");
    }
    const { name, value } = header;
    yield { kind: "header", name, value, ...this.#take(end) };
    this.#indent = undefined;
    return true;
  }

  /** The sum takes longer than decoding, so plain PEM goes without. */
  #expectChecksum(): void {
    this.#checksum = new Checksum();
  }

  /** Follows the lines and the indent through `gap`, the white space before a header. */
  #noteGap(gap: string): void {
    this.#lineFeeds += gap.split("\n", 3).length - 1; // two tell enough
    const lineEnd = Math.max(gap.lastIndexOf("\n"), gap.lastIndexOf("\r"));
    if (lineEnd >= 0) this.#indent = gap.length - lineEnd - 1;
    else if (this.#indent !== undefined) this.#indent += gap.length;
  }

  *#body(): Step {
    const marker = this.#nextMarker();
    const quiet = !SIGN.test(this.#text.slice(this.#settled));
    const limit = marker?.start ?? (quiet ? this.#text.length : this.#settled);
    const checksumAt = this.#findChecksum(limit);
    const end = checksumAt ?? limit;
    this.#checksum?.add(this.#text.slice(this.#at, end));
    this.#hasBody ||= end > this.#at;
    yield* this.#pass("body", end);
    if (checksumAt === undefined) {
      if (!marker) return false;
      this.#check(marker, "END");
    }
    yield { kind: "end", ...this.#take(end) };
    if (checksumAt !== undefined) yield* this.#checksumLine();
    this.#step = this.#closing;
    return true;
  }

  /** Where a checksum starts before `limit`, in a block that may have one. */
  #findChecksum(limit: number): number | undefined {
    if (!this.#checksum) return undefined;
    const body = this.#text.slice(this.#at, limit + CHECKSUM_LENGTH);
    const index = this.#at + (body.includes("=") ? body.search(CHECKSUM) : -1);
    return index >= this.#at && index < limit ? index : undefined;
  }

  *#checksumLine(): Generator<PemPart, void> {
    const end = this.#at + CHECKSUM_LENGTH;
    if (!this.#checksum!.matches(this.#text.slice(this.#at + 1, end))) {
      const error = this.#error(
        "checksum",
        "the OpenPGP checksum does not match",
      );
      if (!this.#onBadChecksum) throw error;
      this.#onBadChecksum(error);
    }
    yield* this.#pass("frame", end);
  }

  /** Takes the END line, which is all that may follow a body. */
  *#closing(): Step {
    const gap = this.#text.slice(this.#at).search(/\S|$/);
    yield* this.#pass("frame", Math.min(this.#at + gap, this.#settled));
    if (this.#at === this.#settled) return false;
    const marker = this.#nextMarker();
    if (marker?.start !== this.#at) {
      throw this.#error("length", "no END line follows the OpenPGP checksum");
    }
    this.#check(marker, "END");
    if (marker.label !== this.#begin!.label) {
      throw this.#error("prefix", "the PEM lines BEGIN and END do not match");
    }
    yield* this.#pass("frame", marker.end);
    this.#step = this.#outside;
    return true;
  }
}
