// JSON Web Tokens: a header, a payload and a signature, with dots between.

import { utf8Chunks } from "@x/radix/kit";
import { base64url } from "@x/rfc4648";
import { CERTAIN, type Reading } from "./reading.ts";

const SIGNED = /^(?:Bearer )?([\w-]+=*)\.([\w-]*=*)\.([\w-]*=*)$/;
const ENCRYPTED = /^(?:Bearer )?([\w-]+)(?:\.[\w-]*){4}$/;

/** The latest time that a `Date` writes with a year of four digits. */
const LAST_SECOND = 253402300799;

/** The JSON object in a part of a token. It is empty if the part holds none. */
function fieldsOf(part: string): Record<string, unknown> {
  const bytes = base64url.tryDecode(part);
  if (!bytes) return {};
  try {
    return Object(JSON.parse(utf8Chunks()(bytes, true)));
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

function expiry({ exp }: Record<string, unknown>): string {
  if (typeof exp !== "number" || exp < 0 || exp > LAST_SECOND) return "";
  return `; its expiry is ${new Date(exp * 1000).toISOString()}`;
}

/** The payload of `text`, if that is a signed token. */
export function readJwt(text: string): Reading | undefined {
  const [, header, payload, signature] = SIGNED.exec(text) ?? [];
  if (!header) return;
  const { alg } = fieldsOf(header);
  const bytes = base64url.tryDecode(payload);
  if (typeof alg !== "string" || !bytes) return;
  // The header is a stranger's text, so only a plain name is repeated.
  const method = /^[\w-]{1,20}$/.test(alg) ? ` (${alg})` : "";
  const signed = signature ? "" : ", and it has none";
  const note =
    `the payload of a JSON Web Token${method}; the signature was not checked${signed}` +
    expiry(fieldsOf(payload));
  return { name: "jwt", evidence: "prefix", bytes, note, bits: CERTAIN };
}

/** Whether `text` is an encrypted token, which has five parts. */
export function isEncryptedJwt(text: string): boolean {
  const [, header] = ENCRYPTED.exec(text) ?? [];
  return header !== undefined && "enc" in fieldsOf(header);
}
