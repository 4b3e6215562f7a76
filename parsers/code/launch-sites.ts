import { SPARK } from "../../facts/spark-api.js";
import { argument } from "../../model/arguments.js";
import { groupBy } from "../../model/collections.js";
import { type Change, doubt } from "../../model/edit.js";
import { type Site, sitesOfKind } from "../../model/sites/index.js";
import type { Text } from "../../model/text.js";
import {
  DEPLOY_MODE,
  masterMentions,
  masterSites,
  withoutStatingMode,
} from "../launch/master-sites.js";
import { settingSites } from "../launch/setting-sites.js";
import { subjectOf } from "./chains.js";
import type { SourceFile } from "./file.js";
import type { Expr } from "./graph.js";
import { growingCommandSites } from "./settings/commands.js";
import { sparkArgumentSites, variableSitesIn } from "./settings/environment.js";
import { jobSites } from "./settings/jobs.js";
import { mentionSites, readSites } from "./settings/keys.js";
import { mapSites } from "./settings/maps.js";
import { addSetting, asSetterCall, MASTER, type SetterCall } from "./settings/setters.js";
import { blockOf, removeCall } from "./settings/statements.js";
import { valueText } from "./settings/values.js";

const CONTEXTS: readonly string[] = [
  SPARK.context,
  SPARK.javaContext,
  SPARK.streamingContext,
  SPARK.javaStreamingContext,
];
const HAS_A_KEY = /["'](-D|--conf[ =]+)?spark\.\w|--(conf|master)/;

const MAY_DO_MORE = doubt("The value comes from a call, which is then no longer made.");

function sitesOf(setter: SetterCall, byName: ReadonlyMap<string, readonly SetterCall[]>): Site[] {
  const { call, target, key, name, obstacle } = setter;
  const guard = (text: Text): Text => (obstacle ? text.guarded(() => obstacle) : text);
  const values = setter.value.texts().map(guard);
  // A set in another branch, or later in a running session, does not go together with this one.
  const isBeside = (other: SetterCall): boolean =>
    other.name === DEPLOY_MODE ||
    (target.origin !== "session" && blockOf(other.call) === blockOf(call));
  const sibling = (wanted: string): Text | undefined => {
    const other = byName.get(wanted)?.findLast(isBeside);
    return other && valueText(other.value);
  };
  const addAfter = (newKey: string, value: string): Change => addSetting(setter, newKey, value);
  if (key) {
    const value = guard(valueText(setter.value));
    const remove = (): Change => [
      obstacle ?? [],
      setter.value.form === "call" && !value.isConstant ? MAY_DO_MORE : [],
      removeCall(call, target.chains ?? false),
    ];
    const setting = { at: key.place(), key: guard(key), value, sibling, addAfter, remove };
    return settingSites({ kind: "setting", origin: target.origin, ...setting }, values);
  }
  if (name !== MASTER) return [];
  return masterSites(values, {
    role: "code",
    statedMode: sibling(DEPLOY_MODE)?.value,
    setDeployMode: (mode) => addAfter(DEPLOY_MODE, mode),
  });
}

/** `new SparkContext(master, name)` has no place for a deploy mode. */
function constructorMasters(call: Expr): Site[] {
  const isContext = call.form === "new" && CONTEXTS.includes(call.type ?? "");
  const master = isContext ? argument(call, 0, "master") : undefined;
  return masterSites(master?.texts() ?? [], {
    role: "code",
    setDeployMode: (mode) => withoutStatingMode("code", mode),
  });
}

/** What is not Spark's by its class can only be a call that reads a setting. */
function mayConfigure({ form, type, owner, args }: Expr): boolean {
  return owner !== undefined || (form === "new" ? type !== undefined : args.length > 0);
}

/** The settings and masters that code gives to Spark, with those in its SQL and its data. */
export function launchSites(
  file: SourceFile,
  isSpark: () => boolean,
  embedded: readonly Site[],
): Site[] {
  const { expressions, source } = file;
  const grown = /spark[23]?-(submit|shell|sql)/.test(source.value) ? growingCommandSites(file) : [];
  // A list of options is only a guess until it is seen to join a command.
  const certain = new Set(grown.map(({ kind, at }) => `${kind} ${at.offset}`));
  const calls = expressions.filter(({ form }) => form === "call");
  const setters = calls.flatMap((call) => asSetterCall(call, isSpark));
  const bySubject = groupBy(setters, ({ call }) => subjectOf(call));
  const sites = [
    ...embedded.filter(({ kind, at }) => !certain.has(`${kind} ${at.offset}`)),
    ...grown,
    ...[...bySubject.values()].flatMap((group) => {
      const byName = groupBy(group, ({ name }) => name);
      return group.flatMap((setter) => sitesOf(setter, byName));
    }),
    ...expressions
      .filter(mayConfigure)
      .flatMap((one) => [
        ...constructorMasters(one),
        ...jobSites(one, bySubject),
        ...readSites(one),
        ...sparkArgumentSites(one),
      ]),
    ...(/SPARK_|ARROW_/.test(source.value) ? expressions.flatMap(variableSitesIn) : []),
  ];
  if (HAS_A_KEY.test(source.value) && isSpark()) {
    const taken = new Set(sitesOfKind(sites, "setting").map(({ at }) => at.offset));
    sites.push(...mapSites(file, setters, taken));
    sites.push(...mentionSites(file, sites));
  }
  const literals = expressions
    .filter(({ form, node }) => form === "string" && node.end - node.start < 20)
    .map((literal) => literal.text());
  const mentions = masterMentions(literals, sitesOfKind(sites, "master"));
  return mentions.length > 0 && isSpark() ? [...sites, ...mentions] : sites;
}
