#include <utility>

#include "core/formats/numerals.hpp"
#include "core/formats/table/cells.hpp"
#include "core/formats/table/table.hpp"
#include "core/formats/text/normaliser.hpp"
#include "core/formats/text/reader.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

constexpr std::string_view totals = "|lhs|total|used|sum|sumproduct|";
constexpr std::string_view foreign_totals =
    "|summe|gesamt|verbrauch|totale|totaal|somme|suma|utilisé|usado|usato|använt|brukt|";

bool is_one_of(const TableCell& cell, std::string_view words) {
  return !cell.text.empty() && words.find("|" + lower_case(cell.text) + "|") != std::string_view::npos;
}

/// "3/4" or "1 1/2".
bool is_fraction(const std::string& text) {
  std::string shape;
  for (const char c : text) {
    const char kind = c >= '0' && c <= '9' ? '1' : c;
    if (kind != '1' || !shape.ends_with('1')) shape += kind;
  }
  return shape == "1/1" || shape == "1 1/1";
}

std::optional<std::size_t> relation_column(const TableLine& line) {
  return position_if(line, [](const TableCell& cell) { return cell.relation().has_value(); });
}

bool is_data(const TableLine& line) {
  return any_of(line, [](const TableCell& cell) { return cell.is_number(); }) &&
         any_of(line,
                [](const TableCell& cell) { return cell.relation() || (!cell.is_number() && cell.sense()); });
}

class TableReader {
 public:
  explicit TableReader(std::string_view text)
      : text_(text), separator_(table_separator(text).value_or(',')) {}

  Reading read() {
    std::size_t at = read_head();
    find_columns(at);
    while (at < text_.size()) {
      if (const TableLine line = next_record(text_, at, separator_); !is_blank(line)) read_line(line);
    }
    if (!has_objective_)
      throw InputError(header_.front().span,
                       "the table has no objective: one row needs max or min in its first cell");
    numerals_.finish();
    if (!has_bounds_)
      builder_.note(Severity::note, header_.back().span,
                    "the table has no row of lower bounds, so the variables are taken to be non-negative");
    return builder_.finish(ProblemBuilder::Order::as_written);
  }

 private:
  /// Empty, a comment, or Markdown's decoration.
  static bool is_blank(const TableLine& line) {
    if (line.size() == 1 && (line[0].text.starts_with('#') || line[0].text.starts_with("```"))) return true;
    return all_of(
        line, [](const TableCell& cell) { return cell.text.find_first_not_of("-:") == std::string::npos; });
  }

  static const TableCell& cell_at(const TableLine& line, std::size_t column) {
    static const TableCell none;
    return column < line.size() ? line[column] : none;
  }

  /// The header is the last line before the numbers. Gives the offset of the line after it.
  std::size_t read_head() {
    for (std::size_t at = 0; at < text_.size();) {
      const std::size_t start = at;
      TableLine line = next_record(text_, at, separator_);
      if (is_blank(line) || lower_case(line[0].text) == "sep=") continue;
      if (is_data(line) && header_.empty())
        throw InputError(line[0].span, "expected a row with the variables' names above this one");
      if (is_data(line) || (!header_.empty() && std::count_if(line.begin(), line.end(), [](const auto& c) {
                                                  return c.is_number();
                                                }) > 1))
        return start;
      if (!header_.empty()) add_title(header_);
      header_ = std::move(line);
    }
    throw InputError({}, "the table has no row of numbers with max, min, <=, >= or = in it");
  }

  void add_title(const TableLine& line) {
    if (relation_column(line)) throw InputError(line[0].span, "this looks like a row, but it has no numbers");
    std::vector<std::string> parts = mapped(line, [](const TableCell& cell) { return cell.name(); });
    std::erase(parts, "");
    std::string& title = builder_.problem().title;
    if (title.size() < name_limit)
      title += (title.empty() ? "" : " - ") + abridged(joined(parts, " "), name_limit);
  }

  /// What the first lines of numbers have in each column.
  struct Survey {
    std::optional<std::size_t> relation;
    std::size_t leading_labels = 0;
    std::set<std::size_t> with_words;
    std::set<std::size_t> with_numbers;
    std::set<std::size_t> with_costs;
  };

