// The colours that `pdf` and `html` both give to the parts of a text.

/** That of the bar beside a quote, and beside each kind of alert. */
export const BAR_COLOURS = {
  quote: "#b8b8b8",
  note: "#1f63c6",
  tip: "#237a3b",
  important: "#7446c2",
  warning: "#b07400",
  caution: "#c4262e",
};

/** What lies behind a block of code. */
export const SHADE = "#f3f3f3";
