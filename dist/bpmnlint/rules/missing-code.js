module.exports = require("../../browser.js").bpmnlintRule("missing-code");
