import java.sql.Timestamp
import org.apache.spark.sql.SparkSession
import scala.util.Random

object Sentinels {
  val forever = new Timestamp(Long.MaxValue)
  def any = new Timestamp(Random.nextLong())
  def frame(spark: SparkSession) = spark.createDataFrame(Seq((forever, any)))
}
