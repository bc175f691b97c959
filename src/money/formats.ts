// Tells the formats of rates apart.
import { type RateBook, ratesOf } from "./book";
import { readCsv } from "./csv";
import { checkJsonSize, readJson } from "./json";
import { readStored } from "./stored";
import { DayList, noRates } from "./written-rates";
import { readXml } from "./xml";

/** Every rate in it is checked. `name` is for messages. */
export function readRates(whole: string, name: string): RateBook {
  const text = whole.startsWith("\ufeff") ? whole.slice(1) : whole;
  const opening = text.trimStart()[0];
  if (!opening) throw noRates(name, "it is empty");
  const isJson = opening === "{" || opening === "[";
  if (isJson) checkJsonSize(text, name);
  if (/^\s*\{\s*"(?:version|days)"/.test(text)) {
    const book = readStored(text, name);
    for (const day of book.days) ratesOf(day, book);
    return { ...book, isGiven: true };
  }
  const list = new DayList(name);
  (opening === "<" ? readXml : isJson ? readJson : readCsv)(text, name, list);
  const days = list.end();
  if (days.length === 0) throw noRates(name, "no day in it has any");
  return { name, days, isGiven: true };
}
