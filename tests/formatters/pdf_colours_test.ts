import assert from "node:assert/strict";
import { pdfBytes, pdfTest, pixelsOf } from "../support/pdf.ts";

const SOURCE = { name: "a.py", text: 'def tide(at=6):\n    return "high"  # at noon\n'.repeat(3) };
const LISTING = { listing: true, noHeader: true };

pdfTest("a coloured listing is drawn as the same colours in escapes would be", async () => {
  const drawn = async (input, options) =>
    await pixelsOf(await pdfBytes(input, { ...LISTING, ...options }));
  const [keyword, plain] = ["\x1b[38;2;156;26;107m", "\x1b[0m"];
  const coloured = await drawn({ name: "a.py", text: "if tide\n" });
  assert.deepEqual(coloured, await drawn(`${keyword}if ${plain}tide\n`));
  assert.notDeepEqual(await drawn(SOURCE), await drawn(SOURCE, { highlight: "none" }));
});
