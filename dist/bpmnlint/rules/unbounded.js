module.exports = require("../../browser.js").bpmnlintRule("unbounded");
