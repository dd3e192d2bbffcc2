"use strict";
const require_dist = require("./npm.min-dash.dist.shared.js");
const require_core = require("./core.js");
// node_modules/moddle/dist/index.js
function Base() {}
Base.prototype.get = function(name) {
	return this.$model.properties.get(this, name);
};
Base.prototype.set = function(name, value) {
	this.$model.properties.set(this, name, value);
};
function Factory(model, properties) {
	this.model = model;
	this.properties = properties;
}
Factory.prototype.createType = function(descriptor) {
	var model = this.model;
	var props = this.properties, prototype = Object.create(Base.prototype);
	require_dist.forEach(descriptor.properties, function(p) {
		if (!p.isMany && p.default !== void 0) prototype[p.name] = p.default;
	});
	props.defineModel(prototype, model);
	props.defineDescriptor(prototype, descriptor);
	var name = descriptor.ns.name;
	function ModdleElement(attrs) {
		props.define(this, "$type", {
			value: name,
			enumerable: true
		});
		props.define(this, "$attrs", { value: {} });
		props.define(this, "$parent", { writable: true });
		require_dist.forEach(attrs, require_dist.bind(function(val, key) {
			this.set(key, val);
		}, this));
	}
	ModdleElement.prototype = prototype;
	ModdleElement.hasType = prototype.$instanceOf = this.model.hasType;
	props.defineModel(ModdleElement, model);
	props.defineDescriptor(ModdleElement, descriptor);
	return ModdleElement;
};
var BUILTINS = require_dist.assign(Object.create(null), {
	String: true,
	Boolean: true,
	Integer: true,
	Real: true,
	Element: true
});
var TYPE_CONVERTERS = require_dist.assign(Object.create(null), {
	String: function(s) {
		return s;
	},
	Boolean: function(s) {
		return s === "true";
	},
	Integer: function(s) {
		return parseInt(s, 10);
	},
	Real: function(s) {
		return parseFloat(s);
	}
});
function coerceType(type, value) {
	var converter = TYPE_CONVERTERS[type];
	if (converter) return converter(value);
	else return value;
}
function isBuiltIn(type) {
	return !!BUILTINS[type];
}
function isSimple(type) {
	return !!TYPE_CONVERTERS[type];
}
function parseName(name, defaultPrefix) {
	var parts = name.split(/:/), localName, prefix;
	if (parts.length === 1) {
		localName = name;
		prefix = defaultPrefix;
	} else if (parts.length === 2) {
		localName = parts[1];
		prefix = parts[0];
	} else throw new Error("expected <prefix:localName> or <localName>, got " + name);
	name = (prefix ? prefix + ":" : "") + localName;
	return {
		name,
		prefix,
		localName
	};
}
function DescriptorBuilder(nameNs) {
	this.ns = nameNs;
	this.name = nameNs.name;
	this.allTypes = [];
	this.allTypesByName = Object.create(null);
	this.properties = [];
	this.propertiesByName = Object.create(null);
}
DescriptorBuilder.prototype.build = function() {
	return require_dist.pick(this, [
		"ns",
		"name",
		"allTypes",
		"allTypesByName",
		"properties",
		"propertiesByName",
		"bodyProperty",
		"idProperty"
	]);
};
DescriptorBuilder.prototype.addProperty = function(p, idx, validate) {
	if (typeof idx === "boolean") {
		validate = idx;
		idx = void 0;
	}
	this.addNamedProperty(p, validate !== false);
	var properties = this.properties;
	if (idx !== void 0) properties.splice(idx, 0, p);
	else properties.push(p);
};
DescriptorBuilder.prototype.replaceProperty = function(oldProperty, newProperty, replace) {
	var oldNameNs = oldProperty.ns;
	var props = this.properties, propertiesByName = this.propertiesByName, rename = oldProperty.name !== newProperty.name;
	if (oldProperty.isId) {
		if (!newProperty.isId) throw new Error("property <" + newProperty.ns.name + "> must be id property to refine <" + oldProperty.ns.name + ">");
		this.setIdProperty(newProperty, false);
	}
	if (oldProperty.isBody) {
		if (!newProperty.isBody) throw new Error("property <" + newProperty.ns.name + "> must be body property to refine <" + oldProperty.ns.name + ">");
		this.setBodyProperty(newProperty, false);
	}
	var idx = props.indexOf(oldProperty);
	if (idx === -1) throw new Error("property <" + oldNameNs.name + "> not found in property list");
	props.splice(idx, 1);
	this.addProperty(newProperty, replace ? void 0 : idx, rename);
	propertiesByName[oldNameNs.name] = propertiesByName[oldNameNs.localName] = newProperty;
};
DescriptorBuilder.prototype.redefineProperty = function(p, targetPropertyName, replace) {
	var nsPrefix = p.ns.prefix;
	var parts = targetPropertyName.split("#");
	var name = parseName(parts[0], nsPrefix);
	var attrName = parseName(parts[1], name.prefix).name;
	var redefinedProperty = this.propertiesByName[attrName];
	if (!redefinedProperty) throw new Error("refined property <" + attrName + "> not found");
	else this.replaceProperty(redefinedProperty, p, replace);
	delete p.redefines;
};
DescriptorBuilder.prototype.addNamedProperty = function(p, validate) {
	var ns = p.ns, propsByName = this.propertiesByName;
	if (validate) {
		this.assertNotDefined(p, ns.name);
		this.assertNotDefined(p, ns.localName);
	}
	propsByName[ns.name] = propsByName[ns.localName] = p;
};
DescriptorBuilder.prototype.removeNamedProperty = function(p) {
	var ns = p.ns, propsByName = this.propertiesByName;
	delete propsByName[ns.name];
	delete propsByName[ns.localName];
};
DescriptorBuilder.prototype.setBodyProperty = function(p, validate) {
	if (validate && this.bodyProperty) throw new Error("body property defined multiple times (<" + this.bodyProperty.ns.name + ">, <" + p.ns.name + ">)");
	this.bodyProperty = p;
};
DescriptorBuilder.prototype.setIdProperty = function(p, validate) {
	if (validate && this.idProperty) throw new Error("id property defined multiple times (<" + this.idProperty.ns.name + ">, <" + p.ns.name + ">)");
	this.idProperty = p;
};
DescriptorBuilder.prototype.assertNotTrait = function(typeDescriptor) {
	if ((typeDescriptor.extends || []).length) throw new Error(`cannot create <${typeDescriptor.name}> extending <${typeDescriptor.extends}>`);
};
DescriptorBuilder.prototype.assertNotDefined = function(p, name) {
	var propertyName = p.name, definedProperty = this.propertiesByName[propertyName];
	if (definedProperty) throw new Error("property <" + propertyName + "> already defined; override of <" + definedProperty.definedBy.ns.name + "#" + definedProperty.ns.name + "> by <" + p.definedBy.ns.name + "#" + p.ns.name + "> not allowed without redefines");
};
DescriptorBuilder.prototype.hasProperty = function(name) {
	return this.propertiesByName[name];
};
DescriptorBuilder.prototype.addTrait = function(t, inherited) {
	if (inherited) this.assertNotTrait(t);
	var typesByName = this.allTypesByName, types = this.allTypes;
	var typeName = t.name;
	if (typeName in typesByName) return;
	require_dist.forEach(t.properties, require_dist.bind(function(p) {
		p = require_dist.assign({}, p, {
			name: p.ns.localName,
			inherited
		});
		Object.defineProperty(p, "definedBy", { value: t });
		var replaces = p.replaces, redefines = p.redefines;
		if (replaces || redefines) this.redefineProperty(p, replaces || redefines, replaces);
		else {
			if (p.isBody) this.setBodyProperty(p);
			if (p.isId) this.setIdProperty(p);
			this.addProperty(p);
		}
	}, this));
	types.push(t);
	typesByName[typeName] = t;
};
function Registry(packages, properties) {
	this.packageMap = Object.create(null);
	this.typeMap = Object.create(null);
	this.packages = [];
	this.properties = properties;
	require_dist.forEach(packages, require_dist.bind(this.registerPackage, this));
}
Registry.prototype.getPackage = function(uriOrPrefix) {
	return this.packageMap[uriOrPrefix];
};
Registry.prototype.getPackages = function() {
	return this.packages;
};
Registry.prototype.registerPackage = function(pkg) {
	pkg = require_dist.assign({}, pkg);
	var pkgMap = this.packageMap;
	ensureAvailable(pkgMap, pkg, "prefix");
	ensureAvailable(pkgMap, pkg, "uri");
	require_dist.forEach(pkg.types, require_dist.bind(function(descriptor) {
		this.registerType(descriptor, pkg);
	}, this));
	pkgMap[pkg.uri] = pkgMap[pkg.prefix] = pkg;
	this.packages.push(pkg);
};
Registry.prototype.registerType = function(type, pkg) {
	type = require_dist.assign({}, type, {
		superClass: (type.superClass || []).slice(),
		extends: (type.extends || []).slice(),
		properties: (type.properties || []).slice(),
		meta: require_dist.assign({}, type.meta || {})
	});
	var ns = parseName(type.name, pkg.prefix), name = ns.name, propertiesByName = Object.create(null);
	require_dist.forEach(type.properties, require_dist.bind(function(p) {
		var propertyNs = parseName(p.name, ns.prefix), propertyName = propertyNs.name;
		if (!isBuiltIn(p.type)) p.type = parseName(p.type, propertyNs.prefix).name;
		require_dist.assign(p, {
			ns: propertyNs,
			name: propertyName
		});
		propertiesByName[propertyName] = p;
	}, this));
	require_dist.assign(type, {
		ns,
		name,
		propertiesByName
	});
	require_dist.forEach(type.extends, require_dist.bind(function(extendsName) {
		var extendsNameNs = parseName(extendsName, ns.prefix);
		var extended = this.typeMap[extendsNameNs.name];
		extended.traits = extended.traits || [];
		extended.traits.push(name);
	}, this));
	this.definePackage(type, pkg);
	this.typeMap[name] = type;
};
Registry.prototype.mapTypes = function(nsName, iterator, trait) {
	var type = isBuiltIn(nsName.name) ? { name: nsName.name } : this.typeMap[nsName.name];
	var self = this;
	function traverse(cls, trait) {
		var parentNs = parseName(cls, isBuiltIn(cls) ? "" : nsName.prefix);
		self.mapTypes(parentNs, iterator, trait);
	}
	function traverseTrait(cls) {
		return traverse(cls, true);
	}
	function traverseSuper(cls) {
		return traverse(cls, false);
	}
	if (!type) throw new Error("unknown type <" + nsName.name + ">");
	require_dist.forEach(type.superClass, trait ? traverseTrait : traverseSuper);
	iterator(type, !trait);
	require_dist.forEach(type.traits, traverseTrait);
};
Registry.prototype.getEffectiveDescriptor = function(name) {
	var nsName = parseName(name);
	var builder = new DescriptorBuilder(nsName);
	this.mapTypes(nsName, function(type, inherited) {
		builder.addTrait(type, inherited);
	});
	var descriptor = builder.build();
	this.definePackage(descriptor, descriptor.allTypes[descriptor.allTypes.length - 1].$pkg);
	return descriptor;
};
Registry.prototype.definePackage = function(target, pkg) {
	this.properties.define(target, "$pkg", { value: pkg });
};
function ensureAvailable(packageMap, pkg, identifierKey) {
	var value = pkg[identifierKey];
	if (value in packageMap) throw new Error("package with " + identifierKey + " <" + value + "> already defined");
}
function Properties(model) {
	this.model = model;
}
Properties.prototype.set = function(target, name, value) {
	if (!require_dist.isString(name) || !name.length) throw new TypeError("property name must be a non-empty string");
	var property = this.getProperty(target, name);
	var propertyName = property && property.name;
	if (isUndefined(value)) {
		if (property) delete target[propertyName];
		else delete target.$attrs[stripGlobal(name)];
	} else if (property) {
		if (propertyName in target) target[propertyName] = value;
		else defineProperty(target, property, value);
	} else target.$attrs[stripGlobal(name)] = value;
};
Properties.prototype.get = function(target, name) {
	var property = this.getProperty(target, name);
	if (!property) return target.$attrs[stripGlobal(name)];
	var propertyName = property.name;
	if (!target[propertyName] && property.isMany) defineProperty(target, property, []);
	return target[propertyName];
};
Properties.prototype.define = function(target, name, options) {
	if (!options.writable) {
		var value = options.value;
		options = require_dist.assign({}, options, { get: function() {
			return value;
		} });
		delete options.value;
	}
	Object.defineProperty(target, name, options);
};
Properties.prototype.defineDescriptor = function(target, descriptor) {
	this.define(target, "$descriptor", { value: descriptor });
};
Properties.prototype.defineModel = function(target, model) {
	this.define(target, "$model", { value: model });
};
Properties.prototype.getProperty = function(target, name) {
	var model = this.model;
	var property = model.getPropertyDescriptor(target, name);
	if (property) return property;
	if (name.includes(":")) return null;
	const strict = model.config.strict;
	if (typeof strict !== "undefined") {
		const error = new TypeError(`unknown property <${name}> on <${target.$type}>`);
		if (strict) throw error;
		else typeof console !== "undefined" && console.warn(error);
	}
	return null;
};
function isUndefined(val) {
	return typeof val === "undefined";
}
function defineProperty(target, property, value) {
	Object.defineProperty(target, property.name, {
		enumerable: !property.isReference,
		writable: true,
		value,
		configurable: true
	});
}
function stripGlobal(name) {
	return name.replace(/^:/, "");
}
function Moddle(packages, config = {}) {
	this.properties = new Properties(this);
	this.factory = new Factory(this, this.properties);
	this.registry = new Registry(packages, this.properties);
	this.typeCache = Object.create(null);
	this.config = config;
}
Moddle.prototype.create = function(descriptor, attrs) {
	var Type = this.getType(descriptor);
	if (!Type) throw new Error("unknown type <" + descriptor + ">");
	return new Type(attrs);
};
Moddle.prototype.getType = function(descriptor) {
	var cache = this.typeCache;
	var name = require_dist.isString(descriptor) ? descriptor : descriptor.ns.name;
	var type = cache[name];
	if (!type) {
		descriptor = this.registry.getEffectiveDescriptor(name);
		type = cache[name] = this.factory.createType(descriptor);
	}
	return type;
};
Moddle.prototype.createAny = function(name, nsUri, properties) {
	var nameNs = parseName(name);
	var element = {
		$type: name,
		$instanceOf: function(type) {
			return type === this.$type;
		},
		get: function(key) {
			return this[key];
		},
		set: function(key, value) {
			require_dist.set(this, [key], value);
		}
	};
	var descriptor = {
		name,
		isGeneric: true,
		ns: {
			prefix: nameNs.prefix,
			localName: nameNs.localName,
			uri: nsUri
		}
	};
	this.properties.defineDescriptor(element, descriptor);
	this.properties.defineModel(element, this);
	this.properties.define(element, "get", {
		enumerable: false,
		writable: true
	});
	this.properties.define(element, "set", {
		enumerable: false,
		writable: true
	});
	this.properties.define(element, "$parent", {
		enumerable: false,
		writable: true
	});
	this.properties.define(element, "$instanceOf", {
		enumerable: false,
		writable: true
	});
	require_dist.forEach(properties, function(a, key) {
		if (require_dist.isObject(a) && a.value !== void 0) element[a.name] = a.value;
		else element[key] = a;
	});
	return element;
};
Moddle.prototype.getPackage = function(uriOrPrefix) {
	return this.registry.getPackage(uriOrPrefix);
};
Moddle.prototype.getPackages = function() {
	return this.registry.getPackages();
};
Moddle.prototype.getElementDescriptor = function(element) {
	return element.$descriptor;
};
Moddle.prototype.hasType = function(element, type) {
	if (type === void 0) {
		type = element;
		element = this;
	}
	var descriptor = element.$model.getElementDescriptor(element);
	return type in descriptor.allTypesByName;
};
Moddle.prototype.getPropertyDescriptor = function(element, property) {
	return this.getElementDescriptor(element).propertiesByName[property];
};
Moddle.prototype.getTypeDescriptor = function(type) {
	return this.registry.typeMap[type];
};
// node_modules/moddle-xml/dist/index.js
function hasLowerCaseAlias(pkg) {
	return pkg.xml && pkg.xml.tagAlias === "lowerCase";
}
var DEFAULT_NS_MAP = {
	"xsi": "http://www.w3.org/2001/XMLSchema-instance",
	"xml": "http://www.w3.org/XML/1998/namespace"
};
var SERIALIZE_PROPERTY = "property";
function getSerialization(element) {
	return element.xml && element.xml.serialize;
}
function getSerializationType(element) {
	const type = getSerialization(element);
	return type !== SERIALIZE_PROPERTY && (type || null);
}
function capitalize(str) {
	return str.charAt(0).toUpperCase() + str.slice(1);
}
function aliasToName(aliasNs, pkg) {
	if (!hasLowerCaseAlias(pkg)) return aliasNs.name;
	return aliasNs.prefix + ":" + capitalize(aliasNs.localName);
}
function prefixedToName(nameNs, pkg) {
	var name = nameNs.name, localName = nameNs.localName;
	var typePrefix = pkg && pkg.xml && pkg.xml.typePrefix;
	if (typePrefix && localName.indexOf(typePrefix) === 0) return nameNs.prefix + ":" + localName.slice(typePrefix.length);
	else return name;
}
function normalizeTypeName(name, nsMap, model) {
	const nameNs = parseName(name, nsMap.xmlns);
	const normalizedNameNs = parseName(`${nsMap[nameNs.prefix] || nameNs.prefix}:${nameNs.localName}`);
	return prefixedToName(normalizedNameNs, model.getPackage(normalizedNameNs.prefix));
}
function error(message) {
	return new Error(message);
}
function getModdleDescriptor(element) {
	return element.$descriptor;
}
function Context(options) {
	require_dist.assign(this, options);
	this.elementsById = Object.create(null);
	this.references = [];
	this.warnings = [];
	this.addReference = function(reference) {
		this.references.push(reference);
	};
	this.addElement = function(element) {
		if (!element) throw error("expected element");
		var elementsById = this.elementsById;
		var idProperty = getModdleDescriptor(element).idProperty, id;
		if (idProperty) {
			id = element.get(idProperty.name);
			if (id) {
				if (!/^([a-z][\w-.]*:)?[a-z_][\w-.]*$/i.test(id)) throw new Error("illegal ID <" + id + ">");
				if (elementsById[id]) throw error("duplicate ID <" + id + ">");
				elementsById[id] = element;
			}
		}
	};
	this.addWarning = function(warning) {
		this.warnings.push(warning);
	};
}
function BaseHandler() {}
BaseHandler.prototype.handleEnd = function() {};
BaseHandler.prototype.handleText = function() {};
BaseHandler.prototype.handleNode = function() {};
function NoopHandler() {}
NoopHandler.prototype = Object.create(BaseHandler.prototype);
NoopHandler.prototype.handleNode = function() {
	return this;
};
function BodyHandler() {}
BodyHandler.prototype = Object.create(BaseHandler.prototype);
BodyHandler.prototype.handleText = function(text) {
	this.body = (this.body || "") + text;
};
function ReferenceHandler(property, context) {
	this.property = property;
	this.context = context;
}
ReferenceHandler.prototype = Object.create(BodyHandler.prototype);
ReferenceHandler.prototype.handleNode = function(node) {
	if (this.element) throw error("expected no sub nodes");
	else this.element = this.createReference(node);
	return this;
};
ReferenceHandler.prototype.handleEnd = function() {
	this.element.id = this.body;
};
ReferenceHandler.prototype.createReference = function(node) {
	return {
		property: this.property.ns.name,
		id: ""
	};
};
function ValueHandler(propertyDesc, element) {
	this.element = element;
	this.propertyDesc = propertyDesc;
}
ValueHandler.prototype = Object.create(BodyHandler.prototype);
ValueHandler.prototype.handleEnd = function() {
	var value = this.body || "", element = this.element, propertyDesc = this.propertyDesc;
	value = coerceType(propertyDesc.type, value);
	if (propertyDesc.isMany) element.get(propertyDesc.name).push(value);
	else element.set(propertyDesc.name, value);
};
function BaseElementHandler() {}
BaseElementHandler.prototype = Object.create(BodyHandler.prototype);
BaseElementHandler.prototype.handleNode = function(node) {
	var parser = this, element = this.element;
	if (!element) {
		element = this.element = this.createElement(node);
		this.context.addElement(element);
	} else parser = this.handleChild(node);
	return parser;
};
function ElementHandler(model, typeName, context) {
	this.model = model;
	this.type = model.getType(typeName);
	this.context = context;
}
ElementHandler.prototype = Object.create(BaseElementHandler.prototype);
ElementHandler.prototype.addReference = function(reference) {
	this.context.addReference(reference);
};
ElementHandler.prototype.handleText = function(text) {
	if (!getModdleDescriptor(this.element).bodyProperty) throw error("unexpected body text <" + text + ">");
	BodyHandler.prototype.handleText.call(this, text);
};
ElementHandler.prototype.handleEnd = function() {
	var value = this.body, element = this.element, bodyProperty = getModdleDescriptor(element).bodyProperty;
	if (bodyProperty && value !== void 0) {
		value = coerceType(bodyProperty.type, value);
		element.set(bodyProperty.name, value);
	}
};
ElementHandler.prototype.createElement = function(node) {
	var attributes = node.attributes, Type = this.type, descriptor = getModdleDescriptor(Type), context = this.context, instance = new Type({}), model = this.model, propNameNs;
	require_dist.forEach(attributes, function(value, name) {
		var prop = descriptor.propertiesByName[name], values;
		if (prop && prop.isReference) {
			if (!prop.isMany) context.addReference({
				element: instance,
				property: prop.ns.name,
				id: value
			});
			else {
				values = value.split(" ");
				require_dist.forEach(values, function(v) {
					context.addReference({
						element: instance,
						property: prop.ns.name,
						id: v
					});
				});
			}
		} else {
			if (prop) value = coerceType(prop.type, value);
			else if (name === "xmlns") name = ":" + name;
			else {
				propNameNs = parseName(name, descriptor.ns.prefix);
				if (model.getPackage(propNameNs.prefix)) context.addWarning({
					message: "unknown attribute <" + name + ">",
					element: instance,
					property: name,
					value
				});
			}
			instance.set(name, value);
		}
	});
	return instance;
};
ElementHandler.prototype.getPropertyForNode = function(node) {
	var nameNs = parseName(node.name);
	var type = this.type, model = this.model, descriptor = getModdleDescriptor(type);
	var propertyName = nameNs.name, property = descriptor.propertiesByName[propertyName];
	if (property && !property.isAttr) {
		const serializationType = getSerializationType(property);
		if (serializationType) {
			const elementTypeName = node.attributes[serializationType];
			if (elementTypeName) {
				const normalizedTypeName = normalizeTypeName(elementTypeName, node.ns, model);
				const elementType = model.getType(normalizedTypeName);
				return require_dist.assign({}, property, { effectiveType: getModdleDescriptor(elementType).name });
			}
		}
		return property;
	}
	var pkg = model.getPackage(nameNs.prefix);
	if (pkg) {
		const elementTypeName = aliasToName(nameNs, pkg);
		const elementType = model.getType(elementTypeName);
		property = require_dist.find(descriptor.properties, function(p) {
			return !p.isVirtual && !p.isReference && !p.isAttribute && elementType.hasType(p.type);
		});
		if (property) return require_dist.assign({}, property, { effectiveType: getModdleDescriptor(elementType).name });
	} else {
		property = require_dist.find(descriptor.properties, function(p) {
			return !p.isReference && !p.isAttribute && p.type === "Element";
		});
		if (property) return property;
	}
	throw error("unrecognized element <" + nameNs.name + ">");
};
ElementHandler.prototype.toString = function() {
	return "ElementDescriptor[" + getModdleDescriptor(this.type).name + "]";
};
ElementHandler.prototype.valueHandler = function(propertyDesc, element) {
	return new ValueHandler(propertyDesc, element);
};
ElementHandler.prototype.referenceHandler = function(propertyDesc) {
	return new ReferenceHandler(propertyDesc, this.context);
};
ElementHandler.prototype.handler = function(type) {
	if (type === "Element") return new GenericElementHandler(this.model, type, this.context);
	else return new ElementHandler(this.model, type, this.context);
};
ElementHandler.prototype.handleChild = function(node) {
	var propertyDesc = this.getPropertyForNode(node), type, element = this.element, childHandler;
	type = propertyDesc.effectiveType || propertyDesc.type;
	if (isSimple(type)) return this.valueHandler(propertyDesc, element);
	if (propertyDesc.isReference) childHandler = this.referenceHandler(propertyDesc).handleNode(node);
	else childHandler = this.handler(type).handleNode(node);
	var newElement = childHandler.element;
	if (newElement !== void 0) {
		if (propertyDesc.isMany) element.get(propertyDesc.name).push(newElement);
		else element.set(propertyDesc.name, newElement);
		if (propertyDesc.isReference) {
			require_dist.assign(newElement, { element });
			this.context.addReference(newElement);
		} else newElement.$parent = element;
	}
	return childHandler;
};
function RootElementHandler(model, typeName, context) {
	ElementHandler.call(this, model, typeName, context);
}
RootElementHandler.prototype = Object.create(ElementHandler.prototype);
RootElementHandler.prototype.createElement = function(node) {
	var name = node.name, nameNs = parseName(name), model = this.model, type = this.type, pkg = model.getPackage(nameNs.prefix), typeName = pkg && aliasToName(nameNs, pkg) || name;
	if (!type.hasType(typeName)) throw error("unexpected element <" + node.originalName + ">");
	return ElementHandler.prototype.createElement.call(this, node);
};
function GenericElementHandler(model, typeName, context) {
	this.model = model;
	this.context = context;
}
GenericElementHandler.prototype = Object.create(BaseElementHandler.prototype);
GenericElementHandler.prototype.createElement = function(node) {
	var name = node.name, prefix = parseName(name).prefix, uri = node.ns[prefix + "$uri"], attributes = node.attributes;
	return this.model.createAny(name, uri, attributes);
};
GenericElementHandler.prototype.handleChild = function(node) {
	var handler = new GenericElementHandler(this.model, "Element", this.context).handleNode(node), element = this.element;
	var newElement = handler.element, children;
	if (newElement !== void 0) {
		children = element.$children = element.$children || [];
		children.push(newElement);
		newElement.$parent = element;
	}
	return handler;
};
GenericElementHandler.prototype.handleEnd = function() {
	if (this.body) this.element.$body = this.body;
};
function Reader(options) {
	if (options instanceof Moddle) options = { model: options };
	require_dist.assign(this, { lax: false }, options);
}
Reader.prototype.fromXML = function(xml, options, done) {
	var rootHandler = options.rootHandler;
	if (options instanceof ElementHandler) {
		rootHandler = options;
		options = {};
	} else if (typeof options === "string") {
		rootHandler = this.handler(options);
		options = {};
	} else if (typeof rootHandler === "string") rootHandler = this.handler(rootHandler);
	var model = this.model, lax = this.lax;
	var context = new Context(require_dist.assign({}, options, { rootHandler })), parser = new require_core.Parser({ proxy: true }), stack = createStack();
	rootHandler.context = context;
	stack.push(rootHandler);
	function handleError(err, getContext, lax) {
		var ctx = getContext();
		var line = ctx.line, column = ctx.column, data = ctx.data;
		if (data.charAt(0) === "<" && data.indexOf(" ") !== -1) data = data.slice(0, data.indexOf(" ")) + ">";
		var message = "unparsable content " + (data ? data + " " : "") + "detected\n	line: " + line + "\n	column: " + column + "\n	nested error: " + err.message;
		if (lax) {
			context.addWarning({
				message,
				error: err
			});
			return true;
		} else throw error(message);
	}
	function handleWarning(err, getContext) {
		return handleError(err, getContext, true);
	}
	function resolveReferences() {
		var elementsById = context.elementsById;
		var references = context.references;
		var i = 0, r;
		for (; r = references[i]; i++) {
			var element = r.element;
			var reference = elementsById[r.id];
			var property = getModdleDescriptor(element).propertiesByName[r.property];
			if (!reference) context.addWarning({
				message: "unresolved reference <" + r.id + ">",
				element: r.element,
				property: r.property,
				value: r.id
			});
			if (property.isMany) {
				var collection = element.get(property.name), idx = collection.indexOf(r);
				if (idx === -1) idx = collection.length;
				if (!reference) collection.splice(idx, 1);
				else collection[idx] = reference;
			} else element.set(property.name, reference);
		}
	}
	function handleClose() {
		stack.pop().handleEnd();
	}
	var PREAMBLE_START_PATTERN = /^<\?xml /i;
	var ENCODING_PATTERN = / encoding="([^"]+)"/i;
	var UTF_8_PATTERN = /^utf-8$/i;
	function handleQuestion(question) {
		if (!PREAMBLE_START_PATTERN.test(question)) return;
		var match = ENCODING_PATTERN.exec(question);
		var encoding = match && match[1];
		if (!encoding || UTF_8_PATTERN.test(encoding)) return;
		context.addWarning({ message: "unsupported document encoding <" + encoding + ">, falling back to UTF-8" });
	}
	function handleOpen(node, getContext) {
		var handler = stack.peek();
		try {
			stack.push(handler.handleNode(node));
		} catch (err) {
			if (handleError(err, getContext, lax)) stack.push(new NoopHandler());
		}
	}
	function handleCData(text, getContext) {
		try {
			stack.peek().handleText(text);
		} catch (err) {
			handleWarning(err, getContext);
		}
	}
	function handleText(text, getContext) {
		if (!text.trim()) return;
		handleCData(text, getContext);
	}
	var uriMap = model.getPackages().reduce(function(uriMap, p) {
		uriMap[p.uri] = p.prefix;
		return uriMap;
	}, Object.entries(DEFAULT_NS_MAP).reduce(function(map, [prefix, url]) {
		map[url] = prefix;
		return map;
	}, model.config && model.config.nsMap || {}));
	parser.ns(uriMap).on("openTag", function(obj, decodeStr, selfClosing, getContext) {
		var attrs = obj.attrs || {};
		var decodedAttrs = Object.keys(attrs).reduce(function(d, key) {
			d[key] = decodeStr(attrs[key]);
			return d;
		}, {});
		handleOpen({
			name: obj.name,
			originalName: obj.originalName,
			attributes: decodedAttrs,
			ns: obj.ns
		}, getContext);
	}).on("question", handleQuestion).on("closeTag", handleClose).on("cdata", handleCData).on("text", function(text, decodeEntities, getContext) {
		handleText(decodeEntities(text), getContext);
	}).on("error", handleError).on("warn", handleWarning);
	return new Promise(function(resolve, reject) {
		var err;
		try {
			parser.parse(xml);
			resolveReferences();
		} catch (e) {
			err = e;
		}
		var rootElement = rootHandler.element;
		if (!err && !rootElement) err = error("failed to parse document as <" + rootHandler.type.$descriptor.name + ">");
		var warnings = context.warnings;
		var references = context.references;
		var elementsById = context.elementsById;
		if (err) {
			err.warnings = warnings;
			return reject(err);
		} else return resolve({
			rootElement,
			elementsById,
			references,
			warnings
		});
	});
};
Reader.prototype.handler = function(name) {
	return new RootElementHandler(this.model, name);
};
function createStack() {
	var stack = [];
	Object.defineProperty(stack, "peek", { value: function() {
		return this[this.length - 1];
	} });
	return stack;
}
var XML_PREAMBLE = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
var ESCAPE_ATTR_CHARS = /<|>|'|"|&|\n\r|\n/g;
var ESCAPE_CHARS = /<|>|&/g;
function Namespaces(parent) {
	this.prefixMap = {};
	this.uriMap = {};
	this.used = {};
	this.wellknown = [];
	this.custom = [];
	this.parent = parent;
	this.defaultPrefixMap = parent && parent.defaultPrefixMap || {};
}
Namespaces.prototype.mapDefaultPrefixes = function(defaultPrefixMap) {
	this.defaultPrefixMap = defaultPrefixMap;
};
Namespaces.prototype.defaultUriByPrefix = function(prefix) {
	return this.defaultPrefixMap[prefix];
};
Namespaces.prototype.resolve = function(fn) {
	var scope = this;
	while (scope) {
		var resolved = fn(scope);
		if (resolved) return resolved;
		scope = scope.parent;
	}
};
Namespaces.prototype.eachScope = function(fn) {
	var scope = this;
	while (scope) {
		fn(scope);
		scope = scope.parent;
	}
};
Namespaces.prototype.byUri = function(uri) {
	return this.resolve(function(scope) {
		return scope.uriMap[uri];
	});
};
Namespaces.prototype.add = function(ns, isWellknown) {
	this.uriMap[ns.uri] = ns;
	if (isWellknown) this.wellknown.push(ns);
	else this.custom.push(ns);
	this.mapPrefix(ns.prefix, ns.uri);
};
Namespaces.prototype.uriByPrefix = function(prefix) {
	var key = prefix || "xmlns";
	return this.resolve(function(scope) {
		return scope.prefixMap[key];
	});
};
Namespaces.prototype.mapPrefix = function(prefix, uri) {
	this.prefixMap[prefix || "xmlns"] = uri;
};
Namespaces.prototype.getNSKey = function(ns) {
	return ns.prefix !== void 0 ? ns.uri + "|" + ns.prefix : ns.uri;
};
Namespaces.prototype.logUsed = function(ns) {
	var uri = ns.uri;
	var nsKey = this.getNSKey(ns);
	var resolved = this.byUri(uri);
	this.eachScope(function(scope) {
		scope.used[nsKey] = resolved;
	});
};
Namespaces.prototype.getUsed = function(ns) {
	return [].concat(this.wellknown, this.custom).filter((ns) => {
		var nsKey = this.getNSKey(ns);
		return this.used[nsKey];
	});
};
function lower(string) {
	return string.charAt(0).toLowerCase() + string.slice(1);
}
function nameToAlias(name, pkg) {
	if (hasLowerCaseAlias(pkg)) return lower(name);
	else return name;
}
function inherits(ctor, superCtor) {
	ctor.super_ = superCtor;
	ctor.prototype = Object.create(superCtor.prototype, { constructor: {
		value: ctor,
		enumerable: false,
		writable: true,
		configurable: true
	} });
}
function nsName(ns) {
	if (require_dist.isString(ns)) return ns;
	else return (ns.prefix ? ns.prefix + ":" : "") + ns.localName;
}
function getNsAttrs(namespaces) {
	return namespaces.getUsed().filter(function(ns) {
		return ns.prefix !== "xml";
	}).map(function(ns) {
		return {
			name: "xmlns" + (ns.prefix ? ":" + ns.prefix : ""),
			value: escapeAttr(ns.uri)
		};
	});
}
function getElementNs(ns, descriptor) {
	if (descriptor.isGeneric) return require_dist.assign({ localName: descriptor.ns.localName }, ns);
	else return require_dist.assign({ localName: nameToAlias(descriptor.ns.localName, descriptor.$pkg) }, ns);
}
function getPropertyNs(ns, descriptor) {
	return require_dist.assign({ localName: descriptor.ns.localName }, ns);
}
function getSerializableProperties(element) {
	var descriptor = element.$descriptor;
	return require_dist.filter(descriptor.properties, function(p) {
		var name = p.name;
		if (p.isVirtual) return false;
		if (!require_dist.has(element, name)) return false;
		var value = element[name];
		if (value === p.default) return false;
		if (value === null) return false;
		return p.isMany ? value.length : true;
	});
}
var ESCAPE_ATTR_MAP = {
	"\n": "#10",
	"\n\r": "#10",
	"\"": "#34",
	"'": "#39",
	"<": "#60",
	">": "#62",
	"&": "#38"
};
var ESCAPE_MAP = {
	"<": "lt",
	">": "gt",
	"&": "amp"
};
function escape(str, charPattern, replaceMap) {
	str = require_dist.isString(str) ? str : "" + str;
	return str.replace(charPattern, function(s) {
		return "&" + replaceMap[s] + ";";
	});
}
function escapeAttr(str) {
	return escape(str, ESCAPE_ATTR_CHARS, ESCAPE_ATTR_MAP);
}
function escapeBody(str) {
	return escape(str, ESCAPE_CHARS, ESCAPE_MAP);
}
function filterAttributes(props) {
	return require_dist.filter(props, function(p) {
		return p.isAttr;
	});
}
function filterContained(props) {
	return require_dist.filter(props, function(p) {
		return !p.isAttr;
	});
}
function ReferenceSerializer(tagName) {
	this.tagName = tagName;
}
ReferenceSerializer.prototype.build = function(element) {
	this.element = element;
	return this;
};
ReferenceSerializer.prototype.serializeTo = function(writer) {
	writer.appendIndent().append("<" + this.tagName + ">" + escapeBody(this.element.id) + "</" + this.tagName + ">").appendNewLine();
};
function BodySerializer() {}
BodySerializer.prototype.serializeValue = BodySerializer.prototype.serializeTo = function(writer) {
	writer.append(this.escape ? escapeBody(this.value) : this.value);
};
BodySerializer.prototype.build = function(prop, value) {
	this.value = value;
	if (prop.type === "String" && value.search(ESCAPE_CHARS) !== -1) this.escape = true;
	return this;
};
function ValueSerializer(tagName) {
	this.tagName = tagName;
}
inherits(ValueSerializer, BodySerializer);
ValueSerializer.prototype.serializeTo = function(writer) {
	writer.appendIndent().append("<" + this.tagName + ">");
	this.serializeValue(writer);
	writer.append("</" + this.tagName + ">").appendNewLine();
};
function ElementSerializer(parent, propertyDescriptor) {
	this.body = [];
	this.attrs = [];
	this.parent = parent;
	this.propertyDescriptor = propertyDescriptor;
}
ElementSerializer.prototype.build = function(element) {
	buildTree(this, element);
	return this;
};
ElementSerializer.prototype.enter = function(element) {
	this.element = element;
	var elementDescriptor = element.$descriptor, propertyDescriptor = this.propertyDescriptor;
	var isGeneric = elementDescriptor.isGeneric;
	if (isGeneric) this.otherAttrs = this.parseGenericNsAttributes(element);
	else this.otherAttrs = this.parseNsAttributes(element);
	if (propertyDescriptor) this.ns = this.nsPropertyTagName(propertyDescriptor);
	else this.ns = this.nsTagName(elementDescriptor);
	this.tagName = this.addTagName(this.ns);
	if (isGeneric) return this.collectGenericContainments(element);
	var properties = getSerializableProperties(element);
	this.parseAttributes(filterAttributes(properties));
	return this.collectContainments(filterContained(properties));
};
ElementSerializer.prototype.exit = function() {
	this.parseGenericAttributes(this.element, this.otherAttrs);
};
ElementSerializer.prototype.nsTagName = function(descriptor) {
	return getElementNs(this.logNamespaceUsed(descriptor.ns), descriptor);
};
ElementSerializer.prototype.nsPropertyTagName = function(descriptor) {
	return getPropertyNs(this.logNamespaceUsed(descriptor.ns), descriptor);
};
ElementSerializer.prototype.isLocalNs = function(ns) {
	return ns.uri === this.ns.uri;
};
ElementSerializer.prototype.nsAttributeName = function(element) {
	var ns;
	if (require_dist.isString(element)) ns = parseName(element);
	else ns = element.ns;
	if (element.inherited) return { localName: ns.localName };
	var effectiveNs = this.logNamespaceUsed(ns);
	this.getNamespaces().logUsed(effectiveNs);
	if (this.isLocalNs(effectiveNs)) return { localName: ns.localName };
	else return require_dist.assign({ localName: ns.localName }, effectiveNs);
};
ElementSerializer.prototype.parseGenericNsAttributes = function(element) {
	return Object.entries(element).filter(([key, value]) => !key.startsWith("$") && this.parseNsAttribute(element, key, value)).map(([key, value]) => ({
		name: key,
		value
	}));
};
ElementSerializer.prototype.collectGenericContainments = function(element) {
	var self = this, children = [];
	var bodyText = element.$body;
	if (bodyText) children.push({ create: function() {
		return new BodySerializer().build({ type: "String" }, bodyText);
	} });
	var genericChildren = element.$children;
	if (genericChildren) require_dist.forEach(genericChildren, function(child) {
		children.push({
			create: function() {
				return new ElementSerializer(self);
			},
			element: child
		});
	});
	return children;
};
ElementSerializer.prototype.parseNsAttribute = function(element, name, value) {
	var model = element.$model;
	var nameNs = parseName(name);
	var ns;
	if (nameNs.prefix === "xmlns") ns = {
		prefix: nameNs.localName,
		uri: value
	};
	if (!nameNs.prefix && nameNs.localName === "xmlns") ns = { uri: value };
	if (!ns) return {
		name,
		value
	};
	if (model && model.getPackage(value)) this.logNamespace(ns, true, true);
	else {
		var actualNs = this.logNamespaceUsed(ns, true);
		this.getNamespaces().logUsed(actualNs);
	}
};
ElementSerializer.prototype.parseNsAttributes = function(element) {
	var self = this;
	var genericAttrs = element.$attrs;
	var attributes = [];
	require_dist.forEach(genericAttrs, function(value, name) {
		var nonNsAttr = self.parseNsAttribute(element, name, value);
		if (nonNsAttr) attributes.push(nonNsAttr);
	});
	return attributes;
};
ElementSerializer.prototype.parseGenericAttributes = function(element, attributes) {
	var self = this;
	require_dist.forEach(attributes, function(attr) {
		try {
			self.addAttribute(self.nsAttributeName(attr.name), attr.value);
		} catch (e) {
			typeof console !== "undefined" && console.warn(`missing namespace information for <${attr.name}=${attr.value}> on`, element, e);
		}
	});
};
ElementSerializer.prototype.collectContainments = function(properties) {
	var self = this, element = this.element, children = [];
	require_dist.forEach(properties, function(p) {
		var value = element.get(p.name), isReference = p.isReference;
		if (!p.isMany) value = [value];
		if (p.isBody) children.push({ create: function() {
			return new BodySerializer().build(p, value[0]);
		} });
		else if (isSimple(p.type)) require_dist.forEach(value, function(v) {
			children.push({ create: function() {
				return new ValueSerializer(self.addTagName(self.nsPropertyTagName(p))).build(p, v);
			} });
		});
		else if (isReference) require_dist.forEach(value, function(v) {
			children.push({ create: function() {
				return new ReferenceSerializer(self.addTagName(self.nsPropertyTagName(p))).build(v);
			} });
		});
		else {
			var serialization = getSerialization(p);
			require_dist.forEach(value, function(v) {
				children.push({
					create: function() {
						if (serialization) {
							if (serialization === SERIALIZE_PROPERTY) return new ElementSerializer(self, p);
							return new TypeSerializer(self, p, serialization);
						}
						return new ElementSerializer(self);
					},
					element: v
				});
			});
		}
	});
	return children;
};
ElementSerializer.prototype.getNamespaces = function(local) {
	var namespaces = this.namespaces;
	if (!namespaces) {
		var parentNamespaces = this.getParentNamespaces();
		if (local || !parentNamespaces) this.namespaces = namespaces = new Namespaces(parentNamespaces);
		else namespaces = parentNamespaces;
	}
	return namespaces;
};
ElementSerializer.prototype.getParentNamespaces = function() {
	if (this.parentNamespaces !== void 0) return this.parentNamespaces;
	var scope = null, ancestor = this.parent;
	while (ancestor) {
		if (ancestor.namespaces) {
			scope = ancestor.namespaces;
			break;
		}
		if (ancestor.parentNamespaces !== void 0) {
			scope = ancestor.parentNamespaces;
			break;
		}
		ancestor = ancestor.parent;
	}
	return this.parentNamespaces = scope;
};
ElementSerializer.prototype.logNamespace = function(ns, wellknown, local) {
	var namespaces = this.getNamespaces(local);
	var nsUri = ns.uri, nsPrefix = ns.prefix;
	if (!namespaces.byUri(nsUri) || local) namespaces.add(ns, wellknown);
	namespaces.mapPrefix(nsPrefix, nsUri);
	return ns;
};
ElementSerializer.prototype.logNamespaceUsed = function(ns, local) {
	var namespaces = this.getNamespaces(local);
	var prefix = ns.prefix, uri = ns.uri, newPrefix, idx, wellknownUri;
	if (!prefix && !uri) return { localName: ns.localName };
	wellknownUri = namespaces.defaultUriByPrefix(prefix);
	uri = uri || wellknownUri || namespaces.uriByPrefix(prefix);
	if (!uri) throw new Error("no namespace uri given for prefix <" + prefix + ">");
	ns = namespaces.byUri(uri);
	if (!ns && !prefix) ns = this.logNamespace({ uri }, wellknownUri === uri, true);
	if (!ns) {
		newPrefix = prefix;
		idx = 1;
		while (namespaces.uriByPrefix(newPrefix)) newPrefix = prefix + "_" + idx++;
		ns = this.logNamespace({
			prefix: newPrefix,
			uri
		}, wellknownUri === uri);
	}
	if (prefix) namespaces.mapPrefix(prefix, uri);
	return ns;
};
ElementSerializer.prototype.parseAttributes = function(properties) {
	var self = this, element = this.element;
	require_dist.forEach(properties, function(p) {
		var value = element.get(p.name);
		if (p.isReference) {
			if (!p.isMany) value = value.id;
			else {
				var values = [];
				require_dist.forEach(value, function(v) {
					values.push(v.id);
				});
				value = values.join(" ");
			}
		}
		self.addAttribute(self.nsAttributeName(p), value);
	});
};
ElementSerializer.prototype.addTagName = function(nsTagName) {
	var actualNs = this.logNamespaceUsed(nsTagName);
	this.getNamespaces().logUsed(actualNs);
	return nsName(nsTagName);
};
ElementSerializer.prototype.addAttribute = function(name, value) {
	var attrs = this.attrs;
	if (require_dist.isString(value)) value = escapeAttr(value);
	var idx = require_dist.findIndex(attrs, function(element) {
		return element.name.localName === name.localName && element.name.uri === name.uri && element.name.prefix === name.prefix;
	});
	var attr = {
		name,
		value
	};
	if (idx !== -1) attrs.splice(idx, 1, attr);
	else attrs.push(attr);
};
ElementSerializer.prototype.serializeAttributes = function(writer) {
	var attrs = this.attrs, namespaces = this.namespaces;
	if (namespaces) attrs = getNsAttrs(namespaces).concat(attrs);
	require_dist.forEach(attrs, function(a) {
		writer.append(" ").append(nsName(a.name)).append("=\"").append(a.value).append("\"");
	});
};
ElementSerializer.prototype.serializeTo = function(writer) {
	serializeTree(this, writer);
};
function serializeTree(root, writer) {
	var stack = [{
		serializer: root,
		index: 0,
		opened: false,
		indent: false
	}];
	while (stack.length) {
		var frame = stack[stack.length - 1], serializer = frame.serializer;
		if (!frame.opened) {
			var firstBody = serializer.body[0];
			frame.indent = firstBody && firstBody.constructor !== BodySerializer;
			writer.appendIndent().append("<" + serializer.tagName);
			serializer.serializeAttributes(writer);
			writer.append(firstBody ? ">" : " />");
			frame.opened = true;
			if (!firstBody) {
				writer.appendNewLine();
				stack.pop();
				continue;
			}
			if (frame.indent) writer.appendNewLine().indent();
		}
		if (frame.index < serializer.body.length) {
			var child = serializer.body[frame.index++];
			if (child instanceof ElementSerializer) stack.push({
				serializer: child,
				index: 0,
				opened: false,
				indent: false
			});
			else child.serializeTo(writer);
			continue;
		}
		if (frame.indent) writer.unindent().appendIndent();
		writer.append("</" + serializer.tagName + ">").appendNewLine();
		stack.pop();
	}
}
function TypeSerializer(parent, propertyDescriptor, serialization) {
	ElementSerializer.call(this, parent, propertyDescriptor);
	this.serialization = serialization;
}
inherits(TypeSerializer, ElementSerializer);
TypeSerializer.prototype.parseNsAttributes = function(element) {
	var attributes = ElementSerializer.prototype.parseNsAttributes.call(this, element).filter((attr) => attr.name !== this.serialization);
	var descriptor = element.$descriptor;
	if (descriptor.name === this.propertyDescriptor.type) return attributes;
	var typeNs = this.typeNs = this.nsTagName(descriptor);
	this.getNamespaces().logUsed(this.typeNs);
	var pkg = element.$model.getPackage(typeNs.uri), typePrefix = pkg.xml && pkg.xml.typePrefix || "";
	this.addAttribute(this.nsAttributeName(this.serialization), (typeNs.prefix ? typeNs.prefix + ":" : "") + typePrefix + descriptor.ns.localName);
	return attributes;
};
TypeSerializer.prototype.isLocalNs = function(ns) {
	return ns.uri === (this.typeNs || this.ns).uri;
};
function SavingWriter() {
	this.value = "";
	this.write = function(str) {
		this.value += str;
	};
}
function FormatingWriter(out, format) {
	var indent = [""];
	this.append = function(str) {
		out.write(str);
		return this;
	};
	this.appendNewLine = function() {
		if (format) out.write("\n");
		return this;
	};
	this.appendIndent = function() {
		if (format) out.write(indent.join("  "));
		return this;
	};
	this.indent = function() {
		indent.push("");
		return this;
	};
	this.unindent = function() {
		indent.pop();
		return this;
	};
}
function Writer(options) {
	options = require_dist.assign({
		format: false,
		preamble: true
	}, options || {});
	function toXML(tree, writer) {
		var internalWriter = writer || new SavingWriter();
		var formatingWriter = new FormatingWriter(internalWriter, options.format);
		if (options.preamble) formatingWriter.append(XML_PREAMBLE);
		var serializer = new ElementSerializer();
		var model = tree.$model;
		serializer.getNamespaces().mapDefaultPrefixes(getDefaultPrefixMappings(model));
		serializer.build(tree).serializeTo(formatingWriter);
		if (!writer) return internalWriter.value;
	}
	return { toXML };
}
function buildTree(rootSerializer, rootElement) {
	var stack = [{
		serializer: rootSerializer,
		children: rootSerializer.enter(rootElement),
		index: 0
	}];
	while (stack.length) {
		var frame = stack[stack.length - 1];
		if (frame.index >= frame.children.length) {
			frame.serializer.exit();
			stack.pop();
			continue;
		}
		var child = frame.children[frame.index++];
		var childSerializer = child.create();
		frame.serializer.body.push(childSerializer);
		if (child.element) stack.push({
			serializer: childSerializer,
			children: childSerializer.enter(child.element),
			index: 0
		});
	}
}
function getDefaultPrefixMappings(model) {
	const nsMap = model.config && model.config.nsMap || {};
	const prefixMap = {};
	for (const prefix in DEFAULT_NS_MAP) prefixMap[prefix] = DEFAULT_NS_MAP[prefix];
	for (const uri in nsMap) {
		const prefix = nsMap[uri];
		prefixMap[prefix] = uri;
	}
	for (const pkg of model.getPackages()) prefixMap[pkg.prefix] = pkg.uri;
	return prefixMap;
}
// node_modules/bpmn-moddle/dist/index.js
function BpmnModdle(packages, options) {
	Moddle.call(this, packages, options);
}
BpmnModdle.prototype = Object.create(Moddle.prototype);
BpmnModdle.prototype.fromXML = function(xmlStr, typeName, options) {
	if (!require_dist.isString(typeName)) {
		options = typeName;
		typeName = "bpmn:Definitions";
	}
	var reader = new Reader(require_dist.assign({
		model: this,
		lax: true
	}, options));
	var rootHandler = reader.handler(typeName);
	return reader.fromXML(xmlStr, rootHandler);
};
BpmnModdle.prototype.toXML = function(element, options) {
	var writer = new Writer(options);
	return new Promise(function(resolve, reject) {
		try {
			return resolve({ xml: writer.toXML(element) });
		} catch (err) {
			return reject(err);
		}
	});
};
var packages = {
	bpmn: {
		name: "BPMN20",
		uri: "http://www.omg.org/spec/BPMN/20100524/MODEL",
		prefix: "bpmn",
		associations: [],
		types: [
			{
				name: "Interface",
				superClass: ["RootElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "operations",
						type: "Operation",
						isMany: true
					},
					{
						name: "implementationRef",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "Operation",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "inMessageRef",
						type: "Message",
						isReference: true
					},
					{
						name: "outMessageRef",
						type: "Message",
						isReference: true
					},
					{
						name: "errorRef",
						type: "Error",
						isMany: true,
						isReference: true
					},
					{
						name: "implementationRef",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "EndPoint",
				superClass: ["RootElement"]
			},
			{
				name: "Auditing",
				superClass: ["BaseElement"]
			},
			{
				name: "GlobalTask",
				superClass: ["CallableElement"],
				properties: [{
					name: "resources",
					type: "ResourceRole",
					isMany: true
				}]
			},
			{
				name: "Monitoring",
				superClass: ["BaseElement"]
			},
			{
				name: "Performer",
				superClass: ["ResourceRole"]
			},
			{
				name: "Process",
				superClass: ["FlowElementsContainer", "CallableElement"],
				properties: [
					{
						name: "processType",
						type: "ProcessType",
						isAttr: true
					},
					{
						name: "isClosed",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "auditing",
						type: "Auditing"
					},
					{
						name: "monitoring",
						type: "Monitoring"
					},
					{
						name: "properties",
						type: "Property",
						isMany: true
					},
					{
						name: "laneSets",
						isMany: true,
						replaces: "FlowElementsContainer#laneSets",
						type: "LaneSet"
					},
					{
						name: "flowElements",
						isMany: true,
						replaces: "FlowElementsContainer#flowElements",
						type: "FlowElement"
					},
					{
						name: "artifacts",
						type: "Artifact",
						isMany: true
					},
					{
						name: "resources",
						type: "ResourceRole",
						isMany: true
					},
					{
						name: "correlationSubscriptions",
						type: "CorrelationSubscription",
						isMany: true
					},
					{
						name: "supports",
						type: "Process",
						isMany: true,
						isReference: true
					},
					{
						name: "definitionalCollaborationRef",
						type: "Collaboration",
						isAttr: true,
						isReference: true
					},
					{
						name: "isExecutable",
						isAttr: true,
						type: "Boolean"
					}
				]
			},
			{
				name: "LaneSet",
				superClass: ["BaseElement"],
				properties: [{
					name: "lanes",
					type: "Lane",
					isMany: true
				}, {
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Lane",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "partitionElementRef",
						type: "BaseElement",
						isAttr: true,
						isReference: true
					},
					{
						name: "partitionElement",
						type: "BaseElement"
					},
					{
						name: "flowNodeRef",
						type: "FlowNode",
						isMany: true,
						isReference: true
					},
					{
						name: "childLaneSet",
						type: "LaneSet",
						xml: { serialize: "xsi:type" }
					}
				]
			},
			{
				name: "GlobalManualTask",
				superClass: ["GlobalTask"]
			},
			{
				name: "ManualTask",
				superClass: ["Task"]
			},
			{
				name: "UserTask",
				superClass: ["Task"],
				properties: [{
					name: "renderings",
					type: "Rendering",
					isMany: true
				}, {
					name: "implementation",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Rendering",
				superClass: ["BaseElement"]
			},
			{
				name: "HumanPerformer",
				superClass: ["Performer"]
			},
			{
				name: "PotentialOwner",
				superClass: ["HumanPerformer"]
			},
			{
				name: "GlobalUserTask",
				superClass: ["GlobalTask"],
				properties: [{
					name: "implementation",
					isAttr: true,
					type: "String"
				}, {
					name: "renderings",
					type: "Rendering",
					isMany: true
				}]
			},
			{
				name: "Gateway",
				isAbstract: true,
				superClass: ["FlowNode"],
				properties: [{
					name: "gatewayDirection",
					type: "GatewayDirection",
					"default": "Unspecified",
					isAttr: true
				}]
			},
			{
				name: "EventBasedGateway",
				superClass: ["Gateway"],
				properties: [{
					name: "instantiate",
					"default": false,
					isAttr: true,
					type: "Boolean"
				}, {
					name: "eventGatewayType",
					type: "EventBasedGatewayType",
					isAttr: true,
					"default": "Exclusive"
				}]
			},
			{
				name: "ComplexGateway",
				superClass: ["Gateway"],
				properties: [{
					name: "activationCondition",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}, {
					name: "default",
					type: "SequenceFlow",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ExclusiveGateway",
				superClass: ["Gateway"],
				properties: [{
					name: "default",
					type: "SequenceFlow",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "InclusiveGateway",
				superClass: ["Gateway"],
				properties: [{
					name: "default",
					type: "SequenceFlow",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ParallelGateway",
				superClass: ["Gateway"]
			},
			{
				name: "RootElement",
				isAbstract: true,
				superClass: ["BaseElement"]
			},
			{
				name: "Relationship",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "type",
						isAttr: true,
						type: "String"
					},
					{
						name: "direction",
						type: "RelationshipDirection",
						isAttr: true
					},
					{
						name: "source",
						isMany: true,
						isReference: true,
						type: "Element"
					},
					{
						name: "target",
						isMany: true,
						isReference: true,
						type: "Element"
					}
				]
			},
			{
				name: "BaseElement",
				isAbstract: true,
				properties: [
					{
						name: "id",
						isAttr: true,
						type: "String",
						isId: true
					},
					{
						name: "documentation",
						type: "Documentation",
						isMany: true
					},
					{
						name: "extensionDefinitions",
						type: "ExtensionDefinition",
						isMany: true,
						isReference: true
					},
					{
						name: "extensionElements",
						type: "ExtensionElements"
					}
				]
			},
			{
				name: "Extension",
				properties: [{
					name: "mustUnderstand",
					"default": false,
					isAttr: true,
					type: "Boolean"
				}, {
					name: "definition",
					type: "ExtensionDefinition",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ExtensionDefinition",
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}, {
					name: "extensionAttributeDefinitions",
					type: "ExtensionAttributeDefinition",
					isMany: true
				}]
			},
			{
				name: "ExtensionAttributeDefinition",
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "type",
						isAttr: true,
						type: "String"
					},
					{
						name: "isReference",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "extensionDefinition",
						type: "ExtensionDefinition",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "ExtensionElements",
				properties: [
					{
						name: "valueRef",
						isAttr: true,
						isReference: true,
						type: "Element"
					},
					{
						name: "values",
						type: "Element",
						isMany: true
					},
					{
						name: "extensionAttributeDefinition",
						type: "ExtensionAttributeDefinition",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "Documentation",
				superClass: ["BaseElement"],
				properties: [{
					name: "text",
					type: "String",
					isBody: true
				}, {
					name: "textFormat",
					"default": "text/plain",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Event",
				isAbstract: true,
				superClass: ["FlowNode", "InteractionNode"],
				properties: [{
					name: "properties",
					type: "Property",
					isMany: true
				}]
			},
			{
				name: "IntermediateCatchEvent",
				superClass: ["CatchEvent"]
			},
			{
				name: "IntermediateThrowEvent",
				superClass: ["ThrowEvent"]
			},
			{
				name: "EndEvent",
				superClass: ["ThrowEvent"]
			},
			{
				name: "StartEvent",
				superClass: ["CatchEvent"],
				properties: [{
					name: "isInterrupting",
					"default": true,
					isAttr: true,
					type: "Boolean"
				}]
			},
			{
				name: "ThrowEvent",
				isAbstract: true,
				superClass: ["Event"],
				properties: [
					{
						name: "dataInputs",
						type: "DataInput",
						isMany: true
					},
					{
						name: "dataInputAssociations",
						type: "DataInputAssociation",
						isMany: true
					},
					{
						name: "inputSet",
						type: "InputSet"
					},
					{
						name: "eventDefinitions",
						type: "EventDefinition",
						isMany: true
					},
					{
						name: "eventDefinitionRef",
						type: "EventDefinition",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "CatchEvent",
				isAbstract: true,
				superClass: ["Event"],
				properties: [
					{
						name: "parallelMultiple",
						isAttr: true,
						type: "Boolean",
						"default": false
					},
					{
						name: "dataOutputs",
						type: "DataOutput",
						isMany: true
					},
					{
						name: "dataOutputAssociations",
						type: "DataOutputAssociation",
						isMany: true
					},
					{
						name: "outputSet",
						type: "OutputSet"
					},
					{
						name: "eventDefinitions",
						type: "EventDefinition",
						isMany: true
					},
					{
						name: "eventDefinitionRef",
						type: "EventDefinition",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "BoundaryEvent",
				superClass: ["CatchEvent"],
				properties: [{
					name: "cancelActivity",
					"default": true,
					isAttr: true,
					type: "Boolean"
				}, {
					name: "attachedToRef",
					type: "Activity",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "EventDefinition",
				isAbstract: true,
				superClass: ["RootElement"]
			},
			{
				name: "CancelEventDefinition",
				superClass: ["EventDefinition"]
			},
			{
				name: "ErrorEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "errorRef",
					type: "Error",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "TerminateEventDefinition",
				superClass: ["EventDefinition"]
			},
			{
				name: "EscalationEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "escalationRef",
					type: "Escalation",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "Escalation",
				properties: [
					{
						name: "structureRef",
						type: "ItemDefinition",
						isAttr: true,
						isReference: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "escalationCode",
						isAttr: true,
						type: "String"
					}
				],
				superClass: ["RootElement"]
			},
			{
				name: "CompensateEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "waitForCompletion",
					isAttr: true,
					type: "Boolean",
					"default": true
				}, {
					name: "activityRef",
					type: "Activity",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "TimerEventDefinition",
				superClass: ["EventDefinition"],
				properties: [
					{
						name: "timeDate",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "timeCycle",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "timeDuration",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					}
				]
			},
			{
				name: "LinkEventDefinition",
				superClass: ["EventDefinition"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "target",
						type: "LinkEventDefinition",
						isReference: true
					},
					{
						name: "source",
						type: "LinkEventDefinition",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "MessageEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "messageRef",
					type: "Message",
					isAttr: true,
					isReference: true
				}, {
					name: "operationRef",
					type: "Operation",
					isReference: true
				}]
			},
			{
				name: "ConditionalEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "condition",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}]
			},
			{
				name: "SignalEventDefinition",
				superClass: ["EventDefinition"],
				properties: [{
					name: "signalRef",
					type: "Signal",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "Signal",
				superClass: ["RootElement"],
				properties: [{
					name: "structureRef",
					type: "ItemDefinition",
					isAttr: true,
					isReference: true
				}, {
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "ImplicitThrowEvent",
				superClass: ["ThrowEvent"]
			},
			{
				name: "DataState",
				superClass: ["BaseElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "ItemAwareElement",
				superClass: ["BaseElement"],
				properties: [{
					name: "itemSubjectRef",
					type: "ItemDefinition",
					isAttr: true,
					isReference: true
				}, {
					name: "dataState",
					type: "DataState"
				}]
			},
			{
				name: "DataAssociation",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "sourceRef",
						type: "ItemAwareElement",
						isMany: true,
						isReference: true
					},
					{
						name: "targetRef",
						type: "ItemAwareElement",
						isReference: true
					},
					{
						name: "transformation",
						type: "FormalExpression",
						xml: { serialize: "property" }
					},
					{
						name: "assignment",
						type: "Assignment",
						isMany: true
					}
				]
			},
			{
				name: "DataInput",
				superClass: ["ItemAwareElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "isCollection",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "inputSetRef",
						type: "InputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "inputSetWithOptional",
						type: "InputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "inputSetWithWhileExecuting",
						type: "InputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					}
				]
			},
			{
				name: "DataOutput",
				superClass: ["ItemAwareElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "isCollection",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "outputSetRef",
						type: "OutputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "outputSetWithOptional",
						type: "OutputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "outputSetWithWhileExecuting",
						type: "OutputSet",
						isMany: true,
						isVirtual: true,
						isReference: true
					}
				]
			},
			{
				name: "InputSet",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "dataInputRefs",
						type: "DataInput",
						isMany: true,
						isReference: true
					},
					{
						name: "optionalInputRefs",
						type: "DataInput",
						isMany: true,
						isReference: true
					},
					{
						name: "whileExecutingInputRefs",
						type: "DataInput",
						isMany: true,
						isReference: true
					},
					{
						name: "outputSetRefs",
						type: "OutputSet",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "OutputSet",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "dataOutputRefs",
						type: "DataOutput",
						isMany: true,
						isReference: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "inputSetRefs",
						type: "InputSet",
						isMany: true,
						isReference: true
					},
					{
						name: "optionalOutputRefs",
						type: "DataOutput",
						isMany: true,
						isReference: true
					},
					{
						name: "whileExecutingOutputRefs",
						type: "DataOutput",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "Property",
				superClass: ["ItemAwareElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "DataInputAssociation",
				superClass: ["DataAssociation"]
			},
			{
				name: "DataOutputAssociation",
				superClass: ["DataAssociation"]
			},
			{
				name: "InputOutputSpecification",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "dataInputs",
						type: "DataInput",
						isMany: true
					},
					{
						name: "dataOutputs",
						type: "DataOutput",
						isMany: true
					},
					{
						name: "inputSets",
						type: "InputSet",
						isMany: true
					},
					{
						name: "outputSets",
						type: "OutputSet",
						isMany: true
					}
				]
			},
			{
				name: "DataObject",
				superClass: ["FlowElement", "ItemAwareElement"],
				properties: [{
					name: "isCollection",
					"default": false,
					isAttr: true,
					type: "Boolean"
				}]
			},
			{
				name: "InputOutputBinding",
				properties: [
					{
						name: "inputDataRef",
						type: "InputSet",
						isAttr: true,
						isReference: true
					},
					{
						name: "outputDataRef",
						type: "OutputSet",
						isAttr: true,
						isReference: true
					},
					{
						name: "operationRef",
						type: "Operation",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "Assignment",
				superClass: ["BaseElement"],
				properties: [{
					name: "from",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}, {
					name: "to",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}]
			},
			{
				name: "DataStore",
				superClass: ["RootElement", "ItemAwareElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "capacity",
						isAttr: true,
						type: "Integer"
					},
					{
						name: "isUnlimited",
						"default": true,
						isAttr: true,
						type: "Boolean"
					}
				]
			},
			{
				name: "DataStoreReference",
				superClass: ["ItemAwareElement", "FlowElement"],
				properties: [{
					name: "dataStoreRef",
					type: "DataStore",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "DataObjectReference",
				superClass: ["ItemAwareElement", "FlowElement"],
				properties: [{
					name: "dataObjectRef",
					type: "DataObject",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ConversationLink",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "sourceRef",
						type: "InteractionNode",
						isAttr: true,
						isReference: true
					},
					{
						name: "targetRef",
						type: "InteractionNode",
						isAttr: true,
						isReference: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "ConversationAssociation",
				superClass: ["BaseElement"],
				properties: [{
					name: "innerConversationNodeRef",
					type: "ConversationNode",
					isAttr: true,
					isReference: true
				}, {
					name: "outerConversationNodeRef",
					type: "ConversationNode",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "CallConversation",
				superClass: ["ConversationNode"],
				properties: [{
					name: "calledCollaborationRef",
					type: "Collaboration",
					isAttr: true,
					isReference: true
				}, {
					name: "participantAssociations",
					type: "ParticipantAssociation",
					isMany: true
				}]
			},
			{
				name: "Conversation",
				superClass: ["ConversationNode"]
			},
			{
				name: "SubConversation",
				superClass: ["ConversationNode"],
				properties: [{
					name: "conversationNodes",
					type: "ConversationNode",
					isMany: true
				}]
			},
			{
				name: "ConversationNode",
				isAbstract: true,
				superClass: ["InteractionNode", "BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "participantRef",
						type: "Participant",
						isMany: true,
						isReference: true
					},
					{
						name: "messageFlowRefs",
						type: "MessageFlow",
						isMany: true,
						isReference: true
					},
					{
						name: "correlationKeys",
						type: "CorrelationKey",
						isMany: true
					}
				]
			},
			{
				name: "GlobalConversation",
				superClass: ["Collaboration"]
			},
			{
				name: "PartnerEntity",
				superClass: ["RootElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}, {
					name: "participantRef",
					type: "Participant",
					isMany: true,
					isReference: true
				}]
			},
			{
				name: "PartnerRole",
				superClass: ["RootElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}, {
					name: "participantRef",
					type: "Participant",
					isMany: true,
					isReference: true
				}]
			},
			{
				name: "CorrelationProperty",
				superClass: ["RootElement"],
				properties: [
					{
						name: "correlationPropertyRetrievalExpression",
						type: "CorrelationPropertyRetrievalExpression",
						isMany: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "type",
						type: "ItemDefinition",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "Error",
				superClass: ["RootElement"],
				properties: [
					{
						name: "structureRef",
						type: "ItemDefinition",
						isAttr: true,
						isReference: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "errorCode",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "CorrelationKey",
				superClass: ["BaseElement"],
				properties: [{
					name: "correlationPropertyRef",
					type: "CorrelationProperty",
					isMany: true,
					isReference: true
				}, {
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Expression",
				superClass: ["BaseElement"],
				isAbstract: false,
				properties: [{
					name: "body",
					isBody: true,
					type: "String"
				}]
			},
			{
				name: "FormalExpression",
				superClass: ["Expression"],
				properties: [{
					name: "language",
					isAttr: true,
					type: "String"
				}, {
					name: "evaluatesToTypeRef",
					type: "ItemDefinition",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "Message",
				superClass: ["RootElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}, {
					name: "itemRef",
					type: "ItemDefinition",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ItemDefinition",
				superClass: ["RootElement"],
				properties: [
					{
						name: "itemKind",
						type: "ItemKind",
						isAttr: true
					},
					{
						name: "structureRef",
						isAttr: true,
						type: "String"
					},
					{
						name: "isCollection",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "import",
						type: "Import",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "FlowElement",
				isAbstract: true,
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "auditing",
						type: "Auditing"
					},
					{
						name: "monitoring",
						type: "Monitoring"
					},
					{
						name: "categoryValueRef",
						type: "CategoryValue",
						isMany: true,
						isReference: true
					}
				]
			},
			{
				name: "SequenceFlow",
				superClass: ["FlowElement"],
				properties: [
					{
						name: "isImmediate",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "conditionExpression",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "sourceRef",
						type: "FlowNode",
						isAttr: true,
						isReference: true
					},
					{
						name: "targetRef",
						type: "FlowNode",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "FlowElementsContainer",
				isAbstract: true,
				superClass: ["BaseElement"],
				properties: [{
					name: "laneSets",
					type: "LaneSet",
					isMany: true
				}, {
					name: "flowElements",
					type: "FlowElement",
					isMany: true
				}]
			},
			{
				name: "CallableElement",
				isAbstract: true,
				superClass: ["RootElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "ioSpecification",
						type: "InputOutputSpecification",
						xml: { serialize: "property" }
					},
					{
						name: "supportedInterfaceRef",
						type: "Interface",
						isMany: true,
						isReference: true
					},
					{
						name: "ioBinding",
						type: "InputOutputBinding",
						isMany: true,
						xml: { serialize: "property" }
					}
				]
			},
			{
				name: "FlowNode",
				isAbstract: true,
				superClass: ["FlowElement"],
				properties: [
					{
						name: "incoming",
						type: "SequenceFlow",
						isMany: true,
						isReference: true
					},
					{
						name: "outgoing",
						type: "SequenceFlow",
						isMany: true,
						isReference: true
					},
					{
						name: "lanes",
						type: "Lane",
						isMany: true,
						isVirtual: true,
						isReference: true
					}
				]
			},
			{
				name: "CorrelationPropertyRetrievalExpression",
				superClass: ["BaseElement"],
				properties: [{
					name: "messagePath",
					type: "FormalExpression"
				}, {
					name: "messageRef",
					type: "Message",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "CorrelationPropertyBinding",
				superClass: ["BaseElement"],
				properties: [{
					name: "dataPath",
					type: "FormalExpression"
				}, {
					name: "correlationPropertyRef",
					type: "CorrelationProperty",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "Resource",
				superClass: ["RootElement"],
				properties: [{
					name: "name",
					isAttr: true,
					type: "String"
				}, {
					name: "resourceParameters",
					type: "ResourceParameter",
					isMany: true
				}]
			},
			{
				name: "ResourceParameter",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "isRequired",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "type",
						type: "ItemDefinition",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "CorrelationSubscription",
				superClass: ["BaseElement"],
				properties: [{
					name: "correlationKeyRef",
					type: "CorrelationKey",
					isAttr: true,
					isReference: true
				}, {
					name: "correlationPropertyBinding",
					type: "CorrelationPropertyBinding",
					isMany: true
				}]
			},
			{
				name: "MessageFlow",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "sourceRef",
						type: "InteractionNode",
						isAttr: true,
						isReference: true
					},
					{
						name: "targetRef",
						type: "InteractionNode",
						isAttr: true,
						isReference: true
					},
					{
						name: "messageRef",
						type: "Message",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "MessageFlowAssociation",
				superClass: ["BaseElement"],
				properties: [{
					name: "innerMessageFlowRef",
					type: "MessageFlow",
					isAttr: true,
					isReference: true
				}, {
					name: "outerMessageFlowRef",
					type: "MessageFlow",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "InteractionNode",
				isAbstract: true,
				properties: [{
					name: "incomingConversationLinks",
					type: "ConversationLink",
					isMany: true,
					isVirtual: true,
					isReference: true
				}, {
					name: "outgoingConversationLinks",
					type: "ConversationLink",
					isMany: true,
					isVirtual: true,
					isReference: true
				}]
			},
			{
				name: "Participant",
				superClass: ["InteractionNode", "BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "interfaceRef",
						type: "Interface",
						isMany: true,
						isReference: true
					},
					{
						name: "participantMultiplicity",
						type: "ParticipantMultiplicity"
					},
					{
						name: "endPointRefs",
						type: "EndPoint",
						isMany: true,
						isReference: true
					},
					{
						name: "processRef",
						type: "Process",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "ParticipantAssociation",
				superClass: ["BaseElement"],
				properties: [{
					name: "innerParticipantRef",
					type: "Participant",
					isAttr: true,
					isReference: true
				}, {
					name: "outerParticipantRef",
					type: "Participant",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "ParticipantMultiplicity",
				properties: [{
					name: "minimum",
					"default": 0,
					isAttr: true,
					type: "Integer"
				}, {
					name: "maximum",
					"default": 1,
					isAttr: true,
					type: "Integer"
				}],
				superClass: ["BaseElement"]
			},
			{
				name: "Collaboration",
				superClass: ["RootElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "isClosed",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "participants",
						type: "Participant",
						isMany: true
					},
					{
						name: "messageFlows",
						type: "MessageFlow",
						isMany: true
					},
					{
						name: "artifacts",
						type: "Artifact",
						isMany: true
					},
					{
						name: "conversations",
						type: "ConversationNode",
						isMany: true
					},
					{
						name: "conversationAssociations",
						type: "ConversationAssociation"
					},
					{
						name: "participantAssociations",
						type: "ParticipantAssociation",
						isMany: true
					},
					{
						name: "messageFlowAssociations",
						type: "MessageFlowAssociation",
						isMany: true
					},
					{
						name: "correlationKeys",
						type: "CorrelationKey",
						isMany: true
					},
					{
						name: "choreographyRef",
						type: "Choreography",
						isMany: true,
						isReference: true
					},
					{
						name: "conversationLinks",
						type: "ConversationLink",
						isMany: true
					}
				]
			},
			{
				name: "ChoreographyActivity",
				isAbstract: true,
				superClass: ["FlowNode"],
				properties: [
					{
						name: "participantRef",
						type: "Participant",
						isMany: true,
						isReference: true
					},
					{
						name: "initiatingParticipantRef",
						type: "Participant",
						isAttr: true,
						isReference: true
					},
					{
						name: "correlationKeys",
						type: "CorrelationKey",
						isMany: true
					},
					{
						name: "loopType",
						type: "ChoreographyLoopType",
						"default": "None",
						isAttr: true
					}
				]
			},
			{
				name: "CallChoreography",
				superClass: ["ChoreographyActivity"],
				properties: [{
					name: "calledChoreographyRef",
					type: "Choreography",
					isAttr: true,
					isReference: true
				}, {
					name: "participantAssociations",
					type: "ParticipantAssociation",
					isMany: true
				}]
			},
			{
				name: "SubChoreography",
				superClass: ["ChoreographyActivity", "FlowElementsContainer"],
				properties: [{
					name: "artifacts",
					type: "Artifact",
					isMany: true
				}]
			},
			{
				name: "ChoreographyTask",
				superClass: ["ChoreographyActivity"],
				properties: [{
					name: "messageFlowRef",
					type: "MessageFlow",
					isMany: true,
					isReference: true
				}]
			},
			{
				name: "Choreography",
				superClass: ["Collaboration", "FlowElementsContainer"]
			},
			{
				name: "GlobalChoreographyTask",
				superClass: ["Choreography"],
				properties: [{
					name: "initiatingParticipantRef",
					type: "Participant",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "TextAnnotation",
				superClass: ["Artifact"],
				properties: [{
					name: "text",
					type: "String"
				}, {
					name: "textFormat",
					"default": "text/plain",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Group",
				superClass: ["Artifact"],
				properties: [{
					name: "categoryValueRef",
					type: "CategoryValue",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "Association",
				superClass: ["Artifact"],
				properties: [
					{
						name: "associationDirection",
						type: "AssociationDirection",
						isAttr: true
					},
					{
						name: "sourceRef",
						type: "BaseElement",
						isAttr: true,
						isReference: true
					},
					{
						name: "targetRef",
						type: "BaseElement",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "Category",
				superClass: ["RootElement"],
				properties: [{
					name: "categoryValue",
					type: "CategoryValue",
					isMany: true
				}, {
					name: "name",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Artifact",
				isAbstract: true,
				superClass: ["BaseElement"]
			},
			{
				name: "CategoryValue",
				superClass: ["BaseElement"],
				properties: [{
					name: "categorizedFlowElements",
					type: "FlowElement",
					isMany: true,
					isVirtual: true,
					isReference: true
				}, {
					name: "value",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "Activity",
				isAbstract: true,
				superClass: ["FlowNode"],
				properties: [
					{
						name: "isForCompensation",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "default",
						type: "SequenceFlow",
						isAttr: true,
						isReference: true
					},
					{
						name: "ioSpecification",
						type: "InputOutputSpecification",
						xml: { serialize: "property" }
					},
					{
						name: "boundaryEventRefs",
						type: "BoundaryEvent",
						isMany: true,
						isReference: true
					},
					{
						name: "properties",
						type: "Property",
						isMany: true
					},
					{
						name: "dataInputAssociations",
						type: "DataInputAssociation",
						isMany: true
					},
					{
						name: "dataOutputAssociations",
						type: "DataOutputAssociation",
						isMany: true
					},
					{
						name: "startQuantity",
						"default": 1,
						isAttr: true,
						type: "Integer"
					},
					{
						name: "resources",
						type: "ResourceRole",
						isMany: true
					},
					{
						name: "completionQuantity",
						"default": 1,
						isAttr: true,
						type: "Integer"
					},
					{
						name: "loopCharacteristics",
						type: "LoopCharacteristics"
					}
				]
			},
			{
				name: "ServiceTask",
				superClass: ["Task"],
				properties: [{
					name: "implementation",
					isAttr: true,
					type: "String"
				}, {
					name: "operationRef",
					type: "Operation",
					isAttr: true,
					isReference: true
				}]
			},
			{
				name: "SubProcess",
				superClass: [
					"Activity",
					"FlowElementsContainer",
					"InteractionNode"
				],
				properties: [{
					name: "triggeredByEvent",
					"default": false,
					isAttr: true,
					type: "Boolean"
				}, {
					name: "artifacts",
					type: "Artifact",
					isMany: true
				}]
			},
			{
				name: "LoopCharacteristics",
				isAbstract: true,
				superClass: ["BaseElement"]
			},
			{
				name: "MultiInstanceLoopCharacteristics",
				superClass: ["LoopCharacteristics"],
				properties: [
					{
						name: "isSequential",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "behavior",
						type: "MultiInstanceBehavior",
						"default": "All",
						isAttr: true
					},
					{
						name: "loopCardinality",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "loopDataInputRef",
						type: "ItemAwareElement",
						isReference: true
					},
					{
						name: "loopDataOutputRef",
						type: "ItemAwareElement",
						isReference: true
					},
					{
						name: "inputDataItem",
						type: "DataInput",
						xml: { serialize: "property" }
					},
					{
						name: "outputDataItem",
						type: "DataOutput",
						xml: { serialize: "property" }
					},
					{
						name: "complexBehaviorDefinition",
						type: "ComplexBehaviorDefinition",
						isMany: true
					},
					{
						name: "completionCondition",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "oneBehaviorEventRef",
						type: "EventDefinition",
						isAttr: true,
						isReference: true
					},
					{
						name: "noneBehaviorEventRef",
						type: "EventDefinition",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "StandardLoopCharacteristics",
				superClass: ["LoopCharacteristics"],
				properties: [
					{
						name: "testBefore",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "loopCondition",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "loopMaximum",
						type: "Integer",
						isAttr: true
					}
				]
			},
			{
				name: "CallActivity",
				superClass: ["Activity", "InteractionNode"],
				properties: [{
					name: "calledElement",
					type: "String",
					isAttr: true
				}]
			},
			{
				name: "Task",
				superClass: ["Activity", "InteractionNode"]
			},
			{
				name: "SendTask",
				superClass: ["Task"],
				properties: [
					{
						name: "implementation",
						isAttr: true,
						type: "String"
					},
					{
						name: "operationRef",
						type: "Operation",
						isAttr: true,
						isReference: true
					},
					{
						name: "messageRef",
						type: "Message",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "ReceiveTask",
				superClass: ["Task"],
				properties: [
					{
						name: "implementation",
						isAttr: true,
						type: "String"
					},
					{
						name: "instantiate",
						"default": false,
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "operationRef",
						type: "Operation",
						isAttr: true,
						isReference: true
					},
					{
						name: "messageRef",
						type: "Message",
						isAttr: true,
						isReference: true
					}
				]
			},
			{
				name: "ScriptTask",
				superClass: ["Task"],
				properties: [{
					name: "scriptFormat",
					isAttr: true,
					type: "String"
				}, {
					name: "script",
					type: "String"
				}]
			},
			{
				name: "BusinessRuleTask",
				superClass: ["Task"],
				properties: [{
					name: "implementation",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "AdHocSubProcess",
				superClass: ["SubProcess"],
				properties: [
					{
						name: "completionCondition",
						type: "Expression",
						xml: { serialize: "xsi:type" }
					},
					{
						name: "ordering",
						type: "AdHocOrdering",
						isAttr: true
					},
					{
						name: "cancelRemainingInstances",
						"default": true,
						isAttr: true,
						type: "Boolean"
					}
				]
			},
			{
				name: "Transaction",
				superClass: ["SubProcess"],
				properties: [{
					name: "protocol",
					isAttr: true,
					type: "String"
				}, {
					name: "method",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "GlobalScriptTask",
				superClass: ["GlobalTask"],
				properties: [{
					name: "scriptLanguage",
					isAttr: true,
					type: "String"
				}, {
					name: "script",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "GlobalBusinessRuleTask",
				superClass: ["GlobalTask"],
				properties: [{
					name: "implementation",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "ComplexBehaviorDefinition",
				superClass: ["BaseElement"],
				properties: [{
					name: "condition",
					type: "FormalExpression"
				}, {
					name: "event",
					type: "ImplicitThrowEvent"
				}]
			},
			{
				name: "ResourceRole",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "resourceRef",
						type: "Resource",
						isReference: true
					},
					{
						name: "resourceParameterBindings",
						type: "ResourceParameterBinding",
						isMany: true
					},
					{
						name: "resourceAssignmentExpression",
						type: "ResourceAssignmentExpression"
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "ResourceParameterBinding",
				properties: [{
					name: "expression",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}, {
					name: "parameterRef",
					type: "ResourceParameter",
					isAttr: true,
					isReference: true
				}],
				superClass: ["BaseElement"]
			},
			{
				name: "ResourceAssignmentExpression",
				properties: [{
					name: "expression",
					type: "Expression",
					xml: { serialize: "xsi:type" }
				}],
				superClass: ["BaseElement"]
			},
			{
				name: "Import",
				properties: [
					{
						name: "importType",
						isAttr: true,
						type: "String"
					},
					{
						name: "location",
						isAttr: true,
						type: "String"
					},
					{
						name: "namespace",
						isAttr: true,
						type: "String"
					}
				]
			},
			{
				name: "Definitions",
				superClass: ["BaseElement"],
				properties: [
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "targetNamespace",
						isAttr: true,
						type: "String"
					},
					{
						name: "expressionLanguage",
						"default": "http://www.w3.org/1999/XPath",
						isAttr: true,
						type: "String"
					},
					{
						name: "typeLanguage",
						"default": "http://www.w3.org/2001/XMLSchema",
						isAttr: true,
						type: "String"
					},
					{
						name: "imports",
						type: "Import",
						isMany: true
					},
					{
						name: "extensions",
						type: "Extension",
						isMany: true
					},
					{
						name: "rootElements",
						type: "RootElement",
						isMany: true
					},
					{
						name: "diagrams",
						isMany: true,
						type: "bpmndi:BPMNDiagram"
					},
					{
						name: "exporter",
						isAttr: true,
						type: "String"
					},
					{
						name: "relationships",
						type: "Relationship",
						isMany: true
					},
					{
						name: "exporterVersion",
						isAttr: true,
						type: "String"
					}
				]
			}
		],
		enumerations: [
			{
				name: "ProcessType",
				literalValues: [
					{ name: "None" },
					{ name: "Public" },
					{ name: "Private" }
				]
			},
			{
				name: "GatewayDirection",
				literalValues: [
					{ name: "Unspecified" },
					{ name: "Converging" },
					{ name: "Diverging" },
					{ name: "Mixed" }
				]
			},
			{
				name: "EventBasedGatewayType",
				literalValues: [{ name: "Parallel" }, { name: "Exclusive" }]
			},
			{
				name: "RelationshipDirection",
				literalValues: [
					{ name: "None" },
					{ name: "Forward" },
					{ name: "Backward" },
					{ name: "Both" }
				]
			},
			{
				name: "ItemKind",
				literalValues: [{ name: "Physical" }, { name: "Information" }]
			},
			{
				name: "ChoreographyLoopType",
				literalValues: [
					{ name: "None" },
					{ name: "Standard" },
					{ name: "MultiInstanceSequential" },
					{ name: "MultiInstanceParallel" }
				]
			},
			{
				name: "AssociationDirection",
				literalValues: [
					{ name: "None" },
					{ name: "One" },
					{ name: "Both" }
				]
			},
			{
				name: "MultiInstanceBehavior",
				literalValues: [
					{ name: "None" },
					{ name: "One" },
					{ name: "All" },
					{ name: "Complex" }
				]
			},
			{
				name: "AdHocOrdering",
				literalValues: [{ name: "Parallel" }, { name: "Sequential" }]
			}
		],
		xml: {
			tagAlias: "lowerCase",
			typePrefix: "t"
		}
	},
	bpmndi: {
		name: "BPMNDI",
		uri: "http://www.omg.org/spec/BPMN/20100524/DI",
		prefix: "bpmndi",
		types: [
			{
				name: "BPMNDiagram",
				properties: [{
					name: "plane",
					type: "BPMNPlane",
					redefines: "di:Diagram#rootElement"
				}, {
					name: "labelStyle",
					type: "BPMNLabelStyle",
					isMany: true
				}],
				superClass: ["di:Diagram"]
			},
			{
				name: "BPMNPlane",
				properties: [{
					name: "bpmnElement",
					isAttr: true,
					isReference: true,
					type: "bpmn:BaseElement",
					redefines: "di:DiagramElement#modelElement"
				}],
				superClass: ["di:Plane"]
			},
			{
				name: "BPMNShape",
				properties: [
					{
						name: "bpmnElement",
						isAttr: true,
						isReference: true,
						type: "bpmn:BaseElement",
						redefines: "di:DiagramElement#modelElement"
					},
					{
						name: "isHorizontal",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "isExpanded",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "isMarkerVisible",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "label",
						type: "BPMNLabel"
					},
					{
						name: "isMessageVisible",
						isAttr: true,
						type: "Boolean"
					},
					{
						name: "participantBandKind",
						type: "ParticipantBandKind",
						isAttr: true
					},
					{
						name: "choreographyActivityShape",
						type: "BPMNShape",
						isAttr: true,
						isReference: true
					}
				],
				superClass: ["di:LabeledShape"]
			},
			{
				name: "BPMNEdge",
				properties: [
					{
						name: "label",
						type: "BPMNLabel"
					},
					{
						name: "bpmnElement",
						isAttr: true,
						isReference: true,
						type: "bpmn:BaseElement",
						redefines: "di:DiagramElement#modelElement"
					},
					{
						name: "sourceElement",
						isAttr: true,
						isReference: true,
						type: "di:DiagramElement",
						redefines: "di:Edge#source"
					},
					{
						name: "targetElement",
						isAttr: true,
						isReference: true,
						type: "di:DiagramElement",
						redefines: "di:Edge#target"
					},
					{
						name: "messageVisibleKind",
						type: "MessageVisibleKind",
						isAttr: true,
						"default": "initiating"
					}
				],
				superClass: ["di:LabeledEdge"]
			},
			{
				name: "BPMNLabel",
				properties: [{
					name: "labelStyle",
					type: "BPMNLabelStyle",
					isAttr: true,
					isReference: true,
					redefines: "di:DiagramElement#style"
				}],
				superClass: ["di:Label"]
			},
			{
				name: "BPMNLabelStyle",
				properties: [{
					name: "font",
					type: "dc:Font"
				}],
				superClass: ["di:Style"]
			}
		],
		enumerations: [{
			name: "ParticipantBandKind",
			literalValues: [
				{ name: "top_initiating" },
				{ name: "middle_initiating" },
				{ name: "bottom_initiating" },
				{ name: "top_non_initiating" },
				{ name: "middle_non_initiating" },
				{ name: "bottom_non_initiating" }
			]
		}, {
			name: "MessageVisibleKind",
			literalValues: [{ name: "initiating" }, { name: "non_initiating" }]
		}],
		associations: []
	},
	dc: {
		name: "DC",
		uri: "http://www.omg.org/spec/DD/20100524/DC",
		prefix: "dc",
		types: [
			{ name: "Boolean" },
			{ name: "Integer" },
			{ name: "Real" },
			{ name: "String" },
			{
				name: "Font",
				properties: [
					{
						name: "name",
						type: "String",
						isAttr: true
					},
					{
						name: "size",
						type: "Real",
						isAttr: true
					},
					{
						name: "isBold",
						type: "Boolean",
						isAttr: true
					},
					{
						name: "isItalic",
						type: "Boolean",
						isAttr: true
					},
					{
						name: "isUnderline",
						type: "Boolean",
						isAttr: true
					},
					{
						name: "isStrikeThrough",
						type: "Boolean",
						isAttr: true
					}
				]
			},
			{
				name: "Point",
				properties: [{
					name: "x",
					type: "Real",
					"default": "0",
					isAttr: true
				}, {
					name: "y",
					type: "Real",
					"default": "0",
					isAttr: true
				}]
			},
			{
				name: "Bounds",
				properties: [
					{
						name: "x",
						type: "Real",
						"default": "0",
						isAttr: true
					},
					{
						name: "y",
						type: "Real",
						"default": "0",
						isAttr: true
					},
					{
						name: "width",
						type: "Real",
						isAttr: true
					},
					{
						name: "height",
						type: "Real",
						isAttr: true
					}
				]
			}
		],
		associations: []
	},
	di: {
		name: "DI",
		uri: "http://www.omg.org/spec/DD/20100524/DI",
		prefix: "di",
		types: [
			{
				name: "DiagramElement",
				isAbstract: true,
				properties: [
					{
						name: "id",
						isAttr: true,
						isId: true,
						type: "String"
					},
					{
						name: "extension",
						type: "Extension"
					},
					{
						name: "owningDiagram",
						type: "Diagram",
						isReadOnly: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "owningElement",
						type: "DiagramElement",
						isReadOnly: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "modelElement",
						isReadOnly: true,
						isVirtual: true,
						isReference: true,
						type: "Element"
					},
					{
						name: "style",
						type: "Style",
						isReadOnly: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "ownedElement",
						type: "DiagramElement",
						isReadOnly: true,
						isMany: true,
						isVirtual: true
					}
				]
			},
			{
				name: "Node",
				isAbstract: true,
				superClass: ["DiagramElement"]
			},
			{
				name: "Edge",
				isAbstract: true,
				superClass: ["DiagramElement"],
				properties: [
					{
						name: "source",
						type: "DiagramElement",
						isReadOnly: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "target",
						type: "DiagramElement",
						isReadOnly: true,
						isVirtual: true,
						isReference: true
					},
					{
						name: "waypoint",
						isUnique: false,
						isMany: true,
						type: "dc:Point",
						xml: { serialize: "xsi:type" }
					}
				]
			},
			{
				name: "Diagram",
				isAbstract: true,
				properties: [
					{
						name: "id",
						isAttr: true,
						isId: true,
						type: "String"
					},
					{
						name: "rootElement",
						type: "DiagramElement",
						isReadOnly: true,
						isVirtual: true
					},
					{
						name: "name",
						isAttr: true,
						type: "String"
					},
					{
						name: "documentation",
						isAttr: true,
						type: "String"
					},
					{
						name: "resolution",
						isAttr: true,
						type: "Real"
					},
					{
						name: "ownedStyle",
						type: "Style",
						isReadOnly: true,
						isMany: true,
						isVirtual: true
					}
				]
			},
			{
				name: "Shape",
				isAbstract: true,
				superClass: ["Node"],
				properties: [{
					name: "bounds",
					type: "dc:Bounds"
				}]
			},
			{
				name: "Plane",
				isAbstract: true,
				superClass: ["Node"],
				properties: [{
					name: "planeElement",
					type: "DiagramElement",
					subsettedProperty: "DiagramElement-ownedElement",
					isMany: true
				}]
			},
			{
				name: "LabeledEdge",
				isAbstract: true,
				superClass: ["Edge"],
				properties: [{
					name: "ownedLabel",
					type: "Label",
					isReadOnly: true,
					subsettedProperty: "DiagramElement-ownedElement",
					isMany: true,
					isVirtual: true
				}]
			},
			{
				name: "LabeledShape",
				isAbstract: true,
				superClass: ["Shape"],
				properties: [{
					name: "ownedLabel",
					type: "Label",
					isReadOnly: true,
					subsettedProperty: "DiagramElement-ownedElement",
					isMany: true,
					isVirtual: true
				}]
			},
			{
				name: "Label",
				isAbstract: true,
				superClass: ["Node"],
				properties: [{
					name: "bounds",
					type: "dc:Bounds"
				}]
			},
			{
				name: "Style",
				isAbstract: true,
				properties: [{
					name: "id",
					isAttr: true,
					isId: true,
					type: "String"
				}]
			},
			{
				name: "Extension",
				properties: [{
					name: "values",
					isMany: true,
					type: "Element"
				}]
			}
		],
		associations: [],
		xml: { tagAlias: "lowerCase" }
	},
	bioc: {
		name: "bpmn.io colors for BPMN",
		uri: "http://bpmn.io/schema/bpmn/biocolor/1.0",
		prefix: "bioc",
		types: [{
			name: "ColoredShape",
			"extends": ["bpmndi:BPMNShape"],
			properties: [{
				name: "stroke",
				isAttr: true,
				type: "String"
			}, {
				name: "fill",
				isAttr: true,
				type: "String"
			}]
		}, {
			name: "ColoredEdge",
			"extends": ["bpmndi:BPMNEdge"],
			properties: [{
				name: "stroke",
				isAttr: true,
				type: "String"
			}, {
				name: "fill",
				isAttr: true,
				type: "String"
			}]
		}],
		enumerations: [],
		associations: []
	},
	color: {
		name: "BPMN in Color",
		uri: "http://www.omg.org/spec/BPMN/non-normative/color/1.0",
		prefix: "color",
		types: [
			{
				name: "ColoredLabel",
				"extends": ["bpmndi:BPMNLabel"],
				properties: [{
					name: "color",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "ColoredShape",
				"extends": ["bpmndi:BPMNShape"],
				properties: [{
					name: "background-color",
					isAttr: true,
					type: "String"
				}, {
					name: "border-color",
					isAttr: true,
					type: "String"
				}]
			},
			{
				name: "ColoredEdge",
				"extends": ["bpmndi:BPMNEdge"],
				properties: [{
					name: "border-color",
					isAttr: true,
					type: "String"
				}]
			}
		],
		enumerations: [],
		associations: []
	}
};
function SimpleBpmnModdle(additionalPackages, options) {
	return new BpmnModdle(require_dist.assign({}, packages, additionalPackages), options);
}
// src/runner/modeler-warnings.ts
async function gainedWarning(before, after) {
	const known = new Map();
	for (const warning of await warningsOf(before)) known.set(warning, (known.get(warning) ?? 0) + 1);
	for (const warning of await warningsOf(after)) {
		const left = known.get(warning) ?? 0;
		if (left === 0) return require_core.shorten(warning.split("\n", 1)[0]);
		known.set(warning, left - 1);
	}
}
async function warningsOf(content) {
	const { text, root } = require_core.readXml(content, { diagram: true });
	let warnings;
	try {
		({warnings} = await new SimpleBpmnModdle().fromXML(text));
	} catch (error) {
		return [error.message.replace(/^[^]*nested error: /, "")];
	}
	const elements = [root];
	for (const { children } of elements) for (const child of children) elements.push(child);
	const ids = new Set(elements.map(({ attributes }) => attributes.id));
	const isToDropped = ({ message, value }) => message.startsWith("unresolved reference") && value !== void 0 && ids.has(value);
	return warnings.filter((each) => !isToDropped(each)).map(({ message, error }) => error?.message ?? message);
}
exports.gainedWarning = gainedWarning;
