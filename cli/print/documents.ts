// From a path on the command line to the texts that it stands for.

import { InputError } from "../../core/errors.ts";
import type { Source } from "../../core/input/source.ts";
import { LF } from "../../core/text/bytes.ts";
import { causeOf } from "../io/system.ts";
import type { Run } from "../run.ts";
import type { Component } from "./archives/component.ts";
import { ARCHIVE_NAME, readArchive } from "./archives/mod.ts";
import { isStarName, starName } from "./patterns.ts";
import type { Path, Request } from "./request.ts";

/** A text with its own header, line numbers and pages. */
export interface Document {
  source: Source;
  /** A component's own time. A file's header has the present time. */
  archived?: Component["modified"];
}

/** A file, and the components of it that are wanted if the path had `::`. */
export interface Target {
  file: string;
  components?: string;
}

/** The files that a path names, sorted. */
export function targetsOf({ text, isLiteral }: Path, { chasesLinks }: Request): Target[] {
  if (isLiteral) return [{ file: text === "-" ? "./-" : text }];
  const [, archive, components] = /^(.+?)::(.*)$/s.exec(text) ?? [];
  const path = !archive ? text : ARCHIVE_NAME.test(archive) ? archive : `${archive}.archive`;
  const [, folder = "", entry] = /^(.*\/)?(.*)$/s.exec(path)!;
  if (!isStarName(entry)) return [{ file: path, components }];

  const matches = starName(entry);
  let entries: Deno.DirEntry[];
  try {
    entries = [...Deno.readDirSync(folder || ".")];
  } catch (error) {
    throw new InputError(`${folder || "."}: ${causeOf(error)}`);
  }
  const names = entries.filter(({ name, isFile, isSymlink }) =>
    matches(name) && (isFile || isSymlink && chasesLinks && leadsToFile(folder + name))
  ).map(({ name }) => name);
  if (names.length === 0) throw new InputError(`${path}: no file matches this star name`);
  return names.sort().map((name) => ({ file: folder + name, components }));
}

function leadsToFile(link: string): boolean {
  try {
    return Deno.statSync(link).isFile;
  } catch {
    return false;
  }
}

/** A file as one document, or an archive as one for each component. */
export async function* documentsOf(
  target: Target,
  { run, request: { splitsArchives } }: { run: Run; request: Request },
): AsyncGenerator<Document> {
  const { file, components } = target, source = run.openInput(file);
  if (components === undefined && !splitsArchives && !ARCHIVE_NAME.test(file)) {
    return yield { source };
  }
  const documents = componentsOf(source.text, target);
  if (splitsArchives ?? true) return yield* documents;
  yield { source: { name: file, text: joined(documents) } };
}

async function* componentsOf(
  bytes: AsyncIterable<Uint8Array>,
  { file, components }: Target,
): AsyncGenerator<Document> {
  const matches = components === undefined ? undefined : starName(components);
  let count = 0;
  for await (const { name, modified, text, isWholeFile } of readArchive(bytes, file)) {
    // A tar archive has folders. A name without one is sought in all of them.
    if (matches && !matches(components!.includes("/") ? name : name.replace(/.*\//s, ""))) continue;
    count++;
    yield isWholeFile
      ? { source: { name, text } }
      : { source: { name: `${file}::${name}`, text }, archived: modified };
  }
  if (matches && count === 0) throw new InputError(`${file}::${components}: no such component`);
}

/** The texts of some documents as one, each starting on a line of its own. */
async function* joined(documents: AsyncIterable<Document>): AsyncGenerator<Uint8Array> {
  for await (const { source } of documents) {
    let last = LF;
    for await (const chunk of source.text as AsyncIterable<Uint8Array>) {
      last = chunk.at(-1) ?? last;
      yield chunk;
    }
    if (last !== LF) yield Uint8Array.of(LF);
  }
}
