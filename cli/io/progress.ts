import { infoOf } from "./paths.ts";
import type { Reporter } from "./reporter.ts";
import { wantBreaks } from "./signals.ts";

const DELAY_MS = 1000;
const INTERVAL_MS = 200;
/** Less than this is soon read, and the first use of a timer would add a third to the run. */
const SMALL_INPUT = 1 << 16;

/** Shows how much has been read, once a run has taken a second. Returns a way to stop. */
export function showProgress(
  reporter: Reporter,
  { paths, bytesRead }: { paths: string[]; bytesRead: () => number },
): () => void {
  const total = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  if (total < SMALL_INPUT) return () => {};
  wantBreaks();
  let timer = setTimeout(function draw(): void {
    const read = bytesRead();
    const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
    reporter.status(
      read <= total
        ? `${Math.floor(100 * read / total)}% (${megabytes(read)} of ${megabytes(total)} MB)`
        : `${megabytes(read)} MB read`,
    );
    timer = setTimeout(draw, INTERVAL_MS);
  }, DELAY_MS);
  return () => {
    clearTimeout(timer);
    reporter.write("");
  };
}

/** `NaN` if the size cannot be known beforehand. */
function sizeOf(path: string): number {
  const info = path === "-" ? undefined : infoOf(path);
  return info?.isFile ? info.size : NaN;
}
