// Words by what they do in a line of prose.

const set = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

/** The grammar reads these between values. Elsewhere they join prose. */
export const JOINTS =
  set(`at on in to into as of off for from with and or by the a an my our your is are was were after before
  until till since between ago what how many much not via out over up down than change way ways next last this`);

/** Never passed over, as the answer would be another with them. */
export const ARITHMETIC =
  set(`double doubled twice triple tripled thrice quadruple half halved halve third thirds quarter quarters fifth tenth
  minus plus less times divided divide multiplied multiply add added subtract subtracted deduct deducted except excluding
  without per each every apiece split x squared cubed square root power percent mod negative rounded round nearest increase
  increased decrease decreased reduced more fewer dozen hundred thousand million billion trillion grand
  one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty sixty`);

/** With a whole number after it, each names a thing and counts nothing: `Week 2`, `room 12`. */
export const NUMBERED =
  set(`week day month year step part chapter section room invoice no number phase option plan version level
  table lot order round page floor unit item apartment flat line route bus gate platform task stage batch sample trial run
  grade class term semester test exam quiz lab episode season leg q size bay box rev set question problem exercise po ref id seat quarter sprint job`);

/** Codes of currencies that are far more often words. */
export const WORDY_CODES = set("all pen top try mad bob sos gel mop rub cop bam php ron amd");

/** Common words that are one edit from the name of a function or a unit. */
export const EVERYDAY = set(`abs arg around band bank beam bean bears bill bin bolt bolts bond cab can card cards
  case cash cat chair coat cod conj core corn cost cot count cow crate cream cross debt dental det dog door dot
  drum erf exp fan fever fib files fix floor flour flower fog food found fund gas gate gears grams have height
  hertz hound inches knits lamp leg light lime line litter liver log long lot lower main man map mat match max meal
  mean meat men meters miles milk mills mints mix mode mom months mound mules net night node nodes norm notes
  orange pack paid paint pan peach pear pears pet photo piles pill pin plank pool pot pouch print punches ran range
  rank real rental room sand seat set share shot sign sink sit son sort sound staff stock store stove sum sun tab
  table taco tag tank tap tax team tile tiles tin tip tire toll tones total tour tours trace track train trams tray
  tree trip unit upper valve van volts want wax weeds width win word yarns years`);

/** Units too, but before `x` or `at` these are things that are counted. */
export const THINGS = set("bars rods sticks cords chains links points drops shots pins lines poles bolts skeins");
