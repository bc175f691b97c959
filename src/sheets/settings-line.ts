import type { Settings } from "../answers/answer";
import { CcalError } from "../support/errors";
import { quote } from "../support/wording";

const MARK = /^\s*#\s*ccal sheet\b\s*:?(.*)$/i;

/** What a first line such as `# ccal sheet: decimal comma, degrees, $ = CAD, digits 4` sets. Undefined for any other. */
export function settingsIn(line: string): Settings | undefined {
  const list = MARK.exec(line)?.[1];
  if (list === undefined) return undefined;
  return Object.assign({}, ...list.split(",").map((entry) => settingOf(entry.trim(), line)));
}

function settingOf(entry: string, input: string): Settings {
  const lower = entry.toLowerCase();
  const [, rounding, count] = /^(digits|precision) +(\d+)$/.exec(lower) ?? [];
  const dollar = /^\$ *= *([a-z]{3})$/.exec(lower)?.[1];
  if (rounding) return { digits: undefined, precision: undefined, [rounding]: Number(count) };
  if (dollar) return { dollar };
  if (/^decimal (?:comma|point)$/.test(lower)) return { decimalComma: lower.endsWith("comma") };
  if (lower === "degrees" || lower === "radians") return { degrees: lower === "degrees" };
  if (lower === "") return {};
  const start = input.indexOf(entry);
  throw new CcalError("usage", `a sheet has no setting ${quote(entry)}`, {
    span: { start, end: start + entry.length },
    hint: "the settings are: decimal comma, degrees, $ = CAD, digits 4, precision 2",
    input,
  });
}
