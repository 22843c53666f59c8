/** The command, its inputs and its settings. */
import {
  COMMANDS,
  isDomainCommand,
  settingsOf,
  type Command,
  type Setting,
  type Work,
} from "../work/work.js";
import { byId, make } from "./dom.js";

const EXAMPLES: Readonly<Record<Setting, string>> = {
  vary: "e.g. n=5..9 by 0.5",
  relax: "e.g. piecewise:4",
  method: "default",
  objective: "default",
  set: "e.g. n=3; m=1",
  "time-limit": "seconds",
};

function tick(label: string, checked: boolean, onTick: (isTicked: boolean) => void): HTMLElement {
  const box = make("input", { type: "checkbox", checked, onchange: () => onTick(box.checked) });
  return make("label", {}, box, label);
}

export function showControls(work: Work, onChange: () => void): void {
  const command = byId<HTMLSelectElement>("command");
  command.replaceChildren(
    ...COMMANDS.map((name) => new Option(name, name, false, name === work.command)),
  );
  command.onchange = () => {
    work.command = command.value as Command;
    showControls(work, onChange);
    onChange();
  };
  const changed =
    <Value>(change: (value: Value) => unknown) =>
    (value: Value): void => {
      change(value);
      onChange();
    };
  byId("inputs").replaceChildren(
    ...work.files.map((file) =>
      tick(
        file.name,
        file.isInput,
        changed((isTicked) => (file.isInput = isTicked)),
      ),
    ),
    ...(isDomainCommand(work.command)
      ? [
          tick(
            "use my model",
            work.hasOwnModel ?? false,
            changed((isTicked) => (work.hasOwnModel = isTicked)),
          ),
        ]
      : []),
  );
  byId("settings").replaceChildren(
    ...settingsOf(work.command).map((name) => {
      const field = make("input", {
        name,
        value: work.settings[name] ?? "",
        placeholder: EXAMPLES[name],
        spellcheck: false,
        autocomplete: "off",
      });
      field.oninput = changed(() => (work.settings[name] = field.value));
      return make("label", {}, name.replace("-", " "), field);
    }),
  );
}
