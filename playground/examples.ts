// Texts to try. They are made here, so that none is anyone's real secret.

import { encodeChecked } from "@x/base58/check";
import { group } from "@x/radix";
import { enB32, enB64, enHex, enU64 } from "@x/rfc4648";
import { encodePem } from "@x/rfc4648/pem";

const NOISE = Uint8Array.from(
  { length: 32 },
  (_, at) => at * at * 37 + 151 * at,
);

/** The version of an address whose coins are worth nothing. */
const TEST_NETWORK = 111;

const CLAIMS = {
  sub: "ada",
  name: "Ada",
  admin: true,
  exp: 1893456000,
};

/** Each example, by the label of its button. */
export const EXAMPLES: Readonly<Record<string, string>> = {
  "JWT": [
    JSON.stringify({ alg: "HS256", typ: "JWT" }),
    JSON.stringify(CLAIMS),
    NOISE,
  ]
    .map((part) => enU64(part)).join("."),
  "Address": encodeChecked(TEST_NETWORK, NOISE.subarray(0, 20)),
  "TOTP secret": group(enB32("correct horse").toLowerCase(), 4, " "),
  "PEM": encodePem("NOTE", "Armour is base64 between two lines that name it."),
  "C array": "uint8_t a[] = { 0x48, 0x65, 0x6c, 0x6c, 0x6f };",
  "Two layers": enB64(enHex("Found me")),
};
