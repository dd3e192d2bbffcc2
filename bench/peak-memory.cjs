/* global process, console */
process.on("exit", () => console.error(process.resourceUsage().maxRSS));
