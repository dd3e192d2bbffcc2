import { readCondition } from "../../../expr/condition.js";
import { namesOf, TRUE } from "../../../expr/guard.js";
import { memoized } from "../../../util/collections.js";
import { isFlow, useOf, type Read, type User } from "./model.js";

/** What the file says that an element reads, without the elements inside it. */
export const readsOf = memoized((at: User): readonly Read[] =>
  namesOf((isFlow(at) && readCondition(at.condition ?? "")) || TRUE).map((path) => ({
    ...useOf(at, path),
    by: "condition",
  })),
);
