import type { Site } from "../../../model/sites/index.js";
import type { SettingKeySite } from "../../../model/sites/launch.js";
import { loosePairSites } from "../../launch/loose-pairs.js";
import type { SourceFile } from "../file.js";
import type { Expr } from "../graph.js";
import { targetOf } from "./setters.js";

const KEY = /^spark(\.[\w-]+)+$/;
const ONLY_SHOWS =
  /^(print\w*|assert\w*|(log)?(info|debug|warn(ing)?|error|trace)|\w*(Error|Exception)|contains?|[=!]==?|in)$/i;

function keySite(key: SettingKeySite["key"], role: SettingKeySite["role"]): SettingKeySite[] {
  return KEY.test(key.value) ? [{ kind: "setting-key", at: key.place(), key, role }] : [];
}

/** The keys that Spark is asked about. */
export function readSites(call: Expr): Site[] {
  const key = call.form === "call" ? call.args[0]?.value : undefined;
  if (!key || !/^(get|contains|remove|unset|isModifiable)/.test(call.name)) return [];
  return targetOf(call)?.readers?.test(call.name)
    ? key.texts().flatMap((text) => keySite(text, "read"))
    : [];
}

function isUnused({ usage }: Expr): boolean {
  if (usage.as === "statement") return true;
  return usage.as === "value" && usage.of.references.length === 0 && !usage.of.isShared;
}

/** The strings that hold a key or a setting, and that no other site stands for. */
export function mentionSites({ expressions }: SourceFile, followed: readonly Site[]): Site[] {
  const literals = expressions
    .filter((one) => one.form === "string" && /spark\.|yarn-/.test(one.source.value))
    .filter((one) => !isUnused(one));
  const known = new Set(followed.map(({ at }) => at.offset));
  const keys = literals.flatMap((literal) => keySite(literal.text(), "mention"));
  const passedOn = literals.filter(
    ({ usage }) =>
      !((usage.as === "argument" || usage.as === "operand") && ONLY_SHOWS.test(usage.of.name)),
  );
  return [
    ...keys.filter(({ at }) => !known.has(at.offset)),
    ...loosePairSites(passedOn.map(wholeString), followed),
  ];
}

/** The text of a literal with whatever is joined to it or formatted into it. */
function wholeString(literal: Expr): SettingKeySite["key"] {
  let whole = literal;
  while (
    (whole.usage.as === "operand" || whole.usage.as === "receiver") &&
    /^([+%]|format|stripMargin)$/.test(whole.usage.of.name)
  ) {
    whole = whole.usage.of as Expr;
  }
  return whole.text();
}
