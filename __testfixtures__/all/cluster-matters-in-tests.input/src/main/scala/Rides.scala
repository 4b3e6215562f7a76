import org.apache.spark.sql.SparkSession

class Rides(spark: SparkSession) {
  spark.conf.set("spark.sql.files.ignoreCorruptFiles", "true")
  val departures = spark.readStream.format("rate").load().withWatermark("timestamp", "1 hour")
  val arrivals = spark.readStream.format("rate").load().withWatermark("timestamp", "1 hour")
  val rides = departures.join(arrivals, Seq("timestamp"), "leftOuter")
}
