import { WorkerError } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { type Job, type Result, WORKER } from "./worker.ts";

interface Member {
  worker: Worker;
  /** The answers that it owes. The first is its greeting. */
  waiting: PromiseWithResolvers<unknown>[];
}

/** A promise that may fail unheeded, as it is awaited only in its turn, if that ever comes. */
export function unheeded<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/** Whether the first of two promises is the first to settle. */
export function isFirst(first: Promise<unknown>, second: Promise<unknown>): Promise<boolean> {
  return Promise.race([first.then(() => true), second.then(() => false)]);
}

/** Workers, each with a queue of jobs. If one fails, every job that is not done fails. */
export class Pool {
  readonly #members: Member[] = [];
  #failure: Error | undefined;

  /**
   * Starts workers, and waits until one of them answers. A script may lack the permission to load
   * them, and Node has none of this kind. It then gets a warning and no pool, and its pages are made all the same.
   */
  static async start(size: number, { warn }: Settings): Promise<Pool | undefined> {
    if (!("Worker" in globalThis)) {
      return void warn({ text: "`parallel` needs Web Workers, so one thread is used" });
    }
    const pool = new Pool(size);
    try {
      await Promise.race(pool.#members.map(({ waiting: [greeting] }) => greeting.promise));
      return pool;
    } catch (error) {
      pool.close();
      if (!/Requires \w+ access/.test(String(error))) throw error;
      warn({
        text: "`parallel` needs the permission to load Paperize's modules, so one thread is used",
      });
    }
  }

  private constructor(size: number) {
    for (let count = 0; count < size; count++) {
      const worker = new Worker(WORKER.url, { type: "module", name: WORKER.name });
      const member: Member = { worker, waiting: [Promise.withResolvers()] };
      worker.onmessage = ({ data }) => {
        if (data.failure === undefined) member.waiting.shift()?.resolve(data);
        else this.#fail(data.failure);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        this.#fail(event.message.replace(/^Uncaught (\(in promise\) )?/, ""));
      };
      this.#members.push(member);
    }
  }

  #fail(cause: string): void {
    this.#failure ??= new WorkerError(`a worker for \`parallel\` failed: ${cause.split("\n")[0]}`);
    for (const { waiting } of this.#members) {
      for (const { reject } of waiting) reject(this.#failure);
    }
  }

  /** Gives a job, and its text, to the worker with the least to do. */
  run(job: Job): Promise<Result> {
    const result = Promise.withResolvers<unknown>();
    if (this.#failure) result.reject(this.#failure);
    const member = this.#members.reduce((a, b) => b.waiting.length < a.waiting.length ? b : a);
    member.waiting.push(result);
    member.worker.postMessage(job, [job.blocks.text.slab.bytes.buffer]);
    return unheeded(result.promise as Promise<Result>);
  }

  close(): void {
    for (const { worker } of this.#members) worker.terminate();
  }
}
