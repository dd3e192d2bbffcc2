import { testAction } from "./suite.js";

testAction(process.execPath);
