import { encode } from "../../core/for_commands.ts";
import { onAbruptEnd } from "./signals.ts";
import { writeAll } from "./write.ts";

/** Writes to standard error: messages of one line each, and a line of progress below them. */
export class Reporter {
  /** Whether to leave out everything but errors. */
  isQuiet = false;
  readonly program: string;
  #held: string[] | undefined;
  #hasStatus = false;

  constructor(program: string) {
    this.program = program;
  }

  error(message: string): void {
    // A file's name may hold anything, and must neither break the line nor command the terminal.
    const line = message.replace(
      /[\x00-\x1f\x7f-\x9f]/g,
      (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
    );
    const text = `${this.program}: ${line}\n`;
    if (!this.#held) return this.write(text);
    if (this.#held.length === 0) onAbruptEnd(() => this.release());
    this.#held.push(text);
  }

  note(message: string): void {
    if (!this.isQuiet) this.error(message);
  }

  /** Holds messages back until `release`, or until the process is interrupted. */
  hold(): void {
    this.#held = [];
  }

  release(): void {
    const held = this.#held ?? [];
    this.#held = undefined;
    this.write(held.join(""));
  }

  /** Shows a line that whatever is written next replaces. */
  status(text: string): void {
    this.write(`\r${this.program}: ${text}`);
    this.#hasStatus = true;
  }

  write(text: string): void {
    try {
      writeAll(Deno.stderr, encode(this.#hasStatus ? `\r\x1b[K${text}` : text));
    } catch {
      // With standard error gone, the exit status is all that can tell.
    }
    this.#hasStatus = false;
  }
}
