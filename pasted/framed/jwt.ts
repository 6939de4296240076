// JSON Web Tokens: a header, a payload and a signature, each in base64url, with
// dots between them. An encrypted token has five parts.

import type { Bytes, DecodeOptions } from "@x/radix";
import { Fault, shifted, toError, utf8Chunks } from "@x/radix/kit";
import { base64urlnopad } from "@x/rfc4648";
import type { FramedFormat } from "../format.ts";

const SIGNED_PARTS = 3;
const ENCRYPTED_PARTS = 5;

function refusal(reason: string): Error {
  return toError("jwt", new Fault("prefix", reason));
}

function isJsonObject(bytes: Uint8Array): boolean {
  const json = utf8Chunks()(bytes, true);
  try {
    JSON.parse(json);
    return json.trimStart().startsWith("{");
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

/** The bytes of the header, or else of the payload. */
function partOf(
  text: string,
  wanted: "header" | "payload",
  options?: DecodeOptions,
): Bytes {
  const parts = text.split(".", ENCRYPTED_PARTS + 1);
  const isEncrypted = parts.length === ENCRYPTED_PARTS;
  if (isEncrypted && wanted === "payload") {
    throw refusal(
      "five parts are an encrypted token, which needs its key, or two tokens",
    );
  }
  if (!isEncrypted && parts.length !== SIGNED_PARTS) {
    throw refusal("a token is three parts, with a dot between each two");
  }
  const decode = (part: string): Bytes => base64urlnopad.decode(part, options);
  const header = decode(parts[0]);
  const payload = shifted(parts[0].length + 1, () => decode(parts[1]));
  if (!isJsonObject(header)) {
    throw refusal("the first part is no JSON object, as a token's header is");
  }
  return wanted === "header" ? header : payload;
}

function reader(wanted: "header" | "payload"): FramedFormat {
  return {
    name: "jwt",
    hasFrame: true,
    symbolsIn: () => "",
    decode(text, options, warn): Bytes {
      warn?.(
        "the signature was not checked, so anyone could have written this",
      );
      return partOf(text, wanted, options);
    },
  };
}

/** The payload of a JSON Web Token. Its signature is not checked. */
export const jwt: FramedFormat = /* @__PURE__ */ reader("payload");

/** The header of a JSON Web Token, signed or encrypted. */
export const jwtHeader: FramedFormat = /* @__PURE__ */ reader("header");
