/** A place's name without its case, accents and marks, so that `St. John's` is `saint johns`. */
export const placeKey = (name: string): string =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f.'\u2018\u2019]/g, "")
    .replaceAll("\u0142", "l")
    .replace(/[ _-]+/g, " ")
    .replace(/^the /, "")
    .replace(/^st /, "saint ")
    .trim();
