import org.scalatest._
import org.scalatest.flatspec.AnyFlatSpec
import org.scalatest.freespec.AnyFreeSpecLike

class RouteSpec extends AnyFlatSpec with org.scalatest.matchers.should.Matchers with OptionValues

class TideSpec extends AnyFreeSpecLike with org.scalatest.matchers.must.Matchers
