import { LONGEST_ADDRESS, safeAddress } from "../../text/marks.ts";
import { LimitError, MOST_ADDRESS_BYTES } from "./limits.ts";
import type { Parser } from "./parser.ts";

/** Decides which of a document's addresses become links, and keeps count of their size. */
export class Addresses {
  /** Whether a link can be followed, so that its address need not show. */
  readonly areLive: boolean;
  readonly #parser: Parser;
  #bytes = 0;

  constructor(parser: Parser, { areLive }: { areLive: boolean }) {
    this.#parser = parser;
    this.areLive = areLive;
  }

  /** An address as a mark holds it, unless it is empty, unsafe or too long. */
  targetOf(address: string): string | undefined {
    if (address.length > LONGEST_ADDRESS) return undefined;
    const encoded = this.#parser.encodeAddress(address);
    const fits = encoded.length <= LONGEST_ADDRESS && /^[!-~]+$/.test(encoded);
    return fits ? safeAddress(encoded) : undefined;
  }

  /** Notes that an address of some length has been written once more. */
  count(length: number): void {
    this.#bytes += length;
    if (this.#bytes <= MOST_ADDRESS_BYTES) return;
    const limit = `${MOST_ADDRESS_BYTES >> 20} MB`;
    throw new LimitError(`has links whose addresses are over the limit of ${limit} for Markdown`);
  }
}
