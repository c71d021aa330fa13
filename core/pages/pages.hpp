#pragma once

#include "core/pages/page.hpp"
#include "core/pages/situation.hpp"

namespace pivotlab {

enum class Tab { steps, geometry, matrix, sensitivity, duality, integers };
template <>
struct Spelling<Tab> {
  static constexpr std::array words = {"steps", "geometry", "matrix", "sensitivity", "duality", "integers"};
};

/// Someone who declares no integer does not see their tab.
std::vector<Tab> tabs_for(const Problem& problem);

struct PageKind {
  enum class Role {
    part,       ///< A part of its tab.
    stepwise,   ///< A part that a lecture stays on, pivot after pivot.
    own_steps,  ///< A part whose controls "back", "next" and "end" take the keys of the pivots.
    interlude,  ///< Only a lecture shows it.
    exercise    ///< Only Practise mode shows it.
  };

  std::string_view name;  ///< In files and on the command line.
  Tab tab = Tab::steps;
  Sentence label;
  /// It may leave out the title, the beats and the main controls, and then gets the usual ones.
  Page (*make)(const Situation& at) = nullptr;
  Role role = Role::part;

  bool is_part() const { return role != Role::interlude && role != Role::exercise; }
};

#define PAGE(kind) extern const PageKind kind;
#include "core/pages/list.hpp"
#undef PAGE

/// In the order of the list.
const std::vector<const PageKind*>& page_kinds();
/// For a name that is not known, a page that says so.
const PageKind& kind_of(const View& view);
/// The part of a tab that was left last.
View view_of(Tab tab, const Views& views);

Page page_of(const Situation& at);

}  // namespace pivotlab