  Survey survey(std::size_t at) const {
    Survey seen;
    for (std::size_t lines = 0; at < text_.size() && lines < 2 * row_limit; ++lines) {
      const TableLine line = next_record(text_, at, separator_);
      if (!is_data(line)) continue;
      const auto relation = relation_column(line);
      if (!seen.relation) seen.relation = relation;
      const std::size_t first =
          position_if(line, [](const TableCell& cell) { return !cell.text.empty(); }).value();
      if (first < 2 && !line[first].is_number() && !line[first].relation() &&
          (lines < 3 || !seen.relation || seen.leading_labels == 0))
        seen.leading_labels = std::max(seen.leading_labels, first + 1);
      for (const auto k : up_to(line.size())) {
        if (line[k].text.empty() || line[k].relation()) continue;
        (line[k].is_number() ? seen.with_numbers : seen.with_words).insert(k);
        if (!relation && line[k].is_number()) seen.with_costs.insert(k);
      }
    }
    return seen;
  }

  /// Beside the relation, unless a head says otherwise.
  std::size_t rhs_column(const Survey& seen) const {
    const auto is_headed_so = [&](std::size_t k) {
      const TableCell& head = cell_at(header_, k);
      return is_one_of(head, "|rhs|right-hand side|right hand side|") ||
             (is_one_of(head, "|b|limit|capacity|available|availability|supply|demand|requirement|") &&
              !seen.with_costs.contains(k));
    };
    const std::size_t after = relation_ + 1;
    const bool is_after =
        seen.with_numbers.contains(after) && (is_headed_so(after) || cell_at(header_, after).text.empty());
    if (is_after || !seen.relation) return after;
    if (const auto headed = position_if(up_to(header_.size()),
                                        [&](std::size_t k) {
                                          return k != relation_ && seen.with_numbers.contains(k) &&
                                                 is_headed_so(k);
                                        });
        headed && (!seen.with_numbers.contains(after) || seen.with_costs.contains(after) ||
                   is_one_of(header_[*headed], "|rhs|")))
      return *headed;
    return after;
  }

  // The columns may stand in any order. Past the relation and the right-hand side, one is a variable's only
  // if the objective has an entry in it, or if there is no variable before them: it may as well hold slacks
  // or prices.
  void find_columns(std::size_t at) {
    const Survey seen = survey(at);
    labels_ = seen.leading_labels;
    while (labels_ < header_.size() && header_[labels_].text.empty() &&
           !seen.with_numbers.contains(labels_) && labels_ != seen.relation)
      ++labels_;
    relation_ = seen.relation.value_or(position_if(header_, [](const TableCell& cell) {
                                         return is_one_of(cell, "|relation|rhs|");
                                       }).value_or(header_.size()));
    rhs_ = rhs_column(seen);
    const std::size_t first_other = std::min(relation_, rhs_);
    for (std::size_t k = labels_;
         k < std::max(header_.size(), seen.with_words.empty() ? 0 : *seen.with_words.rbegin() + 1); ++k) {
      if (k == relation_ || k == rhs_) continue;
      if (k > first_other && is_one_of(cell_at(header_, k), "|range|") && !seen.with_costs.contains(k)) {
        range_ = k;
      } else if (seen.with_words.contains(k) && !seen.with_numbers.contains(k)) {
        if (labels_ == 0 && !label_) label_ = k;
      } else if (k < first_other || first_other <= labels_ || seen.with_costs.contains(k) ||
                 k < std::max(relation_, rhs_)) {
        add_column(k);
      }
    }
  }

  void add_column(std::size_t k) {
    const TableCell& head = cell_at(header_, k);
    const bool is_foreign_total = is_one_of(head, foreign_totals);
    if ((is_foreign_total || is_one_of(head, totals)) && k + 1 == relation_) {
      if (is_foreign_total) builder_.correct_misreading();
      ignored_ = k;
      return builder_.note(Severity::warning, head.span,
                           in_quotes(head.text) + " is read as the rows' totals, and not as a variable");
    }
    if (head.text.empty()) return;
    if (is_one_of(head, "|no|no.|nr|nr.|#|id|index|"))
      builder_.note(
          Severity::warning, head.span,
          in_quotes(head.text) + " is read as a variable: if it numbers the rows, remove the column");
    if (head.is_number())
      throw InputError(head.span, "expected the name of a variable in this row, but found a number");
    const std::string name = head.text.starts_with('\'') ? head.name() : normalised_name(head.text);
    if (name.empty() || builder_.find_variable(name))
      throw InputError(head.span, "two columns are called " + in_quotes(name));
    variables_[k] = builder_.variable(name, head.span);
  }

