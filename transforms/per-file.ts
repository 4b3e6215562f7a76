import { attached } from "../model/attached.js";
import { getOrCreate } from "../model/collections.js";
import type { Site } from "../model/sites/index.js";
import type { TransformContext } from "../model/transform.js";

/** Computes a value once for each parse of a file, when it takes more than the file's sites. */
export function perFile<T>(
  compute: (context: TransformContext) => T,
): (context: TransformContext) => T {
  const results = attached<readonly Site[], T>();
  return (context) => getOrCreate(results, context.sites, () => compute(context));
}
