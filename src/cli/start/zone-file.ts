import { realpathSync } from "node:fs";

/** TZ may name a zone's file, which Node.js takes for UTC. Its real path holds the zone's name. */
export function followZoneFile(): void {
  const path = /^:?(\/.*)/.exec(process.env.TZ ?? "")?.[1];
  // This one may be a copy, which only the system can name.
  if (path === "/etc/localtime") delete process.env.TZ;
  else if (path) {
    try {
      process.env.TZ = realpathSync(path);
    } catch {
      // A date that needs the zone names the fault.
    }
  }
}
