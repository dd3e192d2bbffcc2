"use strict";
// node_modules/min-dash/dist/index.js
var nativeToString = Object.prototype.toString;
var nativeHasOwnProperty = Object.prototype.hasOwnProperty;
function isUndefined(obj) {
	return obj === void 0;
}
function isDefined(obj) {
	return obj !== void 0;
}
function isNil(obj) {
	return obj == null;
}
function isArray(obj) {
	return nativeToString.call(obj) === "[object Array]";
}
function isObject(obj) {
	return nativeToString.call(obj) === "[object Object]";
}
function isFunction(obj) {
	const tag = nativeToString.call(obj);
	return tag === "[object Function]" || tag === "[object AsyncFunction]" || tag === "[object GeneratorFunction]" || tag === "[object AsyncGeneratorFunction]" || tag === "[object Proxy]";
}
function isString(obj) {
	return nativeToString.call(obj) === "[object String]";
}
function has(target, key) {
	return !isNil(target) && nativeHasOwnProperty.call(target, key);
}
function find(collection, matcher) {
	const matchFn = toMatcher(matcher);
	let match;
	forEach(collection, function(val, key) {
		if (matchFn(val, key)) {
			match = val;
			return false;
		}
	});
	return match;
}
function findIndex(collection, matcher) {
	const matchFn = toMatcher(matcher);
	let idx = isArray(collection) ? -1 : void 0;
	forEach(collection, function(val, key) {
		if (matchFn(val, key)) {
			idx = key;
			return false;
		}
	});
	return idx;
}
function filter(collection, matcher) {
	const matchFn = toMatcher(matcher);
	let result = [];
	forEach(collection, function(val, key) {
		if (matchFn(val, key)) result.push(val);
	});
	return result;
}
function forEach(collection, iterator) {
	let val, result;
	if (isUndefined(collection)) return;
	const convertKey = isArray(collection) ? toNum : identity;
	for (let key in collection) if (has(collection, key)) {
		val = collection[key];
		result = iterator(val, convertKey(key));
		if (result === false) return val;
	}
}
function toMatcher(matcher) {
	return isFunction(matcher) ? matcher : (e) => {
		return e === matcher;
	};
}
function identity(arg) {
	return arg;
}
function toNum(arg) {
	return Number(arg);
}
function bind(fn, target) {
	return fn.bind(target);
}
function assign(target, ...others) {
	return Object.assign(target, ...others);
}
function set(target, path, value) {
	let currentTarget = target;
	forEach(path, function(key, idx) {
		if (typeof key !== "number" && typeof key !== "string") throw new Error("illegal key type: " + typeof key + ". Key should be of type number or string.");
		if (key === "constructor") throw new Error("illegal key: constructor");
		if (key === "__proto__") throw new Error("illegal key: __proto__");
		let nextKey = path[idx + 1];
		let nextTarget = currentTarget[key];
		if (isDefined(nextKey) && isNil(nextTarget)) nextTarget = currentTarget[key] = isNaN(+nextKey) ? {} : [];
		if (isUndefined(nextKey)) {
			if (isUndefined(value)) delete currentTarget[key];
			else currentTarget[key] = value;
		} else currentTarget = nextTarget;
	});
	return target;
}
function pick(target, properties) {
	let result = {};
	let obj = Object(target);
	forEach(properties, function(prop) {
		if (prop in obj) result[prop] = target[prop];
	});
	return result;
}
exports.assign = assign;
exports.bind = bind;
exports.filter = filter;
exports.find = find;
exports.findIndex = findIndex;
exports.forEach = forEach;
exports.has = has;
exports.isNil = isNil;
exports.isObject = isObject;
exports.isString = isString;
exports.pick = pick;
exports.set = set;
