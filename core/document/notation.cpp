#include "core/document/notation.hpp"

namespace pivotlab {
namespace {

/// The first choice that is free; failing that, the last one repeated until it is.
template <class IsTaken>
std::string first_free(IsTaken is_taken, const std::vector<std::string>& choices) {
  for (const auto& choice : choices) {
    if (!choice.empty() && !is_taken(choice)) return choice;
  }
  std::string longer = choices.back();
  while (is_taken(longer)) longer += choices.back();
  return longer;
}

/// The names in use, so that a new one can keep clear of them.
class Register {
 public:
  bool has(const std::string& name) const { return names_.contains(name); }

  std::string add(const std::string& name) {
    names_.insert(name);
    if (const NameParts parts(name); !parts.digits.empty()) stems_.insert(parts.stem);
    return name;
  }

  std::string new_name(const std::vector<std::string>& choices) {
    return add(first_free([&](const std::string& name) { return has(name); }, choices));
  }

  std::string new_stem(const std::vector<std::string>& choices) {
    return *stems_.insert(first_free([&](const std::string& stem) { return stems_.contains(stem); }, choices))
                .first;
  }

  /// A letter that stands alone, as an objective's does: it is no name and no stem, and becomes neither.
  std::string new_letter(const std::vector<std::string>& choices) {
    return keep_letter(first_free(
        [&](const std::string& letter) { return has(letter) || stems_.contains(letter); }, choices));
  }
  std::string keep_letter(const std::string& letter) { return add(*stems_.insert(letter).first); }

  std::set<std::string> letters() const {
    std::set<std::string> all = names_;
    all.insert(stems_.begin(), stems_.end());
    return all;
  }

  /// The name with as few primes as make it new.
  std::string new_primed(std::string name) {
    while (has(name)) name += '\'';
    return add(name);
  }

 private:
  std::set<std::string> names_;
  std::set<std::string> stems_;
};

/// The n of x1..xn, if the variables that the user began with are all called so.
std::optional<std::size_t> highest_x_subscript(const StandardForm& form) {
  std::size_t highest = 0;
  for (const auto j : up_to(form.original_size().variables)) {
    const std::string& name = form.problem().variables[j].name;
    const auto subscript = NameParts(name).subscript();
    if (!subscript || name != "x" + std::to_string(*subscript)) return std::nullopt;
    highest = std::max(highest, *subscript);
  }
  return highest;
}

/// The equations in the order of their slacks' numbers. Added rows come last, so no old slack is renamed.
std::vector<std::size_t> numbering_order(const StandardForm& form) {
  std::vector<std::size_t> order;
  for (const auto k : up_to(form.equations().size())) order.push_back(k);
  const auto added_row = [&](std::size_t k) {
    const Equation& e = form.equations()[k];
    return e.source != Equation::Source::upper_bound && e.origin >= form.original_size().rows ? e.origin + 1
                                                                                              : 0;
  };
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return added_row(a) < added_row(b); });
  return order;
}

void name_primal(const StandardForm& form, const Notation& notation, Register& taken,
                 std::vector<std::string>& names) {
  const auto& variables = form.problem().variables;
  for (const auto& variable : variables) taken.add(variable.name);
  for (const auto j : up_to(variables.size())) {
    const Substitution& s = form.substitutions()[j];
    names[s.first.index] = s.is_identity() ? variables[j].name : taken.new_primed(variables[j].name);
    if (s.second) names[s.second->index] = taken.new_primed(variables[j].name);
  }
  names[StandardForm::auxiliary.index] = taken.new_name({"x0", "t0", "u0", "v0"});

  const bool counts_on = notation.style == Style::indexed || notation.style == Style::chvatal;
  const auto highest = counts_on ? highest_x_subscript(form) : std::nullopt;
  const std::string slack =
      highest ? "x" : taken.new_stem({notation.is_tableau_style() ? "s" : "w", "s", "w", "t"});
  const std::string artificial = taken.new_stem({"a", "r", "q"});
  std::size_t number = highest.value_or(0);
  std::size_t position = 0;
  for (const auto k : numbering_order(form)) {
    while (taken.has(slack + std::to_string(++number))) {
    }
    if (form.equations()[k].slack_sign != 0)
      names[form.slack(k).index] = taken.add(slack + std::to_string(number));
    names[form.artificial(k).index] = taken.add(artificial + std::to_string(++position));
  }
}

