#include "core/model/dictionary.hpp"

#include <utility>

#include <stdexcept>
#include "core/model/block_inverse.hpp"
#include "core/support/algorithms.hpp"

namespace pivotlab {
namespace {

template <class Item>
void erase_at(std::vector<Item>& items, std::size_t at) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(at));
}

SymbolicVector negated(SymbolicVector numbers) {
  for (auto& number : numbers) number = -number;
  return numbers;
}

std::vector<IntegerLine> integer_rows(const SymbolicVector& constants, const Matrix& coefficients) {
  return mapped(up_to(constants.size()), [&](std::size_t i) {
    Terms terms{{0, constants[i].plain()}};
    for (Term& term : sparse(coefficients[i])) terms.push_back({term.index + 1, std::move(term.coefficient)});
    return line_of(terms);
  });
}

}  // namespace

void DictionaryParts::add_column(Variable variable, const Vector& entries) {
  nonbasic.push_back(variable);
  costs.emplace_back();
  for (const auto i : up_to(basic.size())) coefficients[i].push_back(entries[i]);
}

void DictionaryParts::remove_row(Row row) {
  erase_at(basic, row.index);
  erase_at(constants, row.index);
  erase_at(coefficients, row.index);
}

void DictionaryParts::negate_row(Row row) {
  constants[row.index] = -constants[row.index];
  for (auto& entry : coefficients[row.index]) entry = -entry;
}

Dictionary::Dictionary(std::vector<Variable> basic, std::vector<Variable> nonbasic,
                       std::vector<IntegerLine> rows)
    : basic_(std::move(basic)),
      nonbasic_(std::move(nonbasic)),
      row_slots_(mapped(up_to(basic_.size()), [](std::size_t i) { return i; })),
      column_slots_(mapped(columns(), [&](Column j) { return basic_.size() + 1 + j.index; })) {
  for (IntegerLine& line : rows) {
    for (auto& entry : line.entries) entry.index += basic_.size();
  }
  numbers_ = std::make_shared<const BlockInverse>(std::move(rows), nonbasic_.size());
}

Dictionary::Dictionary(DictionaryParts parts)
    : Dictionary(std::move(parts.basic), std::move(parts.nonbasic),
                 integer_rows(parts.constants, parts.coefficients)) {
  Vector costs(basic_.size());
  costs.push_back(parts.value.plain());
  for (const Symbolic& cost : parts.costs) costs.push_back(cost.plain());
  numbers_ = std::make_shared<const BlockInverse>(numbers_->with_objective(costs));
  keep_if_symbolic({std::move(parts.value), std::move(parts.costs), std::move(parts.constants)});
}

Border Dictionary::border() const {
  if (border_) return *border_;
  return {value(), mapped(columns(), [&](Column j) { return cost(j); }),
          mapped(rows(), [&](Row i) { return constant(i); })};
}

void Dictionary::keep_if_symbolic(Border border) {
  const auto is_plain = [](const Symbolic& number) { return number.is_plain(); };
  const bool plain = !border_has_moved_ && border.value.is_plain() && all_of(border.costs, is_plain) &&
                     all_of(border.constants, is_plain);
  border_ = plain ? nullptr : std::make_shared<const Border>(std::move(border));
}

Dictionary Dictionary::with_border(Border border) const {
  const Border old = this->border();
  const auto agree = [](const Symbolic& a, const Symbolic& b) { return a.plain() == b.plain(); };
  Dictionary next = *this;
  next.border_has_moved_ =
      border_has_moved_ || !agree(old.value, border.value) ||
      !std::equal(old.costs.begin(), old.costs.end(), border.costs.begin(), agree) ||
      !std::equal(old.constants.begin(), old.constants.end(), border.constants.begin(), agree);
  next.keep_if_symbolic(std::move(border));
  return next;
}

DictionaryParts Dictionary::parts() const {
  Border edge = border();
  return {
      basic_,
      nonbasic_,
      std::move(edge.value),
      std::move(edge.costs),
      std::move(edge.constants),
      mapped(rows(), [&](Row i) { return mapped(columns(), [&](Column j) { return coefficient(i, j); }); })};
}

std::optional<Row> Dictionary::row_of(Variable variable) const {
  const auto at = position_of(basic_, variable);
  return at ? std::optional(Row{*at}) : std::nullopt;
}

std::optional<Column> Dictionary::column_of(Variable variable) const {
  const auto at = position_of(nonbasic_, variable);
  return at ? std::optional(Column{*at}) : std::nullopt;
}

