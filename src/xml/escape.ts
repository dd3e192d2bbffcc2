const UNSAFE = {
  text: /[&<>]/g,
  /** A reader turns a tab or a line break that is written plainly into a space. */
  attribute: /[&<>"'\t\n\r]/g,
  /** Text or attribute in a file whose encoding may hold no more than ASCII. */
  ascii: /[&<>"']|[^ -~]/gu,
};

const NAMED: Readonly<Record<string, string | undefined>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Makes a value plain text in XML or HTML. */
export function escapeXml(value: string, within: keyof typeof UNSAFE = "text"): string {
  return value.replace(UNSAFE[within], (character) => NAMED[character] ?? `&#${character.codePointAt(0)};`);
}
