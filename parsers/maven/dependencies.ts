import { attached } from "../../model/attached.js";
import { groupBy, uniqueBy } from "../../model/collections.js";
import type { Change } from "../../model/edit.js";
import { artifactKey, type Coordinate, type Declaration, partsOf } from "../build/declarations.js";
import { removeWithLine } from "../build/removal.js";
import { Value } from "../build/value.js";
import { childAt, type Element, textAt } from "../xml/elements.js";
import { Model } from "./model.js";
import type { Pom, Poms } from "./poms.js";

const NO_VERSION = "Its version is managed by a parent or a BOM outside this repository.";

interface Entry extends Coordinate {
  element: Element;
  key: string;
  exclusions: Coordinate[];
}

export function coordinateOf(element: Element | undefined, model: Model): Coordinate | undefined {
  const [group, artifact, version] = ["groupId", "artifactId", "version"].map((name) =>
    model.valueAt(element, name),
  );
  return group && artifact && { group, artifact, version };
}

/** A parent's entries are read for every module and profile, and mostly come out the same. */
const lastRead = attached<Element, Entry>();

function entryOf(element: Element, model: Model): Entry | undefined {
  const coordinate = coordinateOf(element, model);
  if (!coordinate) return undefined;
  const listed = childAt(element, "exclusions")?.children ?? [];
  const exclusions = listed.flatMap((exclusion) => coordinateOf(exclusion, model) ?? []);
  const last = lastRead.get(element);
  const isSame = last?.group === coordinate.group && last.artifact === coordinate.artifact;
  const variant = (): string =>
    `${textAt(element, "type") ?? "jar"}:${textAt(element, "classifier")}`;
  const key = isSame ? last.key : `${artifactKey(partsOf(coordinate))}:${variant()}`;
  const { group, artifact, version } = coordinate;
  const entry = { group, artifact, version, element, key, exclusions };
  lastRead.set(element, entry);
  return entry;
}

function entriesOf(elements: readonly Element[], model: Model): Entry[] {
  return elements.map((element) => entryOf(element, model)).filter((entry) => entry !== undefined);
}

/** What `dependencyManagement` says, strongest first, with the repository's own BOMs read in. */
function managedEntries(model: Model, poms: Poms, seen = new Set<Pom>([model.pom])): Entry[] {
  const elements = model.all("dependencyManagement", "dependencies", "dependency");
  const imported = elements.flatMap((element) => {
    const bom = textAt(element, "scope") === "import" ? poms.find(element) : undefined;
    return bom && !seen.has(bom) ? managedEntries(new Model(bom), poms, seen.add(bom)) : [];
  });
  return [...entriesOf(elements, model), ...imported];
}

function versionOf(entry: Entry, manager?: Entry): Value {
  const source = (childAt(entry.element, "artifactId") ?? entry.element).text();
  return entry.version ?? manager?.version ?? Value.unknown(source, NO_VERSION);
}

function markProvided({ element }: Entry): Change {
  const scope = childAt(element, "scope");
  if (scope) return scope.text().replace("provided");
  const last = childAt(element, "version") ?? childAt(element, "artifactId") ?? element;
  const before = element.source.value.slice(
    0,
    last.source.place().offset - element.source.place().offset,
  );
  return last.source.append(`${/\n[ \t]*$/.exec(before)?.[0] ?? ""}<scope>provided</scope>`);
}

function libraryOf(entry: Entry, manager: Entry | undefined, model: Model): Declaration {
  const { group, artifact, exclusions, element } = entry;
  const scope = (model.valueAt(element, "scope") ?? model.valueAt(manager?.element, "scope"))?.text;
  // A scope that is a property is chosen for each run, on purpose.
  const isBundled = (scope ?? "compile") === "compile" && !textAt(element, "scope")?.includes("$");
  return {
    role: "library",
    group,
    artifact,
    version: versionOf(entry, manager),
    manager,
    mentions: [...exclusions, ...(manager ? [manager, ...manager.exclusions] : [])],
    isProvided: scope === "provided",
    markProvided: isBundled ? () => markProvided(entry) : undefined,
    remove: () => removeWithLine(model.fileOf(element), element.source),
  };
}

export function dependenciesOf(model: Model, poms: Poms): Declaration[] {
  const managed = managedEntries(model, poms);
  const managers = groupBy(managed, ({ key }) => key);
  const used = new Set<Entry>();
  const libraries = entriesOf(model.all("dependencies", "dependency"), model).map((entry) => {
    // A managed entry changes its suffix a pass after the dependency, so it may lag behind.
    const candidates = managers.get(entry.key);
    const manager =
      candidates?.find(({ artifact }) => artifact.text === entry.artifact.text) ?? candidates?.[0];
    if (manager && !entry.version) used.add(manager);
    return libraryOf(entry, manager, model);
  });
  const unused = uniqueBy(managed, ({ key, artifact }) => `${key} ${artifact.text}`)
    .filter((entry) => !used.has(entry))
    .map(({ group, artifact, version, exclusions: mentions }) => {
      return { role: "managed", group, artifact, version, mentions } as const;
    });
  return [...libraries, ...unused];
}
