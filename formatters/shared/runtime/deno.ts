import type { Runtime } from "./runtime.ts";

/** What a worker has besides the globals of any script. */
interface WorkerScope {
  name?: string;
  onmessage(event: MessageEvent): void;
  postMessage(message: unknown): void;
}

export function denoRuntime(): Runtime {
  return {
    os: Deno.build.os,
    variable(variable) {
      const { state } = Deno.permissions.querySync({ name: "env", variable });
      return state === "granted" ? Deno.env.get(variable) : undefined;
    },
    statusOf: (path) => Deno.statSync(path),
    realPath: (path) => Deno.realPathSync(path),
    read: (path) => Deno.readFileSync(path),
    entriesOf: (folder) => [...Deno.readDirSync(folder)],
    open(path) {
      const file = Deno.openSync(path);
      return {
        read(bytes, start) {
          file.seekSync(start, Deno.SeekMode.Start);
          return file.readSync(bytes) ?? 0;
        },
        close: () => file.close(),
      };
    },
    isRefusal: (error) => error instanceof Deno.errors.NotCapable,
    startThread({ url, name }) {
      const worker = new Worker(url, { type: "module", name });
      return {
        send: (message) => worker.postMessage(message),
        onMessage: (listen) => worker.onmessage = ({ data }) => listen(data),
        onFailure(listen) {
          worker.onerror = (event) => {
            event.preventDefault();
            listen(event.message);
          };
        },
        stop: () => worker.terminate(),
      };
    },
    parentOf(name) {
      const scope = globalThis as unknown as WorkerScope;
      if (scope.name !== name) return undefined;
      return {
        send: (message) => scope.postMessage(message),
        onMessage: (listen) => scope.onmessage = ({ data }) => listen(data),
      };
    },
  };
}
