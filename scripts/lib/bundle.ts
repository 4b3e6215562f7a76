// Node takes longer to load hundreds of small modules than to migrate a small project, so dist/
// holds a few large ones. What is imported lazily stays lazy.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import manifest from "../../package.json" with { type: "json" };

const ENTRIES = [
  "index.ts",
  "bin/spark3-codemod.ts",
  "bin/jscodeshift-worker.ts",
  "engine/worker.ts",
];
/** Nearly every run loads these. The other dependencies stay outside. */
const BUNDLED = [
  "@rgrove/parse-xml",
  "antlr4ng",
  "diff",
  "dot-properties",
  "ignore",
  "jsonc-parser",
  "lru-cache",
  "magic-string",
  "yargs",
];
const COMMON: BuildOptions = { outdir: "dist", outbase: ".", target: "es2023", logLevel: "error" };

/** A module finds its tables and grammars from its own place, which a chunk no longer shows. */
const keepPlaces: Plugin = {
  name: "keep-places",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      // Chunks, like the entries that hold code, lie one folder deep in dist/.
      const place = JSON.stringify(`../${relative(".", path).split(sep).join("/")}`);
      const source = readFileSync(path, "utf8");
      const contents = source.replaceAll("import.meta.url", `new URL(${place}, import.meta.url)`);
      return { contents, loader: "ts" };
    });
  },
};

function licencesOf({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const sections = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
    const name = folder.replace(/^.*node_modules\//, "");
    return `${name}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
  });
  return sections.join(`\n${"-".repeat(80)}\n`);
}

export async function bundle(): Promise<void> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ENTRIES,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    alias: { "string-width": "./scripts/lib/plain-width.ts" },
    mainFields: ["module", "main"],
    metafile: true,
    chunkNames: "chunks/[name]-[hash]",
    plugins: [keepPlaces],
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(metafile));
  await build({ ...COMMON, entryPoints: ["jscodeshift.cts"], outExtension: { ".js": ".cjs" } });
  await build({ ...COMMON, entryPoints: ["report/html/browser/page.ts"] });
}
