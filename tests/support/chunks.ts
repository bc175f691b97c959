import fc from "fast-check";

export const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

/** The bytes in pieces of the given sizes, round and round. */
export function* chunksOf(bytes, sizes) {
  for (let [at, count] = [0, 0]; at < bytes.length; count++) {
    const end = at + sizes[count % sizes.length];
    yield bytes.subarray(at, end);
    at = end;
  }
}
