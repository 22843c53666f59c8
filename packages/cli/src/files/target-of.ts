import { existsSync, lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const MOST_LINKS = 40;
const DESCRIPTOR = /^\/(?:dev|proc\/\d+)\/fd\/(\d+)$/;

/** The open file of this process that a target stands for, such as 1 for `/dev/stdout`. */
export function descriptorOf(target: string): number | undefined {
  const isOwn = target.startsWith("/dev/") || target.startsWith(`/proc/${process.pid}/`);
  const match = isOwn ? DESCRIPTOR.exec(target) : null;
  return match ? Number(match[1]) : undefined;
}

/** Where a write to the path would land. Links are followed even to what is missing, but not past a descriptor. */
export function targetOf(path: string, links: number = 0): string {
  const folder = dirname(path);
  const isReal = existsSync(folder) || folder === path;
  const target = join(
    isReal ? realpathSync.native(folder) : targetOf(folder, links),
    basename(path),
  );
  if (descriptorOf(target) !== undefined) return target;
  if (!lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) return target;
  // The system's own error names a loop of links.
  if (links > MOST_LINKS) return realpathSync(target);
  const link = readlinkSync(target);
  return targetOf(isAbsolute(link) ? link : `${dirname(target)}${sep}${link}`, links + 1);
}