// The partner of a row's slack is y_i and that of x_j is z_j. Where slacks count on from the variables,
// one series serves for both: the partner of x_j is y_j. Returns the letter of the vector z_N.
std::string name_dual(const StandardForm& form, const Notation& notation, Register& taken,
                      const std::vector<std::string>& primal, std::vector<std::string>& names) {
  const bool one_series = notation.style == Style::indexed || notation.style == Style::chvatal;
  const bool by_subscript = highest_x_subscript(form).has_value();
  const std::string of_slack = taken.new_stem({"y", "u", "v", "p"});
  std::string of_variable = one_series ? of_slack : taken.new_stem({"z", "v", "t", "d"});
  const std::string of_temporary = taken.new_stem({"u", "v", "p", "g"});
  const auto subscript_or = [&](const std::string& name, std::size_t position) {
    const NameParts parts(name);
    return by_subscript && parts.stem == "x" && parts.subscript() ? parts.digits : std::to_string(position);
  };

  const std::size_t first_slack = one_series ? form.original_size().variables : 0;
  std::size_t position = 0;
  for (const auto k : numbering_order(form)) {
    const Equation& equation = form.equations()[k];
    names[form.artificial(k).index] = of_temporary + std::to_string(++position);
    if (!one_series && equation.treatment == Equation::Treatment::own_slack) {
      names[equation.basic.index] = taken.add(of_slack + std::to_string(position));
    } else if (equation.slack_sign != 0) {
      const auto slack = form.slack(k).index;
      names[slack] = taken.new_primed(of_slack + subscript_or(primal[slack], first_slack + position));
    }
  }
  for (std::size_t v = 1; v < form.slack(0).index; ++v) {
    if (!names[v].empty()) continue;
    const std::size_t j = form.role({v}).origin;
    const std::size_t slacks_before = one_series && j >= form.original_size().variables ? position : 0;
    names[v] = taken.new_primed(of_variable + subscript_or(primal[v], slacks_before + j + 1) +
                                NameParts(primal[v]).primes);
  }
  names[StandardForm::auxiliary.index] = taken.new_name({of_variable + "0", of_temporary + "0"});
  return of_variable;
}

/// Whether each row has a slack whose partner is its multiplier, in sign and under the name `stem` + i.
bool partners_are_multipliers(const StandardForm& form, const std::vector<std::string>& dual,
                              const std::string& stem) {
  const Problem& problem = form.problem();
  return form.equations().size() == problem.constraints.size() &&
         all_of(form.substitutions(), [](const Substitution& s) { return s.offset.is_zero(); }) &&
         all_of(up_to(problem.constraints.size()), [&](std::size_t i) {
           return form.equations()[i].slack_sign == sign_of(problem.sense) &&
                  dual[form.slack(i).index] == stem + std::to_string(i + 1);
         });
}

bool is_auxiliary(std::optional<Start> start) { return start == Start::x0 || start == Start::artificial; }

Sense natural_sense(const StandardForm& form, std::optional<Start> start) {
  return is_auxiliary(start) ? Sense::minimise : form.problem().sense;
}

}  // namespace

bool Notation::objective_on_top() const {
  return objective_row ? objective_row == ObjectiveRow::top
                       : style != Style::chvatal && style != Style::cj_zj;
}

void Notation::change_style(Style other) {
  if (other == style) return;
  style = other;
  layout.reset();
  objective_row.reset();
}

