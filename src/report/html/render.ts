import { sha256 } from "@noble/hashes/sha2";
import { gzipSync, strFromU8, strToU8 } from "fflate/browser";
import type { FileReport, Report } from "../../model/report.js";
import { inertJson } from "../../util/inert.js";
import { readModels } from "../drawable.js";
import { drawBpmn } from "./bpmn-drawing.js";
import type { Drawing, PageData } from "./page-data.js";
import { isBpmn } from "../../formats/bpmn/index.js";

/** The bundled viewer. */
export interface ViewerAssets {
  readonly script: string;
  readonly style: string;
}

/** One page that needs nothing else, and whose policy lets it load and run nothing else. */
export function renderHtml(
  report: Report,
  contentOf: (path: string) => Uint8Array | undefined,
  assets: ViewerAssets,
): string {
  // A browser hashes them with "\n", whatever a checkout made of it.
  const [script, style] = [assets.script, assets.style].map((text) => text.replaceAll("\r\n", "\n"));
  const data: PageData = {
    report,
    drawings: report.files.map((file) => {
      const drawing = drawingOf(file, contentOf(file.path));
      return drawing ? pack(drawing) : null;
    }),
  };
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

function drawingOf(file: FileReport, content: Uint8Array | undefined): Drawing | undefined {
  const models = readModels(file, content, { diagram: true });
  if (!models) return undefined;
  if (isBpmn(models)) return drawBpmn(models.document.root, models.definitions, file.findings);
  return { kind: "nets", nets: models.sketches() };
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
