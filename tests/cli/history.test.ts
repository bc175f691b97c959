import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { addToHistory, readHistory } from "../../src/cli/prompt/history";
import { folderWith } from "../support/command";

test.each(["1+1", "1+1\n", "1+1\r\n"])("an entry after %j has a line of its own", (old) => {
  vi.stubEnv("XDG_STATE_HOME", join(folderWith({ "state/ccal/history": old }), "state"));
  addToHistory("2+2");
  expect(readHistory()).toEqual(["2+2", "1+1"]);
});
