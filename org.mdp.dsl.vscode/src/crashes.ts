const TOLERATED = 3;
const MEMORY_MILLISECONDS = 3 * 60_000;

/** Tells a server that died from one that dies whenever it is started. */
export class Crashes {
  #recent: number[] = [];

  areTooManyWith(latest: number): boolean {
    this.#recent = [...this.#recent, latest].filter((time) => time >= latest - MEMORY_MILLISECONDS);
    return this.#recent.length > TOLERATED;
  }
}
