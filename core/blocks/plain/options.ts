export interface PlainOptions {
  /** Whether a line end between plain lines is always a wrap. Otherwise each is judged. */
  joinsAllLines: boolean;
}
