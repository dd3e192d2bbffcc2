"use strict";
const require_regions = require("./checks.data.analysis.linear.regions.shared.js");
// src/checks/data/analysis/linear/solve.ts
var UNKNOWN = { verdict: "unknown" };
function solveLinear(guard, linear, solveRest, budget) {
	const encoding = new require_regions.Encoding(linear);
	const regions = new require_regions.Regions(budget);
	const domains = require_regions.every(linear.map(({ name }) => encoding.domainOf(name, true)));
	const valuesFor = (formula) => {
		for (const polyhedron of regions.of(formula)) for (const unit of require_regions.unitsFor(polyhedron)) {
			const point = require_regions.plainPointIn(polyhedron, budget, unit);
			const values = point && encoding.valuesAt(point, true);
			if (values) return values;
		}
	};
	const search = () => {
		let isExact = true;
		for (const { rest, formula } of require_regions.casesOf([guard], domains, encoding, regions)) {
			const others = solveRest(rest[0]);
			if (others.verdict === "unsatisfiable") continue;
			const values = others.verdict === "satisfiable" && valuesFor(formula);
			if (values) return {
				verdict: "satisfiable",
				values: new Map([...values, ...others.values])
			};
			isExact = false;
		}
		return isExact ? { verdict: "unsatisfiable" } : UNKNOWN;
	};
	return require_regions.attempt(search) ?? UNKNOWN;
}
exports.solveLinear = solveLinear;
