// `xenc jwt -d`: the payload of a JSON Web Token, which is three texts in
// base64url with dots between them: a header, the payload and a signature.

import { DecodeError } from "@x/radix";
import { shifted, SPACE } from "@x/radix/kit";
import { base64urlnopad } from "@x/rfc4648";
import { UsageError } from "../../host/failure.ts";
import type { FramedFormat } from "./format.ts";

const SIGNED_PARTS = 3;
const ENCRYPTED_PARTS = 5;

function refusal(reason: string): DecodeError {
  return new DecodeError(`Cannot decode jwt: ${reason}`, "prefix");
}

function isJsonObject(bytes: Uint8Array): boolean {
  const json = new TextDecoder().decode(bytes);
  try {
    JSON.parse(json);
    return json.trimStart().startsWith("{");
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** A JSON Web Token, which can only be read. */
export const jwt: FramedFormat = {
  name: "jwt",
  // White space, and the start of the HTTP header that carries a token.
  skipped: new RegExp(
    `^\\s*(?:authorization:\\s*)?bearer\\s|${SPACE.source}`,
    "gi",
  ),
  encoder(): never {
    throw new UsageError(
      "Cannot encode jwt, since xenc signs nothing: give -d to print a token's payload",
    );
  },
  decode(text, mode): Uint8Array {
    const parts = text.split(".", ENCRYPTED_PARTS + 1);
    if (parts.length === ENCRYPTED_PARTS) {
      throw refusal(
        "five parts are an encrypted token, which needs its key, or two tokens (give one)",
      );
    }
    if (parts.length !== SIGNED_PARTS) {
      throw refusal("a token is three parts, with a dot between each two");
    }
    const decode = (part: string): Uint8Array =>
      base64urlnopad.decode(part, { mode });
    const header = decode(parts[0]);
    const payload = shifted(parts[0].length + 1, () => decode(parts[1]));
    if (!isJsonObject(header)) {
      throw refusal("the first part is no JSON object, as a token's header is");
    }
    return payload;
  },
  doubt: () =>
    "the signature was not checked, so anyone could have written this",
};
