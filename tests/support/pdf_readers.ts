// Reads a PDF as browsers do. These readers are packages, and need no other program.

import { PDFiumLibrary } from "npm:@hyzyla/pdfium@2.1.13";
import { getDocument } from "npm:pdfjs-dist@5.6.205/legacy/build/pdf.mjs";

/** Firefox's reader. Its viewer ends a line where an item says so. */
export async function textInPdfJs(bytes) {
  const document = await getDocument({ data: bytes.slice(), verbosity: 0 }).promise;
  let text = "";
  for (let number = 1; number <= document.numPages; number++) {
    const { items } = await (await document.getPage(number)).getTextContent();
    text += `${items.map(({ str, hasEOL }) => hasEOL ? `${str}\n` : str).join("")}\n`;
  }
  await document.destroy();
  return text;
}

/** Chrome's reader. */
export const textInPdfium = (bytes) =>
  inPdfium(bytes, (document) => [...document.pages()].map((page) => page.getText()).join("\n"));

/** How many pixels of the first page it draws dark, at 144 to the inch. */
export const inkInPdfium = (bytes) =>
  inPdfium(bytes, async (document) => {
    const { data } = await document.getPage(0).render({ scale: 2, render: "bitmap" });
    return data.reduce((sum, value, at) => sum + Number(at % 4 === 1 && value < 128), 0);
  });

async function inPdfium(bytes, read) {
  const library = await PDFiumLibrary.init();
  const document = await library.loadDocument(bytes);
  try {
    return await read(document);
  } finally {
    document.destroy();
    library.destroy();
  }
}
