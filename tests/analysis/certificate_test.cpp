#include "core/analysis/certificate.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

TEST_CASE("the checker accepts a proof and refuses each way of spoiling it") {
  const Problem bounded = example("primal-dual").problem();
  CHECK(certifies(bounded, Optimal{numbers("3, 2"), 13, numbers("1/2, 0, 1")}));
  CHECK_FALSE(certifies(bounded, Optimal{numbers("4, 0"), 12, numbers("3/4, 0, 0")}));
  CHECK_FALSE(certifies(bounded, Optimal{numbers("3, 2"), 13, numbers("1, 0, 0")}));
  CHECK_FALSE(certifies(bounded, Optimal{numbers("13/3, 0"), 13, numbers("1/2, 0, 1")}));
  CHECK_FALSE(certifies(bounded, Infeasible{numbers("-1, 0, 0")}));
  CHECK_FALSE(certifies(bounded, Unbounded{numbers("0, 0"), numbers("1, 0")}));

  const Problem empty = problem_of("max x\nx + y <= 1\nx + y >= 2");
  CHECK(certifies(empty, Infeasible{numbers("1, -1")}));
  CHECK_FALSE(certifies(empty, Infeasible{numbers("2, -1")}));
  CHECK_FALSE(certifies(empty, Infeasible{numbers("0, 0")}));

  const Problem endless = problem_of("max x\nx - y <= 1");
  CHECK(certifies(endless, Unbounded{numbers("0, 0"), numbers("1, 1")}));
  CHECK_FALSE(certifies(endless, Unbounded{numbers("0, 0"), numbers("0, 1")}));
  CHECK_FALSE(certifies(endless, Unbounded{numbers("2, 0"), numbers("1, 1")}));
}

}  // namespace
}  // namespace pivotlab::test
