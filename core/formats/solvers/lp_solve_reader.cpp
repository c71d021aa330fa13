#include "core/formats/solvers/readers.hpp"
#include "core/formats/solvers/scanner.hpp"

namespace pivotlab {
namespace {

using Kind = Scanner::Kind;

constexpr Dialect lp_solve{"//", true, "_", "_[]{}/.&#$%~'@^"};

class LpSolveReader {
 public:
  LpSolveReader(std::string_view text, std::size_t from) : in_(text, from, lp_solve) {}

  Reading read() {
    read_objective();
    while (!in_.at(Kind::end)) {
      if (in_.take(";")) continue;
      const bool declares = in_.at_word(" int bin free sec sin sos sos1 sos2 ") && in_.after().at(Kind::name);
      declares ? read_declaration() : read_constraint();
      end_statement();
    }
    drop_infinite_sides(builder_);
    return builder_.finish(ProblemBuilder::Order::by_subscript);
  }

 private:
  /// One side of a relation.
  struct Side {
    Linear sum;
    std::size_t mentions = 0;
    bool is_empty = true;
  };

  void end_statement() {
    if (!in_.take(";")) in_.fail("a semicolon");
  }

  /// The word is infinity only as a whole side, after a relation or before one with a sign. Elsewhere it is a
  /// name.
  bool at_infinity(const Side& side) {
    if (!in_.at_infinity()) return false;
    const char before = in_.source()[in_.previous().end - (in_.previous().end > 0 ? 1 : 0)];
    const Scanner next = in_.after();
    const bool is_whole_side =
        side.is_empty && !in_objective_ &&
        (next.at(";") ||
         (next.at(Kind::relation) && (before == '-' || before == '+') && !next.after().at(Kind::number)));
    const bool is_infinite =
        is_whole_side && (!builder_.find_variable(in_.peek().text) || before == '-' || before == '+');
    if (is_infinite == in_.at_word(" infinite ")) builder_.correct_misreading();
    return is_infinite;
  }

  // Terms side by side are added: "3 x y" is 3x + y, and "3 2 x" is 3 + 2x.
  Side read_side() {
    Side side;
    for (; in_.at_sign() || in_.at(Kind::number) || in_.at(Kind::name); side.is_empty = false) {
      const Span start = in_.peek().span;
      const int sign = in_.take_signs();
      if (sign == 0 && !side.is_empty) {
        if (in_.peek().starts_line)
          throw InputError(in_.previous().after(), "expected a semicolon at the end of this line",
                           {{"Insert ;", in_.previous().after(), ";"}});
        builder_.note(Severity::warning, start,
                      "there is no sign before this term, so it is added, as lp_solve does");
      }
      const bool has_number = in_.at(Kind::number) || at_infinity(side);
      const Rational size = (has_number ? in_.take_signed_number() : 1) * (sign < 0 ? -1 : 1);
      const bool multiplies = has_number && in_.take("*");
      if (has_number && !multiplies &&
          (!in_.at(Kind::name) || (in_.peek().starts_line && in_.after().at(":")))) {
        check_size(side.sum.constant += size, start);
        continue;
      }
      const Scanner::Item name = in_.take_name();
      side.sum.add(solver_variable(name, builder_), size, name.span);
      ++side.mentions;
    }
    return side;
  }

  void read_objective() {
    const Span start = in_.peek().span;
    const bool maximises = in_.at_word(" max maximize maximise ");
    builder_.problem().sense = maximises ? Sense::maximise : Sense::minimise;
    if (maximises || in_.at_word(" min minimize minimise ")) {
      in_.take();
      if (!in_.take(":")) in_.fail("a colon");
    } else {
      builder_.note(
          Severity::warning, start,
          "the objective has no direction, so it is minimised; versions of lp_solve disagree on this",
          {{"Write min:", start.start(), "min: "}, {"Write max:", start.start(), "max: "}});
    }
    builder_.set_objective(read_side().sum);
    in_objective_ = false;
    if (in_.at(Kind::relation))
      throw InputError(start, "the first statement must be the objective, such as \"max: 3x + 2y;\"");
    end_statement();
  }

