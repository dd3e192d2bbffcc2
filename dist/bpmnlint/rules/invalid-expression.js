module.exports = require("../../browser.js").bpmnlintRule("invalid-expression");
