import { Parser } from "saxen";
import { counted } from "../../model/counts.js";
import { decodeEntities } from "../../xml/entities.js";
import { shorten } from "../../xml/refusals.js";
import { MAX_LOG_DEPTH, MAX_OPEN_EVENTS, MAX_RECORD_LENGTH, pastLogLimit } from "./limits.js";
import { LogError, type CaseSink, type LogParser, type LogRequest, type RecordedEvent } from "./model.js";
import { Activities, completes, isSameAttribute } from "./names.js";
import { incompleteNote } from "./table.js";
import type { TimeReader } from "./times.js";

type Attributes = Map<string, string | boolean>;
type XmlAttributes = () => Partial<Record<string, string>>;
type Context = () => { readonly line: number };

const [LOG, TRACE, EVENT, EVENT_ATTRIBUTE] = [1, 2, 3, 4];
const MAX_KEYS_REMEMBERED = 10_000;

/** Reads XES (IEEE 1849). The events of a trace count in the order of the file, as the standard says. */
export class XesParser implements LogParser {
  private readonly parser = new Parser();
  private readonly activities = new Activities();
  private readonly wanted = new Map<string, readonly string[]>();
  private readonly keys: Readonly<Record<"case" | "activity" | "time", string>>;
  private rest = "";
  /** The characters since the last element, which the parser may be holding. */
  private pending = 0;
  private lines = 1;
  private depth = 0;
  private traces = 0;
  private incomplete = 0;
  private strays = 0;
  private trace?: { id?: string; events: RecordedEvent[]; attributes?: Attributes };
  private event?: { activity?: string; time?: string; completes: boolean; attributes?: Attributes };

  constructor(
    private readonly request: LogRequest,
    private readonly times: TimeReader,
    private readonly sink: CaseSink,
  ) {
    const { case: id = "concept:name", activity = "concept:name", time = "time:timestamp" } = request;
    this.keys = { case: id.replace(/^case:/, ""), activity, time };
    const lineOf = (context: unknown): number => this.lines + (context as Context)().line;
    this.parser
      .on("openTag", (name, attributes) => this.open(name, attributes as XmlAttributes))
      .on("closeTag", (...args: unknown[]) => {
        try {
          this.close();
        } catch (error) {
          throw error instanceof LogError
            ? new LogError(error.message, lineOf(args[3]), error.evidence)
            : error;
        }
      })
      .on("error", (...[error, context]: unknown[]) => {
        throw new LogError(`its XML is damaged or cut off (${(error as Error).message}).`, lineOf(context));
      });
  }

  write(piece: string): void {
    const text = this.rest + piece;
    // The parser would take a ">" in a value that is cut off for the end of its tag.
    const cut = text.lastIndexOf(">", text.lastIndexOf("<")) + 1;
    this.rest = text.slice(cut);
    this.pending += cut;
    this.parser.write(text.slice(0, cut));
    for (let at = text.indexOf("\n"); at >= 0 && at < cut; at = text.indexOf("\n", at + 1)) this.lines++;
    if (this.pending + this.rest.length > MAX_RECORD_LENGTH)
      throw pastLogLimit(MAX_RECORD_LENGTH, "characters in one element", this.lines);
  }

  end(): string[] {
    this.parser.write(this.rest).end();
    this.times.finish();
    const strays = this.strays > 0 ? [`Left out: ${counted(this.strays, "event")} outside any trace.`] : [];
    return [...incompleteNote(this.incomplete), ...strays];
  }

  private open(name: string, xml: XmlAttributes): void {
    const depth = ++this.depth;
    const { trace, event } = this;
    this.pending = 0;
    if (depth === EVENT_ATTRIBUTE && event) {
      const { key = "", value = "" } = xml();
      if (key === this.keys.activity) event.activity = value;
      else if (key === this.keys.time) event.time = value;
      else if (key === "lifecycle:transition") event.completes = completes(value);
      this.keep(event, name, key, value);
    } else if (depth === EVENT && trace) {
      if (isNamed(name, "event")) return void (this.event = { completes: true });
      const { key = "", value = "" } = xml();
      if (key === this.keys.case) trace.id = decodeEntities(value);
      this.keep(trace, name, key, value);
    } else if (depth === TRACE) {
      if (isNamed(name, "trace")) this.trace = { events: [] };
      else if (isNamed(name, "event")) this.strays++;
    } else if (depth === LOG && !isNamed(name, "log"))
      throw new LogError(`it is XML that starts with <${shorten(name)}>, and XES starts with <log>.`);
    else if (depth > MAX_LOG_DEPTH) throw pastLogLimit(MAX_LOG_DEPTH, "elements inside each other");
  }

  private keep(owner: { attributes?: Attributes }, type: string, key: string, value: string): void {
    if (this.request.attributes.length === 0) return;
    let names = this.wanted.get(key);
    if (!names) {
      names = this.request.attributes.filter((name) => isSameAttribute(name, decodeEntities(key)));
      if (this.wanted.size < MAX_KEYS_REMEMBERED) this.wanted.set(key, names);
    }
    for (const name of names) {
      if (value === "" || (name !== key && owner.attributes?.has(name))) continue;
      const typed = isNamed(type, "boolean") ? /^(true|1)$/i.test(value) : decodeEntities(value);
      (owner.attributes ??= new Map()).set(name, typed);
    }
  }

  private close(): void {
    const depth = this.depth--;
    const { trace, event } = this;
    if (depth === EVENT && trace && event) {
      this.event = undefined;
      if (!event.completes) return void this.incomplete++;
      const activity = this.activities.of(decodeEntities(event.activity ?? ""));
      if (activity === "")
        throw new LogError(
          `an event has no "${this.keys.activity}". Set "activity" to the key that names it.`,
        );
      const time = this.request.needsTime ? this.times.read(event.time ?? "", this.lines) : undefined;
      if (trace.events.push({ activity, time, attributes: event.attributes }) > MAX_OPEN_EVENTS)
        throw pastLogLimit(MAX_OPEN_EVENTS, "events in one case");
    } else if (depth === TRACE && trace) {
      this.trace = undefined;
      const position = ++this.traces;
      if (trace.id === undefined && this.request.case !== undefined)
        throw new LogError(`a trace has no "${this.keys.case}".`);
      const shared = trace.attributes;
      const events = shared
        ? trace.events.map((each) => ({
            ...each,
            attributes: new Map([...shared, ...(each.attributes ?? [])]),
          }))
        : trace.events;
      this.sink({ id: trace.id ?? `#${position}`, events, position });
    }
  }
}

function isNamed(name: string, local: string): boolean {
  return name === local || (name.endsWith(local) && name[name.length - local.length - 1] === ":");
}
