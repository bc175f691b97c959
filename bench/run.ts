// Times ccal beside its peers in one run, and checks that they agree on the answers.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import {
  arithmetic,
  CASED_PAIRS,
  COMPOUND_PAIRS,
  conversions,
  functions,
  matrix,
  rateHistory,
  runs,
  table,
  updates,
} from "./inputs";
import { env, isInstalled, type Job, saved, type Timing, timeAll } from "./measure";

const [START_ROUNDS, ROUNDS] = [151, 7];
const MOST_MEGABYTES = 110;
/** Ten times the input may take this many times as long, and count as linear. */
const LINEAR = 12;

const node = process.execPath;
const peer = (name: string) => join(__dirname, "peers", `${name}.js`);
const ccal = (...args: string[]) => [node, join(__dirname, "..", "dist", "ccal.js"), ...args];
const onTable = (file: string) => ccal("-m", "converter", "--csv", file, "--column", "height", "cm");
const withSpeed = (file: string) => ccal("--csv", file, "--add", "speed = distance / time to km/h");
const shown = ({ seconds }: Timing) =>
  seconds < 0.5 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
const verdict = (figure: number, target: number) => (figure <= target ? "met" : "MISSED");

function report(work: string, ours: Timing, name: string, theirs: Timing, target?: number): void {
  const ratio = ours.seconds / theirs.seconds;
  console.log(
    `| ${work} | ${shown(ours)} | ${name} | ${shown(theirs)} | ${ratio.toFixed(2)} | ${target ? `${target}, ${verdict(ratio, target)}` : ""} |`,
  );
}

/** The peers keep 15 to 20 digits, and lose some of those where terms cancel. */
function checkAgreement(name: string, ours: Timing, theirs: Timing): void {
  // A division by zero is an empty line to ccal, no line to bc, and Infinity or even 0 to mathjs.
  const [mine, others] = [ours.stdout.split("\n").slice(0, -1), theirs.stdout.trimEnd().split("\n")];
  const paired = others.length < mine.length ? mine.filter(Boolean) : mine;
  assert.equal(others.length, paired.length, `${name} gave another number of answers`);
  paired.forEach((line, at) => {
    const [a, b] = [Number.parseFloat(line), Number.parseFloat(others[at] as string)];
    assert.ok(line === "" || Math.abs(a - b) <= 1e-7 * Math.abs(a) + 1e-9, `${name} has ${others[at]} for ${line}`);
  });
}

function startUp(): void {
  const commands = [
    ["1 + 1", /^2$/m, 1.15],
    ["-m converter 10 in cm", /25\.400000 cm/, 1.25],
    ["32 psi to kPa", /^220\.63/, 1.25],
    ["-m converter 100 c f", /212\.0+ F/, 1.25],
    ["30 mpg to L/100km", /^7\.84/, 1.25],
    ["2026-12-20 + 30 days", /^2027-01-19/, 1.5],
  ] as const;
  const jobs = commands.map(([words]) => ({ command: ccal(...words.split(" ")) }));
  const [bare, ...ours] = timeAll(START_ROUNDS, { command: [node, peer("one-line")] }, ...jobs);
  commands.forEach(([words, answer, target], at) => {
    const timing = ours[at] as Timing;
    assert.match(timing.stdout, answer);
    report(`\`ccal ${words}\``, timing, "a one-line script", bare, target);
  });
}

/** Each process times its own loop, so that loading does not count. */
function library(work: string, ourLoop: string, theirLoop: string, target: number): void {
  const loop = (name: string) => ({ command: [node, peer("library"), name] });
  const rounds = Array.from({ length: ROUNDS }, () =>
    timeAll(1, loop(ourLoop), loop(theirLoop)).map((timing) => {
      const [seconds, stdout = ""] = timing.stdout.split(" ");
      return { ...timing, seconds: Number(seconds), stdout };
    }),
  );
  const [ours, theirs] = [0, 1].map(
    (at) => rounds.map((round) => round[at] as Timing).sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1],
  ) as [Timing, Timing];
  checkAgreement(theirLoop, ours, theirs);
  report(work, ours, theirLoop, theirs, target);
}

function money(): void {
  const update = spawnSync(node, ccal("--update-rates", saved("rates.csv", rateHistory(7000))).slice(1), { env });
  assert.equal(update.status, 0);
  const [bare, ours] = timeAll(31, { command: [node, peer("one-line")] }, { command: ccal("100", "USD", "to", "JPY") });
  assert.match(ours.stdout, /JPY/);
  report("a conversion with 7,000 days of rates stored", ours, "a one-line script", bare, 2);
}

function lines(work: string, input: string, rival: Job, target: number, withMathjs = true): void {
  const name = `\`${rival.command.join(" ")}\``;
  const hasRival = isInstalled(rival.command[0] as string, "--version");
  const [ours, theirs] = timeAll(ROUNDS, { command: ccal(), input }, ...(hasRival ? [rival] : []));
  const against = (peerName: string, timing: Timing | undefined, goal?: number) => {
    if (!timing) return console.log(`| ${work} | ${shown(ours)} | ${peerName} | skipped: not installed | | |`);
    checkAgreement(peerName, ours, timing);
    report(work, ours, peerName, timing, goal);
  };
  against(name, theirs, target);
  if (!withMathjs) return;
  against(
    "mathjs",
    isInstalled(node, peer("mathjs")) ? timeAll(1, { command: [node, peer("mathjs")], input })[0] : undefined,
  );
}

