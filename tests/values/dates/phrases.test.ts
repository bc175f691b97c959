import { describe, expect, test } from "vitest";
import { placesByZones } from "../../../scripts/places";
import { evaluate } from "../../../src";
import { isError, printed } from "../../laws/inputs";
import { run } from "../../support/command";
import { errorOf, prints, refuses, warns } from "../../support/engine";

/** A Thursday, at 11:00 in Berlin. */
const options = { now: () => Date.parse("2026-12-24T10:00:00Z"), timeZone: "Europe/Berlin" };

describe("spans", () => {
  prints(
    `
    9:15am to 1:45pm => 4.5 h
    4pm to 3am => 11 h
    7:30 to 20:45 => 13:15
    22:00 to 6:00 => 8:00
    9am to 5pm to min => 480 min
    from 9am until 5pm => 8 h
    9am EST to 5pm PST => 11 h
    2026-03-28 22:00 to 6am => 7 h
    3 April 2026 to 12 April 2026 => 9 d
    today to friday => 1 d
    [9am, 10am] to 5pm => [8, 7] h
    5pm - 9am => 8 h
    days until march 14 => 80 d
    days to 1 Jan => 8 d
    days until 14 Oct => 294 d
    days until 24 Dec => 0 d
    days since 25 Dec => 364 d
    days since monday => 3 d
    how many days until the_day => 2 d
    hours until 9am => 22 h
    hours until tomorrow => 13 h
    time since 9am => 2 h
    weeks between 2026-02-02 and 2026-01-05 => 4 wk
    minutes from 9am to 9:20am => 20 min
    lap = 1:30:00; 45:00:00 to lap => 30 lap
  `,
    { ...options, variables: { the_day: "26 Dec 2026" } },
  );
  warns(
    `
    9am - 5pm => -8 h => A until B
    a = 10pm; b = 6am; b - a => -16 h => A until B
    9:00 to 5:30 => 20:30 => 5:30pm
    20 Dec to 5 Jan => -349 d => this year's
    3 March to 30 May 2025 => -277 d => this year's
    start = 22:00; end = 5:30; start to end => 4 end => until end
  `,
    options,
  );
  refuses(
    `
    9am to 5pm - 30 min => syntax span in brackets
    9am to 5pm * 20/h => syntax span in brackets
    9 to 5pm => mismatch not a plain number
    days until 5 => mismatch 'until' needs a date
    days between today => syntax between ... and
    5 km since monday => syntax unit of time
  `,
    options,
  );
});

describe("an hour in a variable is a time among times, and otherwise a length", () => {
  prints(
    `
    start = 9am; start to 5pm => 8 h
    start = 9am; end = 5pm; end - start => 8 h
    start = 9am; start + 2 h => 11:00
    start = 9am; start to UTC => 08:00 UTC
    start = 11am; start < 1pm => true
    x = 5 pm; x to nm => 0.005 nm
    x = 5 pm; x + 3 pm => 8 pm
    x = 5 pm; x * 2 => 10 pm
    x = 120 pm; x - 3 pm => 117 pm
  `,
    options,
  );
});

describe("days in words", () => {
  prints(
    `
    3 days ago => 2026-12-21
    3 hours ago => 2026-12-24 08:00
    in 3 weeks => 2027-01-14
    2 weeks from now => 2027-01-07
    a week from friday => 2027-01-01
    30 min before 5pm => 16:30
    thursday => 2026-12-24
    next thursday => 2026-12-31
    last thursday => 2026-12-17
    3pm tomorrow => 2026-12-25 15:00
    14th of March => 2026-03-14
    next 29 Feb => 2028-02-29
    [3 Mar, 14 Mar] => [2026-03-03, 2026-03-14]
    24 Dec 15:00 to 2026-12-24 16:00 => 1 h
    before = 3; after = 5; after - before => 2
    friday = 2; 3 friday => 6
    time = 90 s; time in min => 1.5 min
  `,
    options,
  );
  refuses(
    `
    1 h + 30 min before 5pm => syntax brackets
    5 kg ago => mismatch span of time.*mass
    next month => syntax in 1 month
    29 Feb => domain 2026 has no such day
    March 2026 => syntax needs its day
  `,
    options,
  );
});

