import type { Reporter } from "./reporter.ts";

const DELAY_MS = 1000, INTERVAL_MS = 200;

/** Shows how much has been read, once a run has taken a second. Returns a way to stop. */
export function showProgress(
  reporter: Reporter,
  { paths, bytesRead }: { paths: string[]; bytesRead: () => number },
): () => void {
  let total: number | undefined;
  let timer = setTimeout(function draw(): void {
    total ??= paths.reduce((sum, path) => sum + sizeOf(path), 0);
    const read = bytesRead(), megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
    reporter.status(
      total > 0 && read <= total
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
  try {
    const info = path === "-" ? undefined : Deno.statSync(path);
    return info?.isFile ? info.size : NaN;
  } catch {
    return NaN;
  }
}
