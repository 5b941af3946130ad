import { createTarDecoder, type TarHeader } from "npm:modern-tar@0.8.7";
import type { Component } from "./component.ts";
import { memberName } from "./member_name.ts";
import { withoutSparseMaps } from "./sparse_maps.ts";

/** The files and links of a tar archive, read as a stream. */
export async function* readTarArchive(
  bytes: AsyncIterable<Uint8Array>,
  { isCompressed }: { isCompressed: boolean },
): AsyncGenerator<Component> {
  const archive = withoutSparseMaps(isCompressed ? gunzip(copies(bytes)) : bytes);
  const stream = ReadableStream.from(copies(archive));
  for await (const { header, body } of stream.pipeThrough(createTarDecoder({ strict: true }))) {
    const chunks = body.values();
    const text = { [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) };
    if (/file|link$/.test(header.type!)) yield { ...describe(header), text };
    // What is left is read, never cancelled: the library would apply that to the next entry.
    for await (const _ of text);
  }
}

/** A stream queues its chunks, so they must outlive the buffer that they were read into. */
async function* copies(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of bytes) yield new Uint8Array(chunk);
}

/** `DecompressionStream` refuses the zeros that BSD tar pads with, and a second gzip member. */
async function* gunzip(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import("node:zlib");
  const { pipeline } = await import("node:stream");
  // A failure of either part also ends the loop over the result, which is where it is reported.
  yield* pipeline(bytes, createGunzip(), () => {});
}

function describe(header: TarHeader): Omit<Component, "text"> {
  const { type, linkname = "", pax = {}, mtime: modified = "" } = header;
  const name = memberName(pax["GNU.sparse.name"] ?? header.name);
  if (Object.keys(pax).some((key) => key.startsWith("GNU.sparse."))) {
    return { name, modified, problem: "a sparse file, which has to be extracted first" };
  }
  if (type === "file") return { name, modified };
  const isSymbolic = type === "symlink";
  const target = isSymbolic && linkname[0] !== "/" ? `${name}/../${linkname}` : linkname;
  return { name, modified, link: { target: memberName(target), isSymbolic } };
}
