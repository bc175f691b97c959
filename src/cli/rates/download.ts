// The only code that uses the network.
import { unescape as unescaped } from "node:querystring";
import { Agent, type buildConnector, Client, fetch, ProxyAgent } from "undici";
import { version } from "../../generated/about";
import { CcalError } from "../../support/errors";
import { MOST_BYTES, tooLarge } from "./file";

const PATIENCE_MILLISECONDS = 30_000;
const MOST_REDIRECTS = 5;
const BY_HAND = "download the file yourself and give its path to --update-rates";

/** As curl reads the environment, but that HTTPS_PROXY serves for plain HTTP too. */
export function proxyFor({ protocol, hostname }: URL, env: NodeJS.ProcessEnv): string | undefined {
  const setting = (name: string) => env[name] || env[name.toUpperCase()];
  const isExempt = (setting("no_proxy") ?? "")
    .split(/[\s,]+/)
    .map((entry) => entry.toLowerCase().replace(/^\*?\.|:\d+$/g, ""))
    .some((entry) => entry === "*" || hostname === entry || (entry !== "" && hostname.endsWith(`.${entry}`)));
  const proxy = isExempt ? undefined : (protocol === "http:" && setting("http_proxy")) || setting("https_proxy");
  return proxy && (proxy.includes("://") ? proxy : `http://${proxy}`);
}

/** Without a name and a password that it may hold. */
export const shownAddress = ({ origin, pathname }: URL): string => origin + pathname;

const CUT_OFF = "the connection was cut off";

/** Left alone, undici connects again without end where a proxy hangs up. */
function throughProxy(proxy: string): ProxyAgent {
  if (!URL.canParse(proxy)) throw new Error("the proxy's address is not valid");
  let hasTried = false;
  const factory = (origin: string | URL, options: object) => {
    const tunnel = (options as { connect: buildConnector.connector }).connect;
    const connect: buildConnector.connector = (target, done) => {
      if (hasTried) return done(new Error(CUT_OFF), null);
      hasTried = true;
      tunnel(target, done);
    };
    return new Client(origin, { connect });
  };
  return new ProxyAgent({ uri: proxy, factory });
}

/** fetch refuses an address that holds a name and a password. */
function signIn({ username, password }: URL): { authorization?: string } {
  const secret = Buffer.from(unescaped(`${username}:${password}`)).toString("base64");
  return username || password ? { authorization: `Basic ${secret}` } : {};
}

/** The body, or the address that the server sends ccal on to. */
async function request(url: URL, signal: AbortSignal): Promise<Buffer | URL> {
  const proxy = proxyFor(url, process.env);
  const dispatcher = proxy ? throughProxy(proxy) : new Agent();
  try {
    const response = await fetch(url.origin + url.pathname + url.search, {
      dispatcher,
      signal,
      redirect: "manual",
      headers: { "user-agent": `ccal/${version}`, ...signIn(url) },
    });
    const { status, headers, body } = response;
    const location = status >= 300 && status < 400 ? headers.get("location") : null;
    if (location) return new URL(location, url);
    if (status !== 200) {
      const hint = status >= 500 || status === 429 ? "try again later" : `check the address, or ${BY_HAND}`;
      throw new CcalError("input", `${shownAddress(url)} answered with status ${status}`, { hint });
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > MOST_BYTES) throw tooLarge(shownAddress(url));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    dispatcher.destroy().catch(() => {});
  }
}

function reasonOf(error: unknown): string {
  const { cause, code, message } = error as NodeJS.ErrnoException;
  if (cause instanceof Error) return reasonOf(cause);
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "there is no such host, or no network";
  if (code === "ECONNREFUSED") return "the connection was refused";
  return /SOCKET|ECONNRESET|CONTENT_LENGTH/.test(code ?? "") ? CUT_OFF : message;
}

export async function download(address: URL, patience = PATIENCE_MILLISECONDS): Promise<Buffer> {
  const signal = AbortSignal.timeout(patience);
  let url = address;
  try {
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const reply = await request(url, signal);
      if (!(reply instanceof URL)) return reply;
      if (reply.protocol !== "https:" && reply.protocol !== url.protocol)
        throw new Error("it redirects to a less secure address");
      url = reply;
    }
    throw new Error("it redirects too often");
  } catch (error) {
    if (error instanceof CcalError) throw error;
    const reason = signal.aborted ? `no whole answer came in ${patience / 1000} s` : reasonOf(error);
    const hint = `check the ${proxyFor(url, process.env) ? "proxy" : "connection"} and try again, or ${BY_HAND}`;
    throw new CcalError("input", `cannot download ${shownAddress(url)}: ${reason}`, { hint });
  }
}
