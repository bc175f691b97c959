import type { Settings } from "../answers/answer";
import { byId } from "./dom";
import { keep, recallFields, watch } from "./storage";

const MOST_DIGITS = 100;

const digitsIn = (given: unknown) =>
  Number.isInteger(given) && Number(given) >= 1 && Number(given) <= MOST_DIGITS ? Number(given) : undefined;

/** Digits and grouping for all tools. The settings change in place; the command's options come before stored ones. */
export function controlledSettings(given: Settings, onChange: () => void): Settings {
  const [digits, group] = [byId<HTMLInputElement>("digits"), byId<HTMLInputElement>("group")];
  const stored = recallFields("settings");
  const settings = { ...given };
  if (given.precision === undefined) settings.digits ??= digitsIn(stored.digits);
  settings.group ??= stored.group === true;
  const show = (fields: { digits?: unknown; group?: unknown }) => {
    digits.value = typeof fields.digits === "number" ? `${fields.digits}` : "";
    group.checked = fields.group === true;
  };
  const apply = () => {
    settings.digits = digitsIn(digits.valueAsNumber);
    settings.precision = settings.digits ? undefined : given.precision;
    settings.group = group.checked;
    digits.setAttribute("aria-invalid", `${!digits.validity.valid}`);
    onChange();
  };
  show(settings);
  byId("controls").addEventListener("input", () => {
    keep("settings", JSON.stringify({ digits: digitsIn(digits.valueAsNumber), group: group.checked }));
    apply();
  });
  watch("settings", () => {
    show(recallFields("settings"));
    apply();
  });
  return settings;
}
