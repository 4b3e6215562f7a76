import { GUIDES } from "../../../facts/guides.js";
import { memberRemovals, type Removal } from "../../../facts/removed-api.js";
import { isSparkName } from "../../../facts/spark-api.js";
import { containerOf, simpleName } from "../../../model/names.js";
import type { Expression } from "../../../model/sites/code.js";
import { defineTransform, type TransformContext } from "../../../model/transform.js";
import { isBefore } from "../../../model/version.js";
import { usedAt } from "../../code/rules.js";
import { sparkSupertypes } from "./subclasses.js";
import { isFromSpark1, isHiddenFrom, placesOf, SPARK_WORDS, when } from "./uses.js";

/** A member as the tables name it, and how many arguments Scala code gives it. */
interface MemberUse {
  owner: string;
  member: string;
  count?: number;
}

function readingsOf(use: Expression): MemberUse[] {
  const { form, name, owner, symbol, receiver, variable, args, file } = use;
  const isInherited = !owner && !variable && (!receiver || /^(this|super)$/.test(receiver.name));
  if (!owner && !symbol && !isInherited) return [];
  const isSpread = args.some(({ value }) => file.source.value[value.span.end - 1] === "*");
  const hasList = form === "call" || args.length > 0;
  const count = file.language === "scala" && hasList && !isSpread ? args.length : undefined;
  if (form === "new" || (use.extendedBy && hasList))
    return symbol ? [{ owner: symbol, member: "new", count }] : [];
  const applied =
    form === "call" && symbol && /^[A-Z]/.test(name)
      ? [{ owner: symbol, member: "apply", count }]
      : [];
  const owners = owner ? [owner] : isInherited ? sparkSupertypes(use.enclosingClass) : [];
  return [...applied, ...owners.map((one) => ({ owner: one, member: name, count }))];
}

function complaint(
  { member, count }: MemberUse,
  removal: Removal,
  use: Expression,
): string | undefined {
  const { kind, details, since } = removal;
  const holder = simpleName(removal.name);
  const subject = member === "new" ? `The constructor of ${holder}` : `${holder}.${member}`;
  if (kind === "arity" && details.includes(`${member}/${count}`)) {
    return (
      `${subject} lost its form with ${count} ` +
      `argument${count === 1 ? "" : "s"} ${when(since)}.`
    );
  }
  if (!details.includes(member)) return undefined;
  if (kind === "member") return `${subject} was removed ${when(since)}.`;
  return kind === "hidden-member" && isHiddenFrom(use.file)
    ? `${subject} became private[spark] ${when(since)}.`
    : undefined;
}

function ofUse(use: Expression, { target, module }: TransformContext): string | undefined {
  const { file, symbol, patternSize } = use;
  if (symbol && patternSize !== undefined) {
    const lost = memberRemovals(symbol, file.language, target).find(
      ({ kind, details }) => kind === "pattern" && details.includes(String(patternSize)),
    );
    return (
      lost &&
      `${simpleName(symbol)} has other fields from Spark ${lost.since}, ` +
        `so this pattern no longer fits.`
    );
  }
  for (const reading of readingsOf(use)) {
    if (!isSparkName(reading.owner)) continue;
    for (const removal of memberRemovals(reading.owner, file.language, target)) {
      if (!removal.details.some((detail) => detail.startsWith(reading.member))) continue;
      // Code that compiles on Spark 2 means something else by a name that only Spark 1 had.
      if (isFromSpark1(removal.since) && !isBefore(module.spark, removal.since)) continue;
      const message = complaint(reading, removal, use);
      // An implicit class of the project may supply the member.
      const mayBeOwn = (): boolean =>
        !use.symbol && file.language === "scala" && !file.mayCallSpark(use.name);
      if (message && !mayBeOwn()) return message;
    }
  }
  return undefined;
}

export const removedMember = defineTransform({
  id: "api-removed-member",
  since: "3.0",
  effect: "compile-error",
  fix: "none",
  summary: "A method, field or constructor that Spark 2 has is gone from the target release.",
  help: "Look up its successor in the API documentation or the source of the target release.",
  details:
    "The members come from a comparison of the releases themselves, and a use counts only where " +
    "its receiver is proven. In Scala, changed numbers of arguments and of pattern fields count " +
    "too; changed types do not. In Python, so do the private attributes of sessions and frames.",
  example: { before: "frame = DataFrame(jdf, spark._wrapped)" },
  guide: GUIDES.core,
  site: ["import", "reference", "call"],
  triggers: SPARK_WORDS,

  detect(site, context) {
    if (site.kind === "import") {
      const [owner, member] = [containerOf(site.symbol), simpleName(site.symbol)];
      const isLost = ({ kind, details }: Removal): boolean =>
        kind === "member" && details.includes(member);
      const lost =
        !site.isUsed && memberRemovals(owner, site.file.language, context.target).find(isLost);
      return lost
        ? {
            message: `${simpleName(owner)}.${member} was removed ${when(lost.since)}.`,
            yieldsAt: [site.at],
          }
        : undefined;
    }
    const use = site.kind === "call" && !site.call.symbol ? site.call : usedAt(site);
    const message = use && use.usage.as !== "assignee" && ofUse(use, context);
    if (!use || !message || use.file.isGuardedAt(use.span.start)) return undefined;
    return { message, yieldsAt: placesOf(use) };
  },
});
