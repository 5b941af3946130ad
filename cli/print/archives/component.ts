/** One file in an archive. Its text can be read only until the next one is asked for. */
export interface Component {
  name: string;
  /** When it last changed: a date, or the text that the archive has for it. */
  modified: Date | string;
  text: AsyncIterable<Uint8Array>;
  /** For a link: the name of the component that has its text. */
  link?: { target: string; isSymbolic: boolean };
  /** Why its text cannot be read, although the archive is sound. */
  problem?: string;
}
