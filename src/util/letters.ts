const IN_ASCII: Readonly<Partial<Record<string, string>>> = {
  L: "A-Za-z",
  Lu: "A-Z",
  Ll: "a-z",
  N: "0-9",
  Nd: "0-9",
  Sc: "$",
  Pc: "_",
  Nl: "",
  M: "",
  Cf: "",
};

const NOT_ASCII = /[\x80-\uffff]/;

/**
 * A pattern with Unicode categories such as `\p{L}`, each inside brackets. It gives the expression to use on
 * a text. V8 takes a millisecond to build each such set of characters, so plain ASCII gets an expression without.
 */
export function letterPattern(source: string, flags = ""): (text: string) => RegExp {
  let plain: RegExp | undefined;
  let full: RegExp | undefined;
  return (text) =>
    NOT_ASCII.test(text)
      ? (full ??= new RegExp(source, `${flags}u`))
      : (plain ??= new RegExp(
          source.replace(/\\p\{(\w+)\}/g, (category, name: string) => IN_ASCII[name] ?? category),
          `${flags}u`,
        ));
}

const WORD = letterPattern(String.raw`[\p{L}\p{N}_]+`, "g");

/** The runs of letters, digits and underscores. */
export function wordsIn(text: string): string[] {
  return text.match(WORD(text)) ?? [];
}
