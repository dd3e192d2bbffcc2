import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from "yaml";
import { didYouMean } from "../../util/nearest.js";
import { ConfigError, type ConfigPosition, type ConfigText, type ConfigValue } from "../../model/settings.js";
import { firstMistake } from "./quoting.js";

interface Source {
  readonly file: string;
  readonly text: string;
  readonly document: Document;
  readonly lines: LineCounter;
  /** Bounds the work when aliases refer to lists of aliases. */
  valuesLeft: number;
}

const MOST_VALUES = 1_000_000;

/** A place in a YAML file. */
export class Value implements ConfigValue {
  private readonly node: unknown;
  private readonly offset: number;

  private constructor(
    private readonly source: Source,
    node: unknown,
    /** What messages call this value, such as `"rules"`. */
    private readonly name: string,
    parentOffset: number,
  ) {
    this.node = isAlias(node) ? node.resolve(source.document) : node;
    this.offset = [this.node, node].find(isNode)?.range?.[0] ?? parentOffset;
    if (isAlias(node) && !this.node) this.fail(`There is no anchor "${node.source}". Put a glob in quotes.`);
    if (source.valuesLeft-- === 0) this.fail(`The config holds more than ${MOST_VALUES} values.`);
  }

  static parse(file: string, text: string): Value {
    const lines = new LineCounter();
    const document = parseDocument(text, { lineCounter: lines, prettyErrors: false });
    const source = { file, text, document, lines, valuesLeft: MOST_VALUES };
    const mistake = firstMistake(document, text);
    if (mistake) new Value(source, null, "", mistake.offset).fail(mistake.reason);
    return new Value(source, document.contents, "The config", 0);
  }

  get at(): ConfigPosition {
    return this.positionAt(this.offset);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  private get isEmpty(): boolean {
    return this.node === null || (isScalar(this.node) && this.node.value === null);
  }

  fail(reason: string): never {
    throw new ConfigError(reason, this.at);
  }

  list(): Value[] {
    if (this.isEmpty) return [];
    if (!isSeq(this.node)) this.fail(`${this.name} must be a list.`);
    return this.node.items.map((item) => this.child(item, `An entry of ${this.name}`));
  }

  entries(): [key: Value, value: Value][] {
    if (this.isEmpty) return [];
    if (!isMap(this.node)) this.fail(`${this.name} must be a mapping of keys to values.`);
    return this.node.items.map((pair) => {
      const key = this.child(pair.key, "A key");
      return [key, key.child(pair.value, `"${key.string()}"`)];
    });
  }

  fields<Key extends string>(keys: readonly Key[]): Partial<Record<Key, Value>> {
    const fields: Partial<Record<Key, Value>> = {};
    const isInBraces = isMap(this.node) && this.node.flow;
    for (const [index, [key, value]] of this.entries().entries()) {
      if (isInBraces && index > 0 && value.node === null && !keys.includes(key.string() as Key))
        key.fail(`Unknown key "${key.string()}". Inside { }, put a value that has a comma in quotes.`);
      fields[key.oneOf(keys, "key")] = value;
    }
    return fields;
  }

  /** The names are in lower case. */
  oneOfAnyCase<Name extends string>(names: readonly Name[], kind: string): Name {
    const given = this.string().toLowerCase();
    return (
      names.find((name) => name === given) ??
      this.fail(`Unknown ${kind} "${this.string()}".${didYouMean(given, names)}`)
    );
  }

  oneOf<Name extends string>(names: readonly Name[], kind: string): Name {
    const given = this.string();
    return (
      names.find((name) => name === given) ??
      this.fail(`Unknown ${kind} "${given}".${didYouMean(given, names)}`)
    );
  }

  scalar(): string | number | boolean {
    const value = isScalar(this.node) ? this.node.value : undefined;
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
    if (this.isEmpty) {
      const isComment = isScalar(this.node) && /^\S/.test(this.node.comment ?? "");
      this.fail(`${this.name} needs a value.${isComment ? ` Put one that starts with "#" in quotes.` : ""}`);
    }
    const advice = ` If it is text that has ": " or starts with a bracket, put it in quotes.`;
    this.fail(`${this.name} must be a single value.${advice}`);
  }

  /** An id such as `007` stays as it was written. */
  string(): string {
    const value = this.scalar();
    const text = typeof value === "string" || !isScalar(this.node) ? value : this.node.source;
    return String(text) || this.fail(`${this.name} must not be empty.`);
  }

  text(): ConfigText {
    const text = this.string();
    const opening = /["']|[|>].*\s*/y;
    opening.lastIndex = this.offset;
    const skipped = opening.exec(this.source.text)?.[0].length ?? 0;
    return { text, at: this.positionAt(this.offset + skipped) };
  }

  number(): number {
    const value = this.scalar();
    if (typeof value !== "number" || !Number.isFinite(value)) this.fail(`${this.name} must be a number.`);
    return value;
  }

  integer(): number {
    const value = this.number();
    return Number.isSafeInteger(value) ? value : this.fail(`${this.name} must be a whole number.`);
  }

  private child(node: unknown, name: string): Value {
    return new Value(this.source, node, name, this.offset);
  }

  private positionAt(offset: number): ConfigPosition {
    const { line, col } = this.source.lines.linePos(offset);
    return { file: this.source.file, line: Math.max(line, 1), column: Math.max(col, 1) };
  }
}
