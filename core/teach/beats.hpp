#pragma once

#include "core/teach/guidance.hpp"

namespace pivotlab {

/// What a lecture shows of a pivot before it is taken: the candidates, the entering variable, the ratios and
/// the leaving variable. Each ends with the question that the next one answers. A conclusion has the first
/// three, and other moves have none.
std::vector<Guidance> beats_of(const State& state, const Move& move, const Names& names);

/// The question that the first beat of a move answers.
Text opening_question(const State& state, const Move& move);

}  // namespace pivotlab
