#include <array>

#include "core/formats/solvers/bounds.hpp"
#include "core/formats/solvers/portable.hpp"
#include "core/formats/solvers/readers.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

enum class MpsSection { none, sense, objective_name, rows, columns, rhs, ranges, bounds, end };

/// The six fields of a data line: a type, a name, and two pairs of a name and a number.
using Fields = std::array<Span, 6>;

/// The next line from `at`, without its end, which `at` moves past.
Span next_line(std::string_view text, std::size_t& at) {
  const Span line{at, std::min(text.find('\n', at), text.size())};
  at = line.end + 1;
  return line;
}

Span trim(Span span, std::string_view text) {
  const std::string_view inner = trimmed(span.in(text));
  const auto begin = static_cast<std::size_t>(inner.data() - text.data());
  return {begin, begin + inner.size()};
}

class MpsReader {
 public:
  MpsReader(std::string_view text, bool is_fixed) : text_(text), is_fixed_(is_fixed) {
    builder_.problem().sense = Sense::minimise;
  }

  Reading read(std::size_t at) {
    while (at < text_.size() && section_ != MpsSection::end) {
      const Span line = next_line(text_, at);
      const std::vector<Span> parts = words_of(line);
      if (parts.empty()) continue;
      if (is_comment(line, parts)) {
        read_comment(line);
      } else if (!read_heading(line, parts)) {
        read_data(line, parts);
      }
    }
    warn_of_text_after_end(at);
    warn_of_integers_without_bounds();
    if (section_ != MpsSection::end)
      builder_.note(Severity::warning, {text_.size(), text_.size()},
                    "there is no ENDATA: the file may be cut off");
    if (objective_.empty()) builder_.note(Severity::warning, {}, "there is no N row, so the objective is 0");
    for (const auto j : up_to(columns_.size())) {
      for (Term& entry : columns_[j])
        builder_.problem().constraints[entry.index].terms.push_back({j, std::move(entry.coefficient)});
    }
    drop_infinite_sides(builder_);
    Reading reading = builder_.finish(ProblemBuilder::Order::as_written);
    undo_workarounds(reading, text_);
    return reading;
  }

 private:
  std::string name(Span span) const { return std::string(span.in(text_)); }
  std::string word(Span span) const { return lower_case(span.in(text_).substr(0, 20)); }
  static bool is_blank(Span span) { return span.begin == span.end; }

  bool is_row(Span span) const { return builder_.find_row(name(span)) || free_rows_.contains(name(span)); }

  /// A star makes a comment in the first column. Further in, it may begin the name of a column or of a set.
  bool is_comment(Span line, const std::vector<Span>& parts) {
    if (text_[parts[0].begin] != '*') return false;
    const bool has_entries = section_ >= MpsSection::columns && section_ <= MpsSection::ranges;
    const bool is_data = parts[0].begin != line.begin && has_entries && word(parts[0]) != "*" &&
                         ((parts.size() >= 3 && is_row(parts[1])) || (parts.size() >= 2 && is_row(parts[0])));
    if (is_data) builder_.correct_misreading();
    return !is_data;
  }

  /// A dollar sign begins a comment, unless it begins a name that is known.
  bool begins_comment(Span field) const {
    return field.in(text_).starts_with('$') && !is_row(field) && !builder_.find_variable(name(field));
  }

  void read_comment(Span line) {
    const std::string comment = lower_case(line.in(text_).substr(0, 80));
    if (comment.starts_with("*sense:max") && text_.find("OBJSENSE") == std::string_view::npos) {
      builder_.note(
          Severity::warning, line,
          "PuLP says in this comment that it maximises, but MPS minimises, and so this is minimised: to "
          "maximise, put the line OBJSENSE MAX above ROWS",
          {{"Maximise", line, "OBJSENSE MAX"}});
    } else if (comment.find("origsense='max") != std::string::npos) {
      builder_.note(
          Severity::warning, line,
          "lp_solve says in this comment that it has negated an objective to be maximised: the minimum "
          "found here is minus that maximum");
    }
  }

  void warn_of_text_after_end(std::size_t at) {
    while (at < text_.size()) {
      const Span line = trim(next_line(text_, at), text_);
      if (!is_blank(line) && text_[line.begin] != '*')
        return builder_.note(Severity::warning, line, "what follows ENDATA is left out");
    }
  }

  void warn_of_integers_without_bounds() {
    std::erase_if(integers_,
                  [&](std::size_t j) { return bounds_.is_stated(j, -1) || bounds_.is_stated(j, 1); });
    if (integers_.empty()) return;
    const auto names = mapped(integers_, [&](std::size_t j) { return builder_.problem().variables[j].name; });
    builder_.note(
        Severity::warning, builder_.first_mention(*integers_.begin()),
        "an integer column with no bounds is taken to run from 0 to infinity, where glpsol and CPLEX take "
        "0 to 1: " +
            name_list(names));
  }

