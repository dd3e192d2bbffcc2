import { sourcesOf, type Sources } from "../../../formats/source/index.js";
import type { Repository } from "../../../model/repository.js";
import { cached, groupBy, memoized } from "../../../util/collections.js";
import { letterPattern } from "../../../util/letters.js";

export const JVM_FILES = /\.(?:java|groovy|kt|scala)$/;

const PACKAGE = letterPattern(String.raw`^[ \t]*package\s+([\p{L}\p{N}_.]+)`, "m");

export const classesOf = memoized((repository: Repository) => new Classes(sourcesOf(repository)));

/** The classes of a repository, found by the names of their files and folders. Few files are read. */
export class Classes {
  readonly paths: readonly string[];
  private readonly byLastFolder: Map<string | undefined, string[]>;
  private readonly packages = new Map<string, readonly string[]>();
  private readonly code = new Map<string, string>();

  constructor(readonly sources: Sources) {
    this.paths = sources.paths.filter((path) => JVM_FILES.test(path));
    this.byLastFolder = groupBy(this.paths, (path) => path.split("/").at(-2));
  }

  /** The text of a file without its comments. */
  codeOf(path: string): string {
    return cached(this.code, path, () => withoutComments(this.sources.textOf(path) ?? ""));
  }

  filesCalled(name: string): string[] {
    return this.sources.filesCalled(name).filter((path) => JVM_FILES.test(path));
  }

  packageOf(path: string): string | undefined {
    const code = this.codeOf(path);
    return PACKAGE(code).exec(code)?.[1];
  }

  /** The files in the folders of a package; none for a package of a library. */
  filesIn(name: string): readonly string[] {
    return cached(this.packages, name, () => {
      const ending = `/${name.replaceAll(".", "/")}`;
      const folders = groupBy(this.byLastFolder.get(name.split(".").at(-1)) ?? [], (path) =>
        path.slice(0, path.lastIndexOf("/")),
      );
      return [...folders].flatMap(([folder, paths]) => {
        const declared = `/${folder}`.endsWith(ending) && (this.packageOf(paths[0]) ?? name);
        return declared === name ? paths : [];
      });
    });
  }

  /** The files that declare this top-level class. Outside Java a class need not be in a file of its name. */
  filesDeclaring(packageName: string, name: string): readonly string[] {
    const inPackage = this.filesIn(packageName);
    const named = this.filesCalled(name).filter(
      (path) => inPackage.includes(path) || this.packageOf(path) === packageName,
    );
    if (named.length > 0 || inPackage.length === 0) return named;
    return [...new Set([...inPackage, ...this.paths.filter((path) => !path.endsWith(".java"))])].filter(
      (path) =>
        this.sources.textOf(path)?.includes(name) &&
        declarationOf(this.codeOf(path), name) &&
        this.packageOf(path) === packageName,
    );
  }
}

export interface Declaration {
  /** Neither an abstract class nor an interface can be made. */
  readonly isAbstract: boolean;
  /** From its name to its body. */
  readonly header: string;
}

/** `name` is an identifier. */
export function declarationOf(code: string, name: string): Declaration | undefined {
  const modifiers = String.raw`(\babstract\s+(?:\w+\s+){0,3})?`;
  const pattern = String.raw`${modifiers}\b(class|interface|trait|object|enum|record)\s+${name}(?![\p{L}\p{N}_])([^{]*)`;
  const match = letterPattern(pattern)(code).exec(code);
  return match
    ? { isAbstract: Boolean(match[1]) || /interface|trait/.test(match[2]), header: match[3] }
    : undefined;
}

export function withoutComments(code: string): string {
  return code.replace(
    /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g,
    (match) => (match.startsWith("/") ? " " : match),
  );
}
