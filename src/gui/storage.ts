// Where storage is off or full, what the page knows lasts as long as the page.
// All tabs share the storage, so a tab keeps only what its own user did, and never what it has loaded or been told.

/** What this tab last knew to be stored under each key. */
const known = new Map<string, string | undefined>();

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(`ccal.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it is kept. */
export function keep(key: string, text: string): boolean {
  try {
    localStorage.setItem(`ccal.${key}`, text);
    known.set(key, text);
    return true;
  } catch {
    return false;
  }
}

/** Calls `follow` when another tab has changed what is stored. Returns a function that looks at once. */
export function watch(key: string, follow: () => void): () => void {
  known.set(key, recall(key));
  const look = () => {
    const text = recall(key);
    if (text === known.get(key)) return;
    known.set(key, text);
    follow();
  };
  // A page that comes back by the Back button has been told nothing while it was away.
  for (const type of ["storage", "pageshow"]) addEventListener(type, look);
  return look;
}

/** Anything may be stored there, so the caller checks each field. */
export function recallData(key: string): unknown {
  try {
    return JSON.parse(recall(key) ?? "null");
  } catch {
    return undefined;
  }
}

export const recallFields = (key: string): Record<string, unknown> => Object(recallData(key));
