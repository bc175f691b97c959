import { spend, spendOnDigits } from "../../work";
import { abs, gcd, integerRoot, log10, roughBits } from "./integers";

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
/** Below this, those witnesses prove a number prime (Sorenson and Webster, 2015). */
const PROVEN_BELOW = 3_317_044_064_679_887_385_961_981n;
const TRIAL_LIMIT = 2000n;
const STEPS_AT_ONCE = 128;

export const isProven = (prime: bigint): boolean => prime < PROVEN_BELOW;

const spendOnPowers = (n: bigint, count: number) => spendOnDigits(log10(n), 2 * count * roughBits(n));
const modulo = (a: bigint, n: bigint) => ((a % n) + n) % n;

/** n as odd * 2^twos */
function withoutTwos(n: bigint): [odd: bigint, twos: number] {
  const twos = (n & -n).toString(2).length - 1;
  return [n >> BigInt(twos), twos];
}

function passesMillerRabin(n: bigint, witness: bigint): boolean {
  spendOnPowers(n, 1);
  const [odd, twos] = withoutTwos(n - 1n);
  let x = 1n;
  for (const bit of odd.toString(2)) x = (x * x * (bit === "1" ? witness : 1n)) % n;
  if (x === 1n) return true;
  for (let step = 0; step < twos; step++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [modulo(top, bottom), bottom, 1];
  while (a !== 0n) {
    const [odd, twos] = withoutTwos(a);
    if ((twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) !== (odd % 4n === 3n && n % 4n === 3n)) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters, for a large odd n. */
function passesLucas(n: bigint): boolean {
  if (integerRoot(n, 2) ** 2n === n) return false;
  let d = 5n;
  for (; jacobi(d, n) !== -1; d = d > 0n ? -d - 2n : 2n - d) if (jacobi(d, n) === 0) return false;
  spendOnPowers(n, 3);
  const q = (1n - d) / 4n;
  const halved = (x: bigint) => modulo((x % 2n === 0n ? x : x + n) / 2n, n);
  const [odd, twos] = withoutTwos(n + 1n);
  let [u, v, power] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    [u, v, power] = [(u * v) % n, modulo(v * v - 2n * power, n), (power * power) % n];
    if (bit === "1") [u, v, power] = [halved(u + v), halved(d * u + v), (power * q) % n];
  }
  if (u === 0n) return true;
  for (let step = 0; step < twos; step++, v = modulo(v * v - 2n * power, n), power = (power * power) % n)
    if (v === 0n) return true;
  return false;
}

/** Sure where `isProven`; beyond that it is the Baillie-PSW test, which no known composite passes. */
export function isPrime(n: bigint): boolean {
  spend(2);
  if (n < 2n) return false;
  const small = WITNESSES.find((prime) => n % prime === 0n);
  if (small || n < 43n * 43n) return !small || small === n;
  return isProven(n)
    ? WITNESSES.every((witness) => passesMillerRabin(n, witness))
    : passesMillerRabin(n, 2n) && passesLucas(n);
}

export function nextPrime(after: bigint): bigint {
  let n = after < 2n ? 2n : after + 1n;
  while (!isPrime(n)) n++;
  return n;
}

/** Pollard's rho, for a composite n. It runs until it finds a divisor or the budget of work ends. */
function divisorOf(n: bigint): bigint {
  const root = integerRoot(n, 2);
  if (root * root === n) return root;
  for (let shift = 1n; ; shift++) {
    const next = (x: bigint) => (x * x + shift) % n;
    let [slow, fast, batch, divisor] = [2n, 2n, STEPS_AT_ONCE, 1n];
    while (divisor === 1n) {
      spendOnDigits(log10(n), 4 * batch);
      const before = [slow, fast] as const;
      let product = 1n;
      for (let step = 0; step < batch; step++) {
        [slow, fast] = [next(slow), next(next(fast))];
        product = (product * abs(slow - fast)) % n;
      }
      divisor = gcd(product, n);
      // A batch may pass all the divisors at once; it is then taken again a step at a time.
      if (divisor === n && batch > 1) [slow, fast, batch, divisor] = [...before, 1, 1n];
    }
    if (divisor !== n) return divisor;
  }
}

/** Each prime of n >= 1 with its power, rising. */
export function primeFactors(n: bigint): [prime: bigint, power: number][] {
  const powers = new Map<bigint, number>();
  const count = (prime: bigint) => powers.set(prime, (powers.get(prime) ?? 0) + 1);
  const digits = log10(n);
  let rest = n;
  for (let trial = 2n; trial < TRIAL_LIMIT && rest > 1n; trial++) {
    for (spend(0.1 + digits / 2000); rest % trial === 0n; rest /= trial) {
      spend(0.2 + digits / 1000);
      count(trial);
    }
  }
  const pending = rest > 1n ? [rest] : [];
  for (const part of pending) {
    const divisor = isPrime(part) ? undefined : divisorOf(part);
    if (divisor) pending.push(divisor, part / divisor);
    else count(part);
  }
  return [...powers].sort(([a], [b]) => (a < b ? -1 : 1));
}
