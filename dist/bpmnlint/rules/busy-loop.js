module.exports = require("../../browser.js").bpmnlintRule("busy-loop");
