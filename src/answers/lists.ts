import { withMark } from "../numbers/real/writing/format";
import { hold } from "../numbers/work";
import type { List } from "../values/lists/list";
import { sharedUnit } from "../values/lists/shared-unit";
import { isList, type Value } from "../values/value";
import type { Answer } from "./answer";

/** In the fields of the element and of the list, and again in their JSON. */
const COPIES_OF_TEXT = 16;

/** `[1, 2] m`, or `[1 m, 2 kg]`. `single` writes one element. */
export function listAnswer(list: List, single: (value: Value) => Answer, decimalComma: boolean | undefined): Answer {
  const elements = list.elements.map((value) => {
    if (isList(value)) return listAnswer(value as List, single, decimalComma);
    const answer = single(value);
    hold(COPIES_OF_TEXT * answer.text.length);
    return answer;
  });
  const joined = (textOf: (element: Answer) => string, separator = decimalComma ? ";" : ",") =>
    `[${elements.map(textOf).join(`${separator} `)}${elements.length === 1 ? separator : ""}]`;
  const isPlain = elements.every(({ parts }) => parts.length === 1);
  const unit = isPlain && elements.every(({ parts }) => parts[0]?.unit) ? sharedUnit(list) : undefined;
  const value = joined((element) => element.value, ",");
  const number = isPlain ? joined(({ parts }) => parts[0]?.number ?? "") : withMark(value, decimalComma);
  return {
    text: unit ? `${number} ${unit.text}` : joined(({ text }) => text),
    value,
    unit,
    exact: elements.every(({ exact }) => exact),
    parts: [{ number, unit }],
    amount: undefined,
    fields: { kind: "list" },
    elements,
    explanation: undefined,
  };
}
