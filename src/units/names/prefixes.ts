export interface Prefix {
  readonly symbol: string;
  readonly name: string;
  /** Every way to write it, short and long. */
  readonly forms: readonly string[];
  readonly base: number;
  readonly exponent: number;
  readonly group: "large" | "small" | "middle" | "binary";
}

function family(group: Prefix["group"], base: number, step: number, written: string): Prefix[] {
  return written.split(" ").map((entry, index) => {
    const forms = entry.split(",");
    return { symbol: forms[0] as string, name: forms[1] as string, forms, base, exponent: step * (index + 1), group };
  });
}

let known: readonly Prefix[] | undefined;

/** The SI prefixes (SI brochure, with those of 2022) and the binary ones (IEC 80000-13). */
export function allPrefixes(): readonly Prefix[] {
  known ??= [
    ...family("large", 10, 3, "k,kilo M,mega G,giga T,tera P,peta E,exa Z,zetta Y,yotta R,ronna Q,quetta"),
    ...family("small", 10, -3, "m,milli u,micro,\u03bc n,nano p,pico f,femto a,atto z,zepto y,yocto r,ronto q,quecto"),
    ...family("middle", 10, 1, "da,deca,deka h,hecto"),
    ...family("middle", 10, -1, "d,deci c,centi"),
    ...family("binary", 2, 10, "Ki,kibi Mi,mebi Gi,gibi Ti,tebi Pi,pebi Ei,exbi Zi,zebi Yi,yobi"),
  ];
  return known;
}

export interface PrefixedName {
  readonly prefix: Prefix;
  /** Whether the prefix is written as a symbol, and not as a word. */
  readonly isSymbol: boolean;
  /** As in `kilo watt`. */
  readonly isSpaced: boolean;
  readonly rest: string;
}

/** Each way to read the start of a name as a prefix. */
export function prefixesAt(name: string, anyCase: boolean): PrefixedName[] {
  const spelt = anyCase ? name.toLowerCase() : name;
  const found: PrefixedName[] = [];
  for (const prefix of allPrefixes()) {
    for (const form of prefix.forms) {
      if (!spelt.startsWith(anyCase ? form.toLowerCase() : form)) continue;
      const isSymbol = form.length <= 2;
      const isSpaced = !isSymbol && name[form.length] === "_";
      const rest = name.slice(form.length + Number(isSpaced));
      // A long prefix goes with a word, or `millis` would be a unit.
      if (rest.length >= (isSymbol || isSpaced ? 1 : 3)) found.push({ prefix, isSymbol, isSpaced, rest });
    }
  }
  return found;
}

/** Whether a row's `prefixes` list admits the prefix. */
export function admits(allowed: readonly string[] | undefined, { symbol, group }: Prefix): boolean {
  return !!allowed?.some((entry) => entry === symbol || entry === group || (entry === "si" && group !== "binary"));
}
