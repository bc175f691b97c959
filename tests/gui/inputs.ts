// What people type: most of it sound, some doubtful and some wrong.
import fc from "fast-check";

const among = (words) => fc.constantFrom(...words.split(" "));
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((texts) => texts.join(""));

const KINDS = [
  "m km ft in mi Mm pt",
  "kg g lb oz gr Mg",
  "L mL gal floz pt m^3",
  "C F K c",
  "km/h mph m/s",
  "h min s m",
];
const whole = fc.integer({ min: 1, max: 999 }).map(String);
const number = fc.oneof(whole, joined(whole, ".", whole), joined("-", whole), among("0 3/8 2e12 4e-9"));
const anyUnit = among(KINDS.join(" "));

const pairs = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...KINDS).chain((kind) => fc.tuple(among(kind), among(kind))) },
  { weight: 2, arbitrary: fc.tuple(anyUnit, anyUnit) },
  fc.tuple(among("cm km oz"), fc.constantFrom("ft, in", "lb, oz")),
  fc.tuple(among("qqzz Mg gr"), among("kg lb")),
);

export const conversions = fc
  .tuple(number, pairs, fc.shuffledSubarray(["value", "from", "to"], { minLength: 3 }))
  .map(([value, [from, to], order]) => ({ value, from, to, order }));

export const expressions = fc.oneof(
  joined(number, " ", among("+ - * / mod"), " ", number),
  joined(among("sqrt ln cbrt"), "(", number, ")"),
  conversions.map(({ value, from, to }) => `${value} ${from} to ${to}`),
  joined(whole, " ", among("m kg s"), " ", among("+ * /"), " ", whole, " ", among("m kg s")),
  joined(whole, " + ", whole, "%"),
  joined("(", whole, " +/- 0.5) * ", number),
  joined("[", whole, ", 2.5] m * ", number),
  joined("2026-03-14 + ", whole, " days"),
  joined("1 / ", whole, " Hz"),
);

const line = fc.oneof(
  { weight: 3, arbitrary: expressions },
  joined(among("width depth"), " = ", number),
  joined(among("width depth"), " * ", whole),
  joined(among("* /"), " ", whole),
  fc.constantFrom("", "# a remark"),
);

/** Each ends in a block with its total, and is short enough for the editor to draw it whole. */
export const sheets = fc
  .tuple(fc.array(line, { minLength: 12, maxLength: 12 }), whole, whole)
  .map(([lines, feet, metres]) => ["width = 3", "depth = 4", ...lines, "", `${feet} ft`, `${metres} m`, "total"]);