Symbolic Dictionary::value() const {
  if (border_) return border_->value;
  const Rational value = numbers_->cost(numbers_->constants());
  return transposed_ ? -value : value;
}

Symbolic Dictionary::cost(Column column) const {
  if (border_) return border_->costs[column.index];
  const std::size_t slot = column_slots_[column.index];
  return transposed_ ? -numbers_->entry(slot, numbers_->constants()) : numbers_->cost(slot);
}

Symbolic Dictionary::constant(Row row) const {
  if (border_) return border_->constants[row.index];
  const std::size_t slot = row_slots_[row.index];
  return transposed_ ? -numbers_->cost(slot) : numbers_->entry(slot, numbers_->constants());
}

int Dictionary::cost_sign(Column column) const {
  if (border_) return border_->costs[column.index].sign();
  const std::size_t slot = column_slots_[column.index];
  return transposed_ ? -numbers_->constant_sign(slot) : numbers_->cost_sign(slot);
}

int Dictionary::constant_sign(Row row) const {
  if (border_) return border_->constants[row.index].sign();
  const std::size_t slot = row_slots_[row.index];
  return transposed_ ? -numbers_->cost_sign(slot) : numbers_->constant_sign(slot);
}

Rational Dictionary::coefficient(Row row, Column column) const {
  return transposed_ ? -numbers_->entry(column_slots_[column.index], row_slots_[row.index])
                     : numbers_->entry(row_slots_[row.index], column_slots_[column.index]);
}

WrittenNumber Dictionary::written_coefficient(Row row, Column column) const {
  if (!transposed_) return numbers_->written_entry(row_slots_[row.index], column_slots_[column.index]);
  const WrittenNumber entry = numbers_->written_entry(column_slots_[column.index], row_slots_[row.index]);
  return {-entry.sign, entry.size};
}

int Dictionary::coefficient_sign(Row row, Column column) const {
  return transposed_ ? -numbers_->entry_sign(column_slots_[column.index], row_slots_[row.index])
                     : numbers_->entry_sign(row_slots_[row.index], column_slots_[column.index]);
}

Vector Dictionary::column(Column column) const {
  if (!transposed_) numbers_->fetch_column(column_slots_[column.index]);
  return mapped(rows(), [&](Row i) { return coefficient(i, column); });
}

std::vector<Column> Dictionary::shortlist_by_cost(std::vector<Column> columns) const {
  if (!is_plain_primal()) return columns;
  std::vector<Column> best;
  for (const Column j : columns) {
    const int order =
        best.empty() ? 1 : numbers_->compare_costs(column_slots_[j.index], column_slots_[best.front().index]);
    if (order > 0) best.clear();
    if (order >= 0) best.push_back(j);
  }
  return best;
}

std::optional<std::vector<Row>> Dictionary::winners_by_ratio(Column entering) const {
  if (!is_plain_primal()) return std::nullopt;
  return mapped(numbers_->tightest(row_slots_, column_slots_[entering.index]),
                [](std::size_t i) { return Row{i}; });
}

Dictionary Dictionary::pivot(Row row, Column column) const {
  if (transposed_) return dual().pivot(Row{column.index}, Column{row.index}).dual();
  Dictionary next = *this;
  next.numbers_ = std::make_shared<const BlockInverse>(
      numbers_->pivot(row_slots_[row.index], column_slots_[column.index]));
  std::swap(next.basic_[row.index], next.nonbasic_[column.index]);
  std::swap(next.row_slots_[row.index], next.column_slots_[column.index]);
  if (!border_) return next;

  // The new row reads x_s = step + ..., and takes the place of x_s in the other rows and the objective.
  Border edge = *border_;
  const Vector entries = this->column(column);
  const Symbolic step = constant(row) / -entries[row.index];
  for (const Row i : rows()) edge.constants[i.index] += step * entries[i.index];
  edge.constants[row.index] = step;
  const Symbolic gain = std::exchange(edge.costs[column.index], 0);
  for (const Column j : columns()) edge.costs[j.index] += gain * next.coefficient(row, j);
  edge.value += gain * step;
  next.keep_if_symbolic(std::move(edge));
  return next;
}

std::vector<std::size_t> Dictionary::slots() const {
  std::vector<std::size_t> slots;
  const auto note = [&](Variable variable, std::size_t slot) {
    slots.resize(std::max(slots.size(), variable.index + 1));
    slots[variable.index] = slot;
  };
  for (const Row i : rows()) note(basic(i), row_slots_[i.index]);
  for (const Column j : columns()) note(nonbasic(j), column_slots_[j.index]);
  return slots;
}

