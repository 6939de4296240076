import { testEngine } from "./suite.ts";

testEngine("native");
