/** What the grammar asks of a unit. */
export interface UnitTraits {
  readonly isConstant: boolean;
  /** The same for all units of one dimension. */
  readonly kind: string;
  readonly isAngle: boolean;
  readonly isTime: boolean;
  /** As rules/schema.json has these two. */
  readonly leads: boolean;
  readonly aughts: boolean;
  readonly hasTemperature: boolean;
  /** Whether people often divide 1 by it. */
  readonly isInverted: boolean;
  /** Whether a plain number converts to it, as to `deg` and `dozen`. */
  readonly takesPlainNumbers: boolean;
  /** Whether scientists write its powers as in `s-1`: it is metric, or a time. */
  readonly takesHyphenPower: boolean;
}

/** What the parser must know about names, since `2x3`, `fl oz` and `5 in cm` cannot be read without. */
export interface Vocabulary {
  isVariable(name: string): boolean;
  /** Whether a label or a name of several words may start with the word. */
  startsLongName(word: string): boolean;
  readonly surroundings: { readonly isSheet?: boolean | undefined; readonly degrees?: boolean | undefined };
  isConstant(name: string): boolean;
  /** The fewest and the most arguments of a function. */
  arity(name: string): readonly [number, number] | undefined;
  /** Whether the name is that of a built-in function which a variable or a user's unit takes it from. */
  yields(name: string): boolean;
  takesLists(name: string): boolean;
  /** Whether a function may give a list, although its arguments are none. */
  givesList(name: string): boolean;
  holdsList(name: string): boolean;
  /** What a variable holds, where that changes how its neighbours are read. A price has a sign and no code; a time is a date or a span. */
  holds(name: string): "money" | "price" | "time" | undefined;
  /** The code of the currency that a plain `$` stands for, if it is not USD. */
  readonly dollar: string | undefined;
  isCurrency(name: string): boolean;
  isSystem(name: string): boolean;
  /** What a name is that may follow `via`. */
  equivalence(name: string): "ingredient" | "other" | undefined;
  isUnit(name: string): boolean;
  /** Whether a user has given the name to a function or a unit, so that no idiom may take it. */
  isUsers(name: string): boolean;
  /** Whether several words, joined by `_`, are to be read as one name. */
  isPhrase(phrase: string): boolean;
  unitTraits(name: string): UnitTraits | undefined;
}
