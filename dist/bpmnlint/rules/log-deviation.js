module.exports = require("../../browser.js").bpmnlintRule("log-deviation");
