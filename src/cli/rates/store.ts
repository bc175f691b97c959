import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import type { RateBook } from "../../money/book";
import { latestStored, readStored } from "../../money/stored";
import { dataFolder } from "../files/folders";
import { unreadable } from "../files/text-source";
import { errorCodeOf } from "../output/terminal";

export const storePath = (): string => join(dataFolder(), "rates.json");

const PIECE_BYTES = 1 << 15;

/** Without days if nothing has been stored. */
export function storedRates(): RateBook {
  const name = `'${storePath()}'`;
  let text: string;
  try {
    text = readFileSync(storePath(), "utf8");
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(errorCodeOf(error) ?? "")) return { name: "the built-in rates", days: [] };
    throw unreadable(name, error);
  }
  return readStored(text.replace(/^\ufeff/, ""), name);
}

/** The start and the end of the file, if there is more between them. */
function endsOfStore(): [string, string] | undefined {
  let file: number | undefined;
  try {
    file = openSync(storePath(), "r");
    const piece = Buffer.allocUnsafe(PIECE_BYTES);
    const pieceAt = (place: number) =>
      piece.toString("utf8", 0, readSync(file as number, piece, 0, PIECE_BYTES, place));
    const { size } = fstatSync(file);
    return size > 2 * PIECE_BYTES ? [pieceAt(0), pieceAt(size - PIECE_BYTES)] : undefined;
  } catch {
    // Reading it whole will name the cause.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** At least the latest week of them. To parse the bank's whole history would double the time of a run. */
export function latestStoredRates(): RateBook {
  const ends = endsOfStore();
  return (ends && latestStored(...ends, `'${storePath()}'`)) ?? storedRates();
}
