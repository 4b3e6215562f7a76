libraryDependencies += "org.apache.spark" %% "spark-sql" %
