import { RUNTIME, type Thread } from "../runtime/mod.ts";
import { damaged, PictureError } from "./picture_error.ts";
import type { Drawing, Outcome, Raster } from "./worker.ts";

/** A few bytes of SVG can ask for hours of work. */
const MOST_SECONDS = 10;
/** After so many drawings have been stopped, no more are tried. */
const MOST_STOPPED = 2;
const IDLE_MILLISECONDS = 2000;

/** Turns drawings into pixels, one at a time, each in bounded time and memory. */
export class Rasterizer {
  #worker: Thread<Outcome, Drawing> | undefined;
  #stopped = 0;
  /** The timer that ends a worker which has no more to do, as it would keep the program alive. */
  #idle: ReturnType<typeof setTimeout> | undefined;

  async draw(drawing: Drawing): Promise<Raster> {
    if (this.#stopped >= MOST_STOPPED) {
      throw new PictureError("is not drawn, as others have taken too long");
    }
    clearTimeout(this.#idle);
    const { WORKER } = await import("./worker.ts");
    const worker = this.#worker ??= RUNTIME.startThread(WORKER);
    const { promise, resolve } = Promise.withResolvers<Outcome | "delay" | Error>();
    const timer = setTimeout(() => resolve("delay"), 1000 * MOST_SECONDS);
    worker.onMessage(resolve);
    worker.onFailure((cause) =>
      resolve(new PictureError(`cannot be drawn: ${cause.split("\n")[0]}`))
    );
    worker.send(drawing);
    const outcome = await promise;
    clearTimeout(timer);
    this.#idle = setTimeout(() => this.close(), IDLE_MILLISECONDS);
    if (outcome === "refusal") throw damaged();
    if (typeof outcome === "object" && "png" in outcome) return outcome;
    this.close();
    if (outcome === "crash") throw new PictureError("is too large or too intricate to draw");
    if (outcome !== "delay") throw outcome;
    this.#stopped++;
    throw new PictureError(`takes over ${MOST_SECONDS} seconds to draw`);
  }

  /** Ends the worker. Another is started if one is needed. */
  close(): void {
    clearTimeout(this.#idle);
    this.#worker?.stop();
    this.#worker = undefined;
  }
}
