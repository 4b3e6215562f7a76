import org.apache.spark.SparkConf
import org.apache.spark.sql.SparkSession

/** Reads the docks.
  * /* new SparkConf().setMaster("yarn-client") */
  * new SparkConf().setMaster("yarn-client")
  */
class Docks(spark: SparkSession) {
  val pattern = """docks
/*.csv"""
  val conf = new SparkConf().setMaster("yarn-client")
  val banner = s"""
/* ${new SparkConf().setMaster("yarn-cluster")} */"""
}
