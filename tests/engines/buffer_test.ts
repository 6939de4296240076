// @ts-nocheck: tests need no types.
import { testEngine } from "./suite.ts";

testEngine("buffer");
