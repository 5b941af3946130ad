/** Some items in groups, in each of which every item goes on from the one before. */
export function* groupsOf<T>(items: T[], goesOn: (last: T, next: T) => boolean): Generator<T[]> {
  let start = 0;
  for (let end = 1; end <= items.length; end++) {
    if (end < items.length && goesOn(items[end - 1], items[end])) continue;
    yield items.slice(start, end);
    start = end;
  }
}
