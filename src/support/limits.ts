export const MAX_LINE_LENGTH = 1_000_000;
export const MAX_DEPTH = 500;
export const MAX_DIGITS = 100_000;
export const MAX_APPROXIMATE_DIGITS = 500;
export const MAX_NAME_LENGTH = 200;
export const MAX_RULE_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_DEFINITION_DEPTH = 100;
export const MAX_UNIT_EXPONENT = 1_000_000;
