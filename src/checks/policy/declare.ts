import { make, type Formula } from "./analysis/formula.js";
import { didYouMean } from "../../util/nearest.js";
import { ConfigError, type ConfigText } from "../../model/settings.js";
import { Scanner, type Policy, type Term } from "./syntax.js";
import { TEMPLATES, type Template } from "./templates.js";
import { asGuard, conditionAt, relatesSteps, relationAt } from "./conditions.js";
import { relatedFormula, type Link } from "./related.js";
import { HAS_WINDOW, readDeclareWindow, windowInWords } from "./windows.js";

const MAX_COUNT = 100;

const keyOf = (name: string): string => name.replace(/[\s_-]/g, "").toLowerCase();
const BY_KEY = new Map([...TEMPLATES].map(([name, template]) => [keyOf(name), template]));

/** Comments, and what Declare tools write about activities and their attributes. */
const NO_CONSTRAINT = /^\s*(?:$|#|\/\/|activity\s|bind\s|trace\s|[^[(]*:\s)/;

/** Reads one constraint a line, with the lines that a `.decl` file has besides. Throws a `ConfigError`. */
export function parseDeclare({ text, at }: ConfigText): Omit<Policy, "name">[] {
  const lines = text.split(/\r\n?|\n/);
  const activities = lines
    .flatMap((line) => /^\s*activity\s+(\S.*)/.exec(line)?.[1].trim() ?? [])
    .filter((name) => /[,'"?{}()[\]]/.test(name))
    .sort((a, b) => b.length - a.length);
  const constraints = lines.flatMap((line, index) => {
    if (NO_CONSTRAINT.test(line)) return [];
    const scanner = new Scanner({ text: line, at: { ...at, line: at.line + index } });
    return new ConstraintReader(scanner, activities).read();
  });
  if (constraints.length > 0) return constraints;
  throw new ConfigError("There is no constraint here, such as Response[Ship, Send invoice].", at);
}

class ConstraintReader {
  private closing = "]";

  /** `activities` are declared names with punctuation in them, which tools write without quotes. */
  constructor(
    private readonly scanner: Scanner,
    private readonly activities: readonly string[],
  ) {}

  /** The parts after `|` are a condition on the activation, one on the target if there is one, and a time window. */
  read(): Omit<Policy, "name"> {
    const { scanner } = this;
    const start = scanner.skipSpace();
    const { template, name, count } = this.heading();
    const operands = [this.operand()];
    while (scanner.take(/,/y)) operands.push(this.operand());
    scanner.expect(this.closing);
    if (operands.length !== template.arity) {
      const counting = template.counts ? ` A count goes after its name, as in ${name}2[…].` : "";
      const wanted = template.arity === 1 ? "one task" : "two tasks";
      scanner.fail(`${name} takes ${wanted}, not ${operands.length}.${counting}`, start);
    }
    let end = scanner.offset;
    let link: Link | undefined;
    let proviso = "";
    for (let slot = 0; scanner.take(/\|/y); slot++) {
      const at = scanner.skipSpace();
      const written = scanner.take(/[^|]+/y)?.trim();
      if (!written) continue;
      end = scanner.offset;
      if (slot >= template.arity) {
        if (link?.window) scanner.fail("A constraint has one time window, as its last part.", at);
        const window = readDeclareWindow(scanner, at, written);
        link = { ...link, window };
        proviso += `, ${windowInWords(window)}${template.triggers.length > 0 ? "" : " from the first event"}`;
      } else if (relatesSteps(written, slot)) {
        if (slot === 0 || template.triggers.length === 0) scanner.fail(misplacedRelation(name, template), at);
        link = { relation: (isReversed) => relationAt(scanner, at, asGuard(written), isReversed) };
        proviso = `, with ${written.replace(/^same /, "the same ").replace(/^different /, "a different ")}`;
      } else {
        const index = slot === 0 ? template.activation : 1 - template.activation;
        operands[index] = make("and", operands[index], conditionAt(scanner, at, asGuard(written), true));
      }
    }
    if (!scanner.atEnd && !scanner.peek(/#|\/\//y)) scanner.failExpecting("the end of the line");

    const [a, b = a] = operands;
    const premise: Formula<Term> = { op: "or", args: template.triggers.map((index) => operands[index]) };
    return {
      text: scanner.text.slice(start, end).trim(),
      at: scanner.positionAt(start),
      logic: "ltl",
      formula: link ? relatedFormula(template, a, b, count, link) : template.formula(a, b, count),
      ...(link && { needsLog: link.window ? HAS_WINDOW : "compares the data of two events" }),
      premises: template.triggers.length > 0 ? [{ premise, never: make("G", make("not", premise)) }] : [],
      demand: (words) => template.demand(words(a), words(b), count) + proviso,
    };
  }

  private heading(): { template: Template; name: string; count: number } {
    const { scanner } = this;
    const start = scanner.skipSpace();
    const name =
      scanner.take(/\p{L}[\p{L} _-]*/uy)?.trim() ?? scanner.failExpecting("a template, such as Response");
    const template =
      BY_KEY.get(keyOf(name)) ??
      scanner.fail(`Unknown template "${name}".${didYouMean(name, [...TEMPLATES.keys()])}`, start);
    const countAt = scanner.offset;
    const count = Number((template.counts ? scanner.take(/\d+/y) : undefined) ?? 1);
    if (count < 1 || count > MAX_COUNT) scanner.fail(`A count must be from 1 to ${MAX_COUNT}.`, countAt);
    this.closing = (scanner.take(/[[(]/y) ?? scanner.failExpecting(`"["`)) === "[" ? "]" : ")";
    return { template, name, count };
  }

  /** One task, or any of several: `{Accept, Reject}`. */
  private operand(): Formula<Term> {
    const { scanner } = this;
    if (!scanner.take(/\{/y)) return this.name(this.closing);
    const args = [this.name("}")];
    while (scanner.take(/,/y)) args.push(this.name("}"));
    scanner.expect("}");
    return { op: "or", args };
  }

  private name(closing: string): Formula<Term> {
    const { scanner } = this;
    const start = scanner.skipSpace();
    const isNext = (activity: string): boolean =>
      scanner.text.startsWith(activity, start) &&
      /^\s*[,}\])]/.test(scanner.text.slice(start + activity.length));
    const declared = this.activities.find(isNext);
    scanner.offset += declared?.length ?? 0;
    const name = declared ?? scanner.quoted() ?? scanner.take(new RegExp(`[^,\\${closing}]+`, "y"));
    return scanner.nameFrom(start, name ?? scanner.failExpecting("the name of a task"));
  }
}

function misplacedRelation(name: string, { triggers }: Template): string {
  return triggers.length > 0
    ? `A condition on two steps goes after the second "|", as in Response[Bill, Pay] | | same invoice |.`
    : `${name} cannot compare the data of two steps.`;
}
