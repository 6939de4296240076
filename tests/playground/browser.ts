// The built playground in real Chromium: `deno task test:playground`.

import "./decoding.ts";
import "./encoding.ts";
import "./keys.ts";
import "./safety.ts";
import "./large_input.ts";
import "./access.ts";
