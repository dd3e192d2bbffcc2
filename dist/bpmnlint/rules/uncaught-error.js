module.exports = require("../../browser.js").bpmnlintRule("uncaught-error");
