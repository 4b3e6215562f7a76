import { isSubtype, SPARK } from "../../../facts/spark-api.js";
import { argument } from "../../../model/arguments.js";
import { type Change, doubt, type Obstacle, refusal } from "../../../model/edit.js";
import type { SettingSite } from "../../../model/sites/launch.js";
import type { Text } from "../../../model/text.js";
import { DEPLOY_MODE } from "../../launch/master-sites.js";
import { chainAfter } from "../chains.js";
import type { Expr } from "../graph.js";
import { addStatement } from "./statements.js";

/** How one class takes settings: the methods for any key, and those for one key each. */
export interface Configurable {
  type: string;
  setters: readonly [string, ...string[]];
  shortcuts?: Readonly<Record<string, string>>;
  /** The methods that are asked about a key. */
  readers?: RegExp;
  origin: SettingSite["origin"];
  /** Whether a setter gives the object back. */
  chains?: boolean;
}

export const MASTER = "spark.master";
const RUNTIME_CONFIG = "org.apache.spark.sql.RuntimeConfig";

const CONFIGURABLES: readonly Configurable[] = [
  {
    type: SPARK.conf,
    setters: ["set", "setIfMissing"],
    shortcuts: { setMaster: MASTER },
    readers: /^(get\w*|contains|remove)$/,
    origin: "code",
    chains: true,
  },
  {
    type: SPARK.builder,
    setters: ["config"],
    shortcuts: { master: MASTER },
    origin: "code",
    chains: true,
  },
  {
    type: SPARK.launcher,
    setters: ["setConf"],
    shortcuts: { setMaster: MASTER, setDeployMode: DEPLOY_MODE },
    origin: "code",
    chains: true,
  },
  {
    type: RUNTIME_CONFIG,
    setters: ["set"],
    readers: /^(get(Option)?|unset|isModifiable)$/,
    origin: "session",
  },
  { type: SPARK.sqlContext, setters: ["setConf"], readers: /^getConf$/, origin: "session" },
  { type: SPARK.context, setters: ["setSystemProperty"], origin: "code" },
];
const SYSTEM: Configurable = { type: "java.lang.System", setters: ["setProperty"], origin: "code" };
const SETTER_NAMES = new Set(
  [...CONFIGURABLES, SYSTEM].flatMap(({ setters, shortcuts = {} }) => [
    ...setters,
    ...Object.keys(shortcuts),
  ]),
);

const UNPROVEN = doubt("It is not certain that this object is Spark's.");

export interface SetterCall {
  call: Expr;
  target: Configurable;
  name: string;
  /** Absent for a shortcut. */
  key?: Text;
  value: Expr;
  obstacle?: Obstacle;
}

/** The class that a call is proven to be made on. */
export function targetOf({ owner, receiver }: Expr): Configurable | undefined {
  if (receiver?.name === "System" && !receiver.variable) return SYSTEM;
  // PySpark's name for a context's own SparkConf.
  const type =
    receiver?.name === "_conf" && isSubtype(receiver.owner, SPARK.context) ? SPARK.conf : owner;
  return CONFIGURABLES.find((one) => isSubtype(type, one.type));
}

/** A session of an unknown class is still told by the way to its settings: `job.session.conf`. */
function guessTarget(
  { receiver }: Expr,
  takes: (one: Configurable) => boolean,
): Configurable | undefined {
  const isOfSession =
    receiver?.name === "conf" && /s(park|ession)|^ss$/i.test(receiver.receiver?.name ?? "");
  const isOfContext = /sql|hive/i.test(receiver?.name ?? "");
  return CONFIGURABLES.filter(takes).at(isOfSession || isOfContext ? -1 : 0);
}

export function asSetterCall(call: Expr, isSpark: () => boolean): SetterCall[] {
  if (call.form !== "call" || !call.receiver || call.receiver.isForeign) return [];
  if (!SETTER_NAMES.has(call.name)) return [];
  const takes = ({ setters, shortcuts = {} }: Configurable): boolean =>
    call.args.length === 2 ? setters.includes(call.name) : Object.hasOwn(shortcuts, call.name);
  const proven = targetOf(call);
  const target = proven ?? (call.owner ? undefined : guessTarget(call, takes));
  if (!target || !takes(target)) return [];

  const key = call.args.length === 2 ? argument(call, 0, "key")?.text() : undefined;
  const name = key?.value ?? target.shortcuts?.[call.name] ?? "";
  const value = key ? argument(call, 1, "value") : call.args[0]?.value;
  const needsEvidence = !proven || proven === SYSTEM;
  if (!value || (needsEvidence && !(name.startsWith("spark.") && isSpark()))) return [];
  return [{ call, target, name, key, value, obstacle: proven ? undefined : UNPROVEN }];
}

export function addSetting(
  { call, target, obstacle }: SetterCall,
  key: string,
  value: string,
): Change {
  if (target.origin === "session") return refusal("A running session does not take this key.");
  if (!target.chains) return [obstacle ?? [], addStatement(call, [key, value])];
  const { shortcuts = {}, setters } = target;
  const shortcut = Object.keys(shortcuts).find((method) => shortcuts[method] === key);
  const setter = setters.includes(call.name) ? call.name : setters[0];
  return [
    obstacle ?? [],
    shortcut ? chainAfter(call, shortcut, [value]) : chainAfter(call, setter, [key, value]),
  ];
}
