"use strict";
const require_siphons = require("./net.siphons.shared.js");
const require_rank = require("./analysis.free-choice.rank.shared.js");
// src/analysis/free-choice/decide.ts
function decideFreeChoice(net, budget) {
	const model = budget.work(net.places.length + net.transitions.length) ? require_rank.asFreeChoice(net) : void 0;
	if (!model) return void 0;
	if (model.trapped.length > 0) return "unsound";
	const [start] = net.initial;
	if (!require_rank.endsEmpty(net) && require_siphons.drainable(model.net, []).hasPlace[start]) return "unsound";
	if (model.net.transitions.length > 0) {
		const completion = require_rank.completeToOneSink(model, budget);
		const excess = completion && require_rank.findExcess(model, completion, budget);
		if (excess !== "none") return excess === void 0 ? void 0 : "unsound";
	}
	return model.net.transitions.length === net.transitions.length ? "sound" : void 0;
}
exports.decideFreeChoice = decideFreeChoice;
