module.exports = require("../../browser.js").bpmnlintRule("data-race");
