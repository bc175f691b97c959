import { isExact, type Real, sign, wholeValue } from "../numbers/real";
import { abs } from "../numbers/real/exact/integers";
import { formatNumber, type Rounding, type Written } from "../numbers/real/writing/format";
import { exponentOf } from "../numbers/style";
import { CcalError } from "../support/errors";

const NUMERALS = "M 1000,CM 900,D 500,CD 400,C 100,XC 90,L 50,XL 40,X 10,IX 9,V 5,IV 4,I 1";

/** With an exponent that is a multiple of `step`. Decimal places are then those before the exponent. */
export function withExponent(x: Real, { digits, precision }: Rounding, step: 1 | 3): Written {
  if (sign(x) === 0) return formatNumber(x);
  const leadOf = (exponent: number) => 1 + (((exponent % step) + step) % step);
  const count = precision === undefined ? digits : precision + leadOf(exponentOf(x));
  const { text, exact } = formatNumber(x, { digits: count });
  const [, minus, whole = "", places = "", shift = 0] = /^(-?)(\d+)\.?(\d*)(?:e(.*))?$/.exec(text) ?? [];
  const zeros = (whole + places).search(/[1-9]/);
  const exponent = whole.length - 1 - zeros + Number(shift);
  const lead = leadOf(exponent);
  const all = (whole + places).slice(zeros);
  const shown = precision === undefined ? count : precision + lead;
  const figures = (shown === undefined ? all.replace(/0+$/, "") : all.slice(0, shown).padEnd(shown, "0")).padEnd(
    lead,
    "0",
  );
  const power = exponent + 1 - lead;
  const mantissa = figures.length > lead ? `${figures.slice(0, lead)}.${figures.slice(lead)}` : figures;
  return { text: `${minus}${mantissa}e${power < 0 ? "-" : "+"}${`${Math.abs(power)}`.padStart(2, "0")}`, exact };
}

export function wholeFor(x: Real, notation: string): bigint {
  const whole = wholeValue(x);
  if (whole !== undefined) return whole;
  throw new CcalError("domain", `only a whole number (an integer) can be written in ${notation}`, {
    hint: "round it first",
  });
}

export const inRadix = (x: Real, radix: number): Written => ({
  text: wholeFor(x, `base ${radix}`).toString(radix),
  exact: isExact(x),
});

export function inRoman(x: Real): Written {
  let rest = Number(wholeFor(x, "Roman numerals"));
  if (rest < 1 || rest > 3999) throw new CcalError("domain", "Roman numerals run from 1 to 3999");
  let text = "";
  for (const [numeral = "", worth] of NUMERALS.split(",").map((entry) => entry.split(" "))) {
    text += numeral.repeat(Math.floor(rest / Number(worth)));
    rest %= Number(worth);
  }
  return { text, exact: isExact(x) };
}

export function asProduct(whole: bigint, factors: readonly (readonly [bigint, number])[]): string {
  const product = factors.map(([prime, power]) => (power > 1 ? `${prime}^${power}` : `${prime}`)).join(" * ");
  return `${whole < 0n ? "-" : ""}${product || abs(whole)}`;
}
