/** Works that were changed, in the browser's own database. Each example and each link has its own place. */
import type { Work } from "./work.js";

const STORE = "works";
/** Under this, the key of the work to open next time. */
const LAST = "$last";

function settled<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export class SavedWorks {
  readonly works = new Map<string, Work>();
  last: string | undefined = undefined;
  private database: IDBDatabase | undefined = undefined;

  /** @param onFailure is called if a change could not be saved */
  constructor(private readonly onFailure: () => void) {}

  async load(): Promise<void> {
    try {
      const opening = indexedDB.open("psec", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
      this.database = await settled(opening);
      const store = this.database.transaction(STORE).objectStore(STORE);
      const [keys, values] = await Promise.all([
        settled(store.getAllKeys()),
        settled<unknown[]>(store.getAll()),
      ]);
      keys.forEach((key, at) =>
        key === LAST
          ? (this.last = String(values[at]))
          : this.works.set(String(key), values[at] as Work),
      );
    } catch {
      // The first change will say that it cannot be saved.
    }
  }

  private write(key: string, value: unknown): void {
    if (this.database === undefined) return this.onFailure();
    const transaction = this.database.transaction(STORE, "readwrite");
    transaction.onabort = this.onFailure;
    if (value === undefined) transaction.objectStore(STORE).delete(key);
    else transaction.objectStore(STORE).put(value, key);
    transaction.commit();
  }

  /** @param work nothing, to forget it */
  save(key: string, work: Work | undefined): void {
    if (work) this.works.set(key, work);
    else this.works.delete(key);
    this.write(key, work);
  }

  setLast(key: string): void {
    this.last = key;
    if (this.database) this.write(LAST, key);
  }
}
