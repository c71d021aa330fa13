#pragma once

#include <map>

#include "app/cli/command.hpp"
#include "core/homework/roster.hpp"
#include "core/worksheet/practice.hpp"

// Options that both setting and marking homework have.

namespace pivotlab::cli {

struct SchemeOptions {
  std::optional<Rational> full;
  std::optional<Rational> per_mistake;
  std::optional<Rational> per_hint;
  std::optional<Rational> least;

  std::vector<Option> options();
  bool is_given() const { return full || per_mistake || per_hint || least; }
  /// Other points in all change the rest in proportion.
  Scheme applied_to(Scheme scheme) const;
};

/// Which questions are set, and what the lecturer chooses for them.
struct QuestionOptions {
  std::vector<std::string> kinds;
  std::map<Ask, std::vector<std::string>> given;

  std::vector<Option> options();
  std::vector<Posed> questions() const;
};

/// A roster, with what messages about it need.
struct RosterFile {
  /// Prints what was understood. Throws ReportedError.
  RosterFile(std::string path, const RosterColumns& columns);

  std::string name;
  std::string bytes;
  std::string text;
  std::optional<Roster> roster;
};

std::vector<Option> column_options(RosterColumns& columns);

}  // namespace pivotlab::cli
