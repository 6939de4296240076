// SSH public keys, one a line: a .pub file, authorized_keys or known_hosts.

import { base64 } from "@x/rfc4648";
import { TextFault } from "../stage.ts";
import { byLine, handOn } from "./by_line.ts";
import type { Wrapper } from "./wrapper.ts";

// Options or hosts may come before the key's type, and a comment after the key.
const OPTIONS = /(?:(?:[^\s"]|"(?:\\.|[^"\\])*")+[ \t]+){0,2}?/;
const TYPE = /(?:ssh|ecdsa|sk|rsa|x509v3)-[\w@.-]+/;
const KEY_LINE = /* @__PURE__ */ new RegExp(
  `^(\\s*(?!["'#])${OPTIONS.source}(${TYPE.source})[ \\t]+)(AAAA\\S*)`,
);
const COMMENT = /^\s*(?:#|$)/;

const LENGTH_BYTES = 4;

/** The count of fields in a key of each type, the name of the type included. */
const FIELDS: readonly (readonly [type: RegExp, count: number])[] = [
  [/-cert-/, 0], // which has numbers too, with no length before them
  [/^ssh-ed/, 2],
  [/^(?:ssh-rsa|ecdsa-|sk-ssh-ed)/, 3],
  [/^sk-ecdsa-/, 4],
  [/^ssh-dss/, 5],
];

/**
 * Whether `key` has all its fields. Every field follows its length, so this
 * finds a key that a space or a line end has cut.
 */
function isWhole(key: Uint8Array, type: string): boolean {
  const view = new DataView(key.buffer);
  const endOf = (at: number): number =>
    at + LENGTH_BYTES > key.length
      ? Infinity
      : at + LENGTH_BYTES + view.getUint32(at);
  const count = FIELDS.find(([pattern]) => pattern.test(type))?.[1];
  // Of any other type, it is only known that a last field ends where it does.
  if (!count) return key.some((_, at) => at > 0 && endOf(at) === key.length);
  let end = 0;
  for (let field = 0; field < count; field++) end = endOf(end);
  return end === key.length;
}

/** Lines of a key's type and its base64, with empty lines and `#` comments. */
export const sshKeys: Wrapper = {
  name: "SSH key line",
  holds: ["base64"],
  recognises(head): boolean {
    const first = /^[ \t]*[^\s#].*/m.exec(head)?.[0] ?? "";
    const key = KEY_LINE.exec(first)?.[3];
    return key !== undefined && !/[\\%]/.test(key);
  },
  open: (next) =>
    byLine((line) => {
      if (COMMENT.test(line.text)) return;
      const [, before, type, key] = KEY_LINE.exec(line.text) ?? [];
      if (!key) {
        const advice = 'give one key a line, and comments after a "#"';
        throw new TextFault(
          "prefix",
          "a line is no SSH key",
          line.place(),
          advice,
        );
      }
      const bytes = base64.tryDecode(key, { mode: "loose" });
      if (bytes ? !isWhole(bytes, type) : /^[\w+/]+$/.test(key)) {
        throw new TextFault(
          "length",
          "the SSH key is cut short",
          line.place(before.length + key.length),
          "it must be on one line, with no space in it",
        );
      }
      handOn(next, line, before.length, key);
    }),
};