  Rational number(const TableCell& cell) {
    if (cell.text.empty()) return {};
    std::string digits = cell.amount();
    const Rational factor = Rational(digits.starts_with('-') ? -1 : 1) / (digits.ends_with('%') ? 100 : 1);
    if (digits.ends_with('%')) digits = trimmed(digits.substr(0, digits.size() - 1));
    if (digits.starts_with('-') || digits.starts_with('+')) digits.erase(0, 1);
    // Spaces may group thousands; with a slash they could be a mixed number, which is read as one.
    const auto groups = split(digits, ' ');
    const bool is_grouped = std::all_of(groups.begin() + 1, groups.end(), [](const std::string& g) {
      return g.substr(0, g.find_first_of(".,")).size() == 3;
    });
    if (is_grouped && digits.find('/') == std::string::npos) std::erase(digits, ' ');
    const Tokens tokens(digits);
    if (!is_fraction(digits) && (!tokens.at(TokenKind::number) || tokens.peek().span.end != digits.size())) {
      throw InputError(cell.span, "expected a number, but found " + in_quotes(cell.text));
    }
    const std::size_t first_digit =
        std::min(text_.find_first_of("0123456789.", cell.span.begin), cell.span.end);
    const Span span{first_digit,
                    std::max(first_digit, text_.find_last_of("0123456789.", cell.span.end - 1) + 1)};
    const Rational size = numerals_.read(is_fraction(digits) ? digits : tokens.peek().text, span);
    if (separator_ == ';' && digits.size() > 4 && digits.find_first_of(".,") == digits.size() - 4 &&
        digits[digits.size() - 4] == '.' && digits[0] != '0') {
      builder_.note_once("point", Severity::warning, cell.span,
                         in_quotes(cell.text) + " is read with a decimal point, and not as thousands");
    }
    return factor * size;
  }

  /// The coefficients. A number in a column that has no meaning is an error, and never skipped.
  Linear coefficients(const TableLine& line) {
    Linear sum;
    for (std::size_t k = labels_; k < line.size(); ++k) {
      if (const auto variable = variables_.find(k); variable != variables_.end()) {
        if (!line[k].text.empty()) sum.add(variable->second, number(line[k]), line[k].span);
      } else if (line[k].is_number() && k != rhs_ && k != range_ && k != ignored_) {
        throw InputError(line[k].span, cell_at(header_, k).text.empty()
                                           ? "this number stands in a column with no variable's name above it"
                                           : "this column stands past the right-hand side and has no cost, "
                                             "so it is not read as a variable: remove it, or move it");
      } else if (!line[k].text.empty() && !line[k].is_number() && !line[k].relation() && !line[k].sense() &&
                 k != label_) {
        builder_.note_once("remark", Severity::note, line[k].span,
                           in_quotes(line[k].text) + " is read as a remark");
      }
    }
    return sum;
  }

  std::string label_of(const TableLine& line) const {
    if (label_) return cell_at(line, *label_).name();
    for (std::size_t k = std::min(labels_, line.size()); k-- > 0;) {
      if (!line[k].text.empty()) return line[k].name();
    }
    return "";
  }

