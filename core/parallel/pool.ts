import type { Mode } from "../rows/read_items.ts";
import type { Settings } from "../settings.ts";
import type { Packed } from "./packing.ts";

/** A block of whole paragraphs to break into rows. */
export interface Job {
  text: Uint8Array<ArrayBuffer>;
  mode: Mode;
  settings: Pick<Settings, "layout" | "textWidths" | "dialect">;
}

interface Member {
  worker: Worker;
  waiting: PromiseWithResolvers<Packed>[];
}

/** Workers, each with a queue of jobs. If one fails, every job that is not done fails. */
export class Pool {
  readonly #members: Member[] = [];
  #failure: Error | undefined;

  /** Starts workers, and waits until one of them answers. */
  static async start(size: number): Promise<Pool> {
    const pool = new Pool(size);
    try {
      await Promise.race(pool.#members.map(({ waiting: [greeting] }) => greeting.promise));
      return pool;
    } catch (error) {
      pool.close();
      throw error;
    }
  }

  private constructor(size: number) {
    for (let count = 0; count < size; count++) {
      const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      const member: Member = { worker, waiting: [Promise.withResolvers()] };
      worker.onmessage = ({ data }) => member.waiting.shift()?.resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        const cause = event.message.split("\n")[0].replace(/^Uncaught (\(in promise\) )?/, "");
        this.#failure ??= new Error(`a worker for \`parallel\` failed: ${cause}`);
        this.#members.forEach(({ waiting }) =>
          waiting.forEach(({ reject }) => reject(this.#failure))
        );
      };
      this.#members.push(member);
    }
  }

  /** Gives a job, and its text, to the worker with the least to do. */
  run(job: Job): Promise<Packed> {
    const result = Promise.withResolvers<Packed>();
    result.promise.catch(() => {}); // It is awaited in its turn, which a failed run never reaches.
    if (this.#failure) result.reject(this.#failure);
    const member = this.#members.reduce((a, b) => b.waiting.length < a.waiting.length ? b : a);
    member.waiting.push(result);
    member.worker.postMessage(job, [job.text.buffer]);
    return result.promise;
  }

  close(): void {
    for (const { worker } of this.#members) worker.terminate();
  }
}
