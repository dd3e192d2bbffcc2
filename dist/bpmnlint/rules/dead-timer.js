module.exports = require("../../browser.js").bpmnlintRule("dead-timer");
