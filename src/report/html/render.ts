import { sha256 } from "@noble/hashes/sha2";
import { gzipSync, strFromU8, strToU8 } from "fflate/browser";
import type { Comparison, Comparisons } from "../../model/comparison.js";
import type { ModelFile } from "../../model/format.js";
import type { Finding, Report } from "../../model/report.js";
import { inertJson } from "../../util/inert.js";
import { readDrawable, readModels } from "../drawable.js";
import { drawBpmn } from "./bpmn-drawing.js";
import { drawDecisions } from "./decision-drawing.js";
import type { Drawing, PageComparison, PageData } from "./page-data.js";
import { isBpmn } from "../../formats/bpmn/index.js";

/** The bundled viewer. */
export interface ViewerAssets {
  readonly script: string;
  readonly style: string;
}

/** Two files, and what `flowproof diff` found. */
export interface DiffPage {
  readonly path: string;
  readonly content: Uint8Array;
  readonly comparison: Comparison;
  readonly findings: Finding[];
  readonly notes: string[];
  readonly result: string;
}

export function renderHtml(
  report: Report,
  contentOf: (path: string) => Uint8Array | undefined,
  assets: ViewerAssets,
  comparisons?: Comparisons,
): string {
  const { files } = report;
  const drawings = files.map((file) =>
    drawingOf(readModels(file, contentOf(file.path), { diagram: true }), file.findings),
  );
  const compared = comparisons?.size
    ? files.map(({ path }) => oldVersionOf(comparisons.get(path)))
    : undefined;
  return pageOf({ report, drawings, comparisons: compared }, assets);
}

export function renderDiffHtml(diff: DiffPage, assets: ViewerAssets): string {
  const { path, content, comparison, findings, notes, result } = diff;
  const models = readDrawable(content, { diagram: true });
  const file = { path, format: models?.format.id ?? null, models: [], findings };
  const report: Report = { version: 1, files: [file], notes };
  return pageOf(
    { report, drawings: [drawingOf(models, findings)], comparisons: [oldVersionOf(comparison)], result },
    assets,
  );
}

function oldVersionOf(comparison: Comparison | undefined): PageComparison | null {
  if (!comparison) return null;
  const { oldPath, oldContent, changes } = comparison;
  const findings = Object.values(changes.inOld).flatMap((finding) => finding ?? []);
  return { oldPath, oldDrawing: drawingOf(readDrawable(oldContent, { diagram: true }), findings), changes };
}

/** One page that needs nothing else, and whose policy lets it load and run nothing else. */
export function pageOf(data: PageData, assets: ViewerAssets): string {
  // A browser hashes them with "\n", whatever a checkout made of it.
  const [script, style] = [assets.script, assets.style].map((text) => text.replaceAll("\r\n", "\n"));
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>flowproof report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to list the findings and draw the models.</noscript>
<script type="application/json" id="data">${inertJson(JSON.stringify(data)).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}

export function drawingOf(models: ModelFile | undefined, findings: readonly Finding[]): string | null {
  if (!models) return null;
  if (isBpmn(models)) return pack(drawBpmn(models.document.root, models.definitions, findings));
  if (models.format.id === "dmn") return pack(drawDecisions(models));
  return pack({ kind: "nets", nets: models.sketches() });
}

/** Without a time stamp, so that the same report gives the same page. */
function pack(drawing: Drawing): string {
  return base64Of(gzipSync(strToU8(JSON.stringify(drawing)), { mtime: 0 }));
}

function hashOf(text: string): string {
  return `'sha256-${base64Of(sha256(text))}'`;
}

function base64Of(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true));
}
