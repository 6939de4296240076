// SSH public keys, one a line: a .pub file, authorized_keys or known_hosts.

import { base64 } from "@x/rfc4648";
import { TextFault } from "../stage.ts";
import { byLine } from "./by_line.ts";
import type { Wrapper } from "./wrapper.ts";

// Options or hosts may come before the key's type, and a comment after the key.
const OPTIONS = /(?:(?:[^\s"]|"(?:\\.|[^"\\])*")+[ \t]+){0,2}?/;
const TYPE = /(?:ssh|ecdsa|sk|rsa|x509v3)-[\w@.-]+[ \t]+/;
const KEY_LINE = new RegExp(
  `^(\\s*(?!["'#])${OPTIONS.source}${TYPE.source})(AAAA\\S*)`,
);
const COMMENT = /^\s*(?:#|$)/;

const LENGTH_BYTES = 4;

/**
 * Whether `key` ends where its last field does. Every field follows its length,
 * so this finds a key that a space or a line end has cut.
 */
function isWhole(key: Uint8Array): boolean {
  const view = new DataView(key.buffer);
  for (let at = LENGTH_BYTES; at + LENGTH_BYTES < key.length; at++) {
    if (view.getUint32(at) === key.length - at - LENGTH_BYTES) return true;
  }
  return false;
}

/** Lines of a key's type and its base64, with empty lines and `#` comments. */
export const sshKeys: Wrapper = {
  name: "SSH key line",
  holds: "base64",
  recognises(head): boolean {
    const first = /^[ \t]*[^\s#].*/m.exec(head)?.[0] ?? "";
    const key = KEY_LINE.exec(first)?.[2];
    return key !== undefined && !/[\\%]/.test(key);
  },
  open: (next) =>
    byLine((line) => {
      if (COMMENT.test(line.text)) return;
      const [, before, key] = KEY_LINE.exec(line.text) ?? [];
      if (!key) {
        const advice = 'give one key a line, and comments after a "#"';
        throw new TextFault("a line is no SSH key", line.place(), advice);
      }
      const bytes = base64.tryDecode(key, { mode: "loose" });
      if (bytes && !isWhole(bytes) || !bytes && /^[\w+/]+$/.test(key)) {
        throw new TextFault(
          "the SSH key is cut short",
          line.place(before.length + key.length),
          "it must be on one line, with no space in it",
        );
      }
      next.write(line.slice(before.length, before.length + key.length));
      next.end();
    }),
};
