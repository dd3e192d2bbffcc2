import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { CaseGrouper } from "../../../src/formats/log/grouping.js";
import { ReadAgain } from "../../../src/formats/log/model.js";
import { TimeReader } from "../../../src/formats/log/times.js";
import { XesParser } from "../../../src/formats/log/xes.js";
import { CsvRows } from "../../../src/runner/logs/csv-rows.js";
import { LogSource } from "../../../src/runner/logs/source.js";
import { tempFolder } from "../../support/cli.js";
import { compareOnSeeds } from "../../support/compared.js";
import { seeded } from "../../support/random.js";
import { activitiesOf, read } from "./support.js";

const CSV = `Case ID,Activity,Timestamp
NA,Zahlen €,2026-01-14 09:00:00
7,Prüfen,2026-01-13 10:00:00
NA,Prüfen,2026-01-02 08:00:00
7,Zahlen €,2026-01-13 10:00:00
`;
const CASES = { NA: "Prüfen Zahlen €", 7: "Prüfen Zahlen €" };
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

describe("a CSV", () => {
  it.each(
    Object.entries({
      plain: CSV,
      semicolons: CSV.replaceAll(",", ";"),
      tabs: CSV.replaceAll(",", "\t"),
      "a byte-order mark and CRLF": `\uFEFF${CSV.replaceAll("\n", "\r\n")}`,
      "CR alone": CSV.replaceAll("\n", "\r"),
      "Windows-1252": windows1252(CSV),
      "Windows-1252 that shows late": windows1252(CSV.replace("\n", "\n".repeat(70_000))),
      "UTF-16": Buffer.from(`\uFEFF${CSV}`, "utf16le"),
      "UTF-16, big-endian": Buffer.from(`\uFEFF${CSV}`, "utf16le").swap16(),
      "decomposed letters": CSV.normalize("NFD"),
      "a title and empty rows": `Export, January\nsep=,\n\n${CSV.replaceAll("\n", "\n,,\n\n")}`,
      "a title in brackets": `[Export]\n${CSV}`,
      "a line break and a tab in a cell": CSV.replace("Zahlen €", '"Zahlen\n\t€"'),
      quotes: CSV.replace(/[^,\n]+/g, '"$&"'),
      "spaces before quotes": CSV.replace(/,([^,\n]+)/g, ', "$1"'),
      "a repeated header": CSV.replace("NA,P", "Case ID,Activity,Timestamp\nNA,P"),
      "a date and a time column": CSV.replace("Timestamp", "Date,Time").replace(/(\d) (\d)/g, "$1,$2"),
      "the day first": CSV.replace(/2026-01-(\d\d)/g, "$1/01/2026"),
      gzip: gzipSync(CSV),
    }),
  )("gives the same cases with %s", async (_, content) => {
    expect(activitiesOf(await read(content))).toEqual(CASES);
  });

  it("takes the names of its columns from the request", async () => {
    const log = await read(CSV.replace(/.*/, "No,What,When"), { case: "No", activity: "what", time: "When" });
    expect(activitiesOf(log)).toEqual(CASES);
  });

  it("is read again when its dates turn out to have the month first", async () => {
    const log = await read("case,activity,time\n1,b,02/01/2026\n1,a,01/02/2026\n1,c,02/13/2026\n");
    expect([activitiesOf(log), log.readings]).toEqual([{ 1: "a b c" }, 2]);
  });

  it("keeps only complete events, and the attributes that are asked for", async () => {
    const text = "case,activity,lifecycle,org:resource,age\n1,a,start,x,30\n1,a,COMPLETE,y,30\n";
    const { cases, notes } = await read(text, { attributes: ["resource"] });
    expect(cases[0].events).toMatchObject([{ activity: "a", attributes: new Map([["resource", "y"]]) }]);
    expect(notes.join()).toContain("Left out: 1 event that does not complete");
  });

  it.each([
    ["case,activity,time\n1,a,01/02/2026\n", /do not show which number is the day/, 2],
    ["case,activity,time\n1,a,13/02/2026\n1,b,02/13/2026\n", /some dates have the day first/, 3],
    ["case,activity,time\n1,a,2026-02-30 10:00:00\n", /a time is not understood/, 2],
    ["Title\ncase,activity\n1,a\n\nTotal,\n", /nothing under "activity"/, 5],
    ["case,activity\n1,Check, then pay\n", /more cells than the header/, 2],
    ['case,activity\n1,a\n1,"b\n1,c\n', /a quote is opened and not closed/, 3],
    [`case,activity\n1,${"a".repeat(1_100_000)}`, /limit of 1,000,000 characters/, 2],
    [`case,activity\n1,"${"a\n".repeat(600_000)}`, /a quote may be left open/, 2],
    ["case,activity,activity\n1,a,b\n", /two columns are called "activity"/, undefined],
    ["no,what\n1,a\n", /no column has a usual name for the case or the activity/, undefined],
    ["PK\x03\x04rest", /spreadsheet/, undefined],
    [gzipSync(CSV).subarray(0, 40), /gzip data is damaged or cut off/, undefined],
    ["version https://git-lfs.github.com/spec/v1\n", /Git LFS pointer/, undefined],
    [" \n", /it is empty/, undefined],
  ])("is refused with its cause and line: %#", async (content, message, line) => {
    await expect(read(content)).rejects.toMatchObject({ message: expect.stringMatching(message), line });
  });

  it("is cut into the rows that csv-parse gives, whatever its pieces", async () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const parts = ["a", "b c", ",", ",", "\n", "\r\n", ...(seed % 2 ? ["\r", ',"x,\n""y""",'] : [])];
      const text = Array.from({ length: 30 }, () => random.pick(parts)).join("");
      const found = [];
      const rows = new CsvRows({ delimiter: ",", isPadded: false }, 0, (cells) => found.push(cells));
      for (let at = 0; at < text.length;) rows.write(text.slice(at, (at += 1 + random.below(9))));
      await rows.end();
      const options = {
        record_delimiter: ["\r\n", "\n", "\r"],
        relax_column_count: true,
        skip_empty_lines: true,
      };
      expect(found).toEqual(parse(text, options));
    }
  });
});

