// The European Central Bank's XML, read tag by tag, as its tree would take many times the memory of the text.
import { SaxesParser } from "saxes";
import { MAX_LINE_LENGTH } from "../support/limits";
import { lineAt, rateFault } from "./book";
import { BANK, type DayList, noRates, overLimit } from "./written-rates";

const DAY = "Envelope Cube Cube";
const DEEPEST = 20;
const PIECE_LENGTH = 1 << 16;

export function readXml(text: string, name: string, days: DayList): void {
  if (/^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)/i.test(text)) throw noRates(name, "it is a web page");
  const start = text.indexOf("<");
  const parser = new SaxesParser();
  const path: string[] = [];
  let lastTag = start;
  let rates: [code: string, rate: string, place: number][] = [];
  let dayPlace = start;
  parser.on("error", () => {
    throw rateFault(name, lineAt(text, start + parser.position - 1), "the XML is damaged or cut off");
  });
  parser.on("opentag", ({ name: tag, attributes: { currency = "", rate = "" } }) => {
    lastTag = start + parser.position;
    if (path.push(tag.slice(tag.indexOf(":") + 1)) > DEEPEST) throw overLimit(name, DEEPEST, "levels of tags");
    const place = path.join(" ");
    if (place === DAY) [rates, dayPlace] = [[], lastTag];
    else if (place === `${DAY} Cube` && rates.push([currency, rate, lastTag]) > 26 ** 3)
      throw overLimit(name, 26 ** 3, "currencies a day");
  });
  parser.on("closetag", ({ attributes: { time = "" } }) => {
    const [own, place] = [rates, dayPlace];
    if (path.join(" ") === DAY)
      days.add({
        date: time,
        source: BANK,
        rates: own.map(([code, rate]) => [code, rate]),
        lineOf: (code) => lineAt(text, own.find(([other]) => other === code)?.[2] ?? place),
      });
    path.pop();
  });
  for (let at = start; at < text.length; at += PIECE_LENGTH) {
    if (at - lastTag > MAX_LINE_LENGTH) throw overLimit(name, MAX_LINE_LENGTH, "characters from tag to tag");
    parser.write(text.slice(at, at + PIECE_LENGTH));
  }
  parser.close();
}
