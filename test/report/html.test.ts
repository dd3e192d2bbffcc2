import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { CHROMIUM, drawn, marked, openReport } from "../support/browser.js";
import { ROOT, runCli, tempFolder } from "../support/cli.js";
import { DEADLOCK, definitions, flowElements, flowModel } from "../support/flow-model.js";

const ORDER = readFileSync(join(ROOT, "fixtures/report/order.bpmn"), "utf8");
const HOSTILE = `</script><img src=x onerror=alert(1)><!--<script>"'\`\${alert(1)} $& ]]>`;
const escaped = (text: string) => text.replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** After `choose`, `join` waits for a token that never comes. */
function stuckNet(decorate: (index: number) => string = () => "") {
  const places = ["in", "p", "q", "out"].map(
    (id, i) =>
      `<place id="${id}">${decorate(i)}${i === 0 ? "<initialMarking><text>1</text></initialMarking>" : ""}</place>`,
  );
  const transitions = ["choose", "both", "join"].map(
    (id, i) => `<transition id="${id}">${decorate(4 + i)}</transition>`,
  );
  const arcs = ["in choose", "choose p", "in both", "both p", "both q", "p join", "q join", "join out"].map(
    (ends, i) => `<arc id="a${i}" source="${ends.split(" ")[0]}" target="${ends.split(" ")[1]}"/>`,
  );
  return `<pnml><net id="net"><page id="page">${[...places, ...transitions, ...arcs].join("\n")}</page></net></pnml>`;
}

const boxesOf = (locator) =>
  locator.evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().toJSON()));
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

test("the page is the same on every run, and holds no script or documentation of the model", () => {
  const secret = "<bpmn:documentation>hunter2</bpmn:documentation><bpmn:laneSet";
  const cwd = tempFolder({ "order.bpmn": ORDER.replace("<bpmn:laneSet", secret) });
  const { status, stdout } = runCli(["--format", "html"], { cwd });
  expect(status).toBe(1);
  expect(runCli(["--format", "html"], { cwd }).stdout).toBe(stdout);
  expect(stdout).toMatch(
    /content="default-src 'none'; script-src 'sha256-[^' ]+'; style-src 'sha256-[^' ]+';/,
  );
  const [packed] = JSON.parse(/id="data">(.*?)<\/script>/.exec(stdout)![1]).drawings;
  const drawing = gunzipSync(Buffer.from(packed, "base64")).toString();
  expect(drawing).toContain("Pick goods");
  expect(drawing).not.toMatch(/hunter2|=inStock/);
});

