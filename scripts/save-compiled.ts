// Runs the commonest commands once, and saves the code that V8 compiled for them as dist/main.cache.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { loadProgram } from "../src/cli/launch";

const COMMANDS = [
  "1 + 1",
  "-q [2.5x3-1]/7^2",
  "3 miles in km",
  "-m converter 10 in cm",
  "-m converter 100 c f",
  "-m converter 36 km/h mph",
  "-m converter 32 psi kPa",
  "--precision 2 1/3",
];

const { program, script } = loadProgram(resolve("dist"), createRequire(resolve("dist", "main.js")));
for (const command of COMMANDS) program.main(command.split(" "));
writeFileSync(resolve("dist", "main.cache"), script.createCachedData());
