import "bpmn-js/dist/assets/diagram-js.css";
import "bpmn-js/dist/assets/bpmn-js.css";
import "./page.css";
import "./picture.css";
import type { PageData } from "../page-data.js";
import { secondsInWords } from "../../../model/run-words.js";
import { describeFile, describeFinding, legend, pageHeader } from "./details.js";
import { html } from "./dom.js";
import { Player } from "./player.js";
import { Sidebar, type Entry } from "./sidebar.js";
import { Stage } from "./stage.js";

const { report, drawings } = JSON.parse(document.getElementById("data")!.textContent) as PageData;
const details = html("div");
const stage = new Stage();
const sidebar = new Sidebar(report.files, select);
let player: Player | undefined;

function select({ file, fileIndex, finding, anchor }: Entry): void {
  const timeInWords = file.format === "bpmn" ? secondsInWords : String;
  player?.pause();
  player?.element.remove();
  player = finding?.trace.length ? new Player(finding, timeInWords, (steps) => stage.goTo(steps)) : undefined;
  if (player) stage.element.after(player.element);
  details.replaceChildren(
    html("section", { class: "details" }, finding ? describeFinding(file, finding) : describeFile(file)),
  );
  stage.show(drawings[fileIndex], finding);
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
  ["+", () => stage.zoom(1.25)],
  ["-", () => stage.zoom(0.8)],
  ["0", () => stage.fit()],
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

stage.element.append(legend());
document.body.append(pageHeader(report), sidebar.element, html("main", {}, [details, stage.element]));
sidebar.open(location.hash.slice(1));
