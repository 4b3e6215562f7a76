import { GUIDES } from "../../facts/guides.js";
import { defineTransform, type Match } from "../../model/transform.js";
import { isBefore } from "../../model/version.js";

const BINDINGS = new Set(["org.slf4j:slf4j-log4j12", "org.slf4j:slf4j-reload4j"]);
const LOG4J_1 = new Set(["log4j:log4j", "ch.qos.reload4j:reload4j"]);

export const log4j1Binding = defineTransform({
  id: "build-log4j1-binding",
  since: "3.3",
  effect: "runtime-error",
  fix: "none",
  summary: "Spark logs through Log4j 2, with which Log4j 1 and its SLF4J binding compete.",
  help:
    "Remove the dependency: " +
    "Spark brings a binding, and log4j-1.2-api for code that calls Log4j 1.",
  example: { before: "org.slf4j:slf4j-log4j12:1.7.30" },
  guide: GUIDES.core,
  applies: "before-since",
  site: "dependency",
  triggers: ["org.slf4j:"],

  detect({ group, name, role, scope }, { target }): Match | undefined {
    if (role !== "library" || !scope.usesSpark) return undefined;
    const key = `${group}:${name}`;
    if (BINDINGS.has(key))
      return { message: `${name} binds SLF4J to Log4j 1, which Spark has left.` };
    if (LOG4J_1.has(key))
      return { message: `Spark moved to Log4j 2, whose log4j-1.2-api has the classes of ${name}.` };
    if (name !== "log4j-slf4j-impl" || isBefore(target, "3.4")) return undefined;
    return {
      message: "log4j-slf4j-impl is a binding for SLF4J 1, and Spark uses SLF4J 2.",
      help: "Remove it: Spark brings log4j-slf4j2-impl.",
    };
  },
});
