import { withoutWording } from "../promised";
import type { Json } from "../records";
import { scriptOf, watch } from "./process";

export interface Route {
  readonly path: string;
  /** Makes it a POST. A string is sent as it is. */
  readonly body?: Json;
  /** The answer holds lists that may grow. */
  readonly grows?: boolean;
}

interface Server {
  readonly address: string;
  stop(): Promise<unknown>;
}

export async function serve(root: string): Promise<Server> {
  const args = "--gui --no-open --port 0 --rules timber.json".split(" ");
  const { child, done, until } = watch(process.execPath, [scriptOf(root), ...args]);
  const stop = () => {
    child.kill();
    return done;
  };
  return { address: await until(/http:\/\/127\.0\.0\.1:\d+\//), stop };
}

export async function askRoute({ address }: Server, { path, body }: Route): Promise<Json> {
  const post = { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) };
  const response = await fetch(new URL(path, address), body === undefined ? {} : post);
  const type = response.headers.get("content-type");
  const text = await response.text();
  return { status: response.status, type, ...(type?.includes("json") && { json: withoutWording(text) }) };
}
