import type { Transform } from "../../model/transform.js";
import { customAccumulator } from "./accumulators/custom.js";
import { numericAccumulator } from "./accumulators/numeric.js";
import { COLUMNS } from "./columns.js";
import { DEPRECATED_MEMBERS } from "./deprecated-members.js";
import { ENCODERS } from "./encoders.js";
import { groupByKeyColumnName } from "./frames/group-by-key.js";
import { naReplaceColumnNames } from "./frames/na-replace.js";
import { READERS } from "./frames/readers.js";
import { strictUpcast } from "./frames/strict-upcast.js";
import { hiveContext } from "./hive-context.js";
import { INTERNALS } from "./internals.js";
import { ITERATORS } from "./java/iterators.js";
import { javaOptional } from "./java/optional.js";
import { timeoutException } from "./java/timeout-exception.js";
import { LISTENERS } from "./listeners.js";
import { javaLambdaOverload } from "./overloads/java.js";
import {
  foreachBatchOverload,
  foreachPartitionOverload,
  taskCompletionListenerOverload,
} from "./overloads/scala.js";
import { planSimpleString } from "./plan-strings.js";
import { ambiguousImport } from "./removed/ambiguous-import.js";
import { removedClass } from "./removed/classes.js";
import { removedMember } from "./removed/members.js";
import { shadedPackage } from "./removed/shaded-packages.js";
import { starImportShadows } from "./removed/star-import.js";
import { changedSupertype } from "./removed/subclasses.js";
import { RENAMED_FUNCTIONS } from "./renamed-functions.js";
import { scalatestMatchers } from "./scalatest/matchers.js";
import { scalatestStyles } from "./scalatest/styles.js";
import { SESSIONS } from "./sessions.js";
import { MEMBERS } from "./spark-1/members.js";
import { TYPES } from "./spark-1/types.js";
import { sqlContext } from "./sql-context.js";
import { TASKS } from "./tasks.js";
import { timestampOverflow } from "./timestamp-overflow.js";
import { UDFS } from "./udfs.js";

export const API: readonly Transform[] = [
  changedSupertype,
  customAccumulator,
  ambiguousImport,
  foreachBatchOverload,
  foreachPartitionOverload,
  groupByKeyColumnName,
  hiveContext,
  javaLambdaOverload,
  javaOptional,
  naReplaceColumnNames,
  numericAccumulator,
  planSimpleString,
  removedClass,
  removedMember,
  scalatestMatchers,
  scalatestStyles,
  shadedPackage,
  sqlContext,
  starImportShadows,
  strictUpcast,
  taskCompletionListenerOverload,
  timeoutException,
  timestampOverflow,
  ...COLUMNS,
  ...DEPRECATED_MEMBERS,
  ...ENCODERS,
  ...INTERNALS,
  ...ITERATORS,
  ...LISTENERS,
  ...MEMBERS,
  ...READERS,
  ...RENAMED_FUNCTIONS,
  ...SESSIONS,
  ...TASKS,
  ...TYPES,
  ...UDFS,
];
