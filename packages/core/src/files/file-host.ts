import type { Host } from "@psec/compiler";
import { DiagnosticError, fail, type Source } from "@psec/dsl";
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
    if (this.reader.hasLoaded(target))
      fail("file", `cannot write ${path}: it is an input of this run`);
    return target;
  }

  /** A refusal is the model's fault, and not the command line's. */
  private expectReplaceable(path: string): void {
    const { files } = this.reader;
    try {
      if (files.kindOf(path)) files.expectWritable(path);
    } catch (failure) {
      if (!(failure instanceof DiagnosticError)) throw failure;
      fail("file", failure.diagnostics[0].message);
    }
  }

  write(path: string, text: string, append: boolean): void {
    if (TERMINAL_NAMES.has(path)) return this.print(text);
    if (path === "/dev/null") return;
    const target = this.targets.get(path) ?? this.allowedTarget(path);
    this.targets.set(path, target);
    const file = this.pending.get(target);
    if (!append && file?.keepsOld !== false) this.expectReplaceable(path);
    if (file && append) file.text += text;
    else this.pending.set(target, { keepsOld: append, text });
  }

  read(path: string): Source {
    const { files } = this.reader;
    const written = this.pending.size > 0 ? this.pending.get(files.targetOf(path)) : undefined;
    if (written) {
      const old = written.keepsOld && files.kindOf(path) ? this.reader.decode(path).text : "";
      return { name: path, text: old + written.text };
    }
    const besideModel = files.paths.join(this.modelFolder, path);
    return this.reader.decode(
      !files.kindOf(path) && files.kindOf(besideModel) ? besideModel : path,
    );
  }

  async commit(): Promise<void> {
    const { files } = this.reader;
    for (const [target, { keepsOld, text }] of this.pending) {
      files.makeFolder(files.paths.dirname(target));
      await (keepsOld ? files.append(target, text) : files.write(target, text));
    }
    this.pending.clear();
  }
}
