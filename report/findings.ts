import { groupBy } from "../model/collections.js";
import type { Finding } from "../model/report.js";

export type Findings = [Finding, ...Finding[]];

export function byRule(findings: readonly Finding[]): Findings[] {
  return [...groupBy(findings, ({ rule }) => rule).values()];
}
