// The CSV library alone: it streams the table in, and writes each row out again.
const { createReadStream, writeSync } = require("node:fs");
const Papa = require("papaparse");

Papa.parse(createReadStream(process.argv[2], "utf8"), {
  delimiter: ",",
  chunk: ({ data }) => writeSync(1, `${Papa.unparse(data, { newline: "\n" })}\n`),
});
