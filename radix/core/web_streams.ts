// Web Streams, for hosts that may lack them.

function lackStreams(): never {
  throw new Error(
    "Cannot make a stream: this runtime has no TransformStream (use chunkEncoder or chunkDecoder of the kit)",
  );
}

function findStream(): typeof TransformStream {
  return globalThis.TransformStream ?? lackStreams;
}

/**
 * `TransformStream`. Where there is none, a class can still extend this, and
 * making one says what is missing.
 */
export const HostStream: typeof TransformStream = /* @__PURE__ */ findStream();
