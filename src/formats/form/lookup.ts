import type { Location, Repository } from "../../model/repository.js";
import { cached, memoized } from "../../util/collections.js";
import { distanceBetween, nearestFirst } from "../../util/paths.js";
import { UnreadableError } from "../../xml/document.js";

import { FORM_NAME } from "./name.js";
import { nearestDefinitions, type Definition } from "../ids.js";
import { readForm, type Form } from "./read.js";

/** Stands for a form that is broken, or is another tool's. It is there, but tells nothing. */
const UNREAD: Form = { fields: [] };

export function formIn(content: Uint8Array | string | undefined): Form {
  try {
    return (content && readForm(content)) || UNREAD;
  } catch (error) {
    if (error instanceof UnreadableError) return UNREAD;
    throw error;
  }
}

const opened = memoized<Repository, Map<string, Form>>(() => new Map());

export function formAt({ repository, path }: Location): Form {
  return cached(opened(repository), path, () => formIn(repository.read(path)));
}

/** The nearest forms with this id. A broken file that has the id counts: it gets a finding of its own. */
export const findForms = nearestDefinitions("form", (file, id) => {
  const form = formAt(file);
  return form === UNREAD || form.id === id ? form : undefined;
});

/** The nearest forms that a key such as `camunda-forms:deployment:forms/a.form` can mean. */
export function findFormFiles({ repository, path: from }: Location, file: string): Definition<Form>[] {
  const ending = `/${file.replace(/^\/+/, "")}`;
  const paths = nearestFirst(
    repository.files(FORM_NAME).filter((path) => `/${path}`.endsWith(ending)),
    from,
  );
  const distance = (path: string): string => JSON.stringify(distanceBetween(from, path));
  return paths
    .filter((path) => distance(path) === distance(paths[0]))
    .map((path) => ({ path, value: formAt({ repository, path }) }));
}
