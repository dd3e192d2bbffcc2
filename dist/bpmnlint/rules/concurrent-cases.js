module.exports = require("../../browser.js").bpmnlintRule("concurrent-cases");
