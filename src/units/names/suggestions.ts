import { distance } from "fastest-levenshtein";
import { didYouMean } from "../../support/wording";
import { allPrefixes } from "./prefixes";

const SHORTEST_WORD = 5;
const LONGEST_SHORT_WORD = 6;

const singular = (text: string) => text.replace(/(?<=..)s$/, "");

function isTwoLettersSwapped(typed: string, name: string): boolean {
  const at = [...typed].findIndex((letter, index) => letter !== name[index]);
  return typed.length > 2 && typed.slice(0, at) + typed[at + 1] + typed[at] + typed.slice(at + 2) === name;
}

/** One letter more or less in a symbol is another unit (`psig`, `psi`), and so is a word with more before or after it. */
function isSlipFor(written: string, candidate: string): boolean {
  const [typed, name] = [written.toLowerCase(), candidate.toLowerCase()];
  if (typed.replace(/\d+$/, "") === name && name.length > 3) return true;
  if (typed === name || (singular(typed) === name && name.length > 2) || isTwoLettersSwapped(typed, name)) return true;
  const isLonger = typed.startsWith(name) && typed !== name + name.at(-1) && typed !== `${name}es`;
  const isNear = typed.length > LONGEST_SHORT_WORD || distance(singular(typed), singular(name)) <= 1;
  return name.length >= SHORTEST_WORD && isNear && typed[0] === name[0] && !isLonger && !typed.endsWith(name);
}

/** A hint that offers only units which the name may be a slip of the hand for. */
export function suggestUnit(
  name: string,
  names: readonly string[],
  isKnown: (name: string) => boolean,
): string | undefined {
  // `kwatt` has a symbol where its prefix should be a word.
  const prefix = allPrefixes().find(({ symbol }) => /^[kMGmun]$/.test(symbol) && name.startsWith(symbol));
  const inFull = prefix && name.length > 3 && prefix.name + singular(name.slice(1).toLowerCase());
  if (inFull && isKnown(inFull)) return `did you mean ${inFull}?`;
  return didYouMean(
    name,
    names.filter((candidate) => Math.abs(candidate.length - name.length) <= 3 && isSlipFor(name, candidate)),
  );
}
