import type { Artifact, Release } from "../../model/sites/build.js";
import type { Version } from "../../model/version.js";
import { SCALA_LINE } from "../releases.js";

/** A Scala library that does not depend on Spark. Its artifacts are released together. */
export interface ScalaLibrary {
  group: string;
  names: readonly [string, ...string[]];
  /** From this release on, all are built for Scala 2.12. */
  first: Version;
  /** What an older release moves to. */
  moveTo: Version;
}

function library(group: string, names: string, first: Version, moveTo = first): ScalaLibrary {
  return { group, names: names.split(" ") as [string, ...string[]], first, moveTo };
}

export const SCALA_LIBRARIES: readonly ScalaLibrary[] = [
  // 3.0.8 is what Spark 3.0 tests with, and its style traits still have their old names.
  library("org.scalatest", "scalatest", "3.0.0", "3.0.8"),
  library("org.scalactic", "scalactic", "3.0.0", "3.0.8"),
  library("org.scalamock", "scalamock-scalatest-support scalamock-core", "3.4.2", "3.6.0"),
  library("org.scalamock", "scalamock", "4.0.0"),
  library("org.scalacheck", "scalacheck", "1.13.4"),
  library("org.specs2", "specs2-core specs2-junit specs2-mock specs2-scalacheck", "3.8.6"),
  library("org.apache.kafka", "kafka", "0.10.1.1"),
  library("com.lihaoyi", "utest", "0.4.4"),
  library("com.github.scopt", "scopt", "3.5.0"),
  library("org.rogach", "scallop", "2.0.5", "3.3.0"),
  library("com.chuusai", "shapeless", "2.3.2"),
  library("org.scalanlp", "breeze breeze-natives breeze-viz", "0.13", "0.13.2"),
  library("com.typesafe.scala-logging", "scala-logging", "3.5.0"),
  library("com.typesafe.play", "play-json", "2.6.0", "2.7.1"),
  library("io.spray", "spray-json", "1.3.2"),
  library("io.circe", "circe-core circe-generic circe-parser", "0.6.1"),
  library("org.typelevel", "cats-core", "0.8.1"),
  library("org.scalaz", "scalaz-core", "7.2.7", "7.2.26"),
  library("org.scala-lang.modules", "scala-xml", "1.0.6"),
  library("org.scala-lang.modules", "scala-parser-combinators", "1.0.5"),
  library("org.scala-lang.modules", "scala-java8-compat", "0.8.0"),
  library("org.scala-lang.modules", "scala-collection-compat", "2.1.1", "2.4.4"),
  library("org.scalikejdbc", "scalikejdbc-config scalikejdbc scalikejdbc-test", "2.5.0", "2.5.2"),
  library(
    "com.typesafe.akka",
    "akka-actor akka-slf4j akka-stream akka-testkit akka-remote akka-cluster akka-cluster-tools",
    "2.4.12",
  ),
  library("org.scalaj", "scalaj-http", "2.3.0"),
  library("com.github.nscala-time", "nscala-time", "2.14.0"),
  library("com.github.pureconfig", "pureconfig", "0.7.0"),
  library("com.twitter", "algebird-core", "0.12.3"),
];

export function findScalaLibrary({ group, name }: Artifact): ScalaLibrary | undefined {
  return SCALA_LIBRARIES.find((one) => one.group === group && one.names.includes(name));
}

/** The release that stands for all of a library's artifacts. */
export function releaseOfLibrary({ group, names, moveTo }: ScalaLibrary): Release {
  return { group, artifact: `${names[0]}_${SCALA_LINE}`, version: moveTo };
}
