import { GUIDES } from "../../facts/guides.js";
import { type Change, doubt, safe } from "../../model/edit.js";
import { findOtherFile } from "../../model/search.js";
import type { JvmPropertySite, ShippedFileSite } from "../../model/sites/launch.js";
import { defineTransform, type TransformContext } from "../../model/transform.js";
import type { Workspace } from "../../model/workspace.js";
import { arrivalName, launchesOf, OLD_PROPERTY } from "./launches.js";
import { namedFile, successorOf } from "./named-file.js";
import { isLog4j2Name, successorName } from "./successor.js";

const CODE_FILES = /\.(scala|java|py)$/i;
const NEW_PROPERTY = "log4j.configurationFile";

interface Rewrite {
  message: string;
  change: Change;
  group?: string;
}

/** A shipped file and the flags that find it in the working folder change together. */
function groupOf(name: string, { module }: TransformContext): string {
  return `log4j ${module.root} ${name}`;
}

/** What a shipped file is called when it has arrived, once it is replaced. */
function newArrivalName({ alias }: ShippedFileSite, successor: string): string {
  if (!alias) return successor;
  const extension = successor.slice(successor.lastIndexOf("."));
  return successorName(alias.value).replace(/\.(properties|xml)$/, extension);
}

function isOpenedByCode(name: string, workspace: Workspace): boolean {
  const opens = (code: string): boolean =>
    code.includes(name) && /(Property|DOM)Configurator|SparkFiles/.test(code);
  return (
    findOtherFile(workspace, CODE_FILES, "", opens, { question: `opens ${name}` }) !== undefined
  );
}

function forFlag(flag: JvmPropertySite, context: TransformContext): Rewrite | undefined {
  const { workspace } = context;
  const launches = launchesOf(context);
  if (launches.namesNewFile(flag.at)) return undefined;
  const message = `Log4j 2 takes its own file from -D${NEW_PROPERTY}, not from -D${OLD_PROPERTY}.`;
  const rename = flag.name.replace(NEW_PROPERTY);
  const file = namedFile(flag.value);
  if (isLog4j2Name(file.name.value)) return { message, change: rename };

  const isOutside = file.location === "outside";
  const shipped =
    file.location === "relative" && /^(\.\/)?$/.test(file.folder)
      ? launches.shippedAs(file.name.value, flag.at)
      : undefined;
  const { name, obstacle } = successorOf(shipped ? namedFile(shipped.path) : file, workspace);
  const newName = name && shipped ? newArrivalName(shipped, name) : name;
  return {
    message,
    change: [obstacle, newName ? [rename, file.name.replace(newName)] : []],
    group: isOutside ? undefined : groupOf(file.name.value, context),
  };
}

function forShippedFile(shipped: ShippedFileSite, context: TransformContext): Rewrite | undefined {
  const { workspace } = context;
  const file = namedFile(shipped.path);
  const arrival = arrivalName(shipped);
  if (isLog4j2Name(file.name.value) || isLog4j2Name(arrival)) return undefined;
  const launches = launchesOf(context);
  const isNamedSo = [file.name.value, arrival].some(
    (one) => /log4j/i.test(one) && /\.(properties|xml)$/.test(one),
  );
  if (!isNamedSo && !launches.askedFor.has(arrival)) return undefined;
  if (launches.shipsNewFile(shipped.at)) return undefined;

  const { name, obstacle } = successorOf(file, workspace);
  const mayBeWanted =
    launches.computedNames.some((computed) => computed !== arrival) ||
    isOpenedByCode(arrival, workspace);
  const rename = name && [
    file.name.replace(name),
    shipped.alias?.replace(newArrivalName(shipped, name)) ?? [],
  ];
  return {
    message: "This ships a Log4j 1 file, but Spark logs through Log4j 2.",
    change: [
      obstacle,
      mayBeWanted ? doubt(`Code or an option may still ask for ${arrival}.`) : [],
      rename || [],
    ],
    group: groupOf(arrival, context),
  };
}

export const launchFlag = defineTransform({
  id: "log-log4j2-launch-flag",
  since: "3.3",
  effect: "silent-change",
  applies: "always",
  fix: "safe",
  summary: "Launch options that name a Log4j 1 file have to name its Log4j 2 successor.",
  help: `Ship the log4j2 file, and name it in -D${NEW_PROPERTY}.`,
  details:
    "The property, the file name and the entry in --files change together, and only once the " +
    "file has been converted. The fix is unsafe for an absolute, remote or computed path.",
  example: {
    before:
      "--files log4j.properties --driver-java-options -Dlog4j.configuration=file:log4j.properties",
    after:
      "--files log4j2.properties --driver-java-options -Dlog4j.configurationFile=file:log4j2.properties",
  },
  guide: GUIDES.core,
  site: ["jvm-property", "shipped-file"],
  triggers: ["log4j"],

  detect(site, context) {
    if (site.kind === "shipped-file") return forShippedFile(site, context);
    return site.name.value === OLD_PROPERTY ? forFlag(site, context) : undefined;
  },

  rewrite: (_, { change }) => safe(change),
});
