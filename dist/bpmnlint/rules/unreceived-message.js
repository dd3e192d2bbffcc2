module.exports = require("../../browser.js").bpmnlintRule("unreceived-message");
