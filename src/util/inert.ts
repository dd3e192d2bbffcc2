// Labels, ids and file names come from whoever wrote the model. Here they lose any hold on a terminal or a CI log.

/** Control characters, line separators, and the marks that reorder text. */
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g; // eslint-disable-line no-control-regex

/** One line, in which GitHub's runner finds neither a leading `::command` nor a `##[command]`. */
export function inertLine(text: string): string {
  return text
    .replace(/[\t\n\r]+/g, " ")
    .replace(CONTROLS, "")
    .replaceAll("##[", "## [")
    .replace(/^(\s*):(?=:)/, "$1: ");
}

export function inertLines(text: string): string {
  return text.split(/\r?\n/).map(inertLine).join("\n");
}

/** The same JSON value, with those characters escaped. */
export function inertJson(json: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return json.replace(/#(?=#\[)|[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, escape);
}
