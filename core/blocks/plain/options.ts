export interface PlainOptions {
  /** Whether a line end between plain lines is always a wrap. Otherwise each is judged. */
  joinsAllLines: boolean;
  /** Whether a block on the right stays there, and so does the room to sign. */
  isLetter?: boolean;
}
