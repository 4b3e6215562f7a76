import { UnreadableFile } from "../../model/errors.js";
import { type Site, sitesOfKind } from "../../model/sites/index.js";
import type { Text } from "../../model/text.js";
import type { ParseContext, ParsedFile } from "../format.js";
import { commandSites } from "../launch/command-sites.js";
import { loosePairSites } from "../launch/loose-pairs.js";
import { masterMentions } from "../launch/master-sites.js";
import { type Brackets, unparsedParts } from "../syntax-errors.js";
import { fields, namedChildren } from "../syntax-tree.js";
import { loadParser } from "../tree-sitter/load.js";
import { environmentMasters } from "./environment.js";
import { Launches } from "./launches.js";
import { platformCommandSites } from "./platforms.js";
import { Script } from "./script.js";
import { sqlShellSites } from "./sql.js";
import { onlyPrints, Variables } from "./variables.js";
import { wordSites } from "./word-sites.js";
import { writtenTexts } from "./written-texts.js";

const BRACKETS: Brackets = { if: "fi", case: "esac", do: "done", '"': '"' };
const TAKES_OTHER_NAMES = /^(yum|apt.*|dnf|npm|yarn|[fe]?grep|cd|ls|mkdir|rm|cp|mv|hdp-select)$/;

/** The words that might be a master on its way to Spark, or be compared with one. */
function looseWords(script: Script): Text[] {
  const passedOn = script.commands.filter(({ words }) => {
    const names = words.slice(0, 2).map(({ value }) => value.value);
    return !onlyPrints(names[0] ?? "") && !names.some((name) => TAKES_OTHER_NAMES.test(name));
  });
  const compared = [
    ...script.ofType("binary_expression").flatMap(namedChildren),
    ...script.ofType("case_item").flatMap((item) => fields(item, "value")),
  ];
  return [
    ...passedOn.flatMap(({ words }) => words.map(({ value }) => value)),
    ...script.assignments.flatMap(({ value }) => value ?? []),
    ...script.expansions.flatMap(({ fallback }) => fallback ?? []),
    ...compared.map((node) => script.textOf(node)),
  ];
}

/** A script inside the script. One that does not parse is a part that was not read. */
async function parseInner(source: Text, context: ParseContext): Promise<ParsedFile> {
  try {
    return await parseShell(source, context);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    return { sites: [], unparsed: [source] };
  }
}

export async function parseShell(source: Text, context: ParseContext): Promise<ParsedFile> {
  const tree = (await loadParser("bash"))(source.value);
  const unparsed = unparsedParts(tree, source, BRACKETS);
  const script = new Script(source, tree.root);
  const variables = new Variables(script, context.workspace);
  const finder = new Launches(script, variables);
  const launches = finder.find();

  const valuesOf = (text: Text): Text[] => variables.valuesOf(text);
  const sites: Site[] = launches.flatMap((launch) =>
    commandSites(launch.options, {
      valuesOf,
      obstacle: launch.obstacle,
      launcher: launch.launcher,
      otherOptions: finder.companionsOf(launch, launches),
    }),
  );
  sites.push(...(await sqlShellSites(script, variables)));
  sites.push(...wordSites(script, variables));
  const written = writtenTexts(script);
  sites.push(...written.settings);
  const inner = [await platformCommandSites(script, variables, context)];
  for (const text of written.scripts) inner.push(await parseInner(text, context));
  sites.push(...inner.flatMap((part) => part.sites));
  if (context.isSpark()) {
    const given = new Set(sitesOfKind(sites, "master").map(({ at }) => at.offset));
    sites.push(...environmentMasters(script, variables).filter(({ at }) => !given.has(at.offset)));
    const loose = looseWords(script);
    sites.push(...loosePairSites(loose, sites));
    sites.push(...masterMentions(loose, sitesOfKind(sites, "master")));
  }
  return { sites, unparsed: [...unparsed, ...inner.flatMap((part) => part.unparsed ?? [])] };
}
