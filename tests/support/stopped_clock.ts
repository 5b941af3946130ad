// Loaded before the program, this makes the present time that of PAPERIZE_TEST_NOW.

globalThis.Date = class extends Date {
  constructor(...args) {
    super(...args.length > 0 ? args : [Deno.env.get("PAPERIZE_TEST_NOW")]);
  }
};
