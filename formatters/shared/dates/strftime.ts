/** Loads a function that formats one conversion, such as `%b`, of a date read as UTC. */
export async function loadStrftime(): Promise<(conversion: string, date: Date) => string> {
  return (await import("npm:strftime@0.10.3")).default.utc();
}
