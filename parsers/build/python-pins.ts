import type { PythonSite } from "../../model/sites/python.js";
import type { Text } from "../../model/text.js";

/**
 * An image, a CI step, a Pipfile, a conda environment, or a project that admits one version only.
 */
const PIN =
  /(?:\b(?:FROM|image:) +["']?(?:[\w.-]+\/){0,3}python:|\bpython[-_]version["']? ?[:=] ?["']?|(?:^|\s)python ?==? ?(?:["'][~=]*)?|\bpython_requires ?= ?["']==)([23]\.\d+)/i;
const PIN_ON_ANY_LINE = new RegExp(PIN.source, "im");

/** The Python versions that a file which also names Spark asks for. */
export function pythonPins(source: Text): PythonSite[] {
  if (!/python/i.test(source.value) || !/spark/i.test(source.value)) return [];
  if (!PIN_ON_ANY_LINE.test(source.value)) return [];
  return [...source.value.matchAll(/^[^#\r\n]+/gm)].flatMap((line): PythonSite[] => {
    const match = PIN.exec(line[0]);
    const version = match?.[1];
    // After a semicolon, a requirement only tests the version.
    if (!version || line[0].slice(0, match.index).includes(";")) return [];
    const at = source.place(line.index + match.index + match[0].length - version.length);
    return [{ kind: "python", at, version, evidence: `This asks for Python ${version}` }];
  });
}
