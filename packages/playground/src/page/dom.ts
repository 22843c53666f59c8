/** Elements are built from parts, and a string is always text. */
import type { Download } from "../jobs/protocol.js";

type Child = Node | string | false | undefined;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function button(
  label: string,
  onclick: () => void,
  className: string = "",
): HTMLButtonElement {
  return make("button", { type: "button", onclick, className }, label);
}

const DOWNLOAD_MILLISECONDS = 60_000;

export function download({ name, content }: Download): void {
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: "application/octet-stream" }),
  );
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

export function downloadButton(file: Download): HTMLButtonElement {
  const own = button(`↓ ${file.name}`, () => download(file), "quiet");
  own.ariaLabel = `Download ${file.name}`;
  return own;
}

/** It can be scrolled sideways, also by keyboard. */
export function scroller(label: string, ...children: Child[]): HTMLElement {
  return make(
    "div",
    { className: "scroller", tabIndex: 0, role: "group", ariaLabel: label },
    ...children,
  );
}

/** Fills a tab list. The arrow keys move within it, and Tab leaves it. */
export function showTabs(
  list: HTMLElement,
  names: readonly string[],
  chosen: string,
  onChoose: (name: string) => void,
): void {
  const hadFocus = list.contains(document.activeElement);
  const tabs = names.map((name, at) => {
    const onkeydown = (event: KeyboardEvent): void => {
      const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      onChoose(names.at(next % names.length) ?? name);
    };
    const isChosen = name === chosen;
    return make(
      "button",
      {
        type: "button",
        role: "tab",
        ariaSelected: String(isChosen),
        tabIndex: isChosen ? 0 : -1,
        onclick: () => onChoose(name),
        onkeydown,
      },
      name,
    );
  });
  list.replaceChildren(...tabs);
  if (hadFocus) tabs[names.indexOf(chosen)]?.focus();
}

function dismiss(): void {
  notify("");
  byId("share").focus();
}

export function notify(text: string, ...more: Child[]): void {
  byId("notice").replaceChildren(
    ...(text ? [make("p", {}, text, ...more, button("Dismiss", dismiss, "quiet"))] : []),
  );
}
