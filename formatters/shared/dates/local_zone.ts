// The library reads no environment, so a command tells it the value of `TZ`.

let zone: string | undefined;

export function setLocalZone(tz: string | undefined): void {
  zone = tz;
}

/** The value of `TZ`, if a command has given it. Without it, the runtime's own zone applies. */
export function localZone(): string | undefined {
  return zone;
}