Names::Names(std::shared_ptr<const StandardForm> form, Notation notation)
    : form_(std::move(form)),
      notation_(std::move(notation)),
      table_(std::make_shared<const Table>(make_table(*form_, notation_))) {}

Names::Table Names::make_table(const StandardForm& form, const Notation& notation) {
  Table table;
  table.primal.resize(form.variable_count());
  table.dual.resize(form.variable_count());
  Register taken;
  name_primal(form, notation, taken, table.primal);
  Register in_json = taken;
  table.dual_in_json = table.dual;
  name_dual(form, notation, in_json, table.primal, table.dual_in_json);

  const bool greek = notation.style == Style::vanderbei;
  const std::string& stated = form.problem().objective_name;
  table.objective = taken.keep_letter(in_json.new_name(
      {notation.objective_letter, stated.size() <= 2 ? stated : "", greek ? "ζ" : "z", "ζ", "f"}));
  if (notation.style == Style::cj_zj) taken.keep_letter("z");
  table.dual_slacks = name_dual(form, notation, taken, table.primal, table.dual);
  table.multipliers =
      partners_are_multipliers(form, table.dual, "y") ? "y" : taken.new_letter({"π", "η", "θ"});
  table.dual_objective = taken.new_letter({greek ? "ξ" : "w", "ξ", "g"});
  table.artificial_sum = taken.new_letter({"r", "ρ"});
  table.letters = taken.letters();
  return table;
}

const std::string& Names::spelling(Variable variable, Side side) const {
  return (side == Side::primal ? table_->primal : table_->dual)[variable.index];
}

const std::string& Names::json_spelling(Variable variable, Side side) const {
  return (side == Side::primal ? table_->primal : table_->dual_in_json)[variable.index];
}

std::string Names::unused(const std::vector<std::string>& choices) const {
  return first_free([&](const std::string& letter) { return table_->letters.contains(letter); }, choices);
}

std::vector<Text> Names::operator()(const std::vector<Variable>& variables) const {
  std::vector<Text> texts;
  texts.reserve(variables.size());
  for (const Variable variable : variables) texts.push_back((*this)(variable));
  return texts;
}

std::optional<Variable> Names::find(std::string_view name) const {
  const auto at = name.empty() ? std::nullopt : position_of(table_->primal, name);
  return at ? std::optional(Variable{*at}) : std::nullopt;
}

Text Names::objective_towards(Sense sense, std::optional<Start> start) const {
  Text name = objective();
  if (start == Start::dual) name = letter(table_->objective + "'");
  if (is_auxiliary(start)) name = artificial_sum();
  // A tableau has a column for x0, so its objective needs another name.
  if (start == Start::x0 && !notation_.shows_tableau()) name = (*this)(StandardForm::auxiliary);
  return with_sign(sense == natural_sense(*form_, start) ? 1 : -1, name);
}

ShownObjective Names::shown_objective(std::optional<Start> start) const {
  ShownObjective shown;
  if (notation_.is_tableau_style())
    shown.sense = notation_.style == Style::bertsimas ? Sense::minimise : natural_sense(*form_, start);
  shown.name = objective_towards(shown.sense, start);
  // The row z - c'x = 0 holds the costs with their signs changed.
  const bool moved_left =
      notation_.shows_tableau() && notation_.style != Style::bertsimas && notation_.style != Style::cj_zj;
  shown.entry_sign = sign_of(shown.sense) * (moved_left ? -1 : 1);
  return shown;
}

std::pair<Text, Symbolic> Names::objective_reading(std::optional<Start> start, const Symbolic& value) const {
  if (!start || start == Start::big_m) return {objective(), value * sign_of(form_->problem().sense)};
  const ShownObjective shown = shown_objective(start);
  return {shown.name, value * sign_of(shown.sense)};
}

Names NameCache::of(const std::shared_ptr<const StandardForm>& form) const {
  if (!last_ || &last_->form() != form.get()) last_.emplace(form, notation_);
  return *last_;
}

}  // namespace pivotlab
