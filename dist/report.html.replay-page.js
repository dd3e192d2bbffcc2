"use strict";
const require_core = require("./core.js");
const require_drawable = require("./report.drawable.shared.js");
const require_replay_command = require("./cli.replay-command.js");
const require_render = require("./report.html.render.js");
// src/report/html/replay-page.ts
function renderReplayHtml(replayed, content, passes, assets) {
	const { path, model, logs, findings, cases, fit, unfinished, deviating, undecided, open, cost, unaligned } = replayed;
	const models = require_drawable.readDrawable(content, { diagram: true });
	const leaving = new Map();
	for (const { after, cases: count } of replayed.deviations) if (after !== null) leaving.set(after, (leaving.get(after) ?? 0) + count);
	const figures = [
		[
			fit,
			"fit",
			"sound"
		],
		[
			open,
			"still open",
			"notice"
		],
		[
			unfinished - open,
			"unfinished",
			"warning"
		],
		[
			deviating,
			"deviating",
			"error"
		],
		[
			undecided,
			"undecided",
			"unknown"
		]
	];
	const notes = [
		...replayed.policies.map((policy) => `Policy "${policy.name}": ${require_replay_command.answersOf(policy)}.`),
		...replayed.notes,
		...unaligned > 0 ? [`The cost and the counts leave out ${require_core.formatCount(unaligned)} cases that were not aligned.`] : []
	];
	return require_render.pageOf({
		report: {
			version: 1,
			files: [{
				path,
				format: models?.format.id ?? null,
				models: [],
				findings
			}],
			notes
		},
		drawings: [require_render.drawingOf(models, findings)],
		result: `${require_core.formatCount(fit)} of ${require_core.formatCount(cases)} cases fit`,
		replay: {
			model,
			figures: figures.flatMap(([count, name, tone]) => count > 0 ? {
				text: `${require_core.formatCount(count)} ${name}`,
				tone
			} : []),
			caption: `of ${require_core.formatCount(cases)} in ${logs.join(", ")}. Alignment cost ${require_core.formatCount(cost)}.`,
			passes: [...passes],
			leaving: [...leaving]
		}
	}, assets);
}
exports.renderReplayHtml = renderReplayHtml;
