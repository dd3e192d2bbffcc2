import { describe, expect, it } from "vitest";
import { definitions, flows } from "../../support/models.js";
import { findingsOn, flow, split } from "../../support/splits.js";

const told = (engine, text, rule = "invalid-expression") =>
  findingsOn(engine, text)
    .filter((finding) => finding.rule === rule)
    .map(({ severity, message }) => `${severity}: ${message}`);

const saying = (pattern?: RegExp) => (pattern ? [expect.stringMatching(pattern)] : []);

const step = (element: string) =>
  definitions("P", [`<startEvent id="S"/>${element}<endEvent id="E"/>`, ...flows("S T E")]);
const extended = (tag: string, inside: string) =>
  step(`<${tag} id="T"><extensionElements>${inside}</extensionElements></${tag}>`);

describe("invalid-expression", () => {
  it.each([
    ["camunda7", "${paid && }", /^error.*not valid JUEL.*Camunda 7 refuses/],
    ["flowable", "${paid && }", /^error.*Flowable fails when/],
    ["standard", "${paid && }", /^warning.*not valid JUEL/],
    ["camunda7", "paid", /^error.*plain text/],
    ["camunda7", "=paid", /^error.*is FEEL/],
    ["camunda7", "${a} && ${b}", /^error.*outside one pair of braces/],
    ["camunda7", "${'true'}", /^error.*neither true nor false/],
    ["camunda7", " ", /^error.*is empty/],
    ["camunda7", " #{rules.apply(execution)} ", undefined],
    ["flowable", " ", undefined],
    ["camunda8", "${paid}", /^error.*is JUEL.*refuses/],
    ["camunda8", "=a == 1", /^error.*not valid FEEL/],
    ["camunda8", "=not paid", /^error.*needs brackets/],
    ["camunda8", "=order total > 1", /^error.*has a space/],
    ["camunda8", "=`order total` > string length(a)", undefined],
    ["camunda8", "=a <> 1", /^error.*write !=/],
    ["camunda8", "=a => 1", /^error.*write >=/],
    ["camunda8", '=a = "=> b"', undefined],
    ["camunda8", '=status.equals("paid")', /^error.*no methods/],
    ["camunda8", "={ f: function(x) x }.f(paid)", undefined],
    ["camunda7", "${size(items) > 1}", /^warning.*`size\(…\)`, unless a plug-in/],
    ["camunda7", '${S(order).prop("paid").boolValue() && now().after(due)}', undefined],
    ["flowable", "${variables:get(paid)}", undefined],
    ["standard", "=order total > 1", undefined],
    ["standard", "Paid in full", undefined],
    ["jbpm", "return paid;", undefined],
  ])("on %s, of the condition %s", (engine, condition, pattern) => {
    expect(told(engine, split([condition, "default"]))).toEqual(saying(pattern));
  });

  it("leaves alone a script condition, and text that the engine never evaluates", () => {
    const script = split(["${a} == true", "default"]).replace("<conditionExpression", '$& language="groovy"');
    expect(told("camunda7", script)).toEqual([]);
    expect(told("camunda7", split(["yes", "no"], { tag: "parallelGateway" }))).toEqual([]);
  });

  it.each([
    ["camunda7", "PTM15", /^error.*not an ISO 8601 duration.*fails when/],
    ["camunda7", "", /^error.*is empty/],
    ["camunda7", "${delay", /^error.*not valid JUEL/],
    ["camunda7", "PT${minutes}M", undefined],
    ["camunda7", "P1W", undefined],
    ["camunda7", "PT@timeout.minutes@M", undefined],
    ["flowable", "P1W", /^warning.*weeks/],
    ["camunda8", "${delay}", /^error.*refuses/],
    ["camunda8", "=delay", undefined],
    ["standard", "15 minutes", /^warning/],
    ["standard", "500ms", undefined],
    ["jbpm", "100", undefined],
  ])("on %s, of the timer %s", (engine, text, pattern) => {
    const timer = `<intermediateCatchEvent id="T"><timerEventDefinition><timeDuration>${text}</timeDuration></timerEventDefinition></intermediateCatchEvent>`;
    expect(told(engine, step(timer))).toEqual(saying(pattern));
  });

  it.each([
    ["camunda7", "Date", "2030-02-30T09:00:00Z", /^error/],
    ["camunda7", "Date", "2028-02-29T09:00:00", undefined],
    ["camunda8", "Date", "2030-01-31T09:00:00", /^warning.*no time zone/],
    ["camunda8", "Date", "2030-01-31T09:00:00+01:00[Europe/Berlin]", undefined],
    ["camunda8", "Duration", "R3/PT1H", /^warning.*is a cycle/],
    ["flowable", "Cycle", "0 0 25 * * ?", /^error/],
    ["flowable", "Cycle", "0 0/90 9-17 ? * MON-FRI 2030", undefined],
    ["camunda7", "Cycle", "30 9 * * MON-FRI", /^warning.*five fields/],
    ["camunda7", "Cycle", "PT1H", /^warning.*how often/],
    ["standard", "Cycle", "30 9 * * MON-FRI", undefined],
  ])("on %s, of the %s %s", (engine, kind, text, pattern) => {
    const timer = `<intermediateCatchEvent id="T"><timerEventDefinition><time${kind}>${text}</time${kind}></timerEventDefinition></intermediateCatchEvent>`;
    expect(told(engine, step(timer))).toEqual(saying(pattern));
  });

  it.each([
    ['assignee="${owner"', /assignee.*not valid JUEL/],
    ['expression="${mail.send(}"', /not valid JUEL/],
    ['expression="mail.send(execution)"', /nothing is called/],
    ['expression="done" camunda:resultVariable="state"', undefined],
    ['delegateExpression="mail"', /not a bean.*Write `\$\{mail\}`/],
    ['delegateExpression="mail" camunda:class="shop.Mail"', undefined],
    ['class="${mail}"', /name of a class/],
  ])("of the attribute %s, on a task as a modeller writes it", (attribute, pattern) => {
    const task = `<serviceTask id="T" camunda:${attribute}><incoming>S_T</incoming></serviceTask>`;
    expect(told("camunda7", step(task))).toEqual(saying(pattern));
  });

  it.each([
    ["orderId", /correlation key of "T" is plain text/],
    ["=order +", /correlation key.*not valid FEEL/],
    ["=orderId", undefined],
  ])("of the correlation key %s", (key, pattern) => {
    const message = `<message id="M" name="paid"><extensionElements><subscription xmlns="http://camunda.org/schema/zeebe/1.0" correlationKey="${key}"/></extensionElements></message>`;
    const model = step('<receiveTask id="T" messageRef="M"/>').replace("</definitions>", `${message}$&`);
    expect(told("camunda8", model)).toEqual(saying(pattern));
  });

  it.each([
    [
      "camunda8",
      extended("userTask", `<zeebe:ioMapping><zeebe:output source="total" target="v"/></zeebe:ioMapping>`),
      /output "v".*plain text/,
    ],
    ["camunda7", extended("callActivity", `<camunda:in source="'7'" target="v"/>`), /input "v".*quoted/],
    ["camunda7", extended("callActivity", `<camunda:in sourceExpression="'7'" target="v"/>`), undefined],
    [
      "camunda7",
      extended(
        "userTask",
        `<camunda:inputOutput><camunda:inputParameter name="v">\${a b}</camunda:inputParameter></camunda:inputOutput>`,
      ),
      /input "v".*JUEL/,
    ],
    [
      "camunda7",
      extended(
        "userTask",
        `<camunda:properties><camunda:property name="v" value="\${a b}"/></camunda:properties>`,
      ),
      undefined,
    ],
    [
      "camunda8",
      extended("userTask", `<zeebe:ioMapping><zeebe:output source="=a +" target="v"/></zeebe:ioMapping>`),
      /output "v".*FEEL/,
    ],
    [
      "camunda8",
      extended("userTask", `<zeebe:ioMapping><zeebe:input source="\${a b}" target="v"/></zeebe:ioMapping>`),
      undefined,
    ],
    ["camunda7", step(`<scriptTask id="T"><script>def t = "\${a}"</script></scriptTask>`), /no format/],
    ["camunda7", step(`<scriptTask id="T"><script>total = 3</script></scriptTask>`), /no format/],
    ["camunda7", step(`<scriptTask id="T"><script>\${mail.send()}</script></scriptTask>`), undefined],
    [
      "camunda7",
      step(`<scriptTask id="T" scriptFormat="groovy"><script>println "\${a b"</script></scriptTask>`),
      undefined,
    ],
  ])("on %s, of mappings and scripts: %#", (engine, model, pattern) => {
    expect(told(engine, model)).toEqual(saying(pattern));
  });
});