  void read_declaration() {
    if (in_.at_word(" sec sin ")) refuse_feature(in_.peek().span, "semi-continuous variables");
    if (in_.word().starts_with("sos")) refuse_feature(in_.peek().span, "special ordered sets (SOS)");
    const std::string section = in_.word();
    in_.take();
    do {
      const Scanner::Item name = in_.take_name();
      const std::size_t variable = solver_variable(name, builder_);
      if (section == "int") builder_.declare_integer(variable, name.span);
      if (section == "bin") bounds_.set_binary(variable, name.span);
      if (section == "free") bounds_.remove(variable, -1, name.span);
    } while (in_.take(",") || in_.at(Kind::name));
  }

  /// "R1: >= 2;" gives an earlier row another side, or moves the side that it has.
  void add_side(const std::string& name, Relation relation, const Rational& limit, Span span) {
    auto& rows = builder_.problem().constraints;
    const NameParts parts(name);
    const std::size_t numbered = parts.stem == "R" ? parts.subscript().value_or(0) : 0;
    const std::size_t at = builder_.find_row(name).value_or(numbered - 1);
    if (at >= rows.size())
      throw InputError(span,
                       "this gives a side to " + in_quotes(name) + ", but there is no such row before it");
    Constraint& row = rows[at];
    Interval limits = row.limits();
    if (relation != Relation::at_most) limits.lower = unless_infinite(limit);
    if (relation != Relation::at_least) limits.upper = unless_infinite(limit);
    if (limits.is_empty() || limits.is_free())
      throw InputError(span, "this leaves the row with sides that contradict each other, or with none");
    const bool keeps_upper = limits.upper && (row.relation != Relation::at_least || !limits.lower);
    row.relation = limits.lower == limits.upper ? Relation::equal
                   : keeps_upper                ? Relation::at_most
                                                : Relation::at_least;
    row.rhs = keeps_upper ? *limits.upper : limits.lower.value();
    row.width = limits.lower && limits.upper && limits.lower != limits.upper
                    ? std::optional(*limits.upper - *limits.lower)
                    : std::nullopt;
  }

  void add(const std::string& name, const Side& left, Relation relation, const Side& right, Span span) {
    if (left.mentions == 0 && right.mentions > 0) return add(name, right, mirrored(relation), left, span);
    Linear difference = left.sum;
    difference.add(right.sum, -1, span);
    const bool is_bound = name.empty() && left.mentions == 1 && right.mentions == 0 &&
                          relation != Relation::equal && !difference.non_zero_terms().empty();
    if (!is_bound) return add_solver_row(builder_, name, difference, relation, span);
    const auto& [variable, coefficient] = *difference.terms.begin();
    const Rational limit = unless_infinite(difference.constant) ? -difference.constant / coefficient
                                                                : -difference.constant * coefficient.sign();
    bounds_.set(variable, coefficient.sign() > 0 ? relation : mirrored(relation), limit, span);
    builder_.note_once("bound", Severity::note, span,
                       "in this format a relation on one variable, with no label, is a bound and not a row");
  }

  void read_constraint() {
    const Span start = in_.peek().span;
    std::string name;
    if (in_.at(Kind::name) && in_.after().at(":")) {
      name = in_.take().text;
      in_.take();
    }
    const auto side_after_relation = [&] {
      Side side = read_side();
      if (side.is_empty) in_.fail("a number or a variable");
      return side;
    };
    const Side first = read_side();
    const Relation relation = in_.take_relation();
    const Side second = side_after_relation();
    if (first.is_empty && second.mentions == 0)
      return add_side(name, relation, second.sum.constant, start.through(in_.previous()));
    if (first.is_empty) throw InputError(start, "expected a left-hand side");
    if (!in_.at(Kind::relation)) return add(name, first, relation, second, start.through(in_.previous()));

    const Relation further = in_.take_relation();
    const Side third = side_after_relation();
    const Span span = start.through(in_.previous());
    if (further != relation || relation == Relation::equal || first.mentions + third.mentions > 0) {
      throw InputError(
          span, "a row with two relations needs them to point the same way, with a number at each end");
    }
    if (!name.empty() || second.mentions != 1)
      return builder_.add_two_sided_row(name, first.sum.constant, second.sum, relation, third.sum.constant,
                                        span);
    add("", first, relation, second, span);
    add("", second, relation, third, span);
  }

  Scanner in_;
  ProblemBuilder builder_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::tighter};
  bool in_objective_ = true;
};

}  // namespace

Reading read_lp_solve(std::string_view text, std::size_t from) { return LpSolveReader(text, from).read(); }

}  // namespace pivotlab
