// Copies the text of a PDF in the readers that people have.

import { PDFiumLibrary } from "npm:@hyzyla/pdfium@2.1.13";
import { getDocument } from "npm:pdfjs-dist@5.6.205/legacy/build/pdf.mjs";
import { readPdf } from "./pdf.ts";

/** Firefox's reader. Its viewer ends a line where an item says so. */
async function pdfJs(bytes) {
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
async function pdfium(bytes) {
  const library = await PDFiumLibrary.init();
  const document = await library.loadDocument(bytes);
  const text = [...document.pages()].map((page) => page.getText()).join("\n");
  document.destroy();
  library.destroy();
  return text;
}

const poppler = async (bytes) => (await readPdf(bytes)).text;

/** Each gives the text of a PDF's bytes. */
export const READERS = { "Poppler": poppler, "pdf.js": pdfJs, "PDFium": pdfium };
