module.exports = require("../../browser.js").bpmnlintRule("livelock");
