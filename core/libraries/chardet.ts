/** Ranks the encodings that some bytes may be in, with a confidence from 0 to 100. */
export async function rankEncodings(
  sample: Uint8Array,
): Promise<{ name: string; confidence: number }[]> {
  const { analyse } = await import("npm:chardet@2.2.0");
  return analyse(sample);
}
