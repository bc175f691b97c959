// Seeded sums and conversions against Python's zoneinfo and calendar.
import { expect, test } from "vitest";
import { Random } from "../../../scripts/random";
import { run } from "../../support/command";
import { askPython } from "../../support/python";

const ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/New_York",
  "Asia/Kolkata",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "America/St_Johns",
  "Pacific/Auckland",
];
/** The days around clock changes in those zones, month ends and leap days. */
const DAYS =
  "2024-03-09 2024-03-10 2024-03-30 2024-03-31 2024-04-06 2024-04-07 2024-09-29 2024-10-06 2024-10-26 2024-10-27 2024-11-02 2024-11-03 2024-01-31 2024-02-29 2023-12-31 2000-02-29 2019-08-31".split(
    " ",
  );

const SCRIPT = `
from datetime import datetime, timedelta, timezone
def sure(wall, zone):
    first, second = (wall.replace(tzinfo=zoneinfo.ZoneInfo(zone), fold=fold) for fold in (0, 1))
    if first.utcoffset() != second.utcoffset(): raise ValueError
    return first.astimezone(timezone.utc)
def answer(start, zone, count, unit, target):
    wall = datetime.fromisoformat(start)
    try:
        instant = sure(wall, zone)
        if unit == "min": instant += timedelta(minutes=count)
        elif unit == "days": instant = sure(wall + timedelta(days=count), zone)
        else:
            year, month = divmod(12 * wall.year + wall.month - 1 + count, 12)
            day = min(wall.day, calendar.monthrange(year, month + 1)[1])
            instant = sure(wall.replace(year=year, month=month + 1, day=day), zone)
    except ValueError: return None
    return instant.astimezone(zoneinfo.ZoneInfo(target)).isoformat()
answers = [answer(*case) for case in cases]`;

test.for(["UTC", "America/New_York", "Australia/Lord_Howe"])(
  "agree with zoneinfo under TZ=%s",
  async (local, context) => {
    const random = new Random(local.length);
    const cases = Array.from({ length: 500 }, () => {
      const [unit, most] = random.pick([
        ["min", 3000],
        ["days", 2],
        ["days", 400],
        ["months", 14],
      ]);
      const start = `${random.pick(DAYS)} ${random.pick(["01", "02", "02", "03", "12", "23"])}:${random.pick(["00", "15", "45"])}`;
      return [
        start,
        random.pick([local, local, ...ZONES]),
        random.below(2 * most + 1) - most,
        unit,
        random.pick(ZONES),
      ];
    });
    const answers = askPython("zoneinfo, calendar", SCRIPT, cases, context);
    const lines = cases.map(
      ([start, zone, count, unit, target]) =>
        `${start} ${zone === local ? "" : zone} ${count < 0 ? "-" : "+"} ${Math.abs(count)} ${unit} to ${target}`,
    );
    const { stdout } = await run("--json", { input: lines.join("\n"), env: { TZ: local } });
    const results = stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(results.map(({ input, iso = null }) => [input, iso])).toEqual(answers.map((iso, at) => [lines[at], iso]));
    expect(answers.filter((iso) => iso === null).length).toBeGreaterThan(3);
  },
);
