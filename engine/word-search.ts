const ASCII = 128;

interface Step {
  column: number;
  to: number;
}

/**
 * Finds which of many words a text holds, in one pass and in any letter case (Aho-Corasick). A
 * regular expression with this many alternatives is an order of magnitude slower, and misses words
 * that overlap.
 */
export class WordSearch {
  /** Characters that no word has share column 0. */
  private readonly columns = new Uint8Array(ASCII);
  private readonly width: number;
  /** For each state and column, the next state. */
  private readonly next: Uint32Array;
  /** For each state, the words that end there. */
  private readonly endings: (number[] | undefined)[];
  private readonly isEnding: Uint8Array;

  constructor(words: readonly string[]) {
    const letters = [...new Set(words.join("").toLowerCase())];
    letters.forEach((letter, index) => {
      for (const spelt of [letter, letter.toUpperCase()])
        this.columns[spelt.charCodeAt(0)] = index + 1;
    });
    this.width = letters.length + 1;
    const capacity = words.join("").length + 1;
    this.next = new Uint32Array(capacity * this.width);
    this.endings = new Array<undefined>(capacity).fill(undefined);
    this.isEnding = new Uint8Array(capacity);
    this.addFallbacks(this.addWords(words));
  }

  /** The positions, in the list of words, of those that occur. */
  find(text: string): Set<number> {
    const { columns, next, width, isEnding } = this;
    const isReached = new Uint8Array(isEnding.length);
    const reached: number[] = [];
    for (let index = 0, state = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      state = next[state * width + (code < ASCII ? (columns[code] as number) : 0)] as number;
      if (isEnding[state] === 0 || isReached[state] === 1) continue;
      isReached[state] = 1;
      reached.push(state);
    }
    return new Set(reached.flatMap((state) => this.endings[state] ?? []));
  }

  /** For each state, the steps that go on with some word. */
  private addWords(words: readonly string[]): Step[][] {
    const steps: Step[][] = [[]];
    words.forEach((word, position) => {
      let state = 0;
      for (let index = 0; index < word.length; index++) {
        const column = this.columns[word.charCodeAt(index)] ?? 0;
        const cell = state * this.width + column;
        if (this.next[cell] === 0) {
          this.next[cell] = steps.length;
          steps[state]?.push({ column, to: steps.length });
          steps.push([]);
        }
        state = this.next[cell] as number;
      }
      (this.endings[state] ??= []).push(position);
    });
    return steps;
  }

  /** Where a word breaks off, the search goes on from the longest end of it that starts another. */
  private addFallbacks(steps: readonly Step[][]): void {
    const { next, width, endings } = this;
    const queue = (steps[0] ?? []).map(({ to }) => ({ state: to, fallback: 0 }));
    for (const { state, fallback } of queue) {
      const inherited = endings[fallback];
      if (inherited) endings[state] = [...(endings[state] ?? []), ...inherited];
      if (endings[state]) this.isEnding[state] = 1;
      next.copyWithin(state * width, fallback * width, (fallback + 1) * width);
      for (const { column, to } of steps[state] ?? []) {
        queue.push({ state: to, fallback: next[state * width + column] as number });
        next[state * width + column] = to;
      }
    }
  }
}
