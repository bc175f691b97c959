import type { BuiltInFunction } from "./entry";
import { complexFunctions } from "./kinds/complex";
import { dateFunctions } from "./kinds/dates";
import { intervalFunctions } from "./kinds/intervals";
import { uncertaintyFunctions } from "./kinds/uncertainty";
import { chartFunctions } from "./lists/charts";
import { listFunctions } from "./lists/lists";
import { matrixFunctions } from "./lists/matrices";
import { rotationFunctions } from "./lists/rotations";
import { sampleFunctions } from "./lists/samples";
import { statisticalFunctions } from "./lists/statistics";
import { integerFunctions } from "./numbers/integers";
import { everydayFunctions } from "./numbers/logic-and-finance";
import { powerFunctions } from "./numbers/powers";
import { roundingFunctions } from "./numbers/rounding";
import { specialFunctions } from "./numbers/special";
import { trigonometricFunctions } from "./numbers/trigonometry";

export interface Topic {
  readonly title: string;
  /** A function, so that a topic's code loads only when one of its names is met. */
  entries(): BuiltInFunction[];
  /** Of the first release. The names of any other topic yield to a user's variables and units. */
  readonly isOriginal?: boolean;
  readonly givesLists?: boolean;
}

export const TOPICS: readonly Topic[] = [
  { title: "Powers and logarithms", entries: powerFunctions, isOriginal: true },
  { title: "Rounding", entries: roundingFunctions, isOriginal: true },
  { title: "Trigonometry", entries: trigonometricFunctions, isOriginal: true },
  { title: "Totals", entries: statisticalFunctions, isOriginal: true },
  { title: "Integers", entries: integerFunctions, isOriginal: true },
  { title: "Everyday", entries: () => everydayFunctions() },
  { title: "More trigonometry, gamma and erf", entries: () => specialFunctions() },
  { title: "Statistics", entries: () => sampleFunctions() },
  { title: "Complex numbers", entries: () => complexFunctions() },
  { title: "Uncertainty", entries: () => uncertaintyFunctions() },
  { title: "Intervals", entries: () => intervalFunctions() },
  { title: "Lists", entries: () => listFunctions(), givesLists: true },
  { title: "Matrices", entries: () => matrixFunctions(), givesLists: true },
  { title: "Rotations", entries: () => rotationFunctions(), givesLists: true },
  { title: "Charts", entries: () => chartFunctions() },
  { title: "Dates", entries: () => dateFunctions() },
];
