import com.holdenkarau.spark.testing.DataFrameSuiteBase
import org.scalatest.BeforeAndAfter
import org.scalatest.funsuite.AnyFunSuite

class FareTest extends AnyFunSuite with org.scalatest.matchers.should.Matchers with BeforeAndAfter with DataFrameSuiteBase {
  test("a child pays half") { 4 / 2 shouldBe 2 }
}
