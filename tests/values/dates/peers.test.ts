// Seeded days around month ends, leap days and clock changes, against independent programs.
import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src";
import { lacks } from "../../support/command";
import { askPython } from "../../support/python";

const between = (min, max) => fc.integer({ min, max });
const day = fc
  .tuple(
    fc.oneof(between(1990, 2036), fc.constantFrom(2000, 2024, 2028)),
    fc.oneof(between(0, 11), fc.constant(2)),
    fc.oneof(between(-3, 2), between(1, 28)),
  )
  .map((fields) => new Date(Date.UTC(...fields)).toISOString().slice(0, 10));
const printed = (text, options = {}) => evaluate(text, { timeZone: "UTC", ...options }).text;

test("calendar differences agree with dateutil's relativedelta", (context) => {
  const time = fc.constantFrom("", "", " 00:00", " 06:00", " 23:00");
  const cases = fc.sample(
    fc.tuple(day, time, day, time).map(([a, b, c, d]) => [a + b, c + d]),
    400,
  );
  const script = `
from datetime import datetime
from dateutil.relativedelta import relativedelta
answers = []
for first, last in cases:
    first, last = datetime.fromisoformat(first), datetime.fromisoformat(last)
    gap = relativedelta(last, first)
    months = 12 * gap.years + gap.months
    reached = [last >= first + relativedelta(months=months + more) for more in (0, 1)]
    moved = first + relativedelta(years=1, months=2, days=5)
    answers.append([[abs(part) for part in (gap.years, gap.months, gap.days, gap.hours)], months, reached, moved.isoformat()[:10]])`;
  askPython("dateutil", script, cases, context).forEach(([parts, months, reached, moved], at) => {
    const [first, last] = cases[at];
    const text = printed(`${last} - ${first} to years, months, days, hours`);
    const numbers = [0, 0, 0, ...text.match(/\d+/g).map(Number)].slice(-4);
    const ours = [0, 1].map((more) => printed(`${last} - ${first} >= ${months + more} months`) === "true");
    const later = printed(`${first} + 1 year 2 months 5 days`).slice(0, 10);
    expect([numbers, ours, later], `${first} to ${last}`).toEqual([parts, reached, moved]);
  });
});

test("business days agree with numpy's", (context) => {
  const near = (date, days) => new Date(Date.parse(date) + days * 864e5).toISOString().slice(0, 10);
  const holidays = fc.array(between(-5, 60), { minLength: 2, maxLength: 6 });
  const cases = fc
    .sample(fc.tuple(day, between(-400, 400).filter(Boolean), between(0, 50), holidays), 400)
    .map(([first, count, length, off]) => [first, count, near(first, length), off.map((days) => near(first, days))]);
  const script = `
answers = [[
    str(numpy.busday_offset(first, count, roll="backward" if count > 0 else "forward")),
    *(str(numpy.busday_count(first, numpy.datetime64(last) + 1, holidays=off)) for off in ([], holidays)),
] for first, count, last, holidays in cases]`;
  const ours = cases.map(([first, count, last, off]) => [
    printed(`${first} ${count < 0 ? "-" : "+"} ${Math.abs(count)} business days`),
    printed(`workdays(${first}, ${last})`),
    printed(`workdays(${first}, ${last}, [${off.join(", ")}])`),
  ]);
  expect(ours).toEqual(askPython("numpy", script, cases, context));
});

describe.skipIf(lacks("date", "--version"))("what GNU date writes reads back", () => {
  /** Days on which the clocks of one of the zones change. */
  const changing = fc.constantFrom("2026-03-08", "2026-03-29", "2026-10-25", "2026-11-01", "2026-04-04");
  const instants = fc
    .sample(fc.tuple(fc.oneof(day, changing), between(0, 95), between(0, 59)), 25)
    .map(([date, quarter, second]) => Date.parse(date) / 1000 + 900 * quarter + second);
  const written = (format, zone) =>
    spawnSync("date", ["-f", "-", `+${format}`], {
      input: instants.map((instant) => `@${instant}\n`).join(""),
      env: { ...process.env, TZ: zone, LC_ALL: "C" },
      encoding: "utf8",
    })
      .stdout.trimEnd()
      .split("\n");

  test.each([
    ["RFC 2822", "%a, %d %b %Y %T %z"],
    ["git's", "%a %b %-d %T %Y %z"],
    ["its own", "%a %b %e %T %Z %Y"],
    ["its own with am and pm", "%a %d %b %Y %r %Z"],
    ["Go's", "%F %T %z %Z"],
    ["Apache's", "%d/%b/%Y:%T %z"],
    ["a log's", "%F %T,000 %z"],
    ["ISO 8601 basic", "%Y%m%dT%H%M%S%z"],
    ["an ISO week date", "%G-W%V-%uT%T%:z"],
    ["a basic week date", "%GW%V%uT%H%M%S%z"],
    ["RFC 9557", "%FT%T%:z[ZONE]"],
  ])("%s: %s", (_, format) => {
    for (const zone of ["Europe/Berlin", "America/New_York", "Australia/Adelaide", "Asia/Dubai", "UTC"]) {
      const texts = written(format.replace("ZONE", zone), zone);
      expect(texts.map((text) => [text, Number(printed(`${text} to unix`))])).toEqual(
        instants.map((instant, at) => [texts[at], instant]),
      );
    }
  });

  test("and so do its week numbers and its ISO form", () => {
    const ours = (instant) =>
      ["iso", "week number"]
        .map((target) => printed(`${instant} to date to ${target}`, { timeZone: "Europe/Berlin" }))
        .join(" ");
    expect(instants.map(ours)).toEqual(written("%FT%T%:z %-V", "Europe/Berlin"));
  });
});
