#include "core/formats/languages/readers.hpp"
#include "core/formats/solvers/scanner.hpp"

namespace pivotlab {
namespace {

constexpr Dialect pulp{"#", false, "_", "_(),.'{}%&@"};

class PulpReader {
 public:
  explicit PulpReader(std::string_view text) : in_(text, 0, pulp) {}

  Reading read() {
    if (in_.after().at(":")) {
      builder_.problem().title = in_.take().text;
      in_.take();
    }
    if (!in_.at_word(" maximize minimize ")) in_.fail("MAXIMIZE or MINIMIZE");
    builder_.problem().sense = in_.word() == "maximize" ? Sense::maximise : Sense::minimise;
    in_.take();
    builder_.set_objective(read_sum());
    if (at_heading(in_) && in_.at_word(" subject ")) in_ = in_.after().after();
    while (!at_heading(in_)) read_row();
    if (in_.take().text != "VARIABLES") in_.fail("VARIABLES");
    while (!in_.at(Scanner::Kind::end)) read_variable();
    drop_infinite_sides(builder_);
    return builder_.finish(ProblemBuilder::Order::by_subscript);
  }

 private:
  static bool at_heading(const Scanner& in) {
    return in.at(Scanner::Kind::end) ||
           (in.peek().starts_line && (in.peek().text == "SUBJECT" || in.peek().text == "VARIABLES"));
  }

  // PuLP ends every objective with its constant, which needs no note.
  Linear read_sum() {
    builder_.withhold_note("constant");
    return read_signed_sum(in_, builder_, at_heading, [&](const Scanner::Item& name) {
      return builder_.variable(name.text, name.span);
    });
  }

  void read_row() {
    const Scanner::Item name = in_.take_name();
    if (!in_.take(":")) in_.fail("a colon after the name of the row");
    Linear sum = read_sum();
    const Relation relation = in_.take_relation();
    sum.constant -= in_.take_signed_number();
    builder_.add_row(name.text, sum, relation, name.span.through(in_.previous()));
  }

  // "-2 <= x <= 5 Continuous" or "x free Integer". A lower bound that is not shown is 0.
  void read_variable() {
    std::optional<Rational> lower;
    if (!in_.at(Scanner::Kind::name)) {
      lower = in_.take_signed_number();
      if (in_.take_relation() != Relation::at_most) throw InputError(in_.previous(), "expected <=");
    }
    const Scanner::Item name = in_.take_name();
    const std::size_t j = builder_.variable(name.text, name.span);
    if (lower) bounds_.set(j, Relation::at_least, *lower, name.span);
    if (in_.at_word(" free ")) bounds_.set_free(j, in_.take().span);
    if (in_.at(Scanner::Kind::relation)) {
      const Relation relation = in_.take_relation();
      bounds_.set(j, relation, in_.take_signed_number(), name.span);
    }
    if (!in_.at_word(" continuous integer ")) in_.fail("Continuous or Integer");
    if (in_.at_word(" integer ")) builder_.declare_integer(j, in_.peek().span);
    in_.take();
  }

  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
};

}  // namespace

Reading read_pulp(std::string_view text) { return PulpReader(text).read(); }

}  // namespace pivotlab
