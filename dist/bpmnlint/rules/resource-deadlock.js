module.exports = require("../../browser.js").bpmnlintRule("resource-deadlock");
