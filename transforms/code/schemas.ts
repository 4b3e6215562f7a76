import type { Expression } from "../../model/sites/code.js";
import { argument, partsOf, sourceOf } from "./calls.js";

/** Whether a schema, as DDL or as a StructType, has a field that is not nullable. */
export function forbidsNull(schema: Expression): boolean {
  if (/\bNOT\s+NULL\b/i.test(schema.text().value)) return true;
  const parts = new Set([sourceOf(schema)]);
  for (const part of parts) for (const inner of partsOf(part)) parts.add(sourceOf(inner));
  return [...parts].some(
    (part) =>
      /^(StructField|createStructField|add)$/.test(part.name) &&
      /^false$/i.test(argument(part, 2, "nullable")?.source.value ?? ""),
  );
}
