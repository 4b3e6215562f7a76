// Settings that are gathered in a map or a list of pairs before Spark gets them.
import { doubt, type Obstacle, refusal } from "../../../model/edit.js";
import type { Site } from "../../../model/sites/index.js";
import type { SettingSite } from "../../../model/sites/launch.js";
import type { Text } from "../../../model/text.js";
import { CodeData } from "../../data/code.js";
import type { DataEntry } from "../../data/tree.js";
import { settingSites } from "../../launch/setting-sites.js";
import { ancestor, contains, field } from "../../syntax-tree.js";
import type { SourceFile } from "../file.js";
import type { Declaration, Expr } from "../graph.js";
import { type SetterCall, targetOf } from "./setters.js";
import { removeCall } from "./statements.js";
import { assignedTo, expressionAt, valueText } from "./values.js";

type Origins = Map<Expr | Declaration, SettingSite["origin"]>;

/** Members and functions that give the same pairs in another form. */
const SAME_PAIRS =
  /^(items|iteritems|entrySet|asScala|asJava|toMap|toSeq|toList|copy|list|dict|sorted)$/;
const MERGES = /^(\+\+?=?|\*\*|\|)$/;
const LOOPS = ["for_statement", "enhanced_for_statement", "for_expression"];
const HOLDS_PAIRS = /^(Map|Seq|List|Array|Vector|HashMap|ListMap)$/;

const NOT_FOLLOWED = doubt("This map is not followed to Spark. Check what reads it.");
const NO_PLACE = refusal("No setting can be added to these pairs.");

/** What a loop around a setter with a computed key runs over. */
function loopedOver({ call }: SetterCall): Expr | undefined {
  const loop = ancestor(call.node, LOOPS);
  const generator = field(loop, "enumerators")?.children[0]?.children.at(-1);
  const head = expressionAt(call.file, field(loop, "right") ?? field(loop, "value") ?? generator);
  const each = call.file.expressions.find(
    ({ name, node }) =>
      /^(for[eE]ach|foldLeft)$/.test(name) &&
      contains(node.parent?.type === "call_expression" ? node.parent : node, call.node),
  );
  return head ?? each?.receiver;
}

/** The collections and variables whose pairs reach Spark, and when they do. */
function originsOf(file: SourceFile, setters: readonly SetterCall[]): Origins {
  // The JVM's system properties are Spark's defaults.
  const properties = file.expressions.filter(
    ({ name, receiver }) => name === "props" && receiver?.name === "sys",
  );
  const origins: Origins = new Map(properties.map((one) => [one, "code"]));
  const reach = (source: Expr | undefined, origin: SettingSite["origin"]): void => {
    if (!source || origins.has(source)) return;
    origins.set(source, origin);
    if (source.variable) origins.set(source.variable, origin);
    const isSame =
      SAME_PAIRS.test(source.name) || (source.form === "operator" && MERGES.test(source.name));
    const parts =
      isSame || source.form === "choice" || source.form === "map"
        ? [source.receiver, ...source.args.map(({ value }) => value)]
        : [];
    for (const next of [...source.origins, ...parts]) reach(next, origin);
  };
  for (const call of file.expressions) {
    const target =
      /^(setAll|config)$/.test(call.name) && call.args.length === 1 ? targetOf(call) : undefined;
    if (target) reach(call.args[0]?.value, target.origin);
  }
  for (const setter of setters) {
    if (setter.key?.value.length === 1 && !setter.obstacle)
      reach(loopedOver(setter), setter.target.origin);
  }
  return origins;
}

type Pair = Pick<SettingSite, "addAfter" | "remove"> & { key: Text; value: Expr };

/** The pairs that a map or a list is written with. */
function writtenPairs(collection: Expr, data: CodeData): Pair[] {
  if (!/^(map|list)$/.test(collection.form) && !HOLDS_PAIRS.test(collection.name)) return [];
  return collection.args.flatMap(({ value: pair }, index): Pair[] => {
    const [key, value, third] =
      pair.form === "list" || /^(:|->)$/.test(pair.name) ? pair.args.map((part) => part.value) : [];
    if (!key || !value || third || !key.text().value.startsWith("spark.")) return [];
    const whole = data.of(collection);
    const entry: DataEntry | undefined =
      whole.kind === "map" && pair.form !== "list" ? whole.entries[index] : undefined;
    const member =
      whole.kind === "map"
        ? whole.entries[index]
        : whole.kind === "list"
          ? whole.items[index]
          : undefined;
    // Without its last pair, a collection loses its type, or stops being a tuple.
    const mustStay =
      collection.node.type === "tuple"
        ? collection.args.length < 3
        : collection.file.language === "scala" && collection.args.length < 2;
    const remove = member && !mustStay ? () => member.remove() : undefined;
    return [
      {
        key: key.text(),
        value,
        addAfter: (newKey, newValue) => entry?.addAfter(newKey, newValue) ?? NO_PLACE,
        remove,
      },
    ];
  });
}

/** `map.put(key, value)` and `map[key] = value`, with the map that gets the pair. */
function storedPair(store: Expr): { map?: Expr; pair: Pair } | undefined {
  const [first, second] = store.args.map(({ value }) => value);
  const isPut =
    store.form === "call" &&
    /^(put(IfAbsent)?|setProperty|setdefault)$/.test(store.name) &&
    store.args.length === 2;
  const assigned = store.usage.as === "assignee" ? assignedTo(store) : undefined;
  const [map, key, value] = isPut
    ? [store.receiver, first, second]
    : store.form === "operator"
      ? [first, second, assigned]
      : [undefined, first, assigned];
  if (!key || !value || !key.text().value.startsWith("spark.")) return undefined;
  const remove =
    isPut && store.usage.as === "statement" ? () => removeCall(store, false) : undefined;
  return { map, pair: { key: key.text(), value, addAfter: () => NO_PLACE, remove } };
}

function sitesOf(pairs: readonly Pair[], origin: SettingSite["origin"] | undefined): Site[] {
  const obstacle: Obstacle | undefined = origin ? undefined : NOT_FOLLOWED;
  const guard = (text: Text): Text => text.guarded(() => obstacle);
  const byKey = new Map(pairs.map(({ key, value }) => [key.value, value]));
  return pairs.flatMap(({ key, value, addAfter, remove }) =>
    settingSites(
      {
        kind: "setting",
        at: key.place(),
        key: guard(key),
        value: guard(valueText(value)),
        origin: origin ?? "code",
        sibling: (other) => byKey.get(other)?.text(),
        addAfter: (newKey, newValue) => [obstacle ?? [], addAfter(newKey, newValue)],
        remove: remove && (() => [obstacle ?? [], remove()]),
      },
      value.texts().map(guard),
    ),
  );
}

/** The settings in maps and lists, but for the keys at the offsets that have a site already. */
export function mapSites(
  file: SourceFile,
  setters: readonly SetterCall[],
  taken: ReadonlySet<number>,
): Site[] {
  const data = new CodeData(file);
  const isNew = ({ key }: Pair): boolean => !taken.has(key.place().offset);
  const found = file.expressions
    .filter(({ args }) => args.length > 0)
    .flatMap((expression) => {
      const stored = storedPair(expression);
      const pairs = (stored ? [stored.pair] : writtenPairs(expression, data)).filter(isNew);
      return pairs.length > 0 ? [{ pairs, holder: stored?.map?.variable ?? expression }] : [];
    });
  const origins = found.length > 0 ? originsOf(file, setters) : undefined;
  return found.flatMap(({ pairs, holder }) => sitesOf(pairs, origins?.get(holder)));
}
