export interface PlainOptions {
  /** Whether a line end between plain lines is always a wrap. Otherwise each is judged. */
  joinsAllLines: boolean;
  /** Whether blank lines and indents stay as they are, and nothing verbatim is changed. */
  keepsLayout: boolean;
  /** Whether tabs then stay too, which is right only for text that starts at a line's first cell. */
  keepsTabs: boolean;
}
