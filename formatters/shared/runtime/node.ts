import type { Runtime } from "./runtime.ts";

/** Node's modules are asked for and not imported, so that Deno never loads them. */
export function nodeRuntime(): Runtime {
  const { process } = globalThis;
  const fs = process.getBuiltinModule("node:fs");
  const threads = process.getBuiltinModule("node:worker_threads");
  return {
    os: process.platform === "win32" ? "windows" : process.platform,
    variable: (name) => process.env[name],
    statusOf(path) {
      const status = fs.statSync(path);
      return { isFile: status.isFile(), isDirectory: status.isDirectory(), size: status.size };
    },
    realPath: (path) => fs.realpathSync.native(path),
    // A `Buffer` may share its memory with others, and its `slice` does not copy.
    read: (path) => new Uint8Array(fs.readFileSync(path)),
    entriesOf: (folder) =>
      fs.readdirSync(folder, { withFileTypes: true }).map((entry) => ({
        name: entry.name,
        isFile: entry.isFile(),
        isSymlink: entry.isSymbolicLink(),
      })),
    open(path) {
      const file = fs.openSync(path, "r");
      return {
        read: (bytes, start) => fs.readSync(file, bytes, 0, bytes.length, start),
        close: () => fs.closeSync(file),
      };
    },
    isRefusal: (error) => (error as { code?: string }).code === "ERR_ACCESS_DENIED",
    startThread({ url, name }) {
      // Some of the script's own flags, such as `--input-type`, would stop a thread from starting.
      const worker = new threads.Worker(new URL(url), { workerData: name, execArgv: [] });
      return {
        send: (message) => worker.postMessage(message),
        onMessage: (listen) => worker.removeAllListeners("message").on("message", listen),
        onFailure: (listen) =>
          worker.removeAllListeners("error").on("error", ({ message }: Error) => listen(message)),
        stop: () => worker.terminate(),
      };
    },
    parentOf(name) {
      const { parentPort, workerData } = threads;
      if (!parentPort || workerData !== name) return undefined;
      return {
        send: (message) => parentPort.postMessage(message),
        onMessage: (listen) => parentPort.removeAllListeners("message").on("message", listen),
      };
    },
  };
}
