import { FALSE, TRUE, type Guard, type Term, type Value } from "./guard.js";

export function printValue(value: Value): string {
  return JSON.stringify(value);
}

/** In the syntax that `parseGuard` reads. Equal texts mean equal guards. */
export function printGuard(guard: Guard): string {
  if (guard === TRUE || guard === FALSE) return String(guard === TRUE);
  if (guard.kind === "compare") return `${printTerm(guard.left)} ${guard.relation} ${printTerm(guard.right)}`;
  if (guard.kind === "defined") return `${printTerm(guard.variable)} != null`;
  if (guard.kind === "not") return `!(${printGuard(guard.operand)})`;
  return guard.operands
    .map((operand) => (operand.kind === "any" ? `(${printGuard(operand)})` : printGuard(operand)))
    .join(guard.kind === "all" ? " && " : " || ");
}

export function printTerm(term: Term, nested = false): string {
  if (term.kind === "value") return printValue(term.value);
  if (term.kind === "variable") return term.written ? `${term.name}'` : term.name;
  const text = `${printTerm(term.left, true)} ${term.operator} ${printTerm(term.right, true)}`;
  return nested ? `(${text})` : text;
}
