import { describe, expect, test } from "vitest";
import { run } from "../../support/command";
import { prints, refuses, warns } from "../../support/engine";

const options = { now: () => Date.parse("2026-12-20T12:00:00Z"), timeZone: "UTC" };

describe("offsets", () => {
  prints(
    `
    00:45 + 06:20 + 19:35 => 26:40
    2026-12-20 15:30:00 +02:00 to UTC => 2026-12-20 13:30 UTC
    2026-12-20 15:30:00 -0500 to UTC => 2026-12-20 20:30 UTC
    15:30 +02:00 to UTC => 13:30 UTC
    2026-12-20 15:30 UTC + 2:00 => 2026-12-20 17:30 UTC
    2026-12-20 15:30 +2 h => 2026-12-20 17:30
    03:45+01:30 => 5:15
    2026-12-20 15:30 -2026-12-19 12:00 => 27.5 h
    2026-12-20 15:30 -19 Dec 2026 => 39.5 h
    2026-12-20 15:30-10am => 5.5 h
    9am in PST to UTC => 17:00 UTC
    9am in ET to PT => 06:00 America/Los_Angeles
    2026-12-25 09:00 in Asia/Tokyo to UTC => 2026-12-25 00:00 UTC
    2026-01-15 3pm EST to UTC => 2026-01-15 20:00 UTC
    `,
    options,
  );
  warns(
    `
    08:00-16:00 => -8:00 => 16:00 - 08:00
    2026-12-20 08:00-16:00 => 2026-12-20 08:00 UTC-16 => 08:00 - 16:00
    2026-07-15 3pm EST to UTC => 2026-07-15 20:00 UTC => America/New_York is then on UTC-4
    2026-07-01 12:00 CET to UTC => 2026-07-01 11:00 UTC => Europe/Paris is then on UTC.2
    `,
    options,
  );
  refuses("2026-12-20 08:00-19:00 => domain spaces around the sign", options);
});

describe("TZ", () => {
  const midsummer = (zone) => run(["-q", "unix(1782000000)"], { env: { TZ: zone } });

  test.each([
    ["", "2026-06-21 00:00"],
    ["JST-9", "2026-06-21 09:00"],
    ["<+0530>-5:30", "2026-06-21 05:30"],
    [":Europe/Berlin", "2026-06-21 02:00"],
    ["/usr/share/zoneinfo/Asia/Tokyo", "2026-06-21 09:00"],
  ])("%s is followed", async (zone, time) => {
    expect((await midsummer(zone)).stdout).toBe(`${time}\n`);
  });

  test.each(["CET-1CEST,M3.5.0,M10.5.0/3", "Mars/Olympus"])("%s is refused by name", async (zone) => {
    expect((await midsummer(zone)).stderr).toContain(`TZ is '${zone}'`);
  });
});
