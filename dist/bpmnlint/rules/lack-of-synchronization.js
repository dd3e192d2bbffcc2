module.exports = require("../../browser.js").bpmnlintRule("lack-of-synchronization");
