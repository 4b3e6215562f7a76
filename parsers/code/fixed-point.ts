import type { Expr } from "./graph.js";

const MAX_REVISIONS = 8;

type ValueOf<T> = (expression: Expr) => T;

interface Cell<T> {
  expression: Expr;
  value: T;
  revisions: number;
  isQueued: boolean;
  /** The cells that were computed from this one. Most have just one, and need no set. */
  reader: Cell<T> | undefined;
  laterReaders: Set<Cell<T>> | undefined;
}

/**
 * Computes a value for each of a file's expressions from those of the others, again and again until
 * none changes. One that keeps changing ends as `unsettled`.
 */
export function solve<T>(
  expressions: readonly Expr[],
  compute: (expression: Expr, valueOf: ValueOf<T>) => T,
  { start, unsettled }: { start: T; unsettled: T },
): ValueOf<T> {
  const cells = expressions.map((expression): Cell<T> => ({
    expression,
    value: start,
    revisions: 0,
    isQueued: true,
    reader: undefined,
    laterReaders: undefined,
  }));
  const cellOf = ({ index }: Expr): Cell<T> => cells[index] as Cell<T>;
  const queue = [...cells];
  const enqueue = (cell: Cell<T>): void => {
    if (!cell.isQueued) queue.push(cell);
    cell.isQueued = true;
  };
  let current: Cell<T>;
  const read: ValueOf<T> = (input) => {
    const cell = cellOf(input);
    cell.reader ??= current;
    if (cell.reader !== current) (cell.laterReaders ??= new Set()).add(current);
    return cell.value;
  };

  for (current of queue) {
    current.isQueued = false;
    const value = compute(current.expression, read);
    if (value === current.value || current.revisions === MAX_REVISIONS) continue;
    current.value = ++current.revisions === MAX_REVISIONS ? unsettled : value;
    if (current.reader) enqueue(current.reader);
    current.laterReaders?.forEach(enqueue);
  }
  return (expression) => cellOf(expression).value;
}
