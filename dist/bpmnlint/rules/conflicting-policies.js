module.exports = require("../../browser.js").bpmnlintRule("conflicting-policies");
