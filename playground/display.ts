// Bytes, sizes and places as short strings that are safe to read.

import { group } from "@x/radix";
import { enHex } from "@x/rfc4648";

/** No more bytes than this are laid out, however many there are. */
export const SHOWN_BYTES = 4096;

const KIBIBYTE = 1024;
const MEBIBYTE = 1024 * KIBIBYTE;

/** What shows as nothing, or turns the text after it round. */
const HIDDEN = /[^\P{Cc}\t\n]|[^\P{Cf}\u200d]|[\p{Zl}\p{Zp}]/gu;
const CONTROL_PICTURES = 0x2400;
const SPACE = 0x20;
const TILDE = 0x7e;

/** `count` of `unit`, as in "1 byte" and "1,024 bytes". */
export function counted(count: number, unit: string): string {
  return `${count.toLocaleString("en")} ${unit}${count === 1 ? "" : "s"}`;
}

/** A limit, in the largest unit that divides it. */
export function limitText(bytes: number): string {
  if (bytes % MEBIBYTE === 0) return `${bytes / MEBIBYTE} MiB`;
  if (bytes % KIBIBYTE === 0) return `${bytes / KIBIBYTE} KiB`;
  return counted(bytes, "byte");
}

/** `text`, with a sign for each character that would hide or mislead. */
export function revealed(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(HIDDEN, (character) => {
    const code = character.codePointAt(0)!;
    if (code < SPACE) return String.fromCharCode(CONTROL_PICTURES + code);
    return `‹U+${code.toString(16).toUpperCase().padStart(4, "0")}›`;
  });
}

/** The start of `bytes` as UTF-8, with U+FFFD for each fault. */
export function startAsText(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    bytes.subarray(0, SHOWN_BYTES),
    { stream: bytes.length > SHOWN_BYTES },
  );
}

/** Whether the start of `bytes` is UTF-8 that a person would read. */
export function looksLikeText(bytes: Uint8Array): boolean {
  return !/[^\P{Cc}\t\n\r]|\ufffd/u.test(startAsText(bytes));
}

/** The start of `bytes` in rows of `width`: an offset, hex and ASCII. */
export function hexDump(bytes: Uint8Array, width: number): string {
  const shown = bytes.subarray(0, SHOWN_BYTES);
  const rows: string[] = [];
  for (let at = 0; at < shown.length; at += width) {
    const row = shown.subarray(at, at + width);
    const offset = at.toString(16).padStart(4, "0");
    const digits = group(enHex(row), 2, " ").padEnd(3 * width - 1);
    const letters = Array.from(
      row,
      (byte) =>
        byte >= SPACE && byte <= TILDE ? String.fromCharCode(byte) : ".",
    );
    rows.push(`${offset}  ${digits}  ${letters.join("")}`);
  }
  return rows.join("\n");
}

/** A place in a text, and what stands around it on its line. */
export interface Place {
  line: number;
  column: number;
  before: string;
  /** The character there. It is empty at the end of the text. */
  at: string;
  after: string;
}

const CONTEXT = 24;

/** The place of `index` in `text`. Lines and columns count from 1. */
export function placeOf(text: string, index: number): Place {
  let line = 1;
  let lineStart = 0;
  for (
    let end = text.indexOf("\n");
    end >= 0 && end < index;
    end = text.indexOf("\n", lineStart)
  ) {
    line++;
    lineStart = end + 1;
  }
  const [at = ""] = text.slice(index, index + 2);
  const start = Math.max(lineStart, index - CONTEXT);
  const rest = at === "\n" ? "" : text.slice(index + at.length);
  const [after] = rest.slice(0, CONTEXT + 1).split(/\r?\n/);
  return {
    line,
    column: index - lineStart + 1,
    before: (start > lineStart ? "…" : "") + text.slice(start, index),
    at,
    after: after.length > CONTEXT ? after.slice(0, CONTEXT) + "…" : after,
  };
}

/** The text of a file: UTF-16 if a BOM says so, or else UTF-8. */
export function savedText(bytes: Uint8Array): string {
  const charsets: Record<string, string> = {
    fffe: "utf-16le",
    feff: "utf-16be",
  };
  const charset = charsets[enHex(bytes.subarray(0, 2))] ?? "utf-8";
  return new TextDecoder(charset).decode(bytes);
}
