#pragma once

#include "core/formats/builder.hpp"

namespace pivotlab {

/// Reads the numbers of one text or table, where a comma may be a decimal mark or may group thousands.
/// A number that has both readings is refused, with a fix for each.
class Numerals {
 public:
  explicit Numerals(ProblemBuilder& builder) : builder_(builder) {}

  /// Unsigned digits with their points and commas and an exponent; or "3/4"; or "1 1/2".
  Rational read(const std::string& written, Span span);
  /// Refuses "1.000" if the same text has used decimal commas.
  void finish() const;

 private:
  std::string with_decimal_point(const std::string& digits, Span span);

  ProblemBuilder& builder_;
  bool saw_decimal_comma_ = false;
  std::optional<std::pair<std::string, Span>> point_before_three_digits_;
};

}  // namespace pivotlab
