import { secondsIn } from "../../values/dates/span";
import { fromUnix } from "../../values/dates/times";
import { realNumber } from "../../values/value";
import { type BuiltInFunction, type Compute, entry } from "../entry";

const unix: Compute = ([value], name, environment) =>
  fromUnix(secondsIn(value) ?? realNumber(value, name, environment.units), environment);

export const dateFunctions = (): BuiltInFunction[] => [
  entry("unix", "seconds", "the time so long after the start of 1970 in UTC", "unix(1797724800) to UTC", unix),
];
