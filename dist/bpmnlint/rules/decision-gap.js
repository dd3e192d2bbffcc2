module.exports = require("../../browser.js").bpmnlintRule("decision-gap");
