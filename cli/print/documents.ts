// From a file to the texts that it holds: itself, or the components of an archive.

import { InputError, LF, type Source } from "../../core/for_drop_ins.ts";
import { infoOf } from "../io/paths.ts";
import type { Run } from "../run.ts";
import type { Component } from "./archives/component.ts";
import { memberName } from "./archives/member_name.ts";
import { ARCHIVE_NAME, readArchive } from "./archives/mod.ts";
import { isStarName, starName } from "./patterns.ts";
import type { Request } from "./request.ts";
import type { Target } from "./targets.ts";

/** A chain of more links than this is taken for a loop. */
const MOST_LINKS = 8;

/** A text with its own header, line numbers and pages. */
export interface Document {
  source: Source;
  /** A component's own time. A file's header has the present time. */
  archived?: Component["modified"];
}

interface Context {
  run: Run;
  request: Request;
}

/** A file as one document, or an archive as one for each component. */
export async function* documentsOf(target: Target, context: Context): AsyncGenerator<Document> {
  const { file, components } = target;
  const { run, request: { splitsArchives } } = context;
  if (components === undefined && !splitsArchives && !ARCHIVE_NAME.test(file)) {
    return yield { source: await run.openInput(file) };
  }
  const documents = componentsOf(target, context);
  if (splitsArchives ?? true) return yield* documents;
  yield { source: { name: file, text: joined(documents) } };
}

/** A tar archive has folders. A name without one is sought in all of them. */
function componentTest(pattern: string): (name: string) => boolean {
  const hasFolder = pattern.includes("/");
  const matches = starName(memberName(pattern));
  return (name) => matches(hasFolder ? name : name.slice(name.lastIndexOf("/") + 1));
}

async function* componentsOf(
  { file, components }: Target,
  { run, request }: Context,
): AsyncGenerator<Document> {
  const matches = componentTest(components ?? "**");
  const chases = request.chasesLinks || components !== undefined && !isStarName(components);
  let count = 0;
  let place = -1;
  for await (const component of await openArchive(file, run)) {
    place++;
    if (component.isWholeFile) {
      if (components !== undefined) throw new InputError(`${file}: not an archive`);
      return yield { source: { name: file, text: component.text } };
    }
    if (!matches(component.name) || component.link?.isSymbolic && !chases) continue;
    count++;
    const name = `${file}::${component.name}`;
    for await (const text of textOf(component, { file, run, place })) {
      if (typeof text === "string") run.skipInput(new InputError(`${name}: ${text}`));
      else yield { source: { name, text }, archived: component.modified };
    }
  }
  if (components !== undefined && count === 0) {
    throw new InputError(`${file}::${components}: no such component`);
  }
}

/**
 * Yields a component's text, or why there is none. The target of a link has usually gone by, so the
 * archive is read again for it.
 */
async function* textOf(
  { text, link, problem }: Component,
  { file, run, place, depth = 0 }: { file: string; run: Run; place: number; depth?: number },
): AsyncGenerator<Component["text"] | string> {
  if (!link) return yield problem ?? text;
  if (file === "-" || !infoOf(file)?.isFile) {
    return yield `a link to ${link.target}, which cannot be followed in a pipe`;
  }
  if (depth === MOST_LINKS) return yield "too many levels of links";
  const wanted = await placeOfTarget(link, { components: await openArchive(file, run), place });
  let at = 0;
  for await (const other of wanted < 0 ? [] : await openArchive(file, run)) {
    if (at++ === wanted) {
      return yield* textOf(other, { file, run, place: wanted, depth: depth + 1 });
    }
  }
  yield `a link to ${link.target}, which is not a file in the archive`;
}

/**
 * Which component a link at `place` would lead to after extraction, or -1. Of several with one name
 * that is the last, but a hard link keeps the one that was there when it was made.
 */
async function placeOfTarget(
  { target, isSymbolic }: NonNullable<Component["link"]>,
  { components, place }: { components: AsyncIterable<Component>; place: number },
): Promise<number> {
  let found = -1;
  let at = 0;
  for await (const { name } of components) {
    if (at === place && !isSymbolic && found >= 0) break;
    if (name === target) found = at;
    at++;
  }
  return found;
}

async function openArchive(file: string, run: Run): Promise<ReturnType<typeof readArchive>> {
  return readArchive((await run.openInput(file)).text, file);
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
