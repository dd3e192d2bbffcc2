import { FALSE, hasArithmetic, mapAtoms, TRUE, type Guard } from "../../guards/guard.js";

/** A guard without arithmetic that holds whenever this one does: each sum may come out as it likes. */
export function withoutArithmetic(guard: Guard): Guard {
  return mapAtoms(guard, (atom, positive) => (hasArithmetic(atom) ? (positive ? TRUE : FALSE) : atom));
}
