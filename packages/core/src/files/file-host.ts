import type { Host } from "@psec/compiler";
import { fail, type Source } from "@psec/dsl";
import type { Paths } from "../platform/platform.js";
import type { SourceReader } from "./source-reader.js";

const TERMINAL_NAMES = new Set(["/dev/stdout", "/dev/stderr"]);

function isUnder(paths: Paths, folder: string, path: string): boolean {
  const way = paths.relative(folder, path);
  return !/^\.\.(?:[/\\]|$)/.test(way) && !paths.isAbsolute(way);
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
    const { files } = this.reader;
    const target = files.targetOf(path);
    if (
      ![".", ...this.allowedFolders].some((folder) =>
        isUnder(files.paths, files.targetOf(folder), target),
      )
    ) {
      fail(
        "file",
        `a model may not write ${path}, which is outside the working directory`,
        undefined,
        {
          hint: `allow it with --allow-write ${files.paths.dirname(target)}`,
        },
      );
    }
    if (files.kindOf(target) === "folder") fail("file", `cannot write ${path}: it is a folder`);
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

  /** What was there before, if it stays, and then what the model wrote. */
  private content(target: string): Uint8Array[] {
    const { files } = this.reader;
    const { keepsOld = false, text = "" } = this.pending.get(target) ?? {};
    return [
      ...(keepsOld && files.kindOf(target) ? [files.readBytes(target)] : []),
      new TextEncoder().encode(text),
    ];
  }

  read(path: string): Source {
    const { files } = this.reader;
    const target = this.targets.get(path);
    if (target !== undefined) {
      const parts = this.content(target).map((part) => new TextDecoder().decode(part));
      return { name: path, text: parts.join("") };
    }
    const besideModel = files.paths.join(this.modelFolder, path);
    return this.reader.decode(
      !files.kindOf(path) && files.kindOf(besideModel) ? besideModel : path,
    );
  }

  async commit(): Promise<void> {
    const { files } = this.reader;
    for (const target of this.pending.keys()) {
      files.makeFolder(files.paths.dirname(target));
      await files.write(target, this.content(target));
    }
    this.pending.clear();
  }
}
