import { testEngine } from "./suite.ts";

testEngine("buffer");
