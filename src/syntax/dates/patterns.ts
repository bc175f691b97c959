import { MONTHS } from "../../support/days";

const MONTH = `(?<name>${MONTHS.map((month) => `${month.slice(0, 3)}(?:${month.slice(3)})?`).join("|")}|sept)\\.?`;
const DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
const YEAR = "(?<year>\\d{4})";
const END = "(?![.,_]?\\d)";
const sticky = (source: string) => new RegExp(source, "iy");

export const ISO_DATE = sticky(`${YEAR}-(?<month>\\d\\d?)-(?<day>\\d\\d?)${END}`);
/** Nothing else is written so. */
export const SURE_DATES = [
  sticky(`(?<day>\\d\\d?)\\.(?<month>\\d\\d?)\\.${YEAR}${END}`),
  sticky(`${DAY}(?:\\.?[ -]?| of |/)${MONTH},?[ /-]?${YEAR}${END}`),
  sticky(`${MONTH}  ?${DAY},? ${YEAR}${END}`),
  sticky(`${YEAR}(?<month>\\d\\d)(?<day>\\d\\d)(?=T\\d\\d)`),
];
export const WITHOUT_YEAR = [
  sticky(`${DAY}(?: of)? ${MONTH}(?![a-z\\d_])`),
  sticky(`${MONTH}  ?${DAY}(?![\\w:]|\\.\\d)`),
];
export const WITHOUT_DAY = sticky(`${MONTH} \\d+|\\d{4}-?W\\d\\d\\b`);
export const WEEK_DATE = sticky(`${YEAR}(?<dash>-?)W(?<week>\\d\\d)\\k<dash>(?<day>\\d)${END}`);
export const WEEKDAY = sticky(
  "(?<name>(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?<isWhole>day)?)\\b(?<gap>\\.?,? +)?",
);
/** After a time, as in git's `15:30:00 2026` and `date`'s `15:30:00 UTC 2026`. */
export const LATE_YEAR = /(?<zone> [A-Z]{3,5}| [-+]\d\d(?:\d\d)?)? (?<year>\d{4})(?![-.,_]?\d)/y;
export const BASIC_CLOCK = sticky("T(?<hours>\\d\\d)(?:(?<minutes>\\d\\d)(?<seconds>\\d\\d(?:[.,]\\d+)?)?)?(?![\\d:])");
export const BUSINESS_DAYS = sticky("(?:(?:business|working|work)[ _-]?|week)days?\\b(?!\\()");
/** The order of its day and its month is a matter of country. */
export const LOCAL_DATE = sticky(`(?:\\d\\d?([-/])\\d\\d?\\1\\d{4}|\\d{4}/\\d\\d?/\\d\\d?)${END}`);
export const DAY_WORD = sticky("(?:today|tomorrow|yesterday)\\b");

export const CLOCK = sticky(
  "(?<word>noon|midnight)\\b|(?<hours>\\d{1,9})(?::(?<minutes>\\d+)(?::(?<seconds>\\d+(?:[.,]\\d+)?))?)?(?: ?(?<half>[ap])(?:m\\b|\\.m\\.?))?",
);
export const BEFORE_CLOCK = sticky("(?:T|:(?=\\d\\d:)|,? +(?:at +)?)(?=\\d\\d?(?::\\d| ?[ap]\\.?m\\b)|noon|midnight)");
export const OFFSET = sticky(
  "(?<gap> *)(?<sign>[-+])(?<hours>\\d\\d?)(?:(?<colon>:)?(?<minutes>\\d\\d))?(?![\\d.:]| ?[ap]\\.?m\\b| *(?:[*/^%!]|\\((?![a-z]{3,5}\\)|[a-z ]+ time\\))))",
);

const AREAS =
  "Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific";
export const NAMED_ZONE = sticky(
  `Etc/GMT[-+]\\d\\d?|(?:${AREAS})(?:/[a-z_]+(?:-[a-z_]{2,})*){1,2}|US/(?:Alaska|Arizona|Central|Eastern|Hawaii|Mountain|Pacific)`,
);
