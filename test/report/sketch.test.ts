import { expect, test } from "vitest";
import { readPnml } from "../../src/formats/pnml/read.js";
import { sketchNet } from "../../src/formats/pnml/sketch.js";
import { readTapaal } from "../../src/formats/tapaal/read.js";
import { sketchTapaal } from "../../src/formats/tapaal/sketch.js";
import { readXml } from "../../src/xml/read.js";

test("the pages of a net are stacked, and a capacity is no arc", () => {
  const at = (x: number, y: number) => `<graphics><position x="${x}" y="${y}"/></graphics>`;
  const [net] = readPnml(
    readXml(`<pnml><net id="net">
      <page id="one"><place id="p">${at(10, 50)}</place><transition id="t">${at(90, 80)}</transition></page>
      <page id="two">
        <place id="q">${at(10, 50)}<capacity><value>1</value></capacity></place>
        <arc id="a" source="p" target="t"/><arc id="b" source="t" target="q">${at(90, 50)}</arc>
      </page></net></pnml>`),
  );
  const { nodes, edges } = sketchNet(net);
  expect(Object.fromEntries(nodes.map(({ id, at }) => [id, at]))).toEqual({
    p: { x: 10, y: 0 },
    t: { x: 90, y: 30 },
    q: { x: 10, y: 150 },
  });
  expect(edges).toMatchObject([
    { id: "a", bends: [] },
    { id: "b", bends: [{ x: 90, y: 150 }] },
  ]);
});

test("the active components of a TAPAAL file are one net, joined at their shared places", () => {
  const { root } = readXml(`<pnml>
    <shared-place name="s" initialMarking="1" invariant="&lt;= 5"/>
    <net id="off" active="false"><place id="hidden" invariant="&lt; inf"/></net>
    <net id="one" active="true">
      <place id="s" name="s" positionX="30" positionY="60"/><transition id="t" name="t"/>
      <arc source="s" target="t" type="timed" inscription="[2,5]" weight="3"/>
    </net>
    <net id="two" active="true">
      <place id="s" name="s"/><place id="p" name="p" invariant="&lt; inf"/><transition id="t" name="t"/>
      <transportArc source="s" transition="t" target="p" inscription="[1,1]"/>
      <arc source="p" target="t" type="tapnInhibitor" inscription="[0,inf)"/>
    </net></pnml>`);
  const { id, sketch } = sketchTapaal(root);
  expect(id).toBe("one");
  expect(sketch.nodes).toMatchObject([
    { id: "s", label: "s (≤ 5)", tokens: 1, at: undefined },
    { id: "t" },
    { id: "p" },
    { id: "two.t", label: "t" },
  ]);
  const second = sketch.nodes[3].id;
  expect(sketch.edges.map(({ from, to, kind, label }) => [from, to, kind, label])).toEqual([
    ["s", "t", "flow", "3× [2,5]"],
    ["s", second, "flow", "[1,1]"],
    [second, "p", "flow", undefined],
    ["p", second, "inhibitor", undefined],
  ]);
});

test("components that use the same ids are told apart alike in findings and in the picture", () => {
  const component = (id, from, to) => `<net id="${id}" active="true">
    <place id="${from}" name="${from}"/><place id="${to}" name="${to}"/><transition id="T0" name="T0"/>
    <arc source="${from}" target="T0" type="timed" inscription="[0,inf)"/>
    <arc source="T0" target="${to}" type="normal"/></net>`;
  const document = readXml(`<pnml><shared-place name="s" initialMarking="0" invariant="&lt; inf"/>
    ${component("one", "P0", "s")}${component("two", "s", "P0")}</pnml>`);
  const { places, transitions } = readTapaal(document).net;
  const ids = [...places, ...transitions].map(({ source }) => source.id);
  expect(ids).toEqual(["P0", "s", "two.P0", "T0", "two.T0"]);
  expect(
    sketchTapaal(document.root)
      .sketch.nodes.map(({ id }) => id)
      .sort(),
  ).toEqual(ids.sort());
});
