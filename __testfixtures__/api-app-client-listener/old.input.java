import org.apache.spark.deploy.client.StandaloneAppClientListener;

abstract class Watcher implements StandaloneAppClientListener {
  public void connected(String application) {}
}
