import org.scalatest._

class RouteSpec extends FlatSpec with Matchers with OptionValues

class TideSpec extends FreeSpecLike with MustMatchers