function rows(): void {
  const file = saved("table.csv", table(1_000_000));
  const [ours, theirs] = timeAll(ROUNDS, { command: onTable(file) }, { command: [node, peer("csv-library"), file] });
  assert.ok(
    ours.stdout.replace(/,[^,\n]*\n/g, "\n").trimEnd() === theirs.stdout.trimEnd(),
    "the other columns changed",
  );
  for (const [, inches, centimetres] of ours.stdout.matchAll(/,([\d.]+),([\d.]+)\n/g))
    assert.ok(Math.abs(2.54 * Number(inches) - Number(centimetres)) < 1e-9);
  report("1,000,000 CSV rows", ours, "papaparse alone", theirs, 2);
}

function computedRows(): void {
  const file = saved("runs.csv", runs(1_000_000));
  const [ours, theirs] = timeAll(ROUNDS, { command: withSpeed(file) }, { command: [node, peer("csv-library"), file] });
  const found = [...ours.stdout.matchAll(/,([\d.]+),([\d.]+),([\d.e+-]+)\n/g)];
  assert.equal(found.length, 1_000_000);
  for (const [, distance, time, speed] of found)
    assert.ok(Math.abs((60 * Number(distance)) / Number(time) - Number(speed)) < 1e-6);
  report("a computed column in 1,000,000 rows", ours, "papaparse alone", theirs, 4);
}

function growth(work: string, jobFor: (count: number) => Job, isOfLines = true): void {
  const watched = ({ command: [, ...args], ...job }: Job) => ({
    ...job,
    command: [node, "-r", peer("peak-memory"), ...args],
  });
  const [small, large] = timeAll(3, watched(jobFor(200_000)), watched(jobFor(2_000_000)));
  const megabytes = (Number(/peak (\d+)/.exec(large.stderr)?.[1]) * 1024) / 1e6;
  const ratio = large.seconds / small.seconds;
  console.log(
    `| ${work} | ${shown(small)} | ${shown(large)} | ${ratio.toFixed(1)}, ${verdict(ratio, LINEAR)} | ${megabytes.toFixed(0)} MB${isOfLines ? `, ${verdict(megabytes, MOST_MEGABYTES)}` : ""} |`,
  );
}

function alone(work: string, text: string, answer: RegExp, seconds: number): void {
  const [ours] = timeAll(ROUNDS, { command: ccal(), input: saved("alone.txt", text) });
  assert.match(ours.stdout, answer);
  console.log(`| ${work} | ${shown(ours)} | | | | ${seconds} s, ${verdict(ours.seconds, seconds)} |`);
}

console.log(`Node.js ${process.version} on ${process.platform}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| Work | ccal | Peer | Its time | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |");
startUp();
const sums = saved("sums.txt", arithmetic(500_000));
lines("500,000 lines of arithmetic", sums, { command: ["bc", "-l"], input: sums }, 0.5);
const calls = saved("calls.txt", functions(100_000, ["sin", "cos", "ln", "exp", "atan"]));
const forBc = { command: ["bc", "-l"], input: saved("bc.txt", functions(100_000, [..."sclea"])) };
lines("100,000 lines with functions", calls, forBc, 0.4, false);
for (const [work, target, theirs, ours = theirs] of [
  ["200,000 conversions", 0.25, undefined],
  ["those with compound units", 0.33, COMPOUND_PAIRS],
  ["those with names in the wrong case", 0.33, CASED_PAIRS[0], CASED_PAIRS[1]],
] as const) {
  const forUnits = { command: ["units", "-t", "-d15"], input: saved("units.txt", conversions(200_000, "\n", theirs)) };
  lines(work, saved("conversions.txt", conversions(200_000, " to ", ours)), forUnits, target, !theirs);
}
library("1,000,000 calls of `createConverter`'s function", "createConverter", "convert-units", 1);
library("1,000,000 calls of a compiled formula", "compile", "mathjs", 3);
rows();
computedRows();
money();
alone("the sum of 100,000 elements", "sum(1..100000)", /^5000050000$/m, 1);
alone("an exact 50 by 50 determinant", `det(${matrix(50)})`, /^-?\d{100,}$/m, 1);
console.log(
  "\n| Work | 200,000 | 2,000,000 | Ratio (linear: 10) | Peak memory (target for lines: 110 MB) |\n| --- | --- | --- | --- | --- |",
);
growth("lines of arithmetic", (count) => ({ command: ccal(), input: saved(`sums-${count}.txt`, arithmetic(count)) }));
growth("lines of conversions", (count) => ({
  command: ccal(),
  input: saved(`conversions-${count}.txt`, conversions(count, " to ")),
}));
growth("updates of an uncertain variable", (count) => ({
  command: ccal(),
  input: saved(`updates-${count}.txt`, updates(count)),
}));
growth("CSV rows", (count) => ({ command: onTable(saved(`table-${count}.csv`, table(count))) }), false);
growth(
  "rows with a computed column",
  (count) => ({ command: withSpeed(saved(`runs-${count}.csv`, runs(count))) }),
  false,
);
