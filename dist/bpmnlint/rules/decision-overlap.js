module.exports = require("../../browser.js").bpmnlintRule("decision-overlap");
