import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { daysUpTo, latestDate, type RateBook } from "../../money/book";
import { checkRounding } from "../../numbers/real/writing/format";
import { registryWith } from "../../rules/load";
import type { RuleText } from "../../rules/read/rule-file";
import { CcalError } from "../../support/errors";
import { exchangeFor, rateBooks, readRuleFile, userRuleFiles } from "../files/rule-files";
import type { Options } from "../options";
import type { Output } from "../output/output";
import { errorCodeOf } from "../output/terminal";
import { respond } from "./routes";

const HOST = "127.0.0.1";
/** A fixed port keeps the page's history, which browsers store by address. */
const USUAL_PORT = 22250;
const HIGHEST_PORT = 65535;
const SETUP_SLOT = '<script type="application/json" id="setup">';

function pageWith(texts: readonly RuleText[], books: readonly RateBook[], options: Options): string {
  const { precision, digits, decimalComma, group, strict, complex, dollar, dateOrder, on } = options;
  const page = readFileSync(join(__dirname, "ccal.html"), "utf8");
  const rules = texts.map(({ file, text }) => ({ file: basename(file), text }));
  const rates = books
    .filter(({ days }) => days.length > 0)
    .map((book) => ({ name: "the rates", isGiven: book.isGiven, days: daysUpTo(on ?? latestDate(book), book) }));
  const setup = JSON.stringify({
    rules,
    rates,
    on,
    settings: { precision, digits, decimalComma, group, strict, complex, dollar, dateOrder },
  });
  return page.replace(`${SETUP_SLOT}{}`, () => SETUP_SLOT + setup.replaceAll("<", "\\u003c"));
}

function openBrowser(address: string, output: Output): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { win32: "explorer.exe", darwin: "open" };
  const say = () => output.warn("no browser could be opened", `open ${address} yourself`);
  spawn(openers[process.platform] ?? "xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", say)
    // Explorer ends with 1 even where it has opened the page.
    .on("exit", (status) => status !== 0 && process.platform !== "win32" && say())
    .unref();
}

/** `--gui`: serves the page on the loopback address until the user stops it. */
export function serve(options: Options, output: Output): void {
  const { port = USUAL_PORT } = options;
  if (port > HIGHEST_PORT) throw new CcalError("usage", `--port takes a number up to ${HIGHEST_PORT}`);
  checkRounding(options);
  const rules = userRuleFiles(options).map(readRuleFile);
  const site = { units: registryWith(rules, exchangeFor(options)), page: pageWith(rules, rateBooks(options), options) };
  const server = createServer({ requestTimeout: 30_000 }, (request, response) => respond(request, response, site));

  server.on("listening", () => {
    const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
    output.guard(() => output.entry({ text: `ccal is at ${address} (Ctrl+C stops it)`, data: { address } }, ""));
    if (options.open !== false) openBrowser(address, output);
  });
  server.on("error", (error) => {
    const isBusy = errorCodeOf(error) === "EADDRINUSE";
    if (isBusy && options.port === undefined) {
      server.listen(0, HOST);
      return;
    }
    const reason = isBusy ? "it is already in use" : errorCodeOf(error);
    const failure = new CcalError("usage", `cannot serve on port ${port}: ${reason}`, {
      hint: "--port 0 picks a free one",
    });
    process.exitCode = output.guard(() => output.error(failure));
  });
  server.listen(port, HOST);
}
