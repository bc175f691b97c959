// What a shell does to an expression that is not quoted.
import { readdirSync } from "node:fs";
import { CcalError } from "../support/errors";
import { quote } from "../support/wording";

/** The error for arguments that hold every name in the folder, which is what a shell makes of a bare `*`. */
function expandedStar(args: readonly string[], { input }: CcalError): CcalError | undefined {
  let names: string[];
  try {
    names = readdirSync(".").filter((name) => !name.startsWith("."));
  } catch {
    return undefined;
  }
  const given = new Set(args);
  if (names.length === 0 || args.length <= names.length || !names.every((name) => given.has(name))) return undefined;
  const message = `Invalid expression: the shell seems to have turned * into file names, such as ${quote(names[0] as string)}`;
  return new CcalError("syntax", message, { hint: 'multiply with x, or quote the expression: ccal -q "2 * 3"', input });
}

/** Git Bash makes a Windows path of an argument that starts with `/`, such as `C:/Program Files/Git/` of `/` alone. */
function convertedSlash(args: readonly string[], { input }: CcalError): CcalError | undefined {
  const path = args.find((arg) => /^[A-Z]:[\\/]/.test(arg) && arg.length > 3 && !!input?.includes(arg));
  if (path === undefined) return undefined;
  const message = `Invalid expression: Git Bash seems to have turned / into the path ${quote(path)}`;
  return new CcalError("syntax", message, {
    hint: 'quote the whole expression, as in ccal -q "6 / 2", or set MSYS_NO_PATHCONV=1',
    input,
  });
}

/** The error that names the shell as the cause, if it is one. */
export function blamingShell(args: readonly string[], error: CcalError): CcalError | undefined {
  if (error.code !== "syntax" && error.code !== "unknown-name") return undefined;
  return expandedStar(args, error) ?? convertedSlash(args, error);
}
