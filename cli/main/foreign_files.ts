/** The extensions of files that are not plain text, and that no built-in format writes. */
const FOREIGN = new Set(
  ("doc docx odt rtf pages wpd ps eps dvi xps djvu epub mobi azw3 xls xlsx ods ppt pptx odp " +
    "png jpg jpeg gif webp bmp tif tiff svg xhtml json gz bz2 xz zip").split(" "),
);

/** What to say of plain text that is written to a file whose name promises something else. */
export function foreignFileWarning(output: string, inputs: string[]): string | undefined {
  const extension = extensionOf(output);
  // What was read as text from such a file, as JSON can be, may well go back to one.
  if (!FOREIGN.has(extension) || inputs.map(extensionOf).includes(extension)) return undefined;
  return `${output} gets plain text, as there is no format for .${extension}; ` +
    "a name that ends in .pdf, .html, .md or .jsonl picks one";
}

function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
}
