import { isExecutable } from "../../formats/bpmn/executable.js";
import { isProcess } from "../../formats/bpmn/index.js";
import { PROFILES } from "../../formats/bpmn/profiles.js";
import { elementOf } from "../../formats/bpmn/read/references.js";
import type { ModelFile } from "../../model/format.js";
import { quote } from "../../model/draft.js";
import type { SourceElement, XmlElement } from "../../xml/document.js";
import { both, type Pair } from "./analysis/labelled-net.js";
import { pairBy } from "./pairing.js";
import { changedProperties, property } from "./properties/property.js";
import { readerOf } from "./properties/reader.js";
import type { Change } from "./rules/behavior-change.js";

/** For a file whose models have no net, such as decisions: each child of the root, setting by setting. */
export function changedParts(files: Pair<ModelFile>, root: SourceElement): Change[] {
  const roots = both(files, ({ document }) => document.root);
  const isPart = ({ attributes, name }: XmlElement): boolean =>
    attributes.id !== undefined && !/^(textAnnotation|association|knowledgeSource|DMNDI)$/.test(name);
  const { pairs, rest } = pairBy(
    both(roots, ({ children }) => children.filter(isPart)),
    ({ name, attributes }) => `${name} ${attributes.id}`,
  );
  const settings = (pair: Pair<XmlElement>, at: SourceElement, of: string): Change[] =>
    changedProperties(
      both(pair, (xml, side) =>
        xml === roots[side] ? readerOf(xml).own(xml, isPart) : readerOf(roots[side]).whole(xml),
      ),
    ).map((change) => ({ kind: "setting", at, was: elementOf(pair[0]), of, ...change }));
  return [
    ...settings(roots, root, "the file"),
    ...pairs.flatMap((pair) => settings(pair, elementOf(pair[1]), quote(elementOf(pair[1])))),
    ...rest[0]
      .map(elementOf)
      .map((model): Change => ({ kind: "model", at: root, was: model, model, isNew: false })),
    ...rest[1].map(elementOf).map((model): Change => ({ kind: "model", at: model, model, isNew: true })),
  ];
}

/** Settings outside the processes: on the root, and of the collaborations. */
export function changedFileSettings(files: Pair<ModelFile>, root: SourceElement): Change[] {
  const isDrawing = files.every(({ document }) => readerOf(document.root).isDrawing);
  const lists = both(files, ({ document }) => {
    const reader = readerOf(document.root);
    // Messages, errors and the like count where they are used.
    const isCovered = ({ name, namespace }: XmlElement): boolean =>
      namespace === document.root.namespace && !/^(extensionElements|import|global\w+)$/.test(name);
    const collaborations = document.root.children.filter(({ name }) => name === "collaboration");
    const all = [document.root, ...collaborations].flatMap((xml) => reader.own(xml, isCovered));
    // Each modeller has its own default languages, and some drop global tasks.
    return isDrawing ? all.filter(({ vendor }) => vendor) : all;
  });
  const engines = both(files, engineOf);
  const categories = categoriesOf(files);
  const withEngine = both(lists, (list, side) => [
    ...list,
    ...property("engine", engines[1 - side] && engines[side]),
    ...property("category (target namespace)", categories?.[side]),
  ]);
  return changedProperties(withEngine).map((change) => ({
    kind: "setting",
    at: root,
    of: "the file",
    ...change,
  }));
}

/** Undefined for the extensions of Activiti, which both Camunda 7 and Flowable read. */
function engineOf(file: ModelFile): string | undefined {
  const { successor } = readerOf(file.document.root);
  const process = file.models.filter(isProcess).find((model) => isExecutable(model.process))?.process;
  const vendor = process?.engine.vendor;
  if (vendor === "camunda8" || vendor === "jbpm") return PROFILES[vendor].title;
  if (successor) return PROFILES[successor === "camunda" ? "camunda7" : "flowable"].title;
  const namesPlatform = Object.keys(file.document.root.attributes).some((key) =>
    key.endsWith(":executionPlatform"),
  );
  return vendor && namesPlatform ? PROFILES[vendor].title : undefined;
}

/** Modellers write these of their own accord. */
const DEFAULT_NAMESPACE = /bpmn\.io|camunda\.(org|com)|(activiti|flowable)\.org|signavio\.com|omg\.org/;

/** Camunda 7 and Flowable file a process under the target namespace. One that a modeller has set does not count. */
function categoriesOf(files: Pair<ModelFile>): Pair<string | undefined> | undefined {
  const [before, after] = both(files, ({ document }) => document.root.attributes);
  const isRead = files[1].models.some(({ engine }) => engine === "camunda7" || engine === "flowable");
  const isChosen = before.exporter === after.exporter && !DEFAULT_NAMESPACE.test(after.targetNamespace ?? "");
  return isRead && isChosen ? [before.targetNamespace, after.targetNamespace] : undefined;
}
