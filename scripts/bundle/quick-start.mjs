const GETTER_EXPORT =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\n\tenumerable: true,\n\tget: function\(\) \{\n\t\treturn ([\w$]+);\n\t\}\n\}\);$/gm;
const CONSTANT =
  /^(?:(?:async )?function\*? |var (?=[\w$]+ = class\b|[A-Z_]+(?:\$\d+)? = |[\w$]+ = memoized\())([\w$]+)/gm;

/** Rolldown exports through getters, in case a value changes. A function, a class or a constant needs none. */
function withPlainExports(code) {
  const constants = new Set(Array.from(code.matchAll(CONSTANT), ([, name]) => name));
  return code.replace(GETTER_EXPORT, (getter, name, local) =>
    constants.has(local) ? `exports.${name} = ${local};` : getter,
  );
}

/** One "→" makes V8 decode the whole file and keep it at two bytes a character. */
function inAscii(code) {
  // An escape would change the meaning of a raw string, or of a character that follows a backslash.
  if (/\.raw`[^`]*[\x80-\uffff]|\\[\x80-\uffff]/.test(code)) return code;
  return code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The same chunk, in a form that Node loads sooner. */
export const forQuickStart = (code) => inAscii(withPlainExports(code));
