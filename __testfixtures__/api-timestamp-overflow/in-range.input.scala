import java.sql.Timestamp
import java.util.concurrent.ThreadLocalRandom
import org.apache.spark.sql.SparkSession

object InRange {
  val late = new Timestamp(Int.MaxValue)
  def any = new Timestamp(ThreadLocalRandom.current.nextLong(86400000L))
  def frame(spark: SparkSession) = spark.createDataFrame(Seq((late, any)))
}
