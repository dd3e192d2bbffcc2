import { describe, expect, it } from "vitest";
import { checkText } from "../../support/check.js";
import { bpmnXml, scope } from "../../support/process-spec.js";

const MESSAGE = { event: "message" };

/** The verdict of the collaboration, then "rule at element" for each finding. */
async function lint(a, b, flows) {
  const messages = flows.split(";").map((flow) => flow.split(">").map((id) => id.trim()));
  const { models, findings } = await checkText(bpmnXml({ a, b }, messages));
  const { verdict } = models.find(({ kind }) => kind === "collaboration");
  return [verdict, ...findings.map(({ rule, element }) => `${rule} at ${element}`)];
}

describe("pools together", () => {
  const choosing = scope("startA > xorA > send1 > endA; xorA > send2 > endA");

  it("block each other when both wait first", async () => {
    const found = await lint(
      scope("startA > receive1 > send1 > endA"),
      scope("startB > receive2 > send2 > endB"),
      "send1 > receive2; send2 > receive1",
    );
    expect(found).toEqual(["unsound", "message-deadlock at receive1"]);
  });

  it("take messages in any order", async () => {
    const found = await lint(
      scope("startA > send1 > send2 > endA"),
      scope("startB > receive2 > receive1 > endB"),
      "send1 > receive1; send2 > receive2",
    );
    expect(found).toEqual(["sound"]);
  });

  it("follow the message at an event-based gateway, and not at an exclusive one", async () => {
    const receiver = (gateway) =>
      scope(`startB > ${gateway} > catch1 > endB; ${gateway} > catch2 > endB`, {
        catch1: MESSAGE,
        catch2: MESSAGE,
      });
    expect(await lint(choosing, receiver("race"), "send1 > catch1; send2 > catch2")).toEqual(["sound"]);
    expect(await lint(choosing, receiver("xorB"), "send1 > catch1; send2 > catch2")).toContain(
      "message-deadlock at catch1",
    );
  });

  it("may leave a pool unstarted", async () => {
    expect(await lint(choosing, scope("startB > endB", { startB: MESSAGE }), "send1 > startB")).toEqual([
      "sound",
    ]);
  });

  it("start a pool again for each request", async () => {
    const asking = scope("startA > send1 > receive1 > xor > endA; xor > send1");
    expect(
      await lint(
        asking,
        scope("startB > send2 > endB", { startB: MESSAGE }),
        "send1 > startB; send2 > receive1",
      ),
    ).toEqual(["sound"]);
  });

  it("get any message from an empty pool", async () => {
    expect(
      await lint(choosing, scope("startB > receive > endB"), "send1 > receive; outside > receive"),
    ).toEqual(["sound"]);
  });

  it("do not wait at a plain task", async () => {
    expect(await lint(choosing, scope("startB > work > endB"), "send1 > work")).toEqual(["sound"]);
  });

  it("read a flow from a plain task in the way that raises no alarm", async () => {
    expect(
      await lint(
        scope("startA > talk > endA"),
        scope("startB > receive > xor > endB; xor > receive"),
        "talk > receive",
      ),
    ).toEqual(["sound"]);
  });

  it("wait inside a sub-process", async () => {
    const waiting = scope("startB > sub > endB", {
      sub: { body: scope("start1 > and1 > receive > and2 > end1; and1 > t > and2") },
    });
    expect(await lint(choosing, waiting, "send1 > receive")).toEqual([
      "unsound",
      "message-deadlock at receive",
    ]);
  });

  it("are freed by a timeout, which may leave the message behind", async () => {
    const waiting = scope("startB > receive > endB; on > endLate", {
      on: { host: "receive", event: "timer" },
    });
    expect(await lint(choosing, waiting, "send1 > receive")).toEqual([
      "sound",
      "unreceived-message at send1",
    ]);
  });

  it("are proved sound with a mailbox that has no bound", async () => {
    const offering = scope("startA > send1 > xorA > send2 > endA; xorA > send1");
    const taking = scope("startB > race > catch1 > race; race > catch2 > endB", {
      catch1: MESSAGE,
      catch2: MESSAGE,
    });
    expect(await lint(offering, taking, "send1 > catch1; send2 > catch2")).toEqual([
      "sound",
      "unreceived-message at send1",
    ]);
  });

  it("are skipped while a pool is unsound alone", async () => {
    const stuck = scope("startB > xorB > and > receive > endB; xorB > t > and");
    expect(await lint(choosing, stuck, "send1 > receive")).toEqual(["skipped", "deadlock at and"]);
  });
});
