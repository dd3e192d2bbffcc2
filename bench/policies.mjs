const BRANCHES = 100;
const TASKS = 70;

const tags = {
  start: "startEvent",
  end: "endEvent",
  split: "parallelGateway",
  join: "parallelGateway",
  xor: "exclusiveGateway",
};

/** The elements of a scope, from paths of ids. An id's leading small letters give its type; any other is a task. */
function scope(paths, bodies = {}) {
  const nodes = [...new Set(paths.flat())].map((id) =>
    id in bodies
      ? `<subProcess id="${id}">\n${bodies[id]}\n</subProcess>`
      : `<${tags[/^[a-z]*/.exec(id)[0]] ?? "task"} id="${id}"/>`,
  );
  const flows = paths.flatMap((path) =>
    path
      .slice(1)
      .map((to, i) => `<sequenceFlow id="${path[i]}_${to}" sourceRef="${path[i]}" targetRef="${to}"/>`),
  );
  return [...nodes, ...flows].join("\n");
}

function files(elements, policies) {
  return {
    "model.bpmn": `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="definitions" targetNamespace="urn:bench">\n<process id="process">\n${elements}\n</process>\n</definitions>\n`,
    ".flowproof.yml": JSON.stringify({ models: [{ files: "model.bpmn", policies }] }, null, 2),
  };
}

const findings = (report) => report.files[0].findings;

/** Each branch is a task, then a choice, then a loop. */
function wideCase() {
  const branches = Array.from({ length: BRANCHES }, (_, i) => [
    ["split", `A${i}`, `xorOpen${i}`, `B${i}`, `xorClose${i}`, `C${i}`, `xorAgain${i}`, "join"],
    [`xorOpen${i}`, `xorClose${i}`],
    [`xorAgain${i}`, `xorClose${i}`],
  ]).flat();
  const body = scope([["startInner", "split"], ...branches, ["join", "endInner"]]);
  const policies = [
    { name: "same branch", declare: "Precedence[A7, C7]" },
    { name: "two branches", declare: "Precedence[A7, C93]" },
    { name: "next step", declare: "ChainResponse[Receive, Check]" },
    { name: "linear", ltl: "G(A7 -> F Ship)" },
    { name: "branching", ctl: "AG(A7 -> EF B7 & AF Ship)" },
  ];
  return {
    name: `Five policies on ${BRANCHES} parallel branches`,
    files: files(scope([["start", "Receive", "Check", "Work", "Ship", "end"]], { Work: body }), policies),
    expect(report) {
      const [finding, ...others] = findings(report);
      const tasks = finding?.trace.map(({ element }) => element).filter((id) => /^[ABC]\d/.test(id));
      return others.length === 0 && finding?.subject === "two branches" && tasks.join() === "A93,C93";
    },
  };
}

/** The constraints name every task. Forty-nine hold in a row of tasks, and the last clashes with three of them. */
function conflictCase() {
  const tasks = Array.from({ length: TASKS }, (_, i) => `T${i}`);
  const ordered = [
    "Response",
    "Precedence",
    "Succession",
    "AlternateResponse",
    "CoExistence",
    "AlternatePrecedence",
  ];
  const constraints = [
    ...Array.from(
      { length: 35 },
      (_, i) => `${ordered[i % ordered.length]}[T${i}, T${35 + ((i * 11) % 35)}]`,
    ),
    ...Array.from({ length: 6 }, (_, i) => `ChainSuccession[T${5 * i + 1}, T${5 * i + 2}]`),
    ...Array.from({ length: 5 }, (_, i) => `NotSuccession[T${69 - 3 * i}, T${3 * i + 2}]`),
    "Init[T0]",
    "End[T69]",
    "Response[T35, T57]",
    "NotCoExistence[T0, T57]",
  ];
  const policies = constraints.map((declare) => ({ declare }));
  return {
    name: `${constraints.length} Declare constraints over ${TASKS} tasks, with a conflict`,
    files: files(scope([["start", ...tasks, "end"]]), policies),
    expect(report) {
      const subjects = findings(report).map(({ rule, subject }) => `${rule} ${subject}`);
      return (
        subjects.join("\n") ===
        [
          "conflicting-policies Response[T0, T35] + Init[T0] + Response[T35, T57] + NotCoExistence[T0, T57]",
          "policy-violation NotCoExistence[T0, T57]",
        ].join("\n")
      );
    },
  };
}

export function policyCases() {
  return [wideCase(), conflictCase()];
}
