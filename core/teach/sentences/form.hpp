#pragma once

#include "core/document/sentence.hpp"

// How a problem is brought into standard form.
namespace pivotlab::sentence {

inline constexpr Sentence problem_heading = "The problem";
inline constexpr Sentence standard_form_heading = "Standard form";
inline constexpr Sentence min_becomes_max =
    "Minimising {objective} is the same as maximising ${negated} = {sum}$.";
inline constexpr Sentence max_becomes_min =
    "Maximising {objective} is the same as minimising ${negated} = {sum}$.";
inline constexpr Sentence variable_split =
    "{variable} is free, so it is written as a difference of two non-negative variables: ${variable} = "
    "{difference}$.";
inline constexpr Sentence variable_shifted =
    "Since {condition}, put ${variable} = {sum}$ with ${substitute} >= 0$.";
inline constexpr Sentence slack_added = "{row} gets a slack, which says how much room is left: {equation}.";
inline constexpr Sentence surplus_added =
    "{row} is a $>=$ row, so its slack says by how much the left side exceeds the right: {equation}.";
inline constexpr Sentence other_side_added = "The other side of {row} is a row of its own: {equation}.";
inline constexpr Sentence equality_split =
    "The equality {row} is split into two inequalities. The first is {equation}.";
inline constexpr Sentence upper_bound_added =
    "The upper bound on {variable} is a row of its own: {equation}.";
inline constexpr Sentence own_slack =
    "{variable} stands in no row but {row}, so it serves as the slack of that equality: {equation}.";
inline constexpr Sentence equality_solved =
    "The equality {row} has no slack. It is solved for {variable}, which is then substituted everywhere "
    "else: {equation}.";
inline constexpr Sentence equality_artificial =
    "The equality {row} has no slack. An artificial variable, which must end at zero, takes its place: "
    "{equation}.";
inline constexpr Sentence equality_redundant =
    "The equality {row} says nothing new: with the equalities before it, it reads $0 = 0$. It is dropped.";
inline constexpr Sentence equality_contradictory =
    "With the equalities before it, {row} reads $0 = {value}$, which no point meets. Its violated half stays "
    "as the row {equation}, which shows that the problem is infeasible.";
inline constexpr Sentence no_rows = "There are no rows, so the basis is empty.";
inline constexpr Sentence all_non_negative = "From here on, every variable is non-negative.";

}  // namespace pivotlab::sentence
