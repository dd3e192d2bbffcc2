import { overlap } from "../../../formats/bpmn/variables/reaching.js";
import type { Usage } from "../../../formats/bpmn/variables/usage.js";
import type { CheckContext } from "../../../model/check.js";
import { quote, type Draft } from "../../../model/draft.js";
import { groupBy } from "../../../util/collections.js";
import { UNSET_VARIABLE } from "../rules/unset-variable.js";
import { readerInWords } from "../words.js";
import { isNamedElsewhere } from "./code.js";
import { NearNames } from "./near.js";

/** The conditions that read `order.aproved`, where only forms write `order` and one has `order.approved`. */
export function misspeltFields(usage: Usage, { location, settings }: CheckContext): Draft[] {
  return [...usage.writes].flatMap(([name, fields]) => {
    if (!fields.every(({ by, path }) => by === "form" && path !== name)) return [];
    const unwritten = (usage.reads.get(name) ?? []).filter(
      ({ by, path }) =>
        by === "condition" &&
        !settings.variables.has(path) &&
        !fields.some((field) => overlap(field.path, path)),
    );
    return [...groupBy(unwritten, ({ path }) => path)].flatMap(([path, [read]]) => {
      const prefix = path.slice(0, path.lastIndexOf(".") + 1);
      const key = path.slice(prefix.length);
      const keys = fields.flatMap((field) =>
        field.path.startsWith(prefix) ? field.path.slice(prefix.length) : [],
      );
      const near = new NearNames(keys).to(key).at(0);
      const field = near && fields.find((each) => each.path === prefix + near);
      if (!field || (location && isNamedElsewhere(location, key))) return [];
      return {
        rule: UNSET_VARIABLE,
        at: read.at,
        subject: path,
        summary: `${readerInWords(read)} reads ${quote(path)}, which looks like a misspelling of ${quote(field.path)}.`,
        why: `Nothing sets ${quote(path)}, but the form of ${quote(field.at)} sets ${quote(field.path)} (line {line}).`,
        fix: `Use one spelling. If both names are right, list ${quote(path)} under "variables" in the config.`,
        related: [{ at: field.at, message: `Here it is ${quote(field.path)}.` }],
      };
    });
  });
}
