module.exports = require("../../browser.js").bpmnlintRule("deadlock");
