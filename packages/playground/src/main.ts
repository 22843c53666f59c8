/** The page: which work is open, and how it is saved and shared. */
import { showControls } from "./page/controls.js";
import { byId, make, notify } from "./page/dom.js";
import { FilePane } from "./page/file-pane.js";
import { OutputPane } from "./page/output-pane.js";
import { GALLERY } from "./work/gallery.js";
import { fragmentOf, LINK_PREFIX, workIn } from "./work/link.js";
import { SavedWorks } from "./work/saved-works.js";
import type { Work } from "./work/work.js";

/** Browsers take links of about 2 MB. */
const LONGEST_LINK = 1.9e6;
/** Above so many characters and bytes, saving waits for a pause in the typing. */
const LARGE_WORK = { size: 2e5, milliseconds: 800 };

const saved = new SavedWorks(() =>
  notify(
    "This browser does not let the page save your work. Download the files that you want to keep.",
  ),
);
const [[FIRST, firstWork]] = GALLERY;
let [key, work] = [FIRST, firstWork()];
let saving: { timer: ReturnType<typeof setTimeout>; now(): void } | undefined;

/** A link's key is its fragment. */
function original(name: string): Work | undefined {
  return name.startsWith(LINK_PREFIX) ? workIn(name) : GALLERY.get(name)?.();
}

function showGallery(): void {
  const links = new Set([...saved.works.keys(), key].filter((name) => !GALLERY.has(name)));
  const groups = new Map<string, HTMLOptGroupElement>();
  for (const name of [...GALLERY.keys(), ...links]) {
    const { topic = "", title = "" } = saved.works.get(name) ?? original(name) ?? {};
    const label = links.has(name) ? "from links" : topic;
    if (!groups.has(label)) groups.set(label, make("optgroup", { label }));
    groups
      .get(label)
      ?.append(
        new Option(saved.works.has(name) ? `${title} (changed)` : title, name, false, name === key),
      );
  }
  byId("gallery").replaceChildren(...groups.values());
  byId<HTMLButtonElement>("reset").disabled = !saved.works.has(key);
}

function changed(isListChanged: boolean = false): void {
  const [name, own] = [key, work];
  const now = (): void => {
    clearTimeout(saving?.timer);
    saving = undefined;
    const isFirstChange = !saved.works.has(name);
    saved.save(name, own);
    if (isFirstChange) showGallery();
  };
  clearTimeout(saving?.timer);
  if (own.files.reduce((size, { content }) => size + content.length, 0) < LARGE_WORK.size) now();
  else saving = { timer: setTimeout(now, LARGE_WORK.milliseconds), now };
  if (isListChanged) showControls(work, changed);
  output.noteChange();
}

const files = new FilePane(work, changed);
const output = new OutputPane(work, files);

/** Gives whether there is such a work. */
function open(name: string): boolean {
  saving?.now();
  const found = saved.works.get(name) ?? original(name);
  if (found === undefined) return false;
  [key, work] = [name, found];
  const isLink = name.startsWith(LINK_PREFIX);
  history.replaceState(null, "", isLink ? name : location.pathname + location.search);
  if (!isLink) saved.setLast(name);
  notify(
    isLink
      ? "This came in a link. Nothing runs until you ask, and your own work is still in the gallery."
      : "",
  );
  showGallery();
  showControls(work, changed);
  files.setWork(work);
  output.setWork(work);
  return true;
}

function openFromAddress(): void {
  const isLink = location.hash.startsWith(LINK_PREFIX);
  if (isLink && open(location.hash)) return;
  if (!open(saved.last ?? FIRST)) open(FIRST);
  if (isLink) notify("That link is damaged, or cut short, so nothing was opened from it.");
  else if (key === FIRST && !saved.works.has(key)) void output.run();
}

async function share(): Promise<void> {
  const link = new URL(fragmentOf(work), location.href).href;
  if (link.length > LONGEST_LINK)
    return notify("These files are too large for a link. Download them, and send those.");
  const isCopied = await Promise.resolve()
    .then(() => navigator.clipboard.writeText(link))
    .then(
      () => true,
      () => false,
    );
  const field = make("input", { value: link, readOnly: true, ariaLabel: "The link" });
  notify(
    `${isCopied ? "The link is copied." : "Copy this link."} It holds the files themselves.`,
    field,
  );
  field.select();
}

byId("share").onclick = () => void share();
byId<HTMLSelectElement>("gallery").onchange = ({ target }) =>
  void open((target as HTMLSelectElement).value);
byId("reset").onclick = () => {
  if (!confirm("Discard your changes to this example?")) return;
  saving?.now();
  saved.save(key, undefined);
  open(key);
  byId("gallery").focus();
};
byId("controls").onsubmit = (event) => {
  event.preventDefault();
  void output.run();
};
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void output.run();
});
addEventListener("hashchange", openFromAddress);
document.addEventListener("visibilitychange", () => saving?.now());

await saved.load();
openFromAddress();