std::optional<Dictionary> Dictionary::with_basis(const std::vector<Variable>& basis) const {
  if (!is_plain_primal()) throw std::logic_error("only a plain dictionary changes its basis at once");
  const std::vector<std::size_t> slot_of = slots();
  const auto slot = [&](Variable variable) { return slot_of.at(variable.index); };
  Dictionary next = *this;
  next.basic_ = basis;
  next.row_slots_ = mapped(basis, slot);
  std::vector<bool> is_basic(slot_of.size());
  for (const Variable variable : basis) is_basic[variable.index] = true;
  append(next.nonbasic_, basic_);
  std::erase_if(next.nonbasic_, [&](Variable variable) { return is_basic[variable.index]; });
  std::sort(next.nonbasic_.begin(), next.nonbasic_.end());
  next.column_slots_ = mapped(next.nonbasic_, slot);
  auto numbers = numbers_->with_basis(row_slots_, next.row_slots_);
  if (!numbers) return std::nullopt;
  next.numbers_ = std::make_shared<const BlockInverse>(std::move(*numbers));
  return next;
}

Dictionary Dictionary::dual() const {
  Dictionary dual = *this;
  std::swap(dual.basic_, dual.nonbasic_);
  std::swap(dual.row_slots_, dual.column_slots_);
  dual.transposed_ = !transposed_;
  if (border_) dual.keep_if_symbolic({-border_->value, negated(border_->constants), negated(border_->costs)});
  return dual;
}

Dictionary Dictionary::with_objective(const SymbolicVector& costs, const Symbolic& constant) const {
  if (transposed_) return Dictionary(parts()).with_objective(costs, constant);
  Vector plain(numbers_->slot_count());
  plain[numbers_->constants()] = constant.plain();
  for (const Row i : rows()) plain[row_slots_[i.index]] = costs[basic(i).index].plain();
  for (const Column j : columns()) plain[column_slots_[j.index]] = costs[nonbasic(j).index].plain();
  Dictionary next = *this;
  next.numbers_ = std::make_shared<const BlockInverse>(numbers_->with_objective(plain));
  if (!border_ && constant.is_plain() && all_of(costs, [](const Symbolic& cost) { return cost.is_plain(); }))
    return next;

  Border edge = border();
  edge.value = constant;
  for (const Column j : columns()) edge.costs[j.index] = costs[nonbasic(j).index];
  for (const Row i : rows()) {
    const Symbolic& factor = costs[basic(i).index];
    if (factor.is_zero()) continue;
    edge.value += factor * edge.constants[i.index];
    for (const Column j : columns()) edge.costs[j.index] += factor * coefficient(i, j);
  }
  next.keep_if_symbolic(std::move(edge));
  return next;
}

Dictionary Dictionary::with_column_of_ones(Variable variable) const {
  if (transposed_) return Dictionary(parts()).with_column_of_ones(variable);
  Dictionary next = *this;
  next.nonbasic_.push_back(variable);
  next.column_slots_.push_back(numbers_->slot_count());
  next.numbers_ = std::make_shared<const BlockInverse>(numbers_->with_column_of_ones().with_objective({0}));
  if (border_) next.keep_if_symbolic({0, SymbolicVector(next.nonbasic_.size()), border_->constants});
  return next;
}

Dictionary Dictionary::reordered(const std::vector<Variable>& basic,
                                 const std::vector<Variable>& nonbasic) const {
  const std::vector<std::size_t> slot_of = slots();
  const auto slot = [&](Variable variable) { return slot_of.at(variable.index); };
  Dictionary next = *this;
  next.basic_ = basic;
  next.nonbasic_ = nonbasic;
  next.row_slots_ = mapped(basic, slot);
  next.column_slots_ = mapped(nonbasic, slot);
  if (border_) {
    next.keep_if_symbolic({value(), mapped(nonbasic, [&](Variable v) { return cost(column_of(v).value()); }),
                           mapped(basic, [&](Variable v) { return constant(row_of(v).value()); })});
  }
  return next;
}

Vector Dictionary::basic_solution(std::size_t variable_count) const {
  Vector x(variable_count);
  for (const Row i : rows()) x[basic(i).index] = constant(i).plain();
  return x;
}

Vector Dictionary::edge_direction(Column column, std::size_t variable_count) const {
  Vector rates = unit_vector(variable_count, nonbasic(column).index);
  const Vector entries = this->column(column);
  for (const Row i : rows()) rates[basic(i).index] = entries[i.index];
  return rates;
}

}  // namespace pivotlab
