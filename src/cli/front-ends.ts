import type { Options } from "./options";
export function runFrontEnd(_: Options): void {}
