import org.apache.spark.sql.DataFrame
import org.apache.spark.sql.types.DataType

object Types {
  def whole(trips: DataFrame): String = trips.queryExecution.simpleString
  def columns(trips: DataFrame): String = trips.schema.simpleString
  def one(node: DataType): String = node.simpleString
  def done(trips: DataFrame): String = trips.queryExecution.executedPlan.simpleString(10)
}
