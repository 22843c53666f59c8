/** The tabs of a work's files, and the ways in which files come and go. */
import { decodeText } from "@psec/dsl";
import { libraryFiles } from "../work/gallery.js";
import { isFileName, isModel, type Work, type WorkFile } from "../work/work.js";
import { byId, download, make, notify, showTabs } from "./dom.js";
import { Editors } from "./editors.js";

const WORKBOOK = /\.(?:xlsx|xlsm|xls|ods)$/i;
const [UPLOAD, NEW] = ["/upload", "/new"];

export class FilePane {
  shown: WorkFile | undefined = undefined;
  private readonly editors: Editors;

  /** @param onChange is told whether the list of files or inputs has changed too */
  constructor(
    private work: Work,
    private readonly onChange: (isListChanged: boolean) => void,
  ) {
    this.editors = new Editors(
      () => onChange(false),
      (name) => this.open(name),
    );
    const [add, upload] = [byId<HTMLSelectElement>("add"), byId<HTMLInputElement>("upload")];
    // An arrow key would otherwise choose the first entry at once.
    add.onkeydown = (event) => {
      if (!event.key.startsWith("Arrow") || !add.showPicker) return;
      event.preventDefault();
      add.showPicker();
    };
    add.onchange = () => {
      if (add.value === UPLOAD) upload.click();
      else if (add.value === NEW) this.create();
      else this.open(add.value);
      add.value = "";
    };
    upload.onchange = () =>
      void this.take([...(upload.files ?? [])]).then(() => (upload.value = ""));
    byId("save-file").onclick = () => this.shown && download(this.shown);
    byId("remove-file").onclick = () => this.remove();
    addEventListener(
      "dragover",
      (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
    );
    // Before an editor, which would paste the file into the one that it shows.
    addEventListener(
      "drop",
      (event) => {
        if (!event.dataTransfer?.files.length) return;
        event.preventDefault();
        event.stopPropagation();
        void this.take([...event.dataTransfer.files]);
      },
      true,
    );
  }

  setWork(work: Work): void {
    this.work = work;
    this.show(work.files.at(0));
  }

  private show(file: WorkFile | undefined): void {
    const { topic, files } = this.work;
    this.shown = file;
    const names = files.map(({ name }) => name);
    showTabs(byId("file-tabs"), names, file?.name ?? "", (name) => this.open(name));
    const views = this.editors.update(topic, files);
    const words = file
      ? `A workbook of ${Math.ceil(file.content.length / 1000)} kB. To change it, drop it here again.`
      : "Drop a model and its data here.";
    byId("editor").replaceChildren(
      (file && views.get(file)?.dom) ?? make("p", { className: "empty" }, words),
    );
    const others = [...libraryFiles(topic).keys()].filter((name) => !names.includes(name));
    byId("add").replaceChildren(
      new Option("Add…", ""),
      new Option("From this computer", UPLOAD),
      new Option("An empty file", NEW),
      ...(others.length > 0
        ? [
            make(
              "optgroup",
              { label: "From the library" },
              ...others.map((name) => new Option(name)),
            ),
          ]
        : []),
    );
  }

  private put(file: WorkFile): void {
    const { files } = this.work;
    const at = files.findIndex(({ name }) => name === file.name);
    files.splice(at < 0 ? files.length : at, Number(at >= 0), file);
    this.show(file);
    this.onChange(true);
  }

  /** Shows a file, from the library if the work lacks it. */
  open(name: string, line?: number): WorkFile | undefined {
    let file = this.work.files.find((own) => own.name === name);
    const content = libraryFiles(this.work.topic).get(name);
    if (file) this.show(file);
    else if (content !== undefined) this.put((file = { name, content, isInput: false }));
    if (file && line !== undefined) this.editors.goTo(file, line);
    return file;
  }

  has(name: string): boolean {
    return (
      this.work.files.some((own) => own.name === name && typeof own.content === "string") ||
      libraryFiles(this.work.topic).has(name)
    );
  }

  private create(): void {
    const name = prompt("The file's name, such as mine.pse or prices.csv")?.trim();
    if (!name) return;
    if (!isFileName(name) || WORKBOOK.test(name))
      notify(`${name} cannot be the name of a text file.`);
    else if (this.open(name) === undefined) this.put({ name, content: "", isInput: true });
  }

  private remove(): void {
    const { shown, work } = this;
    if (!shown || !confirm(`Remove ${shown.name} from this page?`)) return;
    work.files = work.files.filter((file) => file !== shown);
    this.show(work.files.at(0));
    this.onChange(true);
  }

  /** The new models take the place of the old as inputs, and so does the new data. */
  private async take(given: readonly File[]): Promise<void> {
    const [taken, remarks]: [WorkFile[], string[]] = [[], []];
    for (const file of given) {
      const { name } = file;
      try {
        const bytes = new Uint8Array(await file.arrayBuffer());
        const content = WORKBOOK.test(name)
          ? bytes
          : decodeText(name, bytes, ({ message }) => remarks.push(`${message}.`)).text;
        if (!this.work.files.some((own) => own.name === name) || confirm(`Replace ${name}?`))
          taken.push({ name, content, isInput: true });
      } catch (failure) {
        remarks.push(
          `${name} was not added: ${failure instanceof Error ? failure.message : String(failure)}.`,
        );
      }
    }
    const added = taken.filter(({ name }) => !this.work.files.some((own) => own.name === name));
    const replaced = this.work.files.filter(
      (own) =>
        own.isInput &&
        added.some((file) => isModel(file) === isModel(own)) &&
        !taken.some(({ name }) => name === own.name),
    );
    for (const own of replaced) own.isInput = false;
    if (replaced.length > 0)
      remarks.push(`No longer among the inputs: ${replaced.map(({ name }) => name).join(", ")}.`);
    for (const file of taken) this.put(file);
    notify(remarks.join(" "));
  }
}
