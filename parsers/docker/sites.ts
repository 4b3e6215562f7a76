import { firstIndexWhere, groupBy, memoized } from "../../model/collections.js";
import type { Text } from "../../model/text.js";
import { embeddedJson } from "../data/json.js";
import { dataSites } from "../data/sites.js";
import type { Data } from "../data/tree.js";
import type { ParseContext, ParsedFile } from "../format.js";
import { parseShell } from "../shell/sites.js";
import { Translation } from "../translation.js";

/** After a continued line, Docker drops comments and empty lines. */
const CONTINUATION = String.raw`\\[ \t]*\r?\n(?:[ \t]*(?:#[^\n]*|\r)?\n)*`;
const INSTRUCTION = new RegExp(
  String.raw`^([ \t]*(?:ONBUILD[ \t]+)?([A-Z]+)[ \t]+(?:--(?:mount|network|platform)=\S+[ \t]+)*)((?:${CONTINUATION}|[^\r\n])*)`,
  "gim",
);
const CONTINUED = new RegExp(CONTINUATION, "g");
const IN_VALUE = new RegExp(`${CONTINUATION}|["\`]`, "g");

function continuing(piece: string): string {
  if (!piece.startsWith("\\")) return `\\${piece}`;
  return /^\\\r?\n$/.test(piece) ? piece : "\\\n";
}

/** The lines that hold one word, and so may close a here-document. */
const closingLines = memoized((source: Text) =>
  groupBy(source.value.matchAll(/^\t*(\w+)(?=\r?$)/gm), ([, word]) => word),
);

/** Where the here-document that an instruction opens ends. */
function endOfDocument(source: Text, body: string, end: number): number {
  const delimiter = /<<-?["']?(\w+)/.exec(body)?.[1];
  const lines = (delimiter ? closingLines(source).get(delimiter) : undefined) ?? [];
  const closing = lines[firstIndexWhere(lines, ({ index }) => index >= end)];
  return closing ? closing.index + closing[0].length : end;
}

/** The instructions as a shell script, and those in JSON form as data. */
function readInstructions(source: Text): { script: Text; lists: Data[] } {
  const script = new Translation(source);
  const lists: Data[] = [];
  let position = 0;
  for (const { 1: head = "", 2: word = "", 3: body = "", index } of source.value.matchAll(
    INSTRUCTION,
  )) {
    if (index < position) continue;
    const [name, start] = [word.toUpperCase(), index + head.length];
    position = endOfDocument(source, body, start + body.length);
    script.say("\n", start);
    const spaced = name === "ENV" ? /^(\w+)[ \t]+/.exec(body) : null;
    if (body.startsWith("[") && /^\[\s*(\\\s+)?"/.test(body)) {
      const json = new Translation(source.slice(start, position)).copy(
        body.length,
        CONTINUED,
        (piece) => (piece.includes("#") ? " " : "\n"),
      );
      lists.push(...[embeddedJson(json.toText()) ?? []].flat());
      script.say("", position);
    } else if (spaced && !/^["']/.test(body.slice(spaced[0].length))) {
      script.say(`export ${spaced[1]}="`, start + spaced[0].length);
      script.copy(start + body.trimEnd().length, IN_VALUE, continuing).say('"', position);
    } else if (spaced) {
      script
        .say(`export ${spaced[1]}=`, start + spaced[0].length)
        .copy(position, CONTINUED, continuing);
    } else if (/^(ENV|ARG|RUN|CMD|ENTRYPOINT|FROM|COPY|ADD|WORKDIR)$/.test(name)) {
      const command =
        name === "ENV"
          ? "export "
          : name === "ARG"
            ? "declare "
            : /^(RUN|CMD|ENTRYPOINT)$/.test(name)
              ? body.startsWith("<<")
                ? "sh "
                : ""
              : `${name} `;
      script.say(command).copy(position, CONTINUED, continuing);
    } else {
      script.say("", position);
    }
  }
  return { script: script.say("\n", source.value.length).toText(), lists };
}

export async function parseDockerfile(source: Text, context: ParseContext): Promise<ParsedFile> {
  const { script, lists } = readInstructions(source);
  const parts = [await parseShell(script, context), await dataSites(lists, { source, context })];
  return {
    sites: parts.flatMap(({ sites }) => sites),
    unparsed: parts.flatMap(({ unparsed }) => unparsed ?? []),
  };
}
