import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { CcalError } from "../../support/errors";
import { errorCodeOf } from "../output/terminal";
import { endOfLinks } from "./links";

const REASONS: Record<string, string> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  EFBIG: "it would be too large",
  ENOENT: "there is no such folder",
  ENOTDIR: "there is no such folder",
  EEXIST: "a file stands in its way",
  EISDIR: "it is a folder, not a file",
  ELOOP: "its links run in a circle",
  EBADF: "it is not open for writing",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  EBUSY: "another program has it locked",
};

export function unwritable(path: string, error: unknown): CcalError {
  if (error instanceof CcalError) return error;
  const code = errorCodeOf(error) ?? "";
  return new CcalError("input", `cannot write '${path}': ${REASONS[code] ?? code}`, { hint: "the file is as it was" });
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === "EPERM";
  }
}

/** Only root may give a file away, and others may choose only among their own groups. */
function keepOwner(file: number, { uid, gid }: Stats): void {
  for (const step of [() => fchownSync(file, -1, gid), () => fchownSync(file, uid, -1)]) {
    try {
      step();
    } catch {
      // That part stays the writer's.
    }
  }
}

/** Those of this file's drafts whose run is picked. */
function removeDrafts(target: string, picks: (pid: number) => boolean): void {
  const start = `.${basename(target)}.`;
  for (const name of readdirSync(dirname(target))) {
    const pid = name.startsWith(start) ? /^([1-9]\d{0,8})\.tmp$/.exec(name.slice(start.length))?.[1] : undefined;
    if (pid && picks(Number(pid))) rmSync(join(dirname(target), name), { force: true });
  }
}

export class Overtaken extends CcalError {}

/** A file's new content, which takes its place only once it is whole. */
export class Draft {
  private readonly target: string;
  private readonly path: string;
  private descriptor: number | undefined;

  constructor(private readonly name: string) {
    try {
      const old = statSync(name, { throwIfNoEntry: false });
      if (old && !old.isFile()) throw new CcalError("input", `cannot write '${name}': it is no ordinary file`);
      // A link stays a link.
      this.target = endOfLinks(name);
      this.path = join(dirname(this.target), `.${basename(this.target)}.${process.pid}.tmp`);
      if (old) accessSync(name, constants.W_OK);
      removeDrafts(this.target, (pid) => !isRunning(pid));
      this.descriptor = openSync(this.path, "wx");
      if (old) keepOwner(this.descriptor, old);
      if (old) fchmodSync(this.descriptor, old.mode);
    } catch (error) {
      throw unwritable(name, error);
    }
  }

  /**
   * Keeps every other run that is at work on the file from finishing. What is read from the file after this
   * is still its content when this draft takes its place, however long either run stalls.
   */
  cancelRivals(): void {
    this.attempt(() => removeDrafts(this.target, (pid) => pid !== process.pid));
  }

  write(bytes: Uint8Array): void {
    this.attempt((file) => {
      for (let done = 0; done < bytes.length; ) done += writeSync(file, bytes, done);
    });
  }

  finish(): void {
    this.attempt((file) => {
      fsyncSync(file);
      this.close();
      try {
        renameSync(this.path, this.target);
      } catch (error) {
        throw existsSync(this.path)
          ? error
          : new Overtaken("input", `cannot write '${this.name}': another program removed its draft`);
      }
    });
  }

  /** Harmless after `finish`. */
  discard(): void {
    this.close();
    rmSync(this.path, { force: true });
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private attempt(step: (file: number) => void): void {
    try {
      step(this.descriptor as number);
    } catch (error) {
      this.discard();
      throw unwritable(this.name, error);
    }
  }
}
