#include "core/formats/text/writer.hpp"

#include "core/formats/text/keywords.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

/// The name, in quotes unless it reads back as itself. Letters after a digit could be taken for a product.
/// A loose keyword is a name only in a text that calculates with it, as a row does.
std::string written_name(const std::string& name, bool is_in_a_row = false) {
  const Tokens tokens(name);
  const bool could_be_emphasis =
      name.starts_with('_') || name.ends_with('_') || name.find("__") != std::string::npos;
  const bool is_plain = tokens.at(TokenKind::name) && tokens.peek().text == name && !is_reserved(name) &&
                        NameParts(name).stem.find_first_of("0123456789") == std::string::npos &&
                        lower_case(name) != "title" && !could_be_emphasis &&
                        (is_in_a_row || !keyword_at(tokens));
  if (is_plain) return name;
  std::string quoted = "\"";
  for (const char c : name) quoted += c == '"' ? "\"\"" : std::string(1, c);
  return quoted + '"';
}

class TextWriter {
 public:
  explicit TextWriter(const Problem& problem) : problem_(problem), in_a_row_(problem.variables.size()) {
    for (const Constraint& row : problem.constraints) {
      for (const Term& term : row.terms) in_a_row_[term.index] = true;
    }
    for (const auto j : up_to(in_a_row_.size()))
      names_.push_back(written_name(problem.variables[j].name, in_a_row_[j]));
  }

  std::string text() const {
    std::string text = problem_.title.empty() ? "" : "title: " + problem_.title + "\n";
    text += problem_.sense == Sense::maximise ? "max " : "min ";
    if (!problem_.objective_name.empty()) text += written_name(problem_.objective_name) + " = ";
    text += sum(problem_.constant, objective_terms()) + "\n";
    if (!problem_.constraints.empty()) text += "subject to\n";
    for (const auto i : up_to(problem_.constraints.size())) text += "  " + row(i) + "\n";
    return text + conditions();
  }

 private:
  /// A variable that stands nowhere else is named here, with cost 0.
  Terms objective_terms() const {
    Terms terms;
    for (const auto j : up_to(names_.size())) {
      if (!problem_.variables[j].cost.is_zero() || !in_a_row_[j])
        terms.push_back({j, problem_.variables[j].cost});
    }
    return terms;
  }

  std::string sum(const Rational& constant, const Terms& terms) const {
    std::string text = constant.is_zero() && !terms.empty() ? "" : constant.str();
    for (const Term& term : terms) {
      const bool is_negative = term.coefficient.sign() < 0;
      text += text.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
      const Rational size = term.coefficient.abs();
      const std::string& name = names_[term.index];
      const bool is_close =
          size.is_integer() && NameParts(name).stem.size() == 1 && lower_case(name)[0] != 'e';
      text += (size == 1 ? "" : size.str() + (is_close ? "" : " ")) + name;
    }
    return text;
  }

  std::string row(std::size_t i) const {
    const Constraint& row = problem_.constraints[i];
    // Without a label, a row on one variable could be read as a sign condition or a bound.
    const bool looks_like_bound = row.terms.size() == 1 && row.terms[0].coefficient == 1 &&
                                  row.relation != Relation::equal && (row.rhs.sign() <= 0 || row.width);
    const std::string label =
        row.name != default_row_name(i) || looks_like_bound ? written_name(row.name) + ": " : "";
    if (row.basic) {
      Vector right = scaled(dense(row.terms, names_.size()), -1);
      right[*row.basic] = 0;
      return label + names_[*row.basic] + " = " + sum(row.rhs, sparse(right));
    }
    const std::string sign = " " + spell(row.relation) + " ";
    const auto other_side = row.limits().end(row.relation == Relation::at_most ? -1 : 1);
    return label + (row.width ? other_side.value().str() + sign : "") + sum(0, row.terms) + sign +
           row.rhs.str();
  }

  std::string conditions() const {
    const std::vector<std::pair<Interval, const char*>> signs = {
        {Interval::non_negative(), " >= 0"}, {Interval::non_positive(), " <= 0"}, {Interval(), " free"}};
    std::vector<std::vector<std::string>> lists(signs.size());
    std::vector<std::string> integers;
    std::vector<std::string> binaries;
    std::string bounds;
    for (const auto j : up_to(names_.size())) {
      const Interval& own = problem_.variables[j].bounds;
      if (problem_.variables[j].is_integer)
        (problem_.variables[j].is_binary() ? binaries : integers).push_back(names_[j]);
      if (problem_.variables[j].is_binary()) continue;
      if (const auto k = position_if(signs, [&](const auto& sign) { return sign.first == own; })) {
        lists[*k].push_back(names_[j]);
      } else if (own.upper) {
        bounds += "  " + (own.lower ? own.lower->str() : "-inf") + " <= " + names_[j] +
                  " <= " + own.upper->str() + "\n";
      } else {
        bounds += "  " + names_[j] + " >= " + own.lower.value().str() + "\n";
      }
    }
    std::string text;
    for (const auto k : up_to(signs.size())) {
      if (!lists[k].empty()) text += "  " + joined(lists[k], ", ") + signs[k].second + "\n";
    }
    if (!integers.empty()) text += "  " + joined(integers, ", ") + " integer\n";
    if (!binaries.empty()) text += "  " + joined(binaries, ", ") + " binary\n";
    return bounds.empty() ? text : text + "bounds\n" + bounds;
  }

  const Problem& problem_;
  std::vector<bool> in_a_row_;
  std::vector<std::string> names_;
};

}  // namespace

std::string write_text(const Problem& problem) { return TextWriter(problem).text(); }

}  // namespace pivotlab
