// Values as a PDF spells them. Users' text is always in hexadecimal, where nothing in it is syntax.

/** A number, to a thousandth. */
export function decimal(value: number): string {
  return String(Math.round(value * 1000) / 1000);
}

export function decimals(...values: number[]): string {
  return values.map(decimal).join(" ");
}

/** A number of two bytes. */
export function hex(value: number): string {
  return value.toString(16).padStart(4, "0");
}

export function utf16(text: string): string {
  let digits = "";
  for (let at = 0; at < text.length; at++) digits += hex(text.charCodeAt(at));
  return digits;
}

export function textString(text: string): string {
  return `<feff${utf16(text.toWellFormed())}>`;
}

/** The bytes of a text, each as two digits. */
function digitsOf(text: string): string[] {
  return Array.from(new TextEncoder().encode(text), (byte) => hex(byte).slice(2));
}

/** An address, which has to be in ASCII. */
export function addressString(address: string): string {
  return `<${digitsOf(address.toWellFormed().replace(/[^!-~]+/g, encodeURIComponent)).join("")}>`;
}

export function name(text: string): string {
  return `/${text.replace(/[^\w-]+/g, (others) => `#${digitsOf(others).join("#")}`)}`;
}

export function reference(object: number): string {
  return `${object} 0 R`;
}

/** The red, green and blue of `#rrggbb`. */
export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

/** A colour such as `#rrggbb`, as three operands. */
export function rgb(colour: string): string {
  return decimals(...channelsOf(colour).map((value) => value / 255));
}

/** The operator that fills with a colour. A grey is given as one, so that it prints in black ink. */
export function fillColour(colour: string): string {
  const channels = rgb(colour);
  return /^#(..)\1\1$/.test(colour) ? `${channels.split(" ")[0]} g` : `${channels} rg`;
}
