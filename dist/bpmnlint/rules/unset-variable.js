module.exports = require("../../browser.js").bpmnlintRule("unset-variable");
