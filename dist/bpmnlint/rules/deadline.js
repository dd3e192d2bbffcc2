module.exports = require("../../browser.js").bpmnlintRule("deadline");
