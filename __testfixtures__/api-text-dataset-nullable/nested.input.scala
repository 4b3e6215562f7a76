import org.apache.spark.sql._
import org.apache.spark.sql.types._

object Docks {
  def fromDdl(spark: SparkSession, lines: Dataset[String]) =
    spark.read.schema(StructType.fromDDL("id INT NOT NULL")).json(lines)
  def inArray(spark: SparkSession, lines: Dataset[String]) =
    spark.read.schema(new StructType().add("ids", ArrayType(IntegerType, false))).json(lines)
  def nullable(spark: SparkSession, lines: Dataset[String]) =
    spark.read.schema(StructType.fromDDL("id INT")).json(lines)
}
