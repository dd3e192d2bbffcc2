module.exports = require("../../browser.js").bpmnlintRule("unused-config");
