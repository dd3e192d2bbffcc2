module.exports = require("../../browser.js").bpmnlintRule("policy-violation");
