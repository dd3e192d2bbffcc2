"use strict";
// src/formats/dmn/engine.ts
var SIGNS = [
	[/spiffworkflow/i, "standard"],
	[/executionPlatform=Camunda Cloud|camunda\.org\/schema\/zeebe/, "camunda8"],
	[/executionPlatform=Camunda Platform|xmlns:\w+=http:\/\/camunda\.org\/schema\/1\.0\/dmn/, "camunda7"],
	[/(?:flowable|activiti)\.org/, "flowable"],
	[/drools\.org|kiegroup\.org|kie\.(?:apache\.)?org/, "jbpm"]
];
function engineOfDecisions({ attributes }, { engine }) {
	if (engine && engine !== "auto") return engine.name;
	const text = Object.entries(attributes).map(([name, value]) => `${name}=${value}`).join("\n");
	return SIGNS.find(([sign]) => sign.test(text))?.[1] ?? "standard";
}
exports.engineOfDecisions = engineOfDecisions;
