module.exports = require("../../browser.js").bpmnlintRule("improper-completion");
