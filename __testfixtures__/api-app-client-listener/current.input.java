import org.apache.spark.deploy.client.StandaloneAppClientListener;
import org.apache.spark.scheduler.ExecutorDecommissionInfo;

abstract class Watcher implements StandaloneAppClientListener {
  public void executorDecommissioned(String executor, ExecutorDecommissionInfo cause) {}
}
