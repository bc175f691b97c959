// In tests/transcripts, `$ command` is followed by its output; or by `~ number`, near to its last digit;
// or by `? pattern` for the output; or by `! pattern` for an error.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, runLine } from "./support/command";

const folder = join(root, "tests", "transcripts");

function casesIn(name) {
  const blocks = readFileSync(join(folder, name), "utf8").split(/^\$ /m).slice(1);
  return blocks.map((block) => block.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#")));
}

describe.each(readdirSync(folder))("%s", (name) => {
  test.concurrent.each(casesIn(name))("%s", async (command, ...expected) => {
    const { stdout, stderr, status } = await runLine(command);
    const kind = expected[0].slice(0, 2);
    const patterns = () => expected.map((line) => new RegExp(line.slice(2), "ims"));
    if (kind === "! ") {
      expect({ stdout, status }).toEqual({ stdout: "", status: 1 });
      for (const pattern of [/^Error: /, ...patterns()]) expect(stderr).toMatch(pattern);
      return;
    }
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
    if (kind === "? ") for (const pattern of patterns()) expect(stdout).toMatch(pattern);
    else if (kind === "~ ") {
      const [wanted, places = "", exponent = 0] = /-?\d+(?:\.(\d+))?(?:e([-+]?\d+))?/.exec(expected[0]);
      const found = Number.parseFloat(stdout.split("=").at(-1));
      expect(Math.abs(found - Number(wanted))).toBeLessThanOrEqual(1.001 * 10 ** (Number(exponent) - places.length));
    } else expect(stdout).toBe(`${expected.join("\n")}\n`);
  });
});
