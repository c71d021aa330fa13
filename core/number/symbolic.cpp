#include "core/number/symbolic.hpp"

#include <algorithm>

namespace pivotlab {

Symbolic::Symbolic(Symbol symbol, const Rational& coefficient) { add(symbol, coefficient); }

void Symbolic::add(Symbol symbol, const Rational& coefficient) {
  if (coefficient.is_zero()) return;
  if (symbol == Symbol{}) {
    plain_ += coefficient;
    return;
  }
  const auto at = std::partition_point(parts_.begin(), parts_.end(), [&](const Part& part) {
    return part.symbol.smallness() < symbol.smallness();
  });
  if (at == parts_.end() || at->symbol != symbol) {
    parts_.insert(at, {symbol, coefficient});
  } else if ((at->coefficient += coefficient).is_zero()) {
    parts_.erase(at);
  }
}

Rational Symbolic::part(Symbol symbol) const {
  for (const Part& part : parts_) {
    if (part.symbol == symbol) return part.coefficient;
  }
  return {};
}

int Symbolic::sign() const {
  if (is_plain() || (!parts_.front().symbol.big_m && !plain_.is_zero())) return plain_.sign();
  return parts_.front().coefficient.sign();
}

Symbolic Symbolic::without_epsilons() const {
  Symbolic result = *this;
  std::erase_if(result.parts_, [](const Part& part) { return part.symbol.epsilon != 0; });
  return result;
}

Symbolic& Symbolic::operator+=(const Symbolic& other) {
  plain_ += other.plain_;
  for (const Part& part : other.parts_) add(part.symbol, part.coefficient);
  return *this;
}

Symbolic operator*(const Symbolic& a, const Symbolic& b) {
  Symbolic product(a.plain_ * b.plain_);
  for (const auto& q : b.parts_) product.add(q.symbol, a.plain_ * q.coefficient);
  for (const auto& p : a.parts_) {
    product.add(p.symbol, p.coefficient * b.plain_);
    for (const auto& q : b.parts_) {
      Symbol both = p.symbol.rank == 0 ? q.symbol : p.symbol;
      both.big_m = p.symbol.big_m || q.symbol.big_m;
      product.add(both, p.coefficient * q.coefficient);
    }
  }
  return product;
}

std::strong_ordering operator<=>(const Symbolic& a, const Symbolic& b) {
  if (a.is_plain() && b.is_plain()) return a.plain_ <=> b.plain_;
  return (a - b).sign() <=> 0;
}

}  // namespace pivotlab
