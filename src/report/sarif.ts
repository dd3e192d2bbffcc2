import type * as Sarif from "sarif";
import { RULE_IDS, RULES } from "../checks/index.js";
import { counted } from "../model/counts.js";
import type { Finding, Fix, Report, TextEdit } from "../model/report.js";
import { stepTitle } from "../model/run-words.js";
import { VERSION } from "../version.js";
import { identifyFindings, type IdentifiedFinding } from "./identity.js";
import { renderJson } from "./json.js";
import { withoutLocalLinks, type RulePages } from "./rule-page.js";
import { SEVERITY_RANK, type Rule } from "../model/rule.js";

const LEVELS = { error: "error", warning: "warning", notice: "note" } as const;

/** Code scanning refuses a run with more results; it shows no more steps and related locations. */
const MOST_RESULTS = 25_000;
const MOST_STEPS = 1000;
const MOST_RELATED = 100;
/** Keeps the upload well under its limit of 10 MB gzipped. Later results carry their run as text alone. */
const MOST_STEPS_IN_ALL = 200_000;

export function renderSarif(report: Report, pages: RulePages, succeeded: boolean): string {
  const all = identifyFindings(report);
  if (all.length > MOST_RESULTS)
    all.sort((a, b) => SEVERITY_RANK[b.finding.severity] - SEVERITY_RANK[a.finding.severity]);
  const notes = [...new Set(report.notes)];
  if (all.length > MOST_RESULTS)
    notes.push(`${counted(all.length - MOST_RESULTS, "finding")} left out, past the limit of code scanning.`);

  let steps = 0;
  const results = all.slice(0, MOST_RESULTS).map((identified) => {
    steps += Math.min(identified.finding.trace.length, MOST_STEPS);
    return resultOf(identified, steps <= MOST_STEPS_IN_ALL);
  });
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: {
          driver: {
            name: "flowproof",
            version: VERSION,
            semanticVersion: VERSION,
            rules: RULES.map((rule) => ruleOf(rule, pages)),
          },
        },
        invocations: [
          {
            executionSuccessful: succeeded,
            toolExecutionNotifications: notes.map((note) => ({ level: "note", message: messageOf(note) })),
          },
        ],
        columnKind: "utf16CodeUnits",
        results,
      },
    ],
  };
  return renderJson(log);
}

function ruleOf({ id, severity, summary, description }: Rule, pages: RulePages): Sarif.ReportingDescriptor {
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: description },
    help: {
      text: `${description} For an example and how to fix it, run: flowproof explain ${id}`,
      markdown: withoutLocalLinks(pages(id)),
    },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function resultOf({ path, finding, fingerprint }: IdentifiedFinding, withTrace: boolean): Sarif.Result {
  const artifactLocation = { uri: path.toWellFormed().split("/").map(encodeURIComponent).join("/") };
  const at = (region: Sarif.Region): Sarif.Location => ({ physicalLocation: { artifactLocation, region } });
  const result: Sarif.Result = {
    ruleId: finding.rule,
    ruleIndex: RULE_IDS.indexOf(finding.rule),
    level: LEVELS[finding.severity],
    message: messageOf(finding.run ? `${finding.message}\nRun: ${finding.run}` : finding.message),
    locations: [at(regionOf(finding))],
    partialFingerprints: { "flowproof/v1": fingerprint },
  };
  if (finding.related.length > 0)
    result.relatedLocations = finding.related
      .slice(0, MOST_RELATED)
      .map(({ line, column, message }, index) => ({
        id: index + 1,
        ...at({ startLine: line, startColumn: column }),
        message: messageOf(message),
      }));
  if (withTrace && finding.trace.length > 0) {
    // The end of a long run is the part that shows the fault.
    const locations = finding.trace.slice(-MOST_STEPS).map((step) => ({
      location: { ...at({ startLine: step.line }), message: messageOf(stepTitle(step)) },
    }));
    result.codeFlows = [{ threadFlows: [{ locations }] }];
  }
  // An editor applies a fix with one click, and would not show what speaks against it.
  const fixes = finding.fixes?.filter(({ objection }) => objection === undefined);
  if (fixes?.length) result.fixes = fixes.map((fix) => fixOf(fix, artifactLocation));
  return result;
}

function regionOf({ line, column, endLine, endColumn }: Finding | TextEdit): Sarif.Region {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function fixOf({ description, edits }: Fix, artifactLocation: Sarif.ArtifactLocation): Sarif.Fix {
  const replacements = edits.map((edit) => ({
    deletedRegion: regionOf(edit),
    insertedContent: { text: edit.text },
  }));
  return { description: messageOf(description), artifactChanges: [{ artifactLocation, replacements }] };
}

/** In a SARIF message `[text](target)` is a link and `{0}` a placeholder; a label must be neither. */
function messageOf(text: string): Sarif.Message {
  const linkless = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: linkless.replace(/\{\d+\}/g, "{$&}") };
}