it.each([
  ["2026-01-31T14:30:00Z"],
  ["2026-01-31 16:00:00.000+01:30"],
  ["2026-01-31T09:30:00.000-0500"],
  ["2026-01-31 15:30:00+01"],
  ["2026-01-31T15:30+01:00[Europe/Berlin]"],
  ["2026/01/31 14:30:00.000"],
  ["31.1.2026, 14:30"],
  ["1/31/26 2:30 PM"],
  ["31-01-2026 14:30"],
  ["31-JAN-26 02.30.00.000000 PM"],
  ["January 31st, 2026 at 2:30 p.m."],
  ["Sat, 31 Jan 2026 14:30:00 GMT"],
  ["Sat Jan 31 15:30:00 CET 2026"],
  ["20260131143000"],
  ["1769869800"],
  ["1769869800000"],
  ["46053,6041666667"],
  ["26-01-31 14:30", "year-first"],
])("the time %s is understood", (text, order) => {
  expect(new TimeReader(order).read(text, 1)).toBe(Date.UTC(2026, 0, 31, 14, 30));
});

describe("XES", () => {
  const XES = `<?xml version="1.0"?>
<log xmlns="http://www.xes-standard.org/">
  <global scope="event"><string key="concept:name" value="unknown"/></global>
  <trace>
    <event><string key="concept:name" value="a > b"/><string key="lifecycle:transition" value="start"/></event>
    <event>
      <string key="concept:name" value="a > b"><string key="concept:name" value="nested"/></string>
      <date key="time:timestamp" value="2026-01-02T00:00:00Z"/>
    </event>
    <!-- <event> -->
    <event><string key="concept:name" value="R&amp;D"/><date key="time:timestamp" value="2026-01-01T00:00:00Z"/></event>
    <string key="concept:name" value="late name"/>
    <boolean key="urgent" value="true"/>
  </trace>
  <trace/>
</log>`;

  it("keeps the order of the file, and gives events the attributes of their trace", async () => {
    const log = await read(gzipSync(XES), { attributes: ["urgent"] });
    expect(activitiesOf(log)).toEqual({ "late name": "a > b R&D", "#2": "" });
    expect(log.cases[0].events[0]).toMatchObject({
      time: Date.UTC(2026, 0, 2),
      attributes: new Map([["urgent", true]]),
    });
  });

  it("may be cut anywhere", () => {
    for (let at = 1; at < XES.length; at++) {
      const cases = [];
      const parser = new XesParser({ attributes: [] }, new TimeReader(), (recorded) => cases.push(recorded));
      for (const piece of [XES.slice(0, at), XES.slice(at)]) parser.write(piece);
      parser.end();
      expect(activitiesOf({ cases })).toEqual({ "late name": "a > b R&D", "#2": "" });
    }
  });

  it.each([
    [XES.slice(0, -7), /damaged or cut off/],
    [XES.replace('"concept:name" value="R', '"other" value="R'), /an event has no "concept:name"/],
    ["<definitions/>", /XES starts with <log>/],
    [`<log><!-- ${"<a>".repeat(400_000)}`, /limit of 1,000,000 characters/],
    [`<log>${"<a>".repeat(2000)}`, /limit of 1,000 elements/],
  ])("is refused with its cause: %#", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });
});

