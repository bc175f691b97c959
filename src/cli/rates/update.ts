import { mkdirSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { latestDate, type RateBook } from "../../money/book";
import { merged, writeStored } from "../../money/stored";
import { isoDate } from "../../support/days";
import { CcalError } from "../../support/errors";
import { counted, printable, quote } from "../../support/wording";
import { Draft, Overtaken, unwritable } from "../files/draft";
import type { Output } from "../output/output";
import { withoutPassword } from "../output/passwords";
import { errorCodeOf } from "../output/terminal";
import { download, shownAddress } from "./download";
import { ratesIn, ratesInFile } from "./file";
import { storedRates, storePath } from "./store";

const BANK = "https://www.ecb.europa.eu/stats/eurofxref/";
const ADDRESSES = new Map([
  ["ecb", `${BANK}eurofxref-daily.xml`],
  ["ecb-history", `${BANK}eurofxref-hist.zip`],
]);
/** The lock only makes runs take turns. An older one is of a run that was killed, or has stalled and will start again. */
const LOCK_LIFE_MILLISECONDS = 10_000;
const RETRY_MILLISECONDS = 25;

async function ratesFrom(source: string): Promise<RateBook> {
  const address = ADDRESSES.get(source) ?? source;
  if (!/^https?:\/\//i.test(address)) return ratesInFile(source);
  if (!URL.canParse(address)) throw new CcalError("usage", `${quote(withoutPassword(address))} is no address`);
  const url = new URL(address);
  return ratesIn(await download(url), shownAddress(url));
}

/** Making a folder either succeeds or finds one there, on every system. */
function tryLock(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if (errorCodeOf(error) !== "EEXIST") throw error;
    const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (Math.abs(age) > LOCK_LIFE_MILLISECONDS) rmSync(lock, { recursive: true, force: true });
    return false;
  }
}

/** Returns how many days are stored now. */
async function store(fresh: RateBook, wait = RETRY_MILLISECONDS): Promise<number> {
  const path = storePath();
  const lock = `${path}.lock`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    while (!tryLock(lock)) await pause(RETRY_MILLISECONDS);
  } catch (error) {
    throw unwritable(path, error);
  }
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    draft.cancelRivals();
    const days = merged(storedRates(), fresh);
    draft.write(Buffer.from(writeStored(days)));
    draft.finish();
    return new Set(days.map(({ date }) => date)).size;
  } catch (error) {
    if (!(error instanceof Overtaken)) throw error;
  } finally {
    draft?.discard();
    rmSync(lock, { recursive: true, force: true });
  }
  // Ever longer, so that two slow runs do not cancel each other for ever.
  await pause(wait);
  return store(fresh, 4 * wait);
}

/** Such a day would hide every later update. */
function refuseFuture(book: RateBook): void {
  const now = new Date();
  const todays = [now.toISOString().slice(0, 10), isoDate(now.getFullYear(), now.getMonth() + 1, now.getDate())];
  const date = latestDate(book);
  if (todays.every((today) => date > today))
    throw new CcalError("input", `${book.name} has rates of ${date}, which is in the future`, {
      hint: "the stored rates are as they were; mend that date, or check this computer's clock",
    });
}

/** `--update-rates` */
export async function updateRates(words: readonly string[], output: Output): Promise<void> {
  let report: () => void;
  try {
    const [source = "ecb", more] = words;
    if (more !== undefined)
      throw new CcalError("usage", "--update-rates takes one of ecb, ecb-history, a URL or a file");
    const fresh = await ratesFrom(source);
    refuseFuture(fresh);
    const data = {
      days: fresh.days.length,
      date: latestDate(fresh),
      source: fresh.days[0]?.source,
      stored: await store(fresh),
      file: storePath(),
    };
    const text = `Read ${counted(data.days, "day")} of rates up to ${data.date} (${data.source}); ${data.file} now has ${counted(data.stored, "day")}`;
    report = () => output.entry({ text: printable(text), data }, "");
  } catch (error) {
    if (error instanceof CcalError)
      error.hint ??= "the stored rates are as they were; try again, or give another source";
    report = () => {
      throw error;
    };
  }
  process.exitCode = output.guard(report);
}
