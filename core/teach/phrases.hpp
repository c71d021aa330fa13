#pragma once

#include "core/document/notation.hpp"
#include "core/simplex/rules.hpp"

// Parts of sentences that several explanations share.

namespace pivotlab {

/// Sentences one after another.
Text sentences(const std::vector<Text>& parts);
/// "x1, x2 or x3"; a long list is cut short.
Text either(std::vector<Text> items);
/// "x1, x2 and x3"; a long list is cut short.
Text together(std::vector<Text> items);
/// A number in a product or a quotient: in brackets unless it is a plain whole one.
Text operand(const Symbolic& number);
Text sign_word(int sign);
Text rule_name(Rule rule);

std::vector<Variable> nonbasic_at(const Dictionary& dictionary, const std::vector<Column>& columns);
std::vector<Variable> basic_at(const Dictionary& dictionary, const std::vector<Ratio>& ratios);
std::vector<Variable> negative_variables(const Dictionary& dictionary);
/// "x5 = -5 and x6 = -10".
Text values_text(const Dictionary& dictionary, const std::vector<Variable>& basic, const Names& names);

/// The optimality test in the signs of the notation.
Text optimality_test(const State& state, const Names& names);

}  // namespace pivotlab
