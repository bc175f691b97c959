import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder } from "../../src/text/decoder";
import { LineSplitter } from "../../src/text/lines";
import { chunksOf, cuts } from "../support/chunks";
import { errorOf } from "../support/engine";

const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  "utf8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "utf16le without a mark": (text) => Buffer.from(text, "utf16le"),
  windows1252: (text) => Buffer.from(text.replaceAll("€", "\x80").replaceAll("–", "\x96"), "latin1"),
};

test.each(Object.keys(ENCODINGS))("%s gives the same lines, wherever the input is cut", (name) => {
  const line = fc
    .array(fc.constantFrom("1", "a", " ", "20 °C ", "5 € ", " – ", "é."))
    .map((pieces) => `id${pieces.join("")}`);
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1 }),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.boolean(),
      cuts,
      (lines, end, isEnded, sizes) => {
        const found = [];
        const [decoder, splitter] = [new Decoder("it"), new LineSplitter((text, number) => found.push([number, text]))];
        for (const chunk of chunksOf(ENCODINGS[name](lines.join(end) + (isEnded ? end : "")), sizes))
          splitter.push(decoder.push(chunk));
        splitter.push(decoder.end());
        splitter.end();
        expect(found).toEqual(lines.map((text, at) => [at + 1, text]));
      },
    ),
  );
});

test("a short first line comes out at once", () => expect(new Decoder("it").push(Buffer.from("1\n"))).toBe("1\n"));

test.each([
  ["PK\x03\x04rest", /xlsx/],
  ["\xd0\xcf\x11\xe0", /xls/],
  ["\x7fELF\x02\x01\x01\0\0\n", /binary/],
])("%j is no text", (bytes, pattern) => {
  expect(errorOf(() => new Decoder("it").push(Buffer.from(bytes, "latin1"))).message).toMatch(pattern);
});
