module.exports = require("../../browser.js").bpmnlintRule("condition-gap");
