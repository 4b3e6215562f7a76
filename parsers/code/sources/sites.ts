import { CONVERSIONS, shortFormatName } from "../../../facts/data-sources.js";
import { SPARK } from "../../../facts/spark-api.js";
import { argument } from "../../../model/arguments.js";
import { unique } from "../../../model/collections.js";
import { doubt } from "../../../model/edit.js";
import type { DataOption, DataSourceSite } from "../../../model/sites/data-source.js";
import { chainAfter } from "../chains.js";
import type { SourceFile } from "../file.js";
import type { Expr } from "../graph.js";
import { type Chain, chainBehind, CONFIGURES } from "./links.js";
import { OptionCollector } from "./option-maps.js";
import { schemaFields } from "./schemas.js";

const NAMES_FORMAT = /^(csv|json|parquet|orc|avro|jdbc|text)$/;
/** These take the format from the chain, and Parquet without one. */
const USES_FORMAT = /^(load|save|start|saveAsTable)$/;
const USES_TABLE = /^(table|insertInto)$/;
const UNPROVEN = doubt("It is not certain that this reader or writer is Spark's.");
const JDBC_PARAMETERS = ["url", "dbtable", "partitionColumn", "lowerBound", "upperBound"];
/** Keyword arguments that are not options of the same name. */
const OWN_KEYWORDS = /^(schema|format|properties|table)$/;

function finishes({ name, form }: Expr): boolean {
  if (form !== "call" && form !== "member") return false;
  return NAMES_FORMAT.test(name) || USES_FORMAT.test(name) || USES_TABLE.test(name);
}

/** A reader or writer that is returned or passed on: what is done with it is out of sight. */
function leavesUnfinished({ name, form, usage }: Expr): boolean {
  if (form !== "call" || !CONFIGURES.test(name) || usage.as === "receiver") return false;
  return usage.as === "value" ? usage.of.references.length === 0 : usage.as === "argument";
}

function addLastCall(collector: OptionCollector, { name, args, file }: Expr): void {
  args.forEach(({ keyword, value }, index) => {
    const isProperties = name === "jdbc" && index === args.length - 1 && file.language !== "python";
    if (value.name === "**" || keyword === "properties" || isProperties) collector.addMap(value);
    else if (keyword === "table") collector.add("dbtable", value);
    else if (keyword) return OWN_KEYWORDS.test(keyword) ? undefined : collector.add(keyword, value);
    else if (name === "jdbc" && index < JDBC_PARAMETERS.length)
      collector.add(JDBC_PARAMETERS[index] ?? "", value);
    else if (index === 0 && !/table|insertInto/i.test(name)) collector.add("path", value);
  });
}

function formatOf(call: Expr, { links, start }: Chain): string | undefined {
  if (NAMES_FORMAT.test(call.name)) return call.name;
  if (USES_TABLE.test(call.name)) return undefined;
  const isLastCall = USES_FORMAT.test(call.name);
  const passed = isLastCall && call.file.language === "python" && argument(call, 1, "format");
  const stated = links.filter(({ name }) => name === "format").map((link) => link.args[0]?.value);
  const texts = (passed ? [passed] : stated).map((value) => value?.text());
  if (texts.length === 0) return start && isLastCall ? "parquet" : undefined;
  const names = unique(texts.map((text) => (text?.isConstant ? text.value : undefined)));
  return names.length === 1 && names[0] ? shortFormatName(names[0]) : undefined;
}

function schemaOf(call: Expr, { links, direction }: Chain): Expr | undefined {
  const position = /^(csv|json)$/.test(call.name) ? 1 : call.name === "load" ? 2 : -1;
  const takesOne = direction === "read" && call.file.language === "python";
  const passed = takesOne ? argument(call, position, "schema") : undefined;
  const schema = passed ?? links.findLast(({ name }) => name === "schema")?.args[0]?.value;
  return schema?.form === "null" ? undefined : schema;
}

function doubted(option: DataOption): DataOption {
  return { ...option, values: option.values.map((value) => value.guarded(() => UNPROVEN)) };
}

function chainSite(call: Expr, isSpark: () => boolean): DataSourceSite[] {
  const isFinished = finishes(call);
  const subject = isFinished ? call.receiver : leavesUnfinished(call) ? call : undefined;
  const chain = subject && chainBehind(subject);
  if (!chain || !(chain.isProven || isSpark())) return [];

  const collector = new OptionCollector();
  for (const link of chain.links) {
    if (link.name === "options") collector.addArguments(link.args);
    if (link.name === "option")
      collector.addPair(argument(link, 0, "key"), argument(link, 1, "value"));
  }
  if (isFinished) addLastCall(collector, call);
  const schema = schemaOf(call, chain);
  const { start, isProven } = chain;
  return [
    {
      kind: "data-source",
      at: call.nameSource.place(),
      direction: chain.direction,
      isFunction: false,
      format: formatOf(call, chain),
      options: isProven ? collector.options : collector.options.map(doubted),
      isComplete: isFinished && collector.isComplete && start !== undefined,
      schema: schema && schemaFields(schema),
      call,
      frame: chain.direction === "write" ? start?.receiver : undefined,
      addOption:
        start &&
        ((key, value) => [isProven ? [] : UNPROVEN, chainAfter(start, "option", [key, value])]),
    },
  ];
}

function conversionSite(call: Expr): DataSourceSite[] {
  const name = call.symbol?.slice(SPARK.functions.length + 1) ?? "";
  const conversion = call.form === "call" && CONVERSIONS.get(name);
  if (!conversion) return [];
  const collector = new OptionCollector();
  const map = argument(call, conversion.options, "options");
  if (map) collector.addMap(map);
  const schema = conversion.schema ? argument(call, conversion.schema, "schema") : undefined;
  return [
    {
      kind: "data-source",
      at: call.nameSource.place(),
      direction: conversion.direction,
      isFunction: true,
      format: conversion.format,
      options: collector.options,
      isComplete: collector.isComplete,
      schema: schema && schemaFields(schema),
      call,
    },
  ];
}

/** The readers, writers and conversions of a file, each with all the options that it is given. */
export function dataSourceSites(file: SourceFile, isSpark: () => boolean): DataSourceSite[] {
  const calls = file.expressions.filter(({ form }) => form === "call" || form === "member");
  return calls.flatMap((call) =>
    call.owner === SPARK.functions ? conversionSite(call) : chainSite(call, isSpark),
  );
}
