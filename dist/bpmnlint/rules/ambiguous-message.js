module.exports = require("../../browser.js").bpmnlintRule("ambiguous-message");
