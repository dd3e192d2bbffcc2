export interface TableSpec {
  policy?: string;
  /** "age: integer" or `tier: string = "a", "b"`. */
  inputs: string[];
  /** The entries of each rule, with its output last. */
  rules: string[][];
  outputValues?: string;
  fallback?: string;
  root?: string;
}

const text = (tag, content, attributes = "") =>
  content === undefined
    ? ""
    : `<${tag}${attributes}><text>${content.replaceAll("<", "&lt;")}</text></${tag}>`;

export function dmnXml({ policy = "UNIQUE", inputs, rules, outputValues, fallback, root = "" }: TableSpec) {
  const columns = inputs.map((input) => {
    const [, name, type, values] = /^(.*?): (\w+)(?: = (.*))?$/.exec(input)!;
    return `<input>${text("inputExpression", name, ` typeRef="${type}"`)}${text("inputValues", values)}</input>`;
  });
  const rows = rules.map((entries, index) => {
    const cells = entries.map((entry, at) =>
      text(at < entries.length - 1 ? "inputEntry" : "outputEntry", entry),
    );
    return `<rule id="r${index + 1}">${cells.join("")}</rule>`;
  });
  return `<definitions xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" ${root}>
<decision id="d"><decisionTable hitPolicy="${policy}">${columns.join("")}
<output name="out">${text("outputValues", outputValues)}${text("defaultOutputEntry", fallback)}</output>
${rows.join("\n")}
</decisionTable></decision></definitions>`;
}