describe("JSON", () => {
  const objects = [
    { case: 1, activity: 'say "}"', nested: { a: [1] } },
    { case: 1, activity: "b\\" },
  ];

  it.each([JSON.stringify(objects, null, 2), objects.map((each) => JSON.stringify(each)).join("\n")])(
    "is a list of objects, or one on each line: %#",
    async (text) => expect(activitiesOf(await read(text))).toEqual({ 1: 'say "}" b\\' }),
  );

  it("is refused when it is cut off between two objects", async () => {
    await expect(read(JSON.stringify(objects).slice(0, -1))).rejects.toThrow(/cut off/);
  });
});

it("a log past the size limit is refused before any text, whatever its gzip trailer says", async () => {
  const large = Buffer.alloc(3 << 20, "1,a\n");
  const folder = tempFolder({ plain: large, packed: Buffer.concat([gzipSync(large), gzipSync("1,a\n")]) });
  expect(() => new LogSource(join(folder, "plain"), 2 << 20)).toThrow("larger than the limit of 2 MB.");
  await expect(new LogSource(join(folder, "packed"), 2 << 20).text().next()).rejects.toThrow(
    "2 MB when unpacked",
  );
});

describe("grouping rows into cases", () => {
  function grouped(rows, onRow = (_handed) => {}) {
    const grouper = new CaseGrouper(4);
    for (let readings = 1; ; readings++) {
      const cases = [];
      grouper.start((recorded) => cases.push(recorded));
      for (const row of rows) {
        grouper.add(grouper.caseOf(row.id), { ...row, rank: 0 });
        onRow(cases.length);
      }
      try {
        grouper.end();
        return { cases, readings };
      } catch (error) {
        if (!(error instanceof ReadAgain)) throw error;
      }
    }
  }

  it("gives what sorting all rows gives, also when a case comes back after a long pause", () => {
    compareOnSeeds(60, 15, (seed) => {
      const random = seeded(seed);
      const rows = Array.from({ length: 150 }, (_, index) => ({
        id: String(random.chance(0.01) ? random.below(30) : Math.floor(index / 5) + random.below(2)),
        activity: String(index),
        time: random.below(4),
      }));
      const { cases, readings } = grouped(rows);
      const sorted = rows.toSorted((a, b) => a.time - b.time);
      const ids = [...new Set(rows.map(({ id }) => id))];
      expect(cases).toHaveLength(ids.length);
      expect(activitiesOf({ cases })).toEqual(
        activitiesOf({ cases: ids.map((id) => ({ id, events: sorted.filter((row) => row.id === id) })) }),
      );
      return readings - 1;
    });
  });

  it("hands cases on while it reads", () => {
    const rows = Array.from({ length: 3000 }, (_, index) => ({ id: String(Math.floor(index / 3)) }));
    let row = 0;
    grouped(rows, (handed) => expect(row++ / 3 - handed).toBeLessThan(6));
  });
});
