/** What a path leads to. */
export interface Status {
  isFile: boolean;
  isDirectory: boolean;
  size: number;
}

export interface Entry {
  name: string;
  isFile: boolean;
  isSymlink: boolean;
}

export interface OpenFile {
  /** Reads from an offset, and returns how many bytes it got: none at the end. */
  read(bytes: Uint8Array, start: number): number;
  close(): void;
}

/** Another thread, as either end sees it. */
export interface Port<In, Out> {
  send(message: Out): void;
  /** Sets the one listener. */
  onMessage(listen: (message: In) => void): void;
}

export interface Thread<In, Out> extends Port<In, Out> {
  onFailure(listen: (message: string) => void): void;
  stop(): void;
}

/** What concerns files throws as the system does. */
export interface Runtime {
  /** As Deno names it: `linux`, `darwin`, `windows` and so on. */
  os: string;
  /** A variable of the environment, if it may be read. */
  variable(name: string): string | undefined;
  statusOf(path: string): Status;
  realPath(path: string): string;
  read(path: string | URL): Uint8Array<ArrayBuffer>;
  entriesOf(folder: string): Entry[];
  open(path: string): OpenFile;
  /** Whether an error says that the script lacks a permission. */
  isRefusal(error: unknown): boolean;
  /** Runs a module on a thread of some name. */
  startThread<In, Out>(module: { url: string; name: string }): Thread<In, Out>;
  /** The thread that started this one, if it gave it that name. */
  parentOf<In, Out>(name: string): Port<In, Out> | undefined;
}