describe.skipIf(!CHROMIUM)("in a browser", () => {
  test("draws the file's own diagram with the fault marked and the watermark in view", async () => {
    const page = await openReport({ "order.bpmn": ORDER });
    expect(await page.textContent("h2")).toContain('"Ready to ship" can wait forever');
    expect(await page.textContent(".caption")).toBe("");
    expect(await page.locator(".djs-shape", { hasText: "Warehouse" }).count()).toBe(1);
    expect(await marked(page, ".fault")).toEqual(["Ready"]);
    expect(await marked(page, ".related")).toContain("InStock");
    // A trial click fails when anything covers its target.
    await page.click(".bjs-powered-by", { trial: true });
  });

  test("steps through the run by keyboard and by mouse", async () => {
    const page = await openReport({ "order.bpmn": ORDER });
    const stuck = await marked(page, ".token");
    expect([["Flow_5"], ["Flow_6"]]).toContainEqual(stuck);

    await page.keyboard.press("Home");
    expect(await marked(page, ".token")).toEqual([]);
    await page.keyboard.press("ArrowRight");
    expect(await marked(page, ".token")).toEqual(["Flow_1"]);
    expect(await marked(page, ".current")).toEqual(["Received"]);
    await page.getByRole("button", { name: "Next step" }).click();
    expect(await page.textContent(".status")).toMatch(/^Step 2 of \d+: Check order/);
    await page.keyboard.press("ArrowLeft");
    expect(await marked(page, ".token")).toEqual(["Flow_1"]);
    await page.locator(".steps button", { hasText: "In stock?" }).click();
    expect(await marked(page, ".current")).toEqual(["InStock"]);

    await page.getByRole("button", { name: "Play" }).click();
    await page.waitForSelector(".steps [aria-current] + .ending");
    expect(await marked(page, ".token")).toEqual(stuck);
  });

  test("describes a step that has no label", async () => {
    const page = await openReport({
      "order.bpmn": ORDER.replace(` name="In stock?"`, "").replace(/\bInStock(?=["<])/g, "Gateway_1mfoqdt"),
    });
    expect(await page.textContent(".steps")).toContain('exclusive gateway after "Check order"');
    expect(await page.textContent("main")).not.toContain("Gateway_1mfoqdt");
  });

  test("shows hostile labels, ids and file names as text", async () => {
    const model = ORDER.replace(/ name="[^"]*"/g, () => ` name="${escaped(HOSTILE)}"`)
      .replace(/\bReady(?=["<])/g, "__proto__")
      .replace(/\bInStock(?=["<])/g, "1-Prüfung");
    const net = stuckNet(() => `<name><text>${escaped(HOSTILE)}</text></name>`);
    const page = await openReport({ "<img src=x onerror=alert(1)>.bpmn": model, "net.pnml": net });
    expect(await page.textContent("h2")).toContain(HOSTILE);
    expect(await page.textContent(".where")).toContain("<img src=x onerror=alert(1)>.bpmn");
    expect(await marked(page, ".fault")).toEqual(["__proto__"]);
    expect(await marked(page, ".related")).toContain("1-Prüfung");
    await page.locator("nav li", { hasText: "net.pnml" }).locator(".row").first().click();
    await drawn(page);
    expect(await page.locator(".net title").first().textContent()).toBe(HOSTILE);
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.locator("script").count()).toBe(2);
  });

  test("lays out pools, processes without a pool and sub-processes when the file has no layout", async () => {
    const page = await openReport({
      "model.bpmn": definitions(`
        <collaboration id="talk">
          <participant id="shop" processRef="first"/><participant id="customer"/>
          <messageFlow id="message" sourceRef="customer" targetRef="1a"/>
        </collaboration>
        <process id="first">${flowElements("start > a > end", "1")}</process>
        <process id="second">
          <subProcess id="inner">${flowElements(DEADLOCK)}</subProcess>
          <boundaryEvent id="late" attachedToRef="inner"><timerEventDefinition/></boundaryEvent>
          <endEvent id="gaveUp"/><sequenceFlow id="out" sourceRef="late" targetRef="gaveUp"/>
        </process>`),
    });
    expect(await page.textContent(".caption")).toBe("Laid out automatically");
    expect(await marked(page, ".fault")).toEqual(["and"]);
    expect(await page.locator('.djs-shape:not([data-element-id$="_label"])').count()).toBe(3 + 3 + 9);
    expect(await page.locator(".djs-connection").count()).toBe(1 + 2 + 7);
  });

  const shape = (id: string, index: number) =>
    `<BPMNShape bpmnElement="${id}"><Bounds xmlns="http://www.omg.org/spec/DD/20100524/DC" x="${150 * index}" y="0" width="100" height="80"/></BPMNShape>`;
  const diagram = (root: string, ids: string[]) =>
    `<BPMNDiagram xmlns="http://www.omg.org/spec/BPMN/20100524/DI"><BPMNPlane bpmnElement="${root}">${ids.map(shape).join("")}</BPMNPlane></BPMNDiagram>`;
  const inside = ["start", "xor", "a", "b", "and", "end"];
  const collapsed = `<process id="outer"><subProcess id="inner">${flowElements(DEADLOCK)}</subProcess></process>${diagram("outer", ["inner"])}`;
  const twoProcesses = `<process id="one"><task id="only"/></process><process id="two">${flowElements(DEADLOCK)}</process>${diagram("one", ["only"])}`;

  test.each([
    ["the page of a collapsed sub-process", collapsed + diagram("inner", inside), ""],
    ["a collapsed sub-process that has no page", collapsed, "Laid out automatically"],
    ["a second diagram", twoProcesses + diagram("two", inside), ""],
  ])("finds the fault in %s", async (_, content, caption) => {
    const page = await openReport({ "model.bpmn": definitions(content) });
    expect(await page.textContent(".caption")).toBe(caption);
    expect(await marked(page, ".fault")).toEqual(["and"]);
    expect(await page.locator(".djs-shape:visible", { hasText: /^b$/ }).count()).toBe(1);
  });

  test.each([
    [
      "its own positions",
      (i: number) => `<graphics><position x="${100 * i}" y="${(i % 2) * 90}"/></graphics>`,
      "",
    ],
    ["no positions", () => "", "Laid out automatically"],
  ])("plays the token game on a net with %s", async (_, decorate, caption) => {
    const page = await openReport({ "net.pnml": stuckNet(decorate) });
    expect(await page.textContent(".caption")).toBe(caption);
    expect(await page.locator(".net .place, .net .transition, .net .arc").count()).toBe(4 + 3 + 8);
    expect(await marked(page, ".token")).toEqual(["p"]);
    await page.keyboard.press("Home");
    expect(await marked(page, ".token")).toEqual(["in"]);
  });

  test("gives each label of a tightly drawn net a spot of its own", async () => {
    const name = (i: number) => `<name><text>A rather long label ${i}</text></name>`;
    const page = await openReport({
      "net.pnml": stuckNet((i) => `${name(i)}<graphics><position x="${30 * i}" y="0"/></graphics>`),
    });
    const boxes = await boxesOf(page.locator(".net .label"));
    expect(boxes).toHaveLength(7);
    boxes.push(...(await boxesOf(page.locator(".net rect"))));
    expect(boxes.filter((box) => boxes.some((other) => other !== box && overlap(box, other)))).toEqual([]);
  });

  test("keeps the breadcrumbs and the legend off the diagram, and all text on a phone's screen", async () => {
    const page = await openReport({ "model.bpmn": definitions(collapsed + diagram("inner", inside)) });
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 720 });
      const [surface] = await boxesOf(page.locator(".surface"));
      const above = await boxesOf(page.locator(".bjs-breadcrumbs:visible, .legend:visible, .zoom"));
      expect(above.map((box) => overlap(box, surface))).toEqual([false, false, false]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      expect(await page.locator(".status").evaluate((line) => line.scrollWidth - line.clientWidth)).toBe(0);
    }
  });

  test("follows the reader's dark mode, in the diagram too", async () => {
    const page = await openReport({ "order.bpmn": ORDER });
    const brightness = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).fill)));
    const [task, label] = [".djs-visual rect[rx='10']", ".djs-visual text"];
    expect((await brightness(task)) - (await brightness(label))).toBeGreaterThan(150);
    await page.emulateMedia({ colorScheme: "dark" });
    expect((await brightness(label)) - (await brightness(task))).toBeGreaterThan(150);
  });

  test("draws a TAPAAL net with its intervals, and tells the delays of the run", async () => {
    const place = (id: string, x: number, tokens = 0) =>
      `<place id="${id}" name="${id}" initialMarking="${tokens}" invariant="&lt; inf" positionX="${x}" positionY="0"/>`;
    const page = await openReport({
      "late.tapn": `<pnml xmlns="http://www.informatik.hu-berlin.de/top/pnml/ptNetb"><net id="net" active="true">
        ${place("in", 0, 1)}${place("p", 200)}${place("out", 400)}
        <transition id="t" name="t" positionX="100" positionY="0"/><transition id="u" name="u" positionX="300" positionY="0"/>
        <arc id="a" source="in" target="t" type="transport" inscription="[3,inf):1"/>
        <arc id="b" source="t" target="p" type="transport" inscription="[3,inf):1"/>
        <arc id="c" source="p" target="u" type="timed" inscription="[0,4]"/>
        <arc id="d" source="u" target="out" type="normal" inscription="1"/>
      </net><k-bound bound="3"/></pnml>`,
    });
    expect(await page.textContent(".caption")).toBe("");
    expect(await page.locator(".net .label", { hasText: "[" }).allTextContents()).toEqual([
      "[3,inf)",
      "[0,4]",
    ]);
    expect(await page.textContent(".status")).toMatch(/^Step 1 of 1: t \(after 3\) → wait 2 → stuck$/);
    expect(await marked(page, ".token")).toEqual(["p"]);
  });

  test("lays out only the part around the fault of a very large model", async () => {
    const chain = Array.from({ length: 3000 }, (_, i) => `t${i}`).join(" > ");
    const page = await openReport({ "long.bpmn": flowModel(DEADLOCK.replace("start", `start > ${chain}`)) });
    expect(await page.textContent(".caption")).toBe("Laid out automatically: 400 of 3006 elements");
    expect(await marked(page, ".fault")).toEqual(["and"]);
    expect(await page.locator(".steps button").count()).toBeLessThanOrEqual(200);
  });

  test("lists 500 files worst first, filters them and keeps the selection in the address", async () => {
    const sound = Array.from({ length: 497 }, (_, i) => [`a/${i}.bpmn`, flowModel("start > a > end")]);
    const page = await openReport({
      ...Object.fromEntries(sound),
      "x.bpmn": "",
      "y.bpmn": ORDER,
      "z.bpmn": flowModel(DEADLOCK),
    });
    expect(await page.textContent("header")).toContain("3 errors497 sound modelsin 500 files");
    expect(await page.textContent(".caption")).toBe("There is no model to draw.");
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    await page.reload();
    expect(await marked(page, ".fault")).toEqual(["and"]);

    await page.keyboard.press("/");
    await page.keyboard.type("ship deadlock");
    expect(await page.locator("nav li:visible").count()).toBe(1);
    await page.keyboard.press("ArrowDown");
    expect(await marked(page, ".fault")).toEqual(["Ready"]);
  });
});
