// Where `--output` leads.
import { closeSync, openSync, statSync } from "node:fs";
import { CcalError } from "../../support/errors";
import { OutputClosed, write } from "../output/terminal";
import { Draft, unwritable } from "./draft";
import { descriptorNamed, endOfLinks } from "./links";

type Destination = Pick<Draft, "write" | "finish" | "discard">;

/** A pipe, a device or an open descriptor cannot be replaced, so it gets the bytes as they come. */
function writingThrough(name: string, descriptor: number, isOwn: boolean): Destination {
  return {
    write(bytes) {
      try {
        write(descriptor, bytes);
      } catch (error) {
        throw error instanceof OutputClosed ? error : new CcalError("input", unwritable(name, error).message);
      }
    },
    finish() {},
    discard() {
      if (isOwn) closeSync(descriptor);
    },
  };
}

export function destinationAt(name: string): Destination {
  try {
    // To open /dev/stdout anew would lose its place in the file behind it.
    const descriptor = descriptorNamed(endOfLinks(name));
    if (descriptor !== undefined) return writingThrough(name, descriptor, false);
    const isSpecial = statSync(name, { throwIfNoEntry: false })?.isFile() === false;
    return isSpecial ? writingThrough(name, openSync(name, "w"), true) : new Draft(name);
  } catch (error) {
    throw unwritable(name, error);
  }
}
