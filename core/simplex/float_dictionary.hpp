#pragma once

#include "core/model/standard_form.hpp"

// A dictionary in floating point, which serves only to guess a basis:
//
//   x_i = b_i + sum_j a_ij x_j,   z = sum_j c_j x_j,   0 <= x_k <= u_k.
//
// An equation x + s = u of the standard form has no row here. It makes x and s partners, of which the
// dictionary holds one at a time, and the other is basic. The two halves of a free variable take turns
// likewise, and the other half is nonbasic.

namespace pivotlab {

class FloatDictionary {
 public:
  struct Label {
    enum class Kind { plain, bounded, free, placeholder };  ///< The last stands in for an equality's slack.
    Kind kind = Kind::plain;
    Variable variable;
    Variable partner;
    double upper = 0;  ///< Infinite unless it is bounded or a placeholder.
  };
  /// A constant or a cost as it is, and as the method has shifted it to get past ties or to get started.
  struct Shifted {
    double own = 0;
    double shifted = 0;
  };

  /// The slack dictionary, with its rows and columns scaled to entries near 1.
  explicit FloatDictionary(const StandardForm& form);

  double at(std::size_t row, std::size_t column) const { return entries_[row * stride_ + column]; }
  /// A placeholder that leaves takes its column with it, and the last column moves there.
  void pivot(std::size_t row, std::size_t column);
  /// These put a variable's partner in its place.
  void turn_column(std::size_t column);
  void turn_row(std::size_t row);
  /// As a basis of the standard form. Nothing while a placeholder is basic.
  std::optional<std::vector<Variable>> basis() const;

  std::vector<Label> basic;
  std::vector<Label> nonbasic;
  std::vector<Shifted> constants;
  std::vector<Shifted> costs;
  /// 1 + the sum of the squares of the entries, which is the squared length of an edge, dual or primal.
  std::vector<double> row_weights;
  std::vector<double> column_weights;

 private:
  double& entry(std::size_t row, std::size_t column) { return entries_[row * stride_ + column]; }
  void drop_column(std::size_t column);

  std::size_t stride_ = 0;
  std::vector<double> entries_;
};

}  // namespace pivotlab
