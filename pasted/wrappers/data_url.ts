// Data URLs, as the Fetch standard reads them.

import { type Stage, TextFault } from "../stage.ts";
import type { Wrapper } from "./wrapper.ts";

/** `data:`, a media type, `;base64,`, the text, and perhaps a `#fragment`. */
export const dataUrl: Wrapper = {
  name: "data URL",
  holds: ["base64"],
  everyMode: true,
  nests: true,
  // With a space after it and no comma, "data:" is a label.
  recognises: (head) => /^\s*data:(?:(?!\s)|[^\n"',]*,)/i.test(head),
  open(next): Stage {
    let part: "prefix" | "body" | "fragment" | "after" = "prefix";
    return {
      write(piece): void {
        if (part === "prefix") {
          const prefix = /^[^,#]*,/.exec(piece.text)?.[0] ?? "";
          if (!/; *base64 *,$/i.test(prefix.replace(/[\t\r\n]/g, ""))) {
            const reason = 'the data URL has no ";base64,"';
            throw new TextFault("prefix", reason, piece.firstPlace());
          }
          piece = piece.slice(prefix.length);
          part = "body";
        }
        if (part === "body") {
          const hash = piece.text.indexOf("#");
          const body = hash < 0 ? piece : piece.slice(0, hash);
          next.write(body.withoutLineEnds());
          if (hash < 0) return;
          piece = piece.slice(hash);
          part = "fragment";
        }
        if (part === "fragment") {
          const feed = piece.text.indexOf("\n");
          if (feed < 0) return;
          piece = piece.slice(feed);
          part = "after";
        }
        const more = piece.text.search(/\S/);
        if (more >= 0) {
          const reason = 'text follows the "#" part that ends the data URL';
          throw new TextFault("character", reason, piece.place(more));
        }
      },
      end: () => next.end(),
    };
  },
};
