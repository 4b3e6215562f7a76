// What the launch commands of one file say about Log4j, gathered once.
import { firstIndexWhere, getOrCreate, groupBy, unique } from "../../model/collections.js";
import { sitesOfKind } from "../../model/sites/index.js";
import type { ShippedFileSite } from "../../model/sites/launch.js";
import type { Place } from "../../model/text.js";
import type { Workspace } from "../../model/workspace.js";
import { perFile } from "../per-file.js";
import { namedFile } from "./named-file.js";
import { isLog4j2Name } from "./successor.js";

export const OLD_PROPERTY = "log4j.configuration";

interface Launches {
  /** The file names in Log4j 1's property, and those of them that are known only in part. */
  askedFor: ReadonlySet<string>;
  computedNames: readonly string[];
  /** Whether the command at a place sets Log4j 2's property. */
  namesNewFile(at: Place): boolean;
  /** Whether the command at a place ships a Log4j 2 file. */
  shipsNewFile(at: Place): boolean;
  /** The file that arrives under a name: that of the command at a place, or else the first. */
  shippedAs(name: string, at: Place): ShippedFileSite | undefined;
}

export function arrivalName({ path, alias }: ShippedFileSite): string {
  return (alias ?? namedFile(path).name).value;
}

/** Gives all places in one line, with its continuations, the same name. */
function commandNames(workspace: Workspace): (at: Place) => string {
  const lineEnds = new Map<string, number[]>();
  return ({ path, offset }) => {
    const ends = getOrCreate(lineEnds, path, () =>
      Array.from((workspace.read(path) ?? "").matchAll(/(?<!\\\r?)\n/g), ({ index }) => index),
    );
    return `${firstIndexWhere(ends, (end) => end >= offset)} ${path}`;
  };
}

export const launchesOf = perFile(({ sites, workspace }): Launches => {
  const commandAt = commandNames(workspace);
  const amongCommandsOf = (some: readonly { at: Place }[]): ((at: Place) => boolean) => {
    const commands = new Set(some.map(({ at }) => commandAt(at)));
    return (at) => commands.size > 0 && commands.has(commandAt(at));
  };
  const properties = sitesOfKind(sites, "jvm-property");
  const asked = properties
    .filter(({ name }) => name.value === OLD_PROPERTY)
    .map(({ value }) => namedFile(value).name);
  const shipped = sitesOfKind(sites, "shipped-file");
  const byName = groupBy(shipped, arrivalName);
  const byCommand = groupBy(shipped, (one) => `${commandAt(one.at)} ${arrivalName(one)}`);
  return {
    askedFor: new Set(asked.map(({ value }) => value)),
    computedNames: unique(asked.filter((name) => !name.isConstant).map(({ value }) => value)),
    namesNewFile: amongCommandsOf(
      properties.filter(({ name }) => /^log4j2?\.configurationFile$/.test(name.value)),
    ),
    shipsNewFile: amongCommandsOf(shipped.filter((one) => isLog4j2Name(arrivalName(one)))),
    shippedAs: (name, at) => (byCommand.get(`${commandAt(at)} ${name}`) ?? byName.get(name))?.[0],
  };
});