  std::vector<Span> words_of(Span line) const {
    std::vector<Span> parts;
    for (std::size_t at = line.begin; parts.size() <= Fields().size();) {
      while (at < line.end && (text_[at] == ' ' || text_[at] == '\t')) ++at;
      const Span part{at, std::min(text_.find_first_of(" \t\n", at), line.end)};
      if (at == line.end || (parts.size() >= 2 && !is_fixed_ && begins_comment(part))) break;
      parts.push_back(part);
      at = parts.back().end;
    }
    return parts;
  }

  bool read_heading(Span line, const std::vector<Span>& parts) {
    static const std::map<std::string, MpsSection> sections = {
        {"name", MpsSection::none},     {"objsense", MpsSection::sense},
        {"objsens", MpsSection::sense}, {"objname", MpsSection::objective_name},
        {"rows", MpsSection::rows},     {"columns", MpsSection::columns},
        {"rhs", MpsSection::rhs},       {"ranges", MpsSection::ranges},
        {"bounds", MpsSection::bounds}, {"endata", MpsSection::end}};
    const std::string first = word(parts[0]);
    const bool is_indented = parts[0].begin != line.begin;
    if (section_ >= MpsSection::rows ? parts.size() > (first == "qsection" || first == "qcmatrix" ? 2U : 1U)
                                     : is_indented && first != "name" && parts.size() > 1)
      return false;
    if (first == "quadobj" || first == "qmatrix" || first == "qsection" || first == "qcmatrix")
      refuse_feature(parts[0], "quadratic terms");
    if (first == "sos") refuse_feature(parts[0], "special ordered sets (SOS)");
    if (first == "indicators") refuse_feature(parts[0], "indicator constraints");
    const auto found = sections.find(first);
    if (found == sections.end()) return false;
    section_ = found->second;
    set_.reset();
    if (parts.size() > 1 && first == "name")
      builder_.problem().title = abridged(trimmed(Span{parts[1].begin, line.end}.in(text_)), name_limit);
    if (parts.size() > 1 && first != "name") read_data(line, {parts[1]});
    return true;
  }