describe("the calendar", () => {
  prints(
    `
    2026-01-30 + 1 year 5 days => 2027-02-04
    2026-01-30 - 1 year 5 days => 2025-01-25
    2026-04-04 - 2026-03-01 to months, days => 1 month 3 d
    2026-02-15 - 2025-01-01 to years, months => 1 yr 1.5 month
    2026-06-15 - 2008-06-15 >= 18 years => true
    18 years > 2026-06-14 - 2008-06-15 => true
    2026-03-01 - 2026-02-01 == 1 month => true
    in 2 business days => 2026-12-28
    3 working days ago => 2026-12-21
    business days until 31 Dec => 5
    workdays between 1 Dec and 31 Dec => 23
    year(2026-12-20) => 2026
    week(2027-01-01) => 53
    second(15:30:07.5) => 7.5
    day = 3; day(2) => 6
    1750000000 to date to UTC => 2025-06-15 15:06:40 UTC
    1750000000500 to date to UTC => 2025-06-15 15:06:40.5 UTC
    now to date => 2026-12-24
    now to iso => 2026-12-24T11:00:00+01:00
    2026-12-20 to week number => 51
  `,
    options,
  );
  test("a function on dates leaves a unit its spelling", () => {
    const { text, warnings } = evaluate("2 hour(3)");
    expect({ text, warnings }).toEqual({ text: "6 h" });
  });
  warns(
    `
    2026-06-15 - 2008-06-15 to years to 4 dp => 17.9986 yr => 18 whole years
    20260130 to date to UTC => 1970-08-23 11:48:50 UTC => 2026-01-30
  `,
    options,
  );
  refuses(
    `
    5 business days to h => mismatch no fixed length
    today + 1.5 business days => domain whole
    tomorrow - today to business days => syntax between
    hour(2026-12-20) => mismatch has none
    175000000000 to date => ambiguous its unit
  `,
    options,
  );
});

describe("places", () => {
  prints(
    `
    4pm in Paris to Chicago => 09:00 America/Chicago
    4pm Paris time to New York => 10:00 America/New_York
    time in São Paulo => 2026-12-24 07:00 America/Sao_Paulo
    now in la paz => 2026-12-24 06:00 America/La_Paz
    3 hours ago in Tokyo => 2026-12-24 16:00 Asia/Tokyo
    now in India => 2026-12-24 15:30 Asia/Kolkata
    now in UK => 2026-12-24 10:00 Europe/London
    Paris = 2 m; 6 m in Paris => 3 Paris
  `,
    options,
  );
  refuses(
    `
    now in Australia => ambiguous 'Australia'.*Australia/Sydney
    now in San Jose => ambiguous America/Costa_Rica or America/Los_Angeles
    now in Birmingham => ambiguous America/Chicago or Europe/London
    4pm in Atlantis => unknown-name place.*'Atlantis'
    now to Christmas => unknown-name 'Christmas'
    now in Lisbn => unknown-name did you mean Lisbon
  `,
    options,
  );
});

describe("spellings", () => {
  prints(
    `
    Sun, 20 Dec 2026 15:30:00 +0100 (CET) => 2026-12-20 15:30 UTC+1
    Sun Dec 20 2026 15:30:00 GMT+0100 (Central European Standard Time) => 2026-12-20 15:30 UTC+1
    2026-12-20 15:30:00 +0300 +03 m=+0.01 => 2026-12-20 15:30 UTC+3
    2026-12-20 15:30:00,123 => 2026-12-20 15:30:00.123
    2026-10-25T02:30:00+01:00[Europe/Berlin] to UTC => 2026-10-25 01:30 UTC
    2026-12-20T15:30:00Z[Europe/Berlin] => 2026-12-20 16:30 Europe/Berlin
    1/30/2026 + 2 days => 2026-02-01
    30/1/2026 + 2 days => 2026-02-01
  `,
    options,
  );
  refuses(
    `
    Mon, 20 Dec 2026 => domain is a Sunday, not a Monday
    2026-12-20T15:30:00+02:00[Europe/Berlin] => domain then on UTC\\+1
    2026-12-20 15:30 +0100 USD => syntax unexpected 'USD'
    2027-W53-1 => domain no such day
    1/2/2026 + 2 days => ambiguous --date-order
  `,
    options,
  );
  prints("1/2/2026 + 2 days => 2026-02-03", { dateOrder: "dmy" });
  prints("1/2/2026 + 2 days => 2026-01-04", { dateOrder: "mdy" });
  warns("1/30/2026 + 2 days => 2026-02-01 => order dmy", { dateOrder: "dmy" });

  test("the order is one of two, and reaches a table's cells", async () => {
    expect(errorOf(() => evaluate("1", { dateOrder: "ymd" })).message).toBe("dateOrder takes dmy or mdy");
    expect((await run("--date-order ymd 1")).stderr).toMatch("--date-order takes dmy or mdy");
    const files = { "t.csv": "born,seen\n1/2/2008,1/2/2026\n2/2/2008,1/2/2026\n" };
    const args = [
      "--date-order",
      "dmy",
      "--csv",
      "t.csv",
      "--add",
      "age = seen - born",
      "--add",
      "adult = age >= 18 years",
    ];
    expect((await run(args, { files })).stdout).toMatch(/,6575,true\n.*,6574,false\n$/);
  });
});

test("every place names zones that Intl knows", () => {
  const zones = Object.keys(placesByZones()).flatMap((joined) => joined.split(" "));
  const unknown = zones.filter((zone) => isError(printed(`now in ${zone}`)));
  // A zone may be newer than this Node.js.
  expect(unknown.length, unknown.join(" ")).toBeLessThan(3);
});
