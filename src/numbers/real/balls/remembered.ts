import { type Ball, round } from "./ball";

const FEWEST_PLACES = 40;

/**
 * Keeps a constant at a few lengths, each about 1.4 times the last. One longest value would not do:
 * to cut 100,000 digits down to 30 costs far more than the sum that needs them.
 */
export function remembered(toPlaces: (places: number) => Ball): (digits: number) => Ball {
  const known = new Map<number, Ball>();
  return (digits) => {
    const places = Math.ceil(2 ** (Math.ceil(2 * Math.log2(Math.max(FEWEST_PLACES, digits + 5))) / 2));
    const ball = known.get(places) ?? toPlaces(places);
    known.set(places, ball);
    return round(ball, digits);
  };
}
