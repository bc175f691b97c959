import { readFileSync, statSync } from "node:fs";
import { gzipSync, unzipSync } from "fflate";
import type { RateBook } from "../../money/book";
import { readRates } from "../../money/formats";
import { CcalError } from "../../support/errors";
import { Decoder } from "../../text/decoder";
import { CHUNK_BYTES, unreadable } from "../files/text-source";

export const MOST_BYTES = 50 * 1024 * 1024;

export const tooLarge = (name: string): CcalError =>
  new CcalError("limit", `${name} is too large: the limit for rates is 50 MB`, {
    hint: "check that it is a file of rates",
  });

function unzipped(zip: Buffer, name: string): Uint8Array {
  const damaged = new CcalError("input", `${name} is a damaged or cut-off zip file`);
  let isFirst = true;
  const filter = (entry: { name: string; originalSize: number }) => {
    const isWanted = isFirst && /^(?!__MACOSX).*\.(?:csv|xml|json)$/i.test(entry.name);
    if (isWanted && entry.originalSize > MOST_BYTES) throw tooLarge(`the file in ${name}`);
    isFirst &&= !isWanted;
    return isWanted;
  };
  let content: Uint8Array | undefined;
  try {
    [content] = Object.values(unzipSync(zip, { filter }));
  } catch (error) {
    throw error instanceof CcalError ? error : damaged;
  }
  if (!content) throw new CcalError("input", `${name} holds no CSV, XML or JSON file`);
  // fflate checks no checksum, but writes the same one at the end of a gzip file.
  if (!zip.includes(Buffer.from(gzipSync(content, { level: 0 }).subarray(-8, -4)))) throw damaged;
  return content;
}

export function ratesIn(bytes: Buffer, name: string): RateBook {
  const decoder = new Decoder(name);
  const content = bytes.toString("latin1", 0, 2) === "PK" ? unzipped(bytes, name) : bytes;
  const pieces: string[] = [];
  for (let at = 0; at < content.length; at += CHUNK_BYTES)
    pieces.push(decoder.push(content.subarray(at, at + CHUNK_BYTES)));
  pieces.push(decoder.end());
  return readRates(pieces.splice(0).join(""), name);
}

export function ratesInFile(path: string): RateBook {
  const name = `'${path}'`;
  let bytes: Buffer;
  try {
    const file = statSync(path);
    if (file.size > MOST_BYTES || file.isCharacterDevice()) throw tooLarge(name);
    bytes = readFileSync(path);
  } catch (error) {
    throw error instanceof CcalError ? error : unreadable(name, error);
  }
  return ratesIn(bytes, name);
}
