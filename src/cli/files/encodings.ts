import iconv from "iconv-lite";
import { CcalError } from "../../support/errors";
import { quote } from "../../support/wording";
import { type Encoding, fromWindows1252, toWindows1252 } from "../../text/encoding";

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export const UTF_8: Encoding = {
  name: "UTF-8",
  encode: (text) => Buffer.from(text),
  decode: (bytes) => asBuffer(bytes).toString(),
};

export const WINDOWS_1252: Encoding = {
  name: "Windows-1252",
  encode: (text) => Buffer.from(toWindows1252(text), "latin1"),
  decode: (bytes) => fromWindows1252(asBuffer(bytes).toString("latin1")),
};

export function utf16(order: "le" | "be"): Encoding {
  const decoder = new TextDecoder(`utf-16${order}`, { ignoreBOM: true });
  return {
    name: "UTF-16",
    order,
    encode: (text) => (order === "le" ? Buffer.from(text, "utf16le") : Buffer.from(text, "utf16le").swap16()),
    decode: (bytes) => decoder.decode(bytes),
  };
}

/** Lines are found before they are decoded, so these must be as in ASCII. */
const PLAIN = '\r\n,;"+&-.09AZaz';

/** `--encoding` */
export function encodingNamed(name: string): Encoding {
  const wide = /^(?:utf-?16|ucs-?2)-?(le|be)?$/.exec(name.toLowerCase());
  if (wide) return utf16(wide[1] === "be" ? "be" : "le");
  if (!iconv.encodingExists(name) || iconv.encode(PLAIN, name).toString("latin1") !== PLAIN)
    throw new CcalError("usage", `${quote(name)} is no encoding that ccal reads`, {
      hint: "give a name such as windows-1251, shift_jis, gbk or iso-8859-2",
    });
  return {
    name,
    encode: (text) => iconv.encode(text, name),
    decode: (bytes) => iconv.decode(asBuffer(bytes), name, { stripBOM: false }),
  };
}
