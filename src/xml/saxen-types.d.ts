declare module "saxen" {
  /** The part of the parser that is used here; the package ships no types. */
  export class Parser {
    on(
      event: "openTag",
      handler: (name: string, attributes: unknown, decode: unknown, isEmpty: boolean) => void,
    ): this;
    on(event: "closeTag", handler: (name: string, decode: unknown, isEmpty: boolean) => void): this;
    on(event: "text" | "cdata" | "comment" | "question" | "attention", handler: (raw: string) => void): this;
    on(event: "error" | "warn", handler: (error: Error) => void): this;
    write(chunk: string): this;
    end(): void;
  }
}