  void read_line(const TableLine& line) {
    const Span span = line.front().span.through(line.back().span);
    const auto relation = relation_column(line);
    const TableCell& rhs = cell_at(line, rhs_);
    if (line.size() == 1 && labels_ > 0 && !line[0].sense() &&
        line[0].text.find_first_of("<>=+≤≥0123456789") == std::string::npos) {
      return builder_.note(Severity::note, span, in_quotes(line[0].text) + " is read as a heading");
    }
    const auto direction =
        position_if(line, [](const TableCell& cell) { return !cell.is_number() && cell.sense(); });
    if (direction && (!relation || (!has_objective_ && !rhs.is_number() &&
                                    line[*relation].relation() == Relation::equal))) {
      return read_objective(line, line[*direction]);
    }
    const TableCell label{label_of(line), span};
    if (!relation && is_one_of(label, "|lower|lower bound|lower bounds|lb|")) return read_bounds(line, -1);
    if (!relation && is_one_of(label, "|upper|upper bound|upper bounds|ub|")) return read_bounds(line, 1);
    if (!relation && is_one_of(label, "|integer|integers|int|binary|"))
      return read_integers(line, is_one_of(label, "|binary|"));
    if (!relation)
      throw InputError(
          span, "this row has no <=, >= or =; if it is the objective, put max or min in its first cell");
    if (relation != relation_) {
      throw InputError(line[*relation].span,
                       "this relation is not in the same column as the first row's: a cell is missing, or a "
                       "decimal comma needs quotes");
    }
    if (rhs.text.empty())
      throw InputError(line[*relation].span, "expected a right-hand side beside this relation");
    Linear sum = coefficients(line);
    sum.constant = -number(rhs);
    if (line[*relation].name().size() == 1 && line[*relation].relation() != Relation::equal)
      builder_.note_strict(line[*relation].span);
    Constraint& row =
        builder_.problem()
            .constraints[builder_.add_row(label.text, sum, line[*relation].relation().value(), span)];
    if (!range_ || cell_at(line, *range_).text.empty()) return;
    row.width = number(line[*range_]);
    if (row.width->sign() <= 0 || row.relation == Relation::equal)
      throw InputError(line[*range_].span, "a range is positive, and belongs to an inequality");
  }

  void read_objective(const TableLine& line, const TableCell& direction) {
    if (std::exchange(has_objective_, true))
      throw InputError(direction.span,
                       "there is an objective already; if this is a row, it needs <=, >= or =");
    builder_.problem().sense = direction.sense().value();
    Linear sum = coefficients(line);
    if (const TableCell& constant = cell_at(line, rhs_); constant.is_number()) {
      sum.constant = number(constant);
      if (!sum.constant.is_zero())
        builder_.note(Severity::note, constant.span, "this number is added to the objective as its constant");
    }
    builder_.set_objective(sum);
  }

  void read_integers(const TableLine& line, bool are_binary) {
    for (const auto& [column, variable] : variables_) {
      const TableCell& cell = cell_at(line, column);
      if (cell.text.empty() || is_one_of(cell, "|no|0|false|")) continue;
      if (!is_one_of(cell, "|yes|1|true|x|"))
        throw InputError(cell.span, "expected yes or no, but found " + in_quotes(cell.text));
      builder_.declare_integer(variable, cell.span);
      if (are_binary) builder_.bounds(variable) = {Rational(0), Rational(1)};
    }
  }

  void read_bounds(const TableLine& line, int side) {
    has_bounds_ = has_bounds_ || side < 0;
    for (const auto& [column, variable] : variables_) {
      const TableCell& cell = cell_at(line, column);
      if (cell.text.empty()) continue;
      const bool is_infinite =
          is_one_of(cell, side < 0 ? "|free|none|-inf|-infinity|-∞|" : "|none|inf|+inf|infinity|∞|");
      (side < 0 ? builder_.bounds(variable).lower : builder_.bounds(variable).upper) =
          is_infinite ? std::nullopt : std::optional(number(cell));
    }
  }

  std::string_view text_;
  char separator_;
  ProblemBuilder builder_;
  Numerals numerals_{builder_};
  TableLine header_;
  std::size_t labels_ = 0;            ///< The number of columns before the variables.
  std::optional<std::size_t> label_;  ///< The column of the rows' names, if it is not one of those.
  std::map<std::size_t, std::size_t> variables_;
  std::size_t relation_ = 0;
  std::size_t rhs_ = 0;
  std::optional<std::size_t> range_;
  std::optional<std::size_t> ignored_;
  bool has_objective_ = false;
  bool has_bounds_ = false;
};

}  // namespace

bool is_special_head(const std::string& name) {
  const TableCell head{name, {}};
  return is_one_of(head, totals) || is_one_of(head, foreign_totals) || is_one_of(head, "|rhs|relation|");
}

Reading read_table(std::string_view text) { return TableReader(text).read(); }

}  // namespace pivotlab
