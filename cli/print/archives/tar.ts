import { createTarDecoder } from "npm:modern-tar@0.8.7";
import type { Component } from "./component.ts";

/** The regular files of a tar archive, read as a stream. */
export async function* readTarArchive(
  bytes: AsyncIterable<Uint8Array>,
  { isCompressed }: { isCompressed: boolean },
): AsyncGenerator<Component> {
  // A stream queues its chunks, so they must outlive the buffer that they were read into.
  async function* copies(): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    for await (const chunk of bytes) yield chunk.slice();
  }
  let stream = ReadableStream.from(copies());
  if (isCompressed) stream = stream.pipeThrough(new DecompressionStream("gzip"));
  for await (const { header, body } of stream.pipeThrough(createTarDecoder({ strict: true }))) {
    const chunks = body.values();
    const text = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
    const name = header.name.replace(/^(\.\/)+/, "");
    if (header.type === "file") yield { name, modified: header.mtime ?? "", text };
    // What is left is read, never cancelled: the library would apply that to the next entry.
    for await (const _ of text);
  }
}
