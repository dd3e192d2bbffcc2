import { describe, expect, it } from "vitest";
import { processXml, repositoryOf } from "./repository.js";

const java = (name, declaration = `class ${name} {}`) => ({
  [`src/shop/pay/${name}.java`]: `package shop.pay;\n${declaration}`,
});
const setUp = (steps, files, options?) =>
  repositoryOf({ "m.bpmn": processXml("m", steps), ...files }, options);
const missing = (steps, files, options?) => setUp(steps, files, options).messages("m.bpmn", "missing-code");
const saying = (words) => [expect.stringContaining(words)];
const runs = (name) => `<serviceTask camunda:class="${name}"/>`;
const delegates = (bean) => `<serviceTask camunda:delegateExpression="\${${bean}}"/>`;
const evaluates = (text) => `<serviceTask camunda:expression="\${${text}}"/>`;
const script = (text) => `<scriptTask scriptFormat="groovy"><script>${text}</script></scriptTask>`;

describe("a class", () => {
  it("is missed once, and only in a package of the repository", () => {
    expect(missing([runs("shop.pay.Charges"), runs("shop.pay.Charges")], java("Charge"))).toEqual(
      saying('"shop.pay.Charge"?'),
    );
    expect(
      missing(
        [runs("library.Charges"), runs("pay.Charges"), runs("shop.pay.Charge$Inner")],
        java("Charge", "class Charge { class Inner {} }"),
      ),
    ).toEqual([]);
    expect(missing([runs("shop.pay.Charges")], java("Charge"), { lacks: true })).toEqual([]);
  });

  it("is missed inside another", () => {
    expect(missing([runs("shop.pay.Charge$Inner")], java("Charge"))).toEqual(
      saying('no inner class "Inner"'),
    );
  });

  it("may be in a Kotlin file of any name", () => {
    expect(
      missing([runs("shop.pay.Refund")], {
        ...java("Charge"),
        "Tasks.kt": "package shop.pay\nclass Refund : JavaDelegate",
      }),
    ).toEqual([]);
  });

  it("must not be abstract", () => {
    expect(missing([runs("shop.pay.Charge")], java("Charge", "public abstract class Charge {}"))).toEqual(
      saying("abstract"),
    );
    expect(
      missing([runs("shop.pay.Charge")], java("Charge", "/** No abstract class Charge. */ class Charge {}")),
    ).toEqual([]);
  });
});

describe("a bean", () => {
  it("may have any method when its name is also configured elsewhere", () => {
    const [steps, files] = [[evaluates("charge.run(execution)")], java("Charge", "@Service class Charge {}")];
    expect(missing(steps, files)).toEqual(saying('method "run"'));
    expect(missing(steps, { ...files, "beans.xml": '<bean id="charge" class="other.Card"/>' })).toEqual([]);
    expect(missing(steps, { ...files, ...java("Setup", "class Setup { @Bean Card charge() {} }") })).toEqual(
      [],
    );
  });

  it("is missed when at least half of the beans are here", () => {
    expect(missing([delegates("charge"), delegates("refund")], java("Charge"))).toEqual(
      saying('bean "refund"'),
    );
    expect(missing([delegates("charge"), delegates("refund"), delegates("ship")], java("Charge"))).toEqual(
      [],
    );
  });

  it("may be named in a configuration file, or be a variable", () => {
    expect(
      missing([delegates("charge"), delegates("refund")], {
        ...java("Charge"),
        "beans.xml": '<bean id="refund"/>',
      }),
    ).toEqual([]);
    const writes = '<serviceTask camunda:expression="${charge.run()}" camunda:resultVariable="answer"/>';
    expect(missing([writes, evaluates("answer.trim()")], java("Charge"))).toEqual([]);
  });
});

describe("a method", () => {
  const base = java("Base", "class Base { void refund() {} }");
  it.each([
    ["@Component class Charge { void refunds() {} }", 1],
    ["@Service class Charge implements JavaDelegate { /* refund */ }", 1],
    ["@Component class Charge extends Base {}", 0],
    ["import library.Base;\n@Component class Charge extends Base {}", 0],
    ["@Component class Charge extends Library<String> {}", 0],
    ['@Component("other") class Charge {}', 0],
    ["class Charge {}", 0],
  ])("of %s gives %i findings", (declaration, count) => {
    expect(
      missing([evaluates("charge.refund(execution)")], { ...base, ...java("Charge", declaration) }),
    ).toHaveLength(count);
  });

  it("is looked for in the class that has the bean's name, unless it is an accessor", () => {
    const files = java("Payments", '@Named("charge")\nclass Payments { void run() {} }');
    expect(missing([evaluates("charge.ran()"), evaluates("charge.getTotal().add(1)")], files)).toEqual(
      saying('"run"?'),
    );
  });
});

it("a Groovy script's class is missed when all its imports are local", () => {
  const makes = (text) => missing([script(text)], java("Charge"));
  expect(makes("import shop.pay.*\nnew Charges().run()")).toEqual(saying('"Charge"?'));
  expect(makes("import shop.pay.*\nimport library.*\nnew Charges()")).toEqual([]);
  expect(makes("import shop.pay.*\nnew Charge(new StringBuilder(), new Date()) // new Old()")).toEqual([]);
});

it("no source is read for a model that names no code, and little for one whose code is there", () => {
  const files = { ...java("Charge"), ...java("Refund"), ...java("Ship") };
  const sourcesRead = (steps) => {
    const { check, reads } = setUp(steps, files);
    check("m.bpmn");
    check("m.bpmn");
    return reads.filter((path) => path.endsWith(".java"));
  };
  expect(sourcesRead(["<userTask/>"])).toEqual([]);
  expect(sourcesRead([delegates("ship"), runs("shop.pay.Charge")])).toEqual(["src/shop/pay/Charge.java"]);
});
