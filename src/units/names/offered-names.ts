import { MAX_NAME_LENGTH } from "../../support/limits";
import { longName, type Row, type Rule } from "../rule";
import { admits, allPrefixes, type Prefix } from "./prefixes";

/** Each adds two dozen spellings. */
const MOST_PREFIXED_ROWS = 2000;
const COMMON_PREFIXES = ["k", "M", "G", "T", "c", "m", "u", "n", "Ki", "Mi", "Gi", "Ti"];

const isOffered = (prefix: Prefix, { prefixes, usualPrefixes }: Row) =>
  admits(prefixes, prefix) && (usualPrefixes?.length ? usualPrefixes : COMMON_PREFIXES).includes(prefix.symbol);

/** The names that a rule lists, and the prefixed ones in common use. */
export function offeredNames({ rows }: Rule): string[] {
  let prefixed = 0;
  const names = rows.flatMap((row) => {
    const prefixes =
      row.prefixes && ++prefixed <= MOST_PREFIXED_ROWS ? allPrefixes().filter((prefix) => isOffered(prefix, row)) : [];
    return [
      ...row.names,
      ...prefixes.flatMap(({ symbol, name }) => [symbol + (row.symbol ?? row.name), name + longName(row)]),
    ];
  });
  return names.filter((name) => name.length <= MAX_NAME_LENGTH && /^[A-Za-z]\w*$/.test(name));
}
