import type { IncomingMessage, ServerResponse } from "node:http";
import { realIn } from "../../answers/answer";
import { ratesField } from "../../answers/outcome";
import { kindsOfQuantity, unitNamesOf } from "../../modules/converter/catalogue";
import { convertParts } from "../../modules/converter/convert";
import { sign } from "../../numbers/real";
import { toDouble } from "../../numbers/real/writing/format";
import { asCcalError, CcalError } from "../../support/errors";
import { formulaOf } from "../../units/conversion/in-words";
import type { Registry } from "../../units/registry";

const MOST_BODY_BYTES = 64 * 1024;
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::(\d+))?$/i;

interface Site {
  readonly page: string;
  readonly units: Registry;
}

function send(response: ServerResponse, status: number, body: string | object, policy = "default-src 'none'"): void {
  const isPage = typeof body === "string";
  response.writeHead(status, {
    "Content-Type": `${isPage ? "text/html" : "application/json"}; charset=utf-8`,
    "Content-Security-Policy": `${policy}; frame-ancestors 'none'`,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  });
  response.end(isPage ? body : JSON.stringify(body));
}

/** A number as the body has it, where a double would be 0 or infinite in its place, or has lost digits to its range. */
function writtenValue(body: string, value: number): string {
  if (Math.abs(value) > 1e-300 && Number.isFinite(value)) return `${value}`;
  const quoted = body.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token[0] === '"' ? token : `"${token}"`,
  );
  const written: string = JSON.parse(quoted).value;
  return /^[^eE]*[1-9]/.test(written) ? written : "0";
}

function convert(body: string, units: Registry): object {
  let given: Record<string, unknown>;
  try {
    given = { ...JSON.parse(body) };
  } catch {
    throw new CcalError("usage", "the body is not JSON");
  }
  const { type, value, fromUnit, toUnit } = given;
  if (typeof value !== "number" && typeof value !== "string")
    throw new CcalError("usage", "value must be a number, or an expression in a string");
  if (typeof fromUnit !== "string" || typeof toUnit !== "string")
    throw new CcalError("usage", "fromUnit and toUnit must be strings");
  if (typeof (type ?? "") !== "string") throw new CcalError("usage", "type must be the name of a rule");
  const question = {
    value: typeof value === "number" ? writtenValue(body, value) : value,
    from: fromUnit,
    to: toUnit,
    rule: (type as string) || undefined,
  };
  const { answer, conversion, remarks } = convertParts(question, units, {});
  const exact = realIn(answer, "this route");
  const result = toDouble(exact);
  if (result === 0 && sign(exact) !== 0)
    throw new CcalError("limit", `the result, ${answer.text}, is too close to zero for a JavaScript number`);
  const explanation = `${question.value} ${conversion.from.text} = ${answer.text} (${formulaOf(conversion)})`;
  return {
    result,
    explanation,
    ...(remarks.warnings.length > 0 && { warnings: remarks.warnings }),
    ...ratesField(remarks),
  };
}

function answerConversion(request: IncomingMessage, response: ServerResponse, units: Registry): void {
  const chunks: Buffer[] = [];
  let size = 0;
  request.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size <= MOST_BODY_BYTES) chunks.push(chunk);
    // The rest is read and dropped, so that the client gets to see the refusal.
    else if (!response.headersSent) send(response, 413, { error: "the body is too large: the limit is 64 KiB" });
  });
  request.on("end", () => {
    if (response.headersSent) return;
    try {
      send(response, 200, convert(Buffer.concat(chunks).toString(), units));
    } catch (thrown) {
      const { message, hint, code } = asCcalError(thrown);
      send(response, 400, { error: hint ? `${message} (${hint})` : message, code });
    }
  });
}

/** Three fixed routes. No part of a request ever names a file. */
export function respond(request: IncomingMessage, response: ServerResponse, { page, units }: Site): void {
  const { host = "", origin } = request.headers;
  const named = OWN_HOST.exec(host);
  // Another site can reach this port from the user's browser, under its own name or from its own pages.
  const isOwn =
    named &&
    Number(named[1] ?? request.socket.localPort) === request.socket.localPort &&
    (!origin || origin === `http://${host}`);
  const path = request.url?.split("?")[0];
  const method = path === "/convert" ? "POST" : path === "/" || path === "/units" ? "GET" : undefined;
  if (!isOwn) send(response, 403, { error: "this server answers only under its own address" });
  else if (!method) send(response, 404, { error: "there is no such route" });
  else if (request.method?.replace("HEAD", "GET") !== method)
    send(response.setHeader("Allow", method), 405, { error: `use ${method}` });
  else if (path === "/convert") answerConversion(request, response, units);
  else if (path === "/") send(response, 200, page, /Content-Security-Policy" content="([^"]+)"/.exec(page)?.[1]);
  else
    send(
      response,
      200,
      Object.fromEntries(kindsOfQuantity(units).map((rule) => [rule.name, unitNamesOf(rule, units)])),
    );
}
