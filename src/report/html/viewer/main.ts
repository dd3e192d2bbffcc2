import "bpmn-js/dist/assets/diagram-js.css";
import "bpmn-js/dist/assets/bpmn-js.css";
import "./page.css";
import "./picture.css";
import type { PageData } from "../page-data.js";
import { secondsInWords } from "../../../model/run-words.js";
import { describeCoverage, describeFile, describeFinding, pageHeader } from "./details.js";
import { html } from "./dom.js";
import { Player } from "./player.js";
import { replayOverlay, withFigures } from "./replay.js";
import { Sidebar, type Entry } from "./sidebar.js";
import { Versions } from "./versions.js";

const { report, drawings, comparisons, result, replay } = JSON.parse(
  document.getElementById("data")!.textContent,
) as PageData;
const details = html("div");
const versions = new Versions(replay && replayOverlay(replay));
const sidebar = new Sidebar(report.files, select, result);
let player: Player | undefined;

function select({ file, fileIndex, finding, anchor }: Entry): void {
  const timeInWords = file.format === "bpmn" ? secondsInWords : String;
  const isChange = !finding || finding.rule === "behavior-change";
  player?.pause();
  player?.element.remove();
  const description = finding ? describeFinding(file, finding) : describeFile(file, result);
  details.replaceChildren(
    html("section", { class: "details" }, [...description, describeCoverage(file, finding)]),
  );
  const run = versions.show(
    drawings[fileIndex],
    finding,
    (isChange && comparisons?.[fileIndex]) || undefined,
  );
  player = run && new Player(run.finding, timeInWords, (steps) => run.stage.goTo(steps), run.title);
  if (player) versions.element.after(player.element);
  history.replaceState(null, "", `#${anchor}`);
}

const shortcuts = new Map<string, () => void>([
  ["ArrowUp", () => sidebar.move(-1)],
  ["ArrowDown", () => sidebar.move(1)],
  ["ArrowLeft", () => player?.move(-1)],
  ["ArrowRight", () => player?.move(1)],
  ["Home", () => player?.goTo(0)],
  ["End", () => player?.goTo(Infinity)],
  ["p", () => player?.toggle()],
  ["+", () => versions.stages.forEach((stage) => stage.zoom(1.25))],
  ["-", () => versions.stages.forEach((stage) => stage.zoom(0.8))],
  ["0", () => versions.stages.forEach((stage) => stage.fit())],
  ["/", () => sidebar.focusFilter()],
]);

document.addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement && event.target.type === "search";
  if (event.ctrlKey || event.metaKey || event.altKey || (isTyping && event.key !== "ArrowDown")) return;
  const shortcut = shortcuts.get(event.key);
  if (!shortcut) return;
  event.preventDefault();
  shortcut();
});
addEventListener("hashchange", () => sidebar.open(location.hash.slice(1)));

document.body.append(
  replay ? withFigures(pageHeader(report, result), replay) : pageHeader(report, result),
  sidebar.element,
  html("main", {}, [details, versions.element]),
);
sidebar.open(location.hash.slice(1));
