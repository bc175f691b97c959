const { readFileSync } = require("node:fs");
const { evaluate } = require("mathjs");

const lines = readFileSync(0, "utf8").trimEnd().split("\n");
console.log(lines.map((line) => `${evaluate(line)}`).join("\n"));
