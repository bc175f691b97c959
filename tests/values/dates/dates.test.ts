import { describe, expect, test } from "vitest";
import { evaluate } from "../../../src";
import { errorOf, prints, refuses, warns } from "../../support/engine";

const options = { now: () => Date.parse("2026-12-20T23:30:15.500Z"), timeZone: "Europe/Berlin" };

describe("dates", () => {
  prints(
    `
    2026-12-25 - 2026-12-20 => 5 d
    2026-12-20 + 30 days => 2027-01-19
    20 Dec 2026 + 2 weeks => 2027-01-03
    Dec 20, 2026 => 2026-12-20
    1st March 2024 - 1 day => 2024-02-29
    25.12.2024 - 15.10.2024 => 71 d
    2024-03-15 + 1.5 years => 2025-09-15
    2026-12-20 + 1.5 days => 2026-12-21 12:00
    2026-12-20 + 24 h => 2026-12-21 00:00
    start = 2026-03-01; start - 1 day => 2026-02-28
    span = 2 days; 2026-12-20 + span => 2026-12-22
    today => 2026-12-21
    tomorrow - yesterday => 2 d
    now => 2026-12-21 00:30:15
    (2027-01-01 - today) to weeks, days => 1 wk 4 d
    2026-12-20 to weekday => Sunday
    2025-03-31 - 2025-03-30 => 1 d
    max(2026-12-20, 2027-01-01) => 2027-01-01
    sort([2027-01-01, 2026-12-20]) => [2026-12-20, 2027-01-01]
    2026-12-20 + (0..1) weeks => [2026-12-20, 2026-12-27]
    2000 - 10 - 15 => 1975
    2*2000-10-15 => 3975
    (2000-10-15) km/h => 1975 km/h
    today = 5; today + 1 => 6
    f(n) = n + now; now = 5; f(1) => 6
    `,
    options,
  );
  warns(
    `
    2024-01-31 + 1 month => 2024-02-29 => last day
    2000-10-15 => 1975 => for the date
    `,
    options,
  );
  refuses(
    `
    2024-03-15 + 1.5 months => domain fraction of a month
    2026-02-30 + 1 day => domain 2026-02-30
    2026-13-01 - 2026-12-20 => domain 2026-13-01
    12/11/2026 - 12/20/2026 => ambiguous 2026-12-11 or 2026-11-12
    03/04/2026 - today => ambiguous 2026-03-04 or 2026-04-03
    today + 5 => mismatch such as days
    today * 2 => mismatch a date
    25 Dec 26 => syntax year
    9999-12-31 + 1 day => limit 9999
    today + 1e30 years => limit 9999
    `,
    options,
  );
});

describe("times and zones", () => {
  prints(
    `
    2026-12-20 15:30 Europe/Berlin to Asia/Tokyo => 2026-12-20 23:30 Asia/Tokyo
    2026-12-20T00:00:00Z to unix => 1797724800
    2026-12-20T15:30:00+05:30 to UTC => 2026-12-20 10:00 UTC
    unix(1797724800) to america/new_york => 2026-12-19 19:00 America/New_York
    2025-03-29 12:00 Europe/Berlin + 1 day => 2025-03-30 12:00 Europe/Berlin
    2025-03-29 12:00 + 24 h => 2025-03-30 13:00
    2026-10-25 00:30 UTC to Europe/Berlin => 2026-10-25 02:30 UTC+2
    tomorrow 9:00 - today 17:30 => 15.5 h
    3pm UTC+2 to UTC => 13:00 UTC
    15:00 UTC+2 h => 17:00 UTC
    15:30 to UTC => 14:30 UTC
    5pm - 9am => 8 h
    17:00 - 9am => 8 h
    3pm + 2 h => 17:00
    53 pm to nm => 0.053 nm
    5 pm + 3 pm => 8 pm
    10 pm / 2 s => 5 pm/s
    5 s to us => 5000000 us
    `,
    options,
  );
  refuses(
    `
    2025-03-30 02:30 Europe/Berlin to UTC => domain skip
    2025-03-29 02:30 + 1 day => domain skip
    2026-10-25 02:30 => ambiguous twice.*UTC\\+2 or UTC\\+1
    2026-12-20 09:00 IST to UTC => ambiguous Kolkata
    now to Asia/Tokio => unknown-name Asia/Tokyo
    2026-12-20 25:00 => domain no time of day
    `,
    options,
  );

  test("a result has its parts, and is no number", () => {
    const result = evaluate("2026-12-20 15:30 Asia/Kolkata");
    expect(result).toMatchObject({
      kind: "date",
      date: "2026-12-20",
      time: "15:30",
      zone: "Asia/Kolkata",
      iso: "2026-12-20T15:30:00+05:30",
    });
    expect([result.render("unicode"), errorOf(() => result.toNumber()).code]).toEqual([result.text, "mismatch"]);
    expect(evaluate("20 Dec 2026 to weekday").kind).toBe("text");
  });
});

describe("spans with a colon", () => {
  prints(`
    3:45 + 1:30 => 5:15
    3:45 + 20 min => 4:05
    17:00 - 18:15 => -1:15
    sum(3:45, 1:30) / 2 => 2:37:30
    1:02:03 to s => 3723 s
    5:30 min/km to min/mi => 8.851392 min/mi
    26.2 mi x 8:00 min/mi to hms => 3:29:36
    8:30 * 20 EUR/h => 170.00 EUR
  `);
  prints("3599.6 s to hms => 1:00:00", { precision: 0 });
  warns(`
    3:45 to min => 225 min => minutes and seconds
    10 km / 50:00 => 0.2 km/h => minutes and seconds
  `);
  refuses(`
    16:9 => syntax ratio
    3:45 kg => syntax kg
  `);
});

test("a span with too many hours to read back as a clock prints in hours", () => {
  expect(evaluate("1e9 x 2:30").text).toBe("2500000000 h");
});
