// The words by which the parts of a book are known.

import { NUMBERED } from "../plain/heading_signs.ts";

/** What a table of contents is headed, by language. */
const CONTENTS: Record<string, string> = {
  ar: "المحتويات",
  bg: "Съдържание",
  cs: "Obsah",
  da: "Indhold",
  de: "Inhalt",
  el: "Περιεχόμενα",
  en: "Contents",
  es: "Índice",
  fa: "فهرست",
  fi: "Sisällys",
  fr: "Table des matières",
  he: "תוכן העניינים",
  hi: "विषय-सूची",
  hu: "Tartalom",
  it: "Indice",
  ja: "目次",
  ko: "목차",
  nb: "Innhold",
  nl: "Inhoud",
  pl: "Spis treści",
  pt: "Sumário",
  ro: "Cuprins",
  ru: "Содержание",
  sv: "Innehåll",
  th: "สารบัญ",
  tr: "İçindekiler",
  uk: "Зміст",
  vi: "Mục lục",
  zh: "目录",
  "zh-Hant": "目錄",
};

const CONTENTS_HEADINGS = new Set(
  [...Object.values(CONTENTS), "Table of contents", "Inhaltsverzeichnis", "Оглавление"].map(keyOf),
);

const DIVISION =
  /^(chapter|part|book|volume|letter|act|canto|stave|kapitel|teil|chapitre|livre|cap[ií]t[ou]lo|parte|глава|часть) /i;
const OPENING_CHAPTER =
  /^(the )?(preface|foreword|prologue|introduction|acknowledge?ments|vorwort|einleitung|prolog|préface|prólogo|пролог|предисловие)( |$)/;
const CLOSING_CHAPTER =
  /^(the )?(epilogue|conclusion|afterword|postscript|appendix|glossary|bibliography|notes|index|nachwort|epilog|épilogue|epílogo|эпилог)( |$)/;

/** The words of a text, without its case and its punctuation. */
export function keyOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}

/** The heading of a table of contents, for a language's tag. */
export function contentsIn(language = "en"): string {
  if (/^zh[-_](hant|tw|hk|mo)/i.test(language)) return CONTENTS["zh-Hant"];
  return CONTENTS[language.split(/[-_]/)[0].toLowerCase()] ?? CONTENTS.en;
}

export function headsContents(heading: string): boolean {
  return CONTENTS_HEADINGS.has(keyOf(heading));
}

/** `IV.`, `CHAPTER 2. The Pool` or `PART ONE`. */
export function isNumbered(heading: string): boolean {
  return NUMBERED.test(heading) || DIVISION.test(heading);
}

/** Whether a numbered heading has no name yet, so that the next may be that. */
export function isNameless(heading: string): boolean {
  return isNumbered(heading) && keyOf(heading).split(" ").length <= 2;
}

/** Whether a heading stands level with numbered chapters, though it has no number. */
export function isUnnumberedChapter(heading: string): boolean {
  return OPENING_CHAPTER.test(keyOf(heading)) || closesBook(heading);
}

export function closesBook(heading: string): boolean {
  return CLOSING_CHAPTER.test(keyOf(heading));
}
