module.exports = require("../../browser.js").bpmnlintRule("unreadable-file");
