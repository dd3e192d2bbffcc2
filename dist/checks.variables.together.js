"use strict";
const require_core = require("./core.js");
const require_conditions = require("./checks.data.bpmn.conditions.shared.js");
const require_forks = require("./formats.bpmn.variables.forks.shared.js");
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_parser = require("./expr.parser.shared.js");
const require_words = require("./checks.variables.words.shared.js");
const require_reaching = require("./formats.bpmn.variables.reaching.shared.js");
// src/checks/variables/together/instances.ts
function aroundOf(node) {
	const around = [];
	for (let each = node; each; each = each.parent.owner) around.push(each);
	return around;
}
function parallelLoopOf(node, holders) {
	for (const each of aroundOf(node)) {
		if (holders.includes(each)) return void 0;
		const count = require_core.childNamed(require_core.childNamed(each.xml, "multiInstanceLoopCharacteristics"), "loopCardinality");
		if (each.repeats === "parallel" && !/^\W*1\W*$/.test(count?.text ?? "")) return each;
	}
}
// src/checks/variables/together/messages.ts
var source = require_core.lazyModule("./formats.source.js");
var WORK_PER_PAIR$1 = 10;
function rivalReceivers(usage, definitions, refused) {
	const messages = new Map(require_core.childrenNamed(definitions, "message").map((xml) => [xml.attributes.id, xml]));
	const receivers = require_core.nodesIn(usage.process).flatMap((node) => {
		const waitsAt = refused.has(node) ? [] : placesOfWaiting(node);
		return (waitsAt.length > 0 ? [node.xml, ...require_core.childrenNamed(node.xml, "messageEventDefinition")] : []).flatMap(({ attributes: { messageRef } }) => {
			const message = messageRef ? messages.get(messageRef) ?? messages.get(messageRef.replace(/^.*:/, "")) : void 0;
			return message?.attributes.name ? receiverOf(usage, node, waitsAt, message) : [];
		});
	});
	return [...require_core.groupBy(receivers, ({ address }) => address).values()].filter((group) => group.length > 1 || loopOf(group[0]));
}
function placesOfWaiting(node) {
	if (node.host) return [node.host];
	if (node.kind === "start") return node.parent.owner?.isEventSubProcess ? [node.parent.owner.parent] : [];
	if (node.kind !== "catch" && node.xml.name !== "receiveTask") return [];
	return [node, ...node.incoming.flatMap(({ source }) => source.kind === "eventBased" ? source : [])];
}
function receiverOf(usage, node, waitsAt, message) {
	const name = message.attributes.name ?? "";
	const key = require_core.childNamed(require_core.childNamed(message, "extensionElements"), "subscription")?.attributes.correlationKey;
	const expressions = [name, key ?? ""].map((text) => ({
		text,
		parsed: require_usage.parseExpression(text)
	}));
	const holders = expressions.flatMap(({ parsed }) => require_usage.readsOfExpression(node, "event", parsed)).map((read) => usage.holderOf(read));
	const hasInputs = (each) => usage.writesAt(each).some(({ by }) => by === "input");
	if (key === void 0) holders.push(aroundOf(node).find(hasInputs));
	const texts = expressions.map(({ text, parsed }) => parsed.status === "valid" ? require_parser.printTree(parsed.tree) : JSON.stringify(text));
	return {
		node,
		name,
		key,
		waitsAt,
		holders,
		address: JSON.stringify([texts, holders.map((holder) => holder?.id)])
	};
}
function loopOf({ node, holders }) {
	return parallelLoopOf(node, holders);
}
var PICKS_RECEIVER = /\b(?:messageEventReceived|localVariables?Equals?|correlateAll)/;
function isAddressedByCode({ name, key }, location) {
	if (key !== void 0 || !location) return false;
	const sources = source.sourcesOf(location.repository);
	return sources.paths.some((path) => {
		const text = sources.textOf(path) ?? "";
		return text.includes(`"${name}"`) && PICKS_RECEIVER.test(text);
	});
}
function ambiguousMessages(receivers, overlaps, budget) {
	const drafts = [];
	const reported = new Set();
	const pairsOf = (one, other) => one.waitsAt.flatMap((first) => other.waitsAt.map((second) => [first, second]));
	const runTo = (one, other) => {
		let trace;
		for (const pair of pairsOf(one, other)) trace ??= overlaps.runTo(...pair);
		return trace;
	};
	for (const receiver of receivers) {
		if (reported.has(receiver) || !budget.work(WORK_PER_PAIR$1 * receivers.length)) continue;
		const rivals = receivers.filter((other) => other.node !== receiver.node && pairsOf(receiver, other).some((pair) => overlaps.mayOverlap(...pair)));
		const rival = rivals.find((other) => runTo(receiver, other));
		const loop = loopOf(receiver);
		const trace = rival ? runTo(receiver, rival) : loop && runTo(receiver, receiver);
		if (!trace) continue;
		drafts.push(draftOf(receiver, rival?.node, loop, trace));
		if (rival) for (const other of rivals) reported.add(other);
	}
	return drafts;
}
function draftOf({ node, name, key }, rival, loop, trace) {
	const who = rival ? require_words.quoteApart(node, rival).join(" and ") : `The parallel instances of ${require_core.quote(loop ?? node)}`;
	const alike = key === void 0 ? "Nothing tells them apart" : `They have the same correlation key, ${require_core.quote(key)}`;
	const own = rival ? "Give each a message name or correlation key of its own, or let them wait in turn." : "Correlate by a variable of the instance, such as its element, or run the instances one after another.";
	return {
		rule: require_core.AMBIGUOUS_MESSAGE,
		at: node,
		subject: name,
		summary: `${who} can wait for the message ${require_core.quote(name)} at the same time.`,
		why: `${alike}, so the engine refuses the message or gives it to one that may not be meant.`,
		fix: own,
		related: rival ? [{
			at: rival,
			message: "This waits for the same message."
		}] : [],
		trace,
		ending: rival ? "both wait" : "several instances wait"
	};
}
// src/checks/variables/together/races.ts
var WORK_PER_PAIR = 10;
function sharedVariables(usage) {
	const accessOf = (use, write) => {
		const node = require_words.stepOf(use.at);
		return require_core.isNode(node) ? [{
			node,
			use,
			write,
			holder: usage.holderOf(use)
		}] : [];
	};
	return [...usage.writes].flatMap(([name, writes]) => {
		const shared = writes.filter((write) => !write.isLocal && !write.staysInBranch && write.by !== "collection" && !isCollected(write));
		if (shared.length === 0) return [];
		const accesses = [...shared.flatMap((write) => accessOf(write, write)), ...(usage.reads.get(name) ?? []).flatMap((read) => accessOf(read))];
		return [...require_core.groupBy(accesses, ({ holder }) => holder).values()].filter((group) => group[0].write && group.some(({ write }) => !write) && (group.some(({ node }) => node !== group[0].node) || parallelLoopOf(group[0].node, [group[0].holder])));
	});
}
function isCollected({ at, name }) {
	const step = require_words.stepOf(at);
	const scope = require_core.isNode(step) && aroundOf(step).find(({ xml }) => xml.name === "adHocSubProcess");
	const element = scope ? require_core.partsNamed(scope, "adHoc").at(0)?.attributes.outputElement : void 0;
	return !!scope && !!element && require_usage.readsOfExpression(scope, "loop", require_usage.parseFeel(element)).some((read) => read.name === name);
}
function races(all, isJudged, usage, overlaps, budget) {
	const drafts = [];
	const reported = new Set();
	const accesses = all.filter(isJudged);
	const reads = all.filter(({ write }) => !write);
	for (const [index, access] of accesses.entries()) {
		const { node, write } = access;
		if (!write || reported.has(node) || !budget.work(WORK_PER_PAIR * accesses.length)) continue;
		if (!reads.some(({ use }) => require_reaching.overlap(use.path, write.path))) continue;
		const rivals = accesses.filter((other, at) => (at > index || at < index && reported.has(other.node)) && overlaps.mayOverlap(node, other.node) && conflict(access, other));
		let draft;
		for (const rival of rivals) {
			const trace = overlaps.runTo(node, rival.node);
			if (!trace) continue;
			draft = raceDraft(access, rival, [...new Set(rivals.map((other) => other.node))].filter((other) => other !== rival.node), trace);
			break;
		}
		const loop = draft ? void 0 : racesWithItself(access, usage);
		const trace = loop && overlaps.runTo(node, node);
		if (loop && trace) draft = instancesDraft(access, loop, trace);
		if (!draft) continue;
		drafts.push(draft);
		const alike = loop ? accesses.filter((other) => aroundOf(other.node).includes(loop)) : rivals;
		for (const other of [access, ...alike]) reported.add(other.node);
	}
	return drafts;
}
function conflict(one, other) {
	if (aroundOf(one.node).includes(other.node) || aroundOf(other.node).includes(one.node)) return false;
	if (!require_reaching.overlap(one.use.path, other.use.path) || opens(one.node, other.node) || opens(other.node, one.node)) return false;
	if (other.write) return one.write?.value === void 0 || one.write.value !== other.write.value;
	return !(other.use.by === "event" && require_core.hasEvent(other.node, "conditional"));
}
function opens(start, node) {
	return start.kind === "start" && aroundOf(node).some(({ parent }) => parent === start.parent);
}
function racesWithItself({ node, holder, write }, usage) {
	const loop = write?.value === void 0 ? parallelLoopOf(node, [holder]) : void 0;
	return loop && usage.readsAt(loop).some(({ by, name }) => by === "completion" && name === write?.name) || loop === node && usesInTurn(node, write, usage) ? void 0 : loop;
}
function usesInTurn(node, write, usage) {
	const waits = require_core.partsOf(node).some((xml) => [
		"async",
		"asyncBefore",
		"asyncAfter"
	].some((name) => require_core.flagOf(require_core.attributeOf(xml, name))));
	return ["camunda7", "flowable"].includes(usage.process.engine.name) && /^(?:script|service|businessRule)Task$/.test(node.xml.name) && usage.unseenAt(node) !== "worker" && !waits && usage.readsAt(node).some(({ name }) => name === write?.name);
}
function raceDraft({ node, use }, rival, others, trace) {
	const [first, second, name] = [...require_words.quoteApart(node, rival.node), require_core.quote(use.path)];
	return {
		rule: require_core.DATA_RACE,
		at: node,
		subject: use.name,
		summary: rival.write ? `${first} and ${second} can be active together, and both write ${name}.` : `${first} writes ${name} while ${second} can be active and read it.`,
		why: rival.write ? `Whichever finishes last replaces the other's value, so what is read later depends on whether ${second} (line {line}) is quicker.` : `${second} (line {line}) gets the old value or the new one, depending on which step is quicker.`,
		fix: rival.write ? "Give each step a variable of its own, and combine them after the join." : "Put the two steps in order, or give the writing step a variable of its own.",
		related: [{
			at: rival.node,
			message: `This step ${rival.write ? "writes" : "reads"} it.`
		}, ...others.slice(0, 7).map((at) => ({
			at,
			message: "This step uses it too."
		}))],
		trace,
		ending: "both active"
	};
}
function instancesDraft({ node, use }, loop, trace) {
	return {
		rule: require_core.DATA_RACE,
		at: node,
		subject: use.name,
		summary: `The parallel instances of ${require_core.quote(loop)} all write ${require_core.quote(use.path)}${loop === node ? "" : ` at ${require_core.quote(node)}`}.`,
		why: "They share that one variable, so each replaces the value of the others.",
		fix: "Make the variable local to each instance with an input mapping and collect the results, or run the instances one after another.",
		related: loop === node ? [] : [{
			at: loop,
			message: "Its instances run side by side."
		}],
		trace,
		ending: "several instances active"
	};
}
// src/checks/variables/together/index.ts
var overlaps = require_core.lazyModule("./checks.variables.together.overlaps.js");
function checkTogether(usage, definitions, context, earlier, budget) {
	const { process } = usage;
	const refused = new Set(earlier.flatMap(({ rule, at }) => rule.id === "undeployable" ? at : []));
	const variables = context.data && require_forks.canFork(process) ? sharedVariables(usage) : [];
	const receivers = rivalReceivers(usage, definitions, refused);
	if (variables.length + receivers.length === 0 || !require_core.scopesIn(process).every(require_core.isWhole)) return {
		drafts: [],
		isComplete: true
	};
	const asked = new Set([...variables.flat().map(({ node }) => node), ...receivers.flat().flatMap(({ waitsAt }) => waitsAt)]);
	const conditions = context.data ? require_conditions.readConditions(process, context.settings.variables, [], usage) : void 0;
	const net = new overlaps.Overlaps(process, asked, conditions, budget);
	const isDoubling = earlier.some(({ rule }) => rule === require_core.LACK_OF_SYNCHRONIZATION);
	const runsOnce = ({ node }) => !isDoubling || !net.mayRunTwice(node.host ?? node);
	return {
		drafts: [...receivers.flatMap((rivals) => {
			const found = ambiguousMessages(rivals.filter(runsOnce), net, budget);
			return found.length > 0 && isAddressedByCode(rivals[0], context.location) ? [] : found;
		}), ...variables.flatMap((accesses) => races(accesses, runsOnce, usage, net, budget))],
		isComplete: net.isComplete && !budget.exhausted
	};
}
exports.checkTogether = checkTogether;
