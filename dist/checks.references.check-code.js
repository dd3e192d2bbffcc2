"use strict";
const require_usage = require("./formats.bpmn.variables.usage.shared.js");
const require_source = require("./formats.source.shared.js");
const require_core = require("./core.js");
const require_parser = require("./expr.parser.shared.js");
// src/checks/references/code/classes.ts
var JVM_FILES = /\.(?:java|groovy|kt|scala)$/;
var PACKAGE = require_core.letterPattern(String.raw`^[ \t]*package\s+([\p{L}\p{N}_.]+)`, "m");
var classesOf = require_core.memoized((repository) => new Classes(require_source.sourcesOf(repository)));
var Classes = class {
	sources;
	paths;
	byLastFolder;
	packages = new Map();
	code = new Map();
	constructor(sources) {
		this.sources = sources;
		this.paths = sources.paths.filter((path) => JVM_FILES.test(path));
		this.byLastFolder = require_core.groupBy(this.paths, (path) => path.split("/").at(-2));
	}
	codeOf(path) {
		return require_core.cached(this.code, path, () => withoutComments(this.sources.textOf(path) ?? ""));
	}
	filesCalled(name) {
		return this.sources.filesCalled(name).filter((path) => JVM_FILES.test(path));
	}
	packageOf(path) {
		const code = this.codeOf(path);
		return PACKAGE(code).exec(code)?.[1];
	}
	filesIn(name) {
		return require_core.cached(this.packages, name, () => {
			const ending = `/${name.replaceAll(".", "/")}`;
			return [...require_core.groupBy(this.byLastFolder.get(name.split(".").at(-1)) ?? [], (path) => path.slice(0, path.lastIndexOf("/")))].flatMap(([folder, paths]) => {
				return (`/${folder}`.endsWith(ending) && (this.packageOf(paths[0]) ?? name)) === name ? paths : [];
			});
		});
	}
	filesDeclaring(packageName, name) {
		const inPackage = this.filesIn(packageName);
		const named = this.filesCalled(name).filter((path) => inPackage.includes(path) || this.packageOf(path) === packageName);
		if (named.length > 0 || inPackage.length === 0) return named;
		return [...new Set([...inPackage, ...this.paths.filter((path) => !path.endsWith(".java"))])].filter((path) => this.sources.textOf(path)?.includes(name) && declarationOf(this.codeOf(path), name) && this.packageOf(path) === packageName);
	}
};
function declarationOf(code, name) {
	const modifiers = String.raw`(\babstract\s+(?:\w+\s+){0,3})?`;
	const pattern = String.raw`${modifiers}\b(class|interface|trait|object|enum|record)\s+${name}(?![\p{L}\p{N}_])([^{]*)`;
	const match = require_core.letterPattern(pattern)(code).exec(code);
	return match ? {
		isAbstract: Boolean(match[1]) || /interface|trait/.test(match[2]),
		header: match[3]
	} : void 0;
}
function withoutComments(code) {
	return code.replace(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (match) => match.startsWith("/") ? " " : match);
}
// src/checks/references/code/beans.ts
var MAY_DEFINE_BEANS = /\.(?:java|groovy|gvy|kts?|scala|clj|xml|properties|ya?ml)$/i;
var ANNOTATION = /@(?:Component|Service|Named)\b(?:\s*\(\s*(?:value\s*=\s*)?("[^"\n]*"|[^\s)]+))?/g;
var NEEDS_NO_SOURCE = require_core.letterPattern(String.raw`^(?:(?:get|set|is)[\p{Lu}]|(?:toString|equals|hashCode)$)`);
var CLASS_OF_FILE = require_core.letterPattern(String.raw`([\p{L}\p{N}_]+)\.\w+$`);
var MAKES_METHODS = /@Delegate\b|\bmethodMissing\b|\binvokeMethod\b|\bby\s+\w/;
function capitalized(name) {
	return name.charAt(0).toUpperCase() + name.slice(1);
}
function isBeanNamed(classes, name) {
	const spellings = [
		name,
		capitalized(name),
		name.charAt(0).toLowerCase() + name.slice(1)
	];
	return classes.filesCalled(spellings[1]).length > 0 || spellings.some((each) => classes.sources.hasWord(each, MAY_DEFINE_BEANS));
}
function filesLacking(classes, bean, method, isRun) {
	if (NEEDS_NO_SOURCE(method).test(method)) return void 0;
	const byFileName = classes.filesCalled(capitalized(bean)).filter((path) => {
		return [...classes.codeOf(path).matchAll(ANNOTATION)].map((match) => match.at(1)).some((name) => name === void 0 || name === `"${bean}"`);
	});
	const lacking = (own) => {
		let isAllSeen = true;
		const files = [...require_core.reachable(own, (path) => {
			const supertypes = supertypesOf(classes, path);
			isAllSeen &&= supertypes !== void 0;
			return supertypes ?? [];
		})];
		const mayHaveIt = (code) => require_source.containsWord(code, method) || MAKES_METHODS.test(code);
		return isAllSeen && !files.some((path) => mayHaveIt(classes.codeOf(path))) ? files : void 0;
	};
	if (byFileName.length > 0 ? !lacking(byFileName) : !isRun) return void 0;
	const candidates = [...byFileName, ...beansByName(classes).get(`"${bean}"`) ?? []];
	const files = candidates.length > 0 ? lacking(candidates) : void 0;
	return files && !isAlsoConfigured(classes, bean) ? files : void 0;
}
function isAlsoConfigured({ sources }, bean) {
	const name = bean.replaceAll("$", "\\$");
	const definition = new RegExp(String.raw`@Bean\b[^{;=]{0,300}\b${name}\s*\(|@Bean\s*\([^)]{0,300}"${name}"|<(?:bean|entry)\s[^>]{0,300}\b(?:id|name|key)="${name}"`);
	return sources.paths.some((path) => {
		const text = MAY_DEFINE_BEANS.test(path) ? sources.textOf(path) : void 0;
		return text?.includes(bean) && definition.test(text);
	});
}
var beansByName = require_core.memoized((classes) => {
	const files = new Map();
	for (const path of classes.paths) {
		const text = classes.sources.textOf(path) ?? "";
		for (const { 1: name, index } of text.matchAll(ANNOTATION)) if (name && !/^[ \t]*(?:\w+ )*(?:class|interface|object) /m.test(text.slice(0, index))) require_core.cached(files, name, () => []).push(path);
	}
	return files;
});
function supertypesOf(classes, path) {
	const name = CLASS_OF_FILE(path).exec(path)?.[1];
	const code = classes.codeOf(path);
	let header = name && declarationOf(code, name)?.header;
	if (header === void 0) return void 0;
	for (let before = ""; before !== header;) [before, header] = [header, header.replace(/<[^<>]*>|\([^()]*\)/g, (part) => part.startsWith("(") ? "!" : "")];
	const filesOf = (type) => {
		const simple = type.slice(type.lastIndexOf(".") + 1);
		const full = type === simple ? new RegExp(String.raw`import\s+([\w.]+\.${simple})\b`).exec(code)?.[1] : type;
		return classes.filesCalled(simple).filter((file) => !full || `${classes.packageOf(file)}.${simple}` === full);
	};
	const superclass = /\bextends\s+([\w.]+)|[:,]\s*([\w.]+)!/.exec(header);
	if (superclass && filesOf(superclass[1] || superclass[2]).length === 0) return void 0;
	return (header.match(/\w[\w.]*/g) ?? []).flatMap(filesOf);
}
// src/checks/references/code/groovy.ts
var BUILT_IN = new RegExp("(?:Exception|Error|Reader|Writer|Stream|Map|List|Set|Builder|StringBuffer|Queue|Deque|Calendar|Slurper|Parser|Socket|Range)$|^(?:Object|String|StringTokenizer|StringJoiner|Integer|Long|Short|Byte|Double|Float|Boolean|Character|BigDecimal|BigInteger|Date|Random|Locale|UUID|Vector|Stack|Hashtable|Properties|Scanner|Formatter|Timer|TimerTask|Thread|Runnable|Comparator|Throwable|File|URL|URI|Proxy|InetSocketAddress|Expando|Binding|GroovyShell|GroovyClassLoader|ConfigObject|Node|Tuple\\d*)$");
function missingInScript(classes, script) {
	const code = withoutComments(script).replace(/"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\.){0,2000}"|'[^'\n]*'/g, "\"\"");
	const imports = [...code.matchAll(/\bimport\s+(?:static\s+)?([\w.]+?)\.(?:\*|[A-Z]\w*)(?:\s+as\s+(\w+))?/g)];
	const packages = imports.map((match) => match[1]);
	if (packages.length === 0 || packages.some((name) => classes.filesIn(name).length === 0)) return [];
	return [...new Set([...code.matchAll(/\bnew\s+([A-Z]\w*)\s*\(/g)].map((match) => match[1]))].filter((name) => classes.filesCalled(name).length === 0 && !BUILT_IN.test(name)).filter((name) => !declarationOf(code, name) && !imports.some((match) => match[2] === name)).filter((name) => !classes.sources.hasWord(name, JVM_FILES)).map((name) => ({
		name,
		packages
	}));
}
// src/checks/references/code/mentions.ts
var RUNS_CODE = /Task$|Listener$|^(?:messageEventDefinition|callActivity)$/;
var CLASS_NAME = require_core.letterPattern(String.raw`^[\p{L}_][\p{L}\p{N}_]*(?:[.$][\p{L}_][\p{L}\p{N}_]*)+$`);
function usersOf(process) {
	return [process.element, ...require_usage.usersIn(process)];
}
function mentionsOf(at) {
	return require_core.isPlain(at) ? [] : require_core.partsOf(at).flatMap((xml) => mentionsIn(at, xml));
}
function mentionsIn(at, xml) {
	const { name, attributes, text } = xml;
	if (require_core.isScriptPart(xml)) {
		const format = attributes.scriptFormat ?? at.xml.attributes.scriptFormat ?? "";
		return /groovy/i.test(format) ? [{
			at,
			kind: "groovy",
			script: text
		}] : [];
	}
	if (name === "conditionExpression") return attributes.language ? [] : beansIn(at, text, "condition");
	if (!RUNS_CODE.test(name)) return [];
	return Object.entries(attributes).flatMap(([key, value = ""]) => {
		const role = key.slice(key.indexOf(":") + 1);
		if (role === "class" || role === "variableMappingClass") return CLASS_NAME(value).test(value.trim()) ? [{
			at,
			kind: "class",
			name: value.trim()
		}] : [];
		if (/^(?:d|variableMappingD)elegateExpression$/.test(role)) return beansIn(at, value, "delegate");
		return role === "expression" ? beansIn(at, value, "expression") : [];
	});
}
function beansIn(at, text, role) {
	const parsed = role === "delegate" || text.includes("(") ? require_usage.parseJuel(text) : void 0;
	if (parsed?.status !== "valid") return [];
	const { tree } = parsed;
	if (tree.kind === "name") return role === "delegate" ? [{
		at,
		kind: "bean",
		name: tree.name,
		isRun: true
	}] : [];
	return require_parser.nodesOf(tree).flatMap((node) => {
		if (node.kind !== "call" || node.of?.kind !== "name" || require_usage.isScope(node.of)) return [];
		const isRun = role !== "condition" && node === tree || node.args.some(require_usage.isScope);
		return [{
			at,
			kind: "bean",
			name: node.of.name,
			method: node.name,
			isRun
		}];
	});
}
// src/checks/references/check-code.ts
function checkCode(models, repository, checking) {
	const reported = new Set();
	for (const model of models) {
		const mentions = usersOf(model.process).flatMap(mentionsOf);
		if (mentions.length === 0) continue;
		if (repository.lacks?.(JVM_FILES)) {
			const text = `The code of ${require_core.quote(model.element)} was not looked for, since part of the repository is not checked out.`;
			checking.coverage.push({
				model,
				kind: "notChecked",
				at: model.element,
				text
			});
			continue;
		}
		const classes = classesOf(repository);
		if (classes.paths.length === 0) continue;
		const first = [
			...mentions.flatMap((mention) => mention.kind === "class" ? classFaults(classes, mention) : []),
			...mentions.flatMap((mention) => mention.kind === "groovy" ? scriptFaults(classes, mention) : []),
			...beanFaults(classes, mentions.filter((mention) => mention.kind === "bean"), model)
		].sort((a, b) => a.at.start - b.at.start).filter(({ subject }) => !reported.has(subject) && reported.add(subject));
		require_core.addDrafts(checking, model, first.map((fault) => ({
			rule: require_core.MISSING_CODE,
			...fault
		})));
	}
}
function classFaults(classes, { at, name }) {
	const [, packageName, outer, inner] = /^([^$]+)\.([^.$]+)(?:\$(?:.*\$)?(.+))?$/.exec(name) ?? [];
	if (!outer || classes.filesIn(packageName).length === 0) return [];
	const files = classes.filesDeclaring(packageName, outer);
	const runs = `${require_core.quote(at)} runs the class "${name}"`;
	if (files.length > 0) {
		const [path] = files;
		if (inner && files.every((each) => classes.codeOf(each) && !require_source.containsWord(classes.codeOf(each), inner)) && !/^\d|^Companion$/.test(inner)) return [{
			at,
			subject: name,
			summary: `${runs}, which is not in this repository.`,
			why: `${path} has no inner class ${require_core.quote(inner)}.`,
			fix: suggestion(void 0, "class")
		}];
		const isAbstract = files.every((path) => declarationOf(classes.codeOf(path), inner || outer)?.isAbstract);
		const why = `The engine cannot make an instance of it. It is in ${path}.`;
		return isAbstract ? [{
			at,
			subject: name,
			summary: `${runs}, which is abstract.`,
			why,
			fix: "Name a subclass."
		}] : [];
	}
	const moved = classes.filesCalled(outer).flatMap((path) => classes.packageOf(path) ?? []);
	const near = require_core.nearestName(outer, classes.filesIn(packageName).map(stemOf));
	return [{
		at,
		subject: name,
		summary: `${runs}, which is not in this repository.`,
		why: `Its package is here, and has no class ${require_core.quote(outer)}.`,
		fix: suggestion(moved.length > 0 ? `${moved[0]}.${outer}` : near && `${packageName}.${near}`, "class")
	}];
}
function scriptFaults(classes, { at, script }) {
	return missingInScript(classes, script).map(({ name, packages }) => ({
		at,
		subject: name,
		summary: `The script of ${require_core.quote(at)} makes a ${require_core.quote(name)}, which no source file names.`,
		why: "All that the script imports is in this repository, so the class should be too.",
		fix: suggestion(require_core.nearestName(name, packages.flatMap((each) => classes.filesIn(each).map(stemOf))), "class")
	}));
}
function beanFaults(classes, mentions, { process }) {
	if (mentions.length === 0) return [];
	const variables = new Set(usersOf(process).flatMap((user) => require_usage.effectsOf(user).writes.map(({ name }) => name)));
	const beans = mentions.filter(({ name }) => !variables.has(name));
	const names = new Set(beans.flatMap(({ name, isRun }) => isRun ? name : []));
	const missing = new Set([...names].filter((name) => !isBeanNamed(classes, name)));
	return beans.flatMap(({ at, name, method, isRun }) => {
		if (missing.has(name)) {
			if (2 * missing.size > names.size) return [];
			const near = require_core.nearestName(name, classes.paths.map(stemOf));
			return {
				at,
				subject: name,
				summary: `${require_core.quote(at)} uses the bean ${require_core.quote(name)}, which no source or configuration file names.`,
				why: `${names.size - missing.size} of the ${names.size} beans of this process ${names.size - missing.size === 1 ? "is" : "are"} in this repository.`,
				fix: near ? `Did you mean the bean of the class ${require_core.quote(near)}?` : suggestion(void 0, "bean")
			};
		}
		const files = method && filesLacking(classes, name, method, isRun);
		if (!method || !files) return [];
		const methods = files.flatMap((path) => classes.codeOf(path).match(/\b[a-z]\w*(?=\s*\()/g) ?? []);
		return {
			at,
			subject: `${name}.${method}`,
			summary: `${require_core.quote(at)} calls the method ${require_core.quote(method)}, which the bean ${require_core.quote(name)} does not have.`,
			why: `It is not in ${files[0]}${files.length > 1 ? ", nor in a supertype" : ""}.`,
			fix: suggestion(require_core.nearestName(method, methods), "method")
		};
	});
}
function stemOf(path) {
	return path.slice(path.lastIndexOf("/") + 1, path.lastIndexOf("."));
}
function suggestion(name, kind) {
	return name ? `Did you mean "${name}"?` : `Correct the name, or add the ${kind}.`;
}
exports.checkCode = checkCode;
