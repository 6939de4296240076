import { testEngine } from "./suite.ts";

testEngine("plain");
