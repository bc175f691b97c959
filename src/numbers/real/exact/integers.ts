import { spend, spendOnDigits } from "../../work";

const FITS_DOUBLE = 1n << 1000n;
const FITS_EXACTLY = 1n << 52n;
const LOG10_2 = Math.log10(2);
const CACHED_POWERS = 1024;
const powersOfTen: (bigint | undefined)[] = new Array(CACHED_POWERS);

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export function pow10(exponent: number): bigint {
  if (exponent >= CACHED_POWERS) {
    spendOnDigits(exponent * 0.8);
    return (5n ** BigInt(exponent)) << BigInt(exponent);
  }
  powersOfTen[exponent] ??= 10n ** BigInt(exponent);
  return powersOfTen[exponent];
}

/** n >= 0 as head * 2^dropped, cut so that the head fits a double. Shifts cost far less than writing n out. */
function split(n: bigint): { head: number; dropped: number } {
  let [rest, dropped] = [n, 0];
  for (let step = 1 << 20; rest >= FITS_DOUBLE; ) {
    const shifted = rest >> BigInt(step);
    if (shifted < FITS_EXACTLY) step /= 2;
    else [rest, dropped] = [shifted, dropped + step];
  }
  spend(2 + dropped / 8000);
  return { head: Number(rest), dropped };
}

/** The length in bits of n > 0, or one more. */
export function roughBits(n: bigint): number {
  const { head, dropped } = split(n);
  return Math.floor(Math.log2(head) + 1e-9) + 1 + dropped;
}

/** log10 of |n| to about ten decimals; -Infinity for 0. */
export function log10(n: bigint): number {
  const size = abs(n);
  if (size < FITS_DOUBLE) return Math.log10(Number(size));
  const { head, dropped } = split(size);
  return Math.log10(head) + dropped * LOG10_2;
}

/** The digits of n other than 0, without the zeros that it ends in. */
export function significantDigits(n: bigint): number {
  if (n % 10n !== 0n) return log10(n);
  const text = abs(n).toString();
  spendOnDigits(text.length, 6);
  let end = text.length;
  while (text[end - 1] === "0") end--;
  return end;
}

export function floorDivide(n: bigint, d: bigint): bigint {
  return n < 0n ? (n - d + 1n) / d : n / d;
}

export function gcdOfDoubles(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** Lehmer's method: Euclid's alone takes many seconds at 100,000 digits. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a < b) [a, b] = [b, a];
  let bits = b < FITS_EXACTLY ? 0 : roughBits(a);
  while (b >= FITS_EXACTLY) {
    spend(1.5 + bits / 7000);
    let head = Number(a >> BigInt(bits - 50));
    while (head < 2 ** 46) {
      bits = head === 0 ? roughBits(a) : bits - 49 + Math.floor(Math.log2(head));
      head = Number(a >> BigInt(bits - 50));
    }
    const [p, q, r, s] = euclidOnHeads(head, Number(b >> BigInt(bits - 50)));
    [a, b] = q === 0 ? [b, a % b] : [a * BigInt(p) + b * BigInt(q), a * BigInt(r) + b * BigInt(s)];
  }
  return b === 0n ? a : BigInt(gcdOfDoubles(Number(b), Number(a % b)));
}

/** The matrix of those steps of Euclid's method that the leading bits alone decide. */
function euclidOnHeads(first: number, second: number): [number, number, number, number] {
  let [x, y, p, q, r, s] = [first, second, 1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
  }
  return [p, q, r, s];
}

/** The largest integer whose `degree`th power is at most n, for n >= 0. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n < 2n) return n;
  const digits = log10(n);
  const rootBits = digits / LOG10_2 / degree;
  const k = BigInt(degree);
  // Newton's method falls to the root from above, and a root of the top half starts it close.
  const half = BigInt(Math.floor(rootBits / 2));
  let root =
    rootBits < 24 ? BigInt(Math.ceil(2 ** rootBits * (1 + 1e-9))) : (integerRoot(n >> (half * k), degree) + 1n) << half;
  for (;;) {
    spendOnDigits(digits, 2);
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}

/** low * (low + 1) * ... * high, split in halves so that the factors stay alike in size. */
export function productOfRange(low: bigint, high: bigint): bigint {
  if (low > high) return 1n;
  if (low === high) return low;
  const middle = (low + high) / 2n;
  return productOfRange(low, middle) * productOfRange(middle + 1n, high);
}
