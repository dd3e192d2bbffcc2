import type { ProcessModel } from "../../formats/bpmn/index.js";
import { effectsOf } from "../../formats/bpmn/variables/effects.js";
import { containsWord } from "../../formats/source/index.js";
import { addDrafts, type Checking } from "../../model/check.js";
import { quote, type Draft } from "../../model/draft.js";
import type { Repository } from "../../model/repository.js";
import { nearestName } from "../../util/nearest.js";
import { filesLacking, isBeanNamed } from "./code/beans.js";
import { classesOf, declarationOf, JVM_FILES, type Classes } from "./code/classes.js";
import { missingInScript } from "./code/groovy.js";
import { mentionsOf, usersOf, type Mention } from "./code/mentions.js";
import { MISSING_CODE } from "./rules/missing-code.js";

type Fault = Pick<Draft, "at" | "summary" | "why" | "fix"> & { readonly subject: string };
type Of<Kind> = Extract<Mention, { kind: Kind }>;

/** Each name is reported once for a file, where it first stands. */
export function checkCode(models: readonly ProcessModel[], repository: Repository, checking: Checking): void {
  const reported = new Set<string>();
  for (const model of models) {
    const mentions = usersOf(model.process).flatMap(mentionsOf);
    if (mentions.length === 0) continue;
    if (repository.lacks?.(JVM_FILES)) {
      const text = `The code of ${quote(model.element)} was not looked for, since part of the repository is not checked out.`;
      checking.coverage.push({ model, kind: "notChecked", at: model.element, text });
      continue;
    }
    const classes = classesOf(repository);
    if (classes.paths.length === 0) continue;
    const faults = [
      ...mentions.flatMap((mention) => (mention.kind === "class" ? classFaults(classes, mention) : [])),
      ...mentions.flatMap((mention) => (mention.kind === "groovy" ? scriptFaults(classes, mention) : [])),
      ...beanFaults(
        classes,
        mentions.filter((mention) => mention.kind === "bean"),
        model,
      ),
    ];
    const first = faults
      .sort((a, b) => a.at.start - b.at.start)
      .filter(({ subject }) => !reported.has(subject) && reported.add(subject));
    addDrafts(
      checking,
      model,
      first.map((fault) => ({ rule: MISSING_CODE, ...fault })),
    );
  }
}

function classFaults(classes: Classes, { at, name }: Of<"class">): Fault[] {
  const [, packageName, outer, inner] = /^([^$]+)\.([^.$]+)(?:\$(?:.*\$)?(.+))?$/.exec(name) ?? [];
  if (!outer || classes.filesIn(packageName).length === 0) return [];
  const files = classes.filesDeclaring(packageName, outer);
  const runs = `${quote(at)} runs the class "${name}"`;
  if (files.length > 0) {
    const [path] = files;
    if (
      inner &&
      files.every((each) => classes.codeOf(each) && !containsWord(classes.codeOf(each), inner)) &&
      !/^\d|^Companion$/.test(inner)
    )
      return [
        {
          at,
          subject: name,
          summary: `${runs}, which is not in this repository.`,
          why: `${path} has no inner class ${quote(inner)}.`,
          fix: suggestion(undefined, "class"),
        },
      ];
    const isAbstract = files.every((path) => declarationOf(classes.codeOf(path), inner || outer)?.isAbstract);
    const why = `The engine cannot make an instance of it. It is in ${path}.`;
    return isAbstract
      ? [{ at, subject: name, summary: `${runs}, which is abstract.`, why, fix: "Name a subclass." }]
      : [];
  }
  const moved = classes.filesCalled(outer).flatMap((path) => classes.packageOf(path) ?? []);
  const near = nearestName(outer, classes.filesIn(packageName).map(stemOf));
  return [
    {
      at,
      subject: name,
      summary: `${runs}, which is not in this repository.`,
      why: `Its package is here, and has no class ${quote(outer)}.`,
      fix: suggestion(moved.length > 0 ? `${moved[0]}.${outer}` : near && `${packageName}.${near}`, "class"),
    },
  ];
}

function scriptFaults(classes: Classes, { at, script }: Of<"groovy">): Fault[] {
  return missingInScript(classes, script).map(({ name, packages }) => ({
    at,
    subject: name,
    summary: `The script of ${quote(at)} makes a ${quote(name)}, which no source file names.`,
    why: "All that the script imports is in this repository, so the class should be too.",
    fix: suggestion(
      nearestName(
        name,
        packages.flatMap((each) => classes.filesIn(each).map(stemOf)),
      ),
      "class",
    ),
  }));
}

function beanFaults(classes: Classes, mentions: readonly Of<"bean">[], { process }: ProcessModel): Fault[] {
  if (mentions.length === 0) return [];
  const variables = new Set(
    usersOf(process).flatMap((user) => effectsOf(user).writes.map(({ name }) => name)),
  );
  const beans = mentions.filter(({ name }) => !variables.has(name));
  const names = new Set(beans.flatMap(({ name, isRun }) => (isRun ? name : [])));
  const missing = new Set([...names].filter((name) => !isBeanNamed(classes, name)));
  return beans.flatMap(({ at, name, method, isRun }): Fault | [] => {
    if (missing.has(name)) {
      // When most beans are elsewhere, so is this one.
      if (2 * missing.size > names.size) return [];
      const near = nearestName(name, classes.paths.map(stemOf));
      return {
        at,
        subject: name,
        summary: `${quote(at)} uses the bean ${quote(name)}, which no source or configuration file names.`,
        why: `${names.size - missing.size} of the ${names.size} beans of this process ${names.size - missing.size === 1 ? "is" : "are"} in this repository.`,
        fix: near ? `Did you mean the bean of the class ${quote(near)}?` : suggestion(undefined, "bean"),
      };
    }
    const files = method && filesLacking(classes, name, method, isRun);
    if (!method || !files) return [];
    const methods = files.flatMap((path) => classes.codeOf(path).match(/\b[a-z]\w*(?=\s*\()/g) ?? []);
    return {
      at,
      subject: `${name}.${method}`,
      summary: `${quote(at)} calls the method ${quote(method)}, which the bean ${quote(name)} does not have.`,
      why: `It is not in ${files[0]}${files.length > 1 ? ", nor in a supertype" : ""}.`,
      fix: suggestion(nearestName(method, methods), "method"),
    };
  });
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf("."));
}

function suggestion(name: string | undefined, kind: string): string {
  return name ? `Did you mean "${name}"?` : `Correct the name, or add the ${kind}.`;
}
