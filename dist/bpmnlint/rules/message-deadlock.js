module.exports = require("../../browser.js").bpmnlintRule("message-deadlock");
