import org.apache.spark.sql.DataFrame
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan

object Plans {
  def top(trips: DataFrame): String = trips.queryExecution.executedPlan.simpleString(25)
  def long(query: LogicalPlan): String = query.verboseString(25)
  def all(trips: DataFrame): Seq[String] =
    trips.queryExecution.sparkPlan.map(node => s"step ${node.simpleString(25)}")
}
