import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const MOST_LINKS = 40;

/** The number in a path such as /dev/fd/1, whose folder has no links in it. */
export function descriptorNamed(path: string): number | undefined {
  const [, pid = process.pid, number] = /^\/(?:dev|proc\/(\d+))\/fd\/(\d+)$/.exec(path) ?? [];
  return number && Number(pid) === process.pid ? Number(number) : undefined;
}

/** Where a name leads, whether or not a file is there yet. */
export function endOfLinks(name: string): string {
  let next = name;
  for (let links = 0; links < MOST_LINKS; links++) {
    const path = join(realpathSync.native(dirname(next)), basename(next));
    const isLink = descriptorNamed(path) === undefined && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLink) return path;
    const link = readlinkSync(path);
    // Not joined, as `..` after a link is for the system to follow.
    next = isAbsolute(link) ? link : dirname(path) + sep + link;
  }
  throw Object.assign(new Error(), { code: "ELOOP" });
}