  Fields fixed_fields(Span line) const {
    constexpr std::array<Span, 6> columns = {{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}}};
    constexpr std::size_t card_number = 72;
    const auto cut = [&](std::size_t from, std::size_t to) {
      return trim({std::min(line.begin + from, line.end), std::min(line.begin + to, line.end)}, text_);
    };
    Fields fields;
    fields.fill(line.after());
    for (const auto k : up_to(columns.size() + 1)) {
      const Span gap =
          cut(k == 0 ? 0 : columns[k - 1].end, k < columns.size() ? columns[k].begin : card_number);
      if (!is_blank(gap)) throw InputError(gap, "this stands between the fields of fixed MPS");
      if (k == columns.size()) break;
      const Span field = cut(columns[k].begin, columns[k].end);
      if ((k == 2 || k == 4) && begins_comment(field)) break;
      if (field.in(text_).find('\t') != std::string_view::npos)
        throw InputError(field, "fixed MPS has no tabs");
      fields[k] = field;
    }
    return fields;
  }

  /// The name of a set may be left out, and the count of words tells.
  Fields free_fields(Span line, std::vector<Span> parts) const {
    const Span blank = line.after();
    const bool has_type = section_ == MpsSection::rows || section_ == MpsSection::bounds;
    const bool has_value = !contains(std::array{"fr", "mi", "pl", "bv"}, word(parts[0]));
    const bool lacks_set = section_ == MpsSection::bounds
                               ? parts.size() == (has_value ? 3 : 2)
                               : section_ >= MpsSection::rhs && parts.size() % 2 == 0;
    if (!has_type) parts.insert(parts.begin(), blank);
    if (lacks_set) parts.insert(parts.begin() + 1, blank);
    Fields fields;
    if (parts.size() > fields.size())
      throw InputError(parts[fields.size()],
                       "expected the end of the line: an MPS line holds at most two entries");
    fields.fill(blank);
    std::copy(parts.begin(), parts.end(), fields.begin());
    return fields;
  }

  Rational number(Span span) const {
    std::string digits = lower_case(span.in(text_).substr(0, 3 * Rational::digit_limit));
    if (digits.ends_with("inf") || digits.ends_with("infinity") || digits.ends_with("infinite"))
      return Rational::power_of_ten(30) * (digits[0] == '-' ? -1 : 1);
    std::replace(digits.begin(), digits.end(), 'd', 'e');
    if (auto value = Rational::parse(digits); value && digits.find('/') == std::string::npos)
      return std::move(*value);
    // With every run of digits cut to one, a number that is only too long can be read.
    std::string shape = digits;
    std::replace_if(
        shape.begin(), shape.end(), [](char c) { return c >= '0' && c <= '9'; }, '1');
    shape.erase(std::unique(shape.begin(), shape.end(), [](char a, char b) { return a == '1' && b == '1'; }),
                shape.end());
    if (Rational::parse(shape) && shape.find('/') == std::string::npos) return checked_number(digits, span);
    throw InputError(span, is_blank(span) ? "expected a number, but the line ends"
                                          : "expected a number, but found " + in_quotes(span.in(text_)));
  }

  void read_data(Span line, const std::vector<Span>& parts) {
    if (section_ == MpsSection::none)
      throw InputError(parts[0], "expected a section of MPS, such as NAME or ROWS, but found " +
                                     in_quotes(name(parts[0])));
    if (section_ == MpsSection::objective_name) {
      objective_ = name(parts[0]);
    } else if (section_ == MpsSection::sense) {
      if (!word(parts[0]).starts_with("max") && !word(parts[0]).starts_with("min"))
        throw InputError(parts[0], "expected MAX or MIN");
      builder_.problem().sense = word(parts[0]).starts_with("max") ? Sense::maximise : Sense::minimise;
    } else if (section_ == MpsSection::columns && parts.size() == 3 && word(parts[1]) == "'marker'") {
      if (word(parts[2]).find("sos") != std::string::npos)
        refuse_feature(parts[2], "special ordered sets (SOS)");
      in_integers_ = word(parts[2]) == "'intorg'";
    } else {
      const Fields fields = is_fixed_ ? fixed_fields(line) : free_fields(line, parts);
      if (section_ == MpsSection::rows) return read_row(fields);
      if (section_ != MpsSection::columns && !is_first_set(fields[1])) return;
      section_ == MpsSection::bounds ? read_bound(fields) : read_entries(fields);
    }
  }

  bool is_first_set(Span set) {
    if (!set_ || is_blank(set)) set_ = set_.value_or(name(set));
    if (is_blank(set) || set_ == name(set)) return true;
    builder_.note_once(
        "set " + std::to_string(static_cast<int>(section_)), Severity::warning, set,
        "only the first set of this section is used, so " + in_quotes(name(set)) + " is left out");
    return false;
  }

  void read_row(const Fields& fields) {
    const std::string type = word(fields[0]);
    const std::string row = name(fields[1]);
    const auto relation = position_of(std::array{"l", "g", "e"}, type);
    if (!relation && type != "n") throw InputError(fields[0], "expected the type of a row: N, L, G or E");
    if (row.empty() || !is_blank(fields[2]))
      throw InputError(row.empty() ? fields[0] : fields[2],
                       "expected one type and one name in each line of ROWS");
    if (free_rows_.contains(row) || (!relation && builder_.find_row(row)))
      throw InputError(fields[1], "two rows are called " + in_quotes(row));
    if (relation) {
      builder_.add_row(row, {}, static_cast<Relation>(*relation), fields[1]);
      return;
    }
    check_name(row, fields[1]);
    if (free_rows_.size() == row_limit) refuse_past_limit(fields[1], row_limit, "rows");
    free_rows_.insert(row);
    if (objective_.empty()) objective_ = row;
    builder_.problem().objective_name = objective_;
    if (row != objective_)
      builder_.note(Severity::note, fields[1],
                    formatted("the N row {} is not the objective, so it is left out", in_quotes(row)));
  }

  void read_entries(const Fields& fields) {
    if (!is_blank(fields[0])) throw InputError(fields[0], "expected no type in this section");
    if (section_ == MpsSection::columns) {
      if (is_blank(fields[1]) && columns_.empty())
        throw InputError(fields[2], "expected the name of a column before this");
      if (!is_blank(fields[1])) column_ = builder_.variable(name(fields[1]), fields[1]);
      columns_.resize(builder_.problem().variables.size());
      if (in_integers_) builder_.declare_integer(column_, fields[1]);
      if (in_integers_) integers_.insert(column_);
    }
    read_entry(fields[2], fields[3]);
    if (!is_blank(fields[4]) || !is_blank(fields[5])) read_entry(fields[4], fields[5]);
  }

  void read_entry(Span row_name, Span value_field) {
    const auto row = builder_.find_row(name(row_name));
    if (!row && !free_rows_.contains(name(row_name))) {
      throw InputError(row_name, is_blank(row_name)
                                     ? "expected the name of a row"
                                     : "there is no row " + in_quotes(name(row_name)) + " under ROWS");
    }
    const Rational value = number(value_field);
    if (!row && name(row_name) != objective_) return;
    if (row && name(row_name).starts_with('$')) builder_.correct_misreading();
    if ((section_ == MpsSection::columns || !row) && value.abs() > 1000 && !unless_infinite(value))
      builder_.note(Severity::warning, value_field,
                    "only a side or a bound can be infinite: this is read as a number");
    const std::size_t owner = section_ == MpsSection::columns ? column_ + 2
                              : section_ == MpsSection::rhs   ? 0
                                                              : 1;
    const std::size_t key = owner * (row_limit + 1) + row.value_or(row_limit);
    if (given_.size() <= key) given_.resize(2 * key + 1);
    if (given_[key]) throw InputError(row_name, "this entry has been given already");
    given_[key] = true;

    Problem& problem = builder_.problem();
    if (section_ == MpsSection::columns) {
      if (!row) problem.variables[column_].cost = value;
      if (row && !value.is_zero()) columns_[column_].push_back({*row, value});
    } else if (!row) {
      if (section_ == MpsSection::ranges) throw InputError(row_name, "the objective cannot have a range");
      problem.constant = -value;
      if (!value.is_zero())
        builder_.note(Severity::note, value_field,
                      "this is read as minus the objective's constant, as CPLEX does; GLPK reads it as plus");
    } else if (section_ == MpsSection::rhs) {
      problem.constraints[*row].rhs = value;
    } else {
      set_range(problem.constraints[*row], value);
    }
  }

  static void set_range(Constraint& row, const Rational& range) {
    if (row.relation == Relation::equal || range.is_zero()) {
      row.relation = range.is_zero()    ? Relation::equal
                     : range.sign() > 0 ? Relation::at_least
                                        : Relation::at_most;
    }
    if (!range.is_zero()) row.width = unless_infinite(range.abs());
  }

  void read_bound(const Fields& fields) {
    const std::string type = word(fields[0]);
    if (type == "sc") refuse_feature(fields[0], "semi-continuous variables");
    const auto j = builder_.find_variable(name(fields[2]));
    if (!j)
      throw InputError(fields[2], "there is no column " + in_quotes(name(fields[2])) + " under COLUMNS");
    if (!is_blank(fields[4]))
      throw InputError(fields[4], "expected the end of the line: a line of BOUNDS holds one bound");
    if (type == "li" || type == "ui") builder_.declare_integer(*j, fields[0]);
    if (type == "up" || type == "ui") {
      bounds_.set(*j, Relation::at_most, number(fields[3]), fields[3]);
      Interval& bounds = builder_.bounds(*j);
      if (!bounds.upper || bounds.upper->sign() >= 0 || bounds_.is_stated(*j, -1)) return;
      bounds.lower.reset();
      builder_.note(Severity::note, fields[3],
                    "a negative upper bound with no lower one removes the lower bound of 0");
    } else if (type == "lo" || type == "li" || type == "fx") {
      bounds_.set(*j, type == "fx" ? Relation::equal : Relation::at_least, number(fields[3]), fields[3]);
    } else if (type == "mi" || type == "pl") {
      bounds_.remove(*j, type == "mi" ? -1 : 1, fields[0]);
    } else if (type == "fr") {
      bounds_.set_free(*j, fields[0]);
    } else if (type == "bv") {
      bounds_.set_binary(*j, fields[0]);
    } else {
      throw InputError(fields[0], "expected the type of a bound: UP, LO, FX, FR, MI, PL, BV, LI or UI");
    }
  }

  std::string_view text_;
  bool is_fixed_;
  ProblemBuilder builder_;
  MpsSection section_ = MpsSection::none;
  std::string objective_;
  std::set<std::string> free_rows_;
  std::vector<Terms> columns_;
  std::size_t column_ = 0;
  std::optional<std::string> set_;
  std::vector<bool> given_;
  SolverBounds bounds_{builder_, SolverBounds::Winner::later};
  std::set<std::size_t> integers_;
  bool in_integers_ = false;
};

}  // namespace

// Only fixed MPS allows blanks in names, so it is tried first. Of two errors, the later is the real one.
Reading read_mps(std::string_view text, std::size_t from) {
  try {
    return MpsReader(text, true).read(from);
  } catch (const RefusedInput&) {
    throw;
  } catch (const InputError& as_fixed) {
    try {
      return MpsReader(text, false).read(from);
    } catch (const InputError& as_free) {
      if (locate(text, as_fixed.diagnostic.span.begin).line >
          locate(text, as_free.diagnostic.span.begin).line)
        throw InputError(as_fixed);
      throw;
    }
  }
}

}  // namespace pivotlab