describe("busy-loop", () => {
  const loop = (task: string, condition = "${ready}") =>
    definitions("P", [
      `<startEvent id="S"/>${task}<exclusiveGateway id="G" default="G_T"/><endEvent id="E"/>`,
      ...flows("S T G T"),
      flow("G", "E", condition),
    ]);
  const script = (code: string) =>
    `<scriptTask id="T" scriptFormat="groovy"><script>${code}</script></scriptTask>`;

  it.each([
    [`<task id="T"/>`, "${ready}", /spins for ever when ready = false/],
    [script(`execution.setVariable("tries", 1)`), "${ready}", /waits or writes "ready"/],
    [`<task id="T"/>`, "${items.isEmpty()}", /spins/],
    [script(`items.remove(0)`), "${items.isEmpty()}", undefined],
    [script(`execution.setVariable("ready", check())`), "${ready}", undefined],
    [script(`new Poller().poll(execution)`), "${ready}", undefined],
    [`<task id="T"/>`, "${printer.isReady()}", undefined],
    [`<task id="T"/>`, "${printer.poll()}", undefined],
    [`<task id="T"/>`, "${ready || !ready}", undefined],
    [`<task id="T" camunda:asyncBefore="true"/>`, "${ready}", undefined],
    [`<userTask id="T"/>`, "${ready}", undefined],
    [`<serviceTask id="T" camunda:class="Poll"/>`, "${ready}", undefined],
    [`<serviceTask id="T" camunda:expression="\${poller.poll()}"/>`, "${ready}", undefined],
  ])("through %s until %s", (task, condition, pattern) => {
    expect(told("camunda7", loop(task, condition), "busy-loop")).toEqual(saying(pattern));
  });

  it("takes a task of a drawing for real work", () => {
    expect(told("standard", loop(`<task id="T"/>`), "busy-loop")).toEqual([]);
  });
});
