import { homedir } from "node:os";
import { join } from "node:path";

function userFolder(xdgVariable: string, windowsVariable: string, ...inHome: string[]): string {
  const { env, platform } = process;
  const base =
    env[xdgVariable] || (platform === "win32" && env[windowsVariable]) || join(env.HOME || homedir(), ...inHome);
  return join(base, "ccal");
}

export const configFolder = (): string => userFolder("XDG_CONFIG_HOME", "APPDATA", ".config");
export const stateFolder = (): string => userFolder("XDG_STATE_HOME", "LOCALAPPDATA", ".local", "state");
export const dataFolder = (): string => userFolder("XDG_DATA_HOME", "LOCALAPPDATA", ".local", "share");
