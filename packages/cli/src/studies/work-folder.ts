/** Where a study keeps its finished tasks. Each is a file that appears whole, named by a hash of what was asked. */
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { version } from "../../../../package.json";
import { DISK } from "../files/disk.js";
import { onFile } from "../files/file-error.js";

/** JSON has no infinities. */
const NUMBER = "$number";

export interface Said {
  readonly severity: string;
  readonly text: string;
}

export interface Finished<Result> {
  /** The hash of each file that was read, and of each folder's names, by its path. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly messages: readonly Said[];
  readonly result: Result;
}

export function hashOf(content: string | Uint8Array): string {
  return process
    .getBuiltinModule("node:crypto")
    .createHash("sha256")
    .update(content)
    .digest("hex")
    .slice(0, 32);
}

/** Empty if there is no such file or folder. */
export function fingerprint(path: string): string {
  try {
    return hashOf(
      statSync(path).isDirectory() ? readdirSync(path).sort().join("/") : readFileSync(path),
    );
  } catch {
    return "";
  }
}

function encoded(value: unknown): string {
  return JSON.stringify(value, (_, own: unknown) =>
    typeof own === "number" && !Number.isFinite(own) ? { [NUMBER]: String(own) } : own,
  );
}

export function keyOf(kind: string, options: object): string {
  return hashOf(
    encoded([version, kind, Object.entries(options).sort(([a], [b]) => (a < b ? -1 : 1))]),
  );
}

export class WorkFolder {
  readonly path: string;

  constructor(given: string) {
    this.path = resolve(given);
  }

  pathOf(part: "rows" | "jobs" | "logs", name: string): string {
    return join(this.path, part, name);
  }

  make(...parts: ("rows" | "jobs" | "logs")[]): void {
    for (const part of parts) DISK.makeFolder(join(this.path, part));
  }

  names(part: "rows" | "jobs"): string[] {
    const folder = join(this.path, part);
    return (existsSync(folder) ? readdirSync(folder) : []).flatMap(
      (name) => /^(\w+)\.json$/.exec(name)?.[1] ?? [],
    );
  }

  /** Nothing if it is missing or damaged. */
  read<Value>(part: "rows" | "jobs", name: string): Value | undefined {
    try {
      return JSON.parse(
        readFileSync(this.pathOf(part, `${name}.json`), "utf8"),
        (_, own: unknown) =>
          typeof own === "object" && own !== null && NUMBER in own ? Number(own[NUMBER]) : own,
      ) as Value;
    } catch {
      return undefined;
    }
  }

  /** At one go, since a write that listens for signals would take Ctrl-C from the study. */
  writeText(path: string, text: string): void {
    const draft = `${path}.${process.pid}.tmp`;
    onFile("write", path, () => {
      try {
        writeFileSync(draft, text);
        renameSync(draft, path);
      } finally {
        rmSync(draft, { force: true });
      }
    });
  }

  write(part: "rows" | "jobs", name: string, value: object): void {
    this.writeText(this.pathOf(part, `${name}.json`), `${encoded(value)}\n`);
  }

  remove(part: "rows" | "jobs", name: string): void {
    rmSync(this.pathOf(part, `${name}.json`), { force: true });
  }
}
