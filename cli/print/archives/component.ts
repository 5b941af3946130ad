/** One file in an archive. Its text can be read only until the next one is asked for. */
export interface Component {
  name: string;
  /** When it last changed: a date, or the text that the archive has for it. */
  modified: Date | string;
  text: AsyncIterable<Uint8Array>;
}
