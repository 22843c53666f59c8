import { existsSync, lstatSync, mkdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Host } from "@psec/compiler";
import { fail, type Source } from "@psec/dsl";
import { onFile } from "./file-error.js";
import { readBytes, type SourceReader } from "./source-reader.js";
import { writeWhole } from "./write-whole.js";

const TERMINAL_NAMES = new Set(["/dev/stdout", "/dev/stderr"]);

/** Where a path really leads, through any links, whether or not the file exists yet. */
function realPath(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  return join(realPath(dirname(path)), basename(path));
}

function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Holds back the files that a model writes until `commit`, so that a failed run changes none. */
export class FileHost implements Host {
  private readonly pending = new Map<string, { keepsOld: boolean; text: string }>();
  private readonly targets = new Map<string, string>();

  /** @param modelFolder where a table is looked for if it is not in the working directory */
  constructor(
    readonly print: (text: string) => void,
    private readonly reader: SourceReader,
    private readonly modelFolder: string,
    private readonly allowedFolders: readonly string[],
  ) {}

  private allowedTarget(path: string): string {
    const locate = (name: string): string => onFile("write", name, () => realPath(resolve(name)));
    const target = locate(path);
    if (![".", ...this.allowedFolders].some((folder) => isUnder(locate(folder), target))) {
      fail(
        "file",
        `a model may not write ${path}, which is outside the working directory`,
        undefined,
        {
          hint: `allow it with --allow-write ${dirname(target)}`,
        },
      );
    }
    if (existsSync(target) && lstatSync(target).isDirectory())
      fail("file", `cannot write ${path}: it is a folder`);
    if (this.reader.hasRead(target))
      fail("file", `cannot write ${path}: it is an input of this run`);
    return target;
  }

  write(path: string, text: string, append: boolean): void {
    if (TERMINAL_NAMES.has(path)) return this.print(text);
    if (path === "/dev/null") return;
    const target = this.targets.get(path) ?? this.allowedTarget(path);
    this.targets.set(path, target);
    const file = this.pending.get(target);
    if (file && append) file.text += text;
    else this.pending.set(target, { keepsOld: append, text });
  }

  private content(target: string): Buffer {
    const { keepsOld = false, text = "" } = this.pending.get(target) ?? {};
    return Buffer.concat([
      ...(keepsOld && existsSync(target) ? [readBytes(target)] : []),
      Buffer.from(text),
    ]);
  }

  read(path: string): Source {
    const target = this.targets.get(path);
    if (target !== undefined) return { name: path, text: this.content(target).toString() };
    const besideModel = join(this.modelFolder, path);
    return this.reader.decode(!existsSync(path) && existsSync(besideModel) ? besideModel : path);
  }

  async commit(): Promise<void> {
    for (const target of this.pending.keys()) {
      onFile("write", target, () => mkdirSync(dirname(target), { recursive: true }));
      await writeWhole(target, this.content(target));
    }
    this.pending.clear();
  }
}
