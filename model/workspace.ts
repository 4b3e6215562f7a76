import type { Version } from "./version.js";

/** The project's files as they stand after the fixes so far. Paths are relative, with `/`. */
export interface Workspace {
  /** The files of this run. */
  files(): readonly string[];
  /** Whether these are all the files of their builds, so that no use of a name is out of sight. */
  readonly isWhole: boolean;
  /** The text of any file, in the run or not; nothing if there is none. */
  read(path: string): string | undefined;
  /** Computes a value once for all files, until the next fixes are applied. */
  memo<T>(compute: (workspace: Workspace) => T): T;
  /** Computes a value from a file's text, and keeps it for as long as no fix changes the file. */
  digest<T>(path: string, compute: (text: string, path: string) => T): T;
  /** The files as the run found them: for evidence that no fix changes, which is gathered once. */
  readonly asFound: Workspace;
}

/** A Scala artifact that a build in the repository makes for Spark. */
export interface Product {
  /** Without its Scala suffix. */
  name: string;
  folder: string;
  build: string;
}

/** A folder with a build of its own, or the folder of the run. */
export interface Module {
  path: string;
  /** The folder, named on the command line, that holds it. */
  root: string;
  /** The Spark version that it comes from. */
  spark: Version;
  scala?: Version;
  /** Whether it was built for Scala 2.12 as well as for an older one. */
  crossBuildsForNewScala?: boolean;
  /** Whether its tests use spark-testing-base, which decides their version of ScalaTest. */
  usesTestingBase?: boolean;
  /** The same for modules whose versions change together. */
  build?: string;
  /** What all builds of the run make, since a script may name the jar of any. */
  products?: readonly Product[];
}
