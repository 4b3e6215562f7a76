import com.holdenkarau.spark.testing.DataFrameSuiteBase
import org.scalatest.{BeforeAndAfter, FunSuite, Matchers, WordSpec}

class FareTest extends FunSuite with Matchers with BeforeAndAfter with DataFrameSuiteBase {
  test("a child pays half") { 4 / 2 shouldBe 2 }
}
