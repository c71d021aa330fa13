#include "core/grading/class_list.hpp"

#include <set>

#include "core/homework/people.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

std::vector<std::size_t> all_under(const std::multimap<std::string, std::size_t>& index,
                                   const std::string& key) {
  std::vector<std::size_t> found;
  const auto [begin, end] = index.equal_range(key);
  for (auto entry = begin; entry != end && !key.empty(); ++entry) {
    if (!contains(found, entry->second)) found.push_back(entry->second);
  }
  return found;
}

std::optional<std::size_t> only_one(const std::vector<std::size_t>& found) {
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

Member member_of(const Issued& issued) {
  const Worksheet& work = issued.worksheet;
  const std::string stem = issued.file.substr(0, issued.file.rfind('.'));
  return {{work.recipe ? work.recipe->seed : stem, work.cover.name, stem}};
}

}  // namespace

bool are_personal(const std::vector<Issued>& issued) {
  const auto is_personal = [&](const Issued& one) {
    return one.worksheet.recipe || !one.worksheet.cover.name.empty();
  };
  return all_of(issued, is_personal) && (issued.size() > 1 || any_of(issued, [](const Issued& one) {
                                           return !one.worksheet.cover.name.empty();
                                         }));
}

ClassList::ClassList(const std::vector<Issued>& issued, const std::vector<Student>& roster)
    : issued_(issued), has_roster_(!roster.empty()) {
  for (const Student& student : roster) add({student});
  for (const auto k : up_to(are_personal(issued) ? issued.size() : 0)) {
    if (roster.empty() && !issued[k].worksheet.cover.name.empty()) {
      add_issued(k);
      continue;
    }
    const Member own = member_of(issued[k]);
    auto same = all_under(keys_, own.seed);
    std::erase_if(same, [&](std::size_t m) { return !names_agree(members_[m].name, own.name); });
    const auto member = same.empty() ? by_name(own.name, "") : only_one(same);
    member && !members_[*member].issued ? give(*member, k) : unowned_.push_back(k);
  }
}

std::size_t ClassList::add(Member member) {
  const std::size_t m = members_.size();
  ids_.emplace(member.system_id, m);
  for (const std::string& key : {member.seed, lower_case(member.file_stem)}) keys_.emplace(key, m);
  for (const std::string& key : member.keys) keys_.emplace(key, m);
  for (const std::string& key : name_keys(member.name)) names_.emplace(key, m);
  members_.push_back(std::move(member));
  return m;
}

std::size_t ClassList::add_issued(std::size_t k) {
  Member member = member_of(issued_[k]);
  member.issued = k;
  return add(std::move(member));
}

void ClassList::give(std::size_t member, std::size_t k) {
  const Member own = member_of(issued_[k]);
  Member& owner = members_[member];
  owner.issued = k;
  owner.seed = own.seed;
  owner.file_stem = own.file_stem;
  if (owner.name.empty()) owner.name = own.name;
  for (const std::string& key : {own.seed, lower_case(own.file_stem)}) keys_.emplace(key, member);
}

// Between namesakes, the seed decides.
std::optional<std::size_t> ClassList::by_name(const std::string& name, const std::string& seed) const {
  auto found = all_under(names_, name_key(name));
  if (found.size() > 1) std::erase_if(found, [&](std::size_t m) { return members_[m].seed != seed; });
  return only_one(found);
}

std::optional<std::size_t> ClassList::by_system(const Sender& sender, const std::string& seed) const {
  if (const auto member = only_one(all_under(ids_, sender.id))) return member;
  // A number of the course system may by chance be somebody else's seed.
  auto member = only_one(all_under(keys_, sender.id));
  if (!member || !names_agree(members_[*member].name, sender.name)) member = by_name(sender.name, seed);
  return member && members_[*member].system_id.empty() ? member : std::nullopt;
}

std::optional<std::size_t> ClassList::by_path(const Sender& sender) const {
  std::optional<std::size_t> member;
  for (const std::string& part : sender.folders) {
    if (const auto named = by_name(part.substr(0, lower_case(part).rfind(".zip")), "")) member = named;
  }
  if (!member) member = only_one(all_under(keys_, sender.stem));
  if (!member) member = by_name(sender.stem.substr(0, sender.stem.rfind('.')), "");
  if (!member) member = only_one(all_under(keys_, sender.stem.substr(0, sender.stem.rfind('.'))));
  return member && members_[*member].is_expected ? member : std::nullopt;
}

std::size_t ClassList::by_content(const Sender& sender, const Check& check) {
  const bool is_known = !sender.id.empty();
  if (const auto member = is_known ? only_one(all_under(ids_, sender.id)) : std::nullopt) return *member;
  auto member = by_path(sender);
  if (!member) member = by_name(check.cover.name, check.seed());
  if (!member || !members_[*member].is_expected) member = only_one(all_under(keys_, check.seed()));
  if (member && members_[*member].is_expected && (!is_known || members_[*member].system_id.empty()))
    return *member;
  const bool is_under_own_seed = check.recipe && sender.stem == lower_case(safe_stem(check.seed()));
  const std::string key = is_known ? sender.id
                          : !check.cover.name.empty() || is_under_own_seed
                              ? name_key(check.cover.name) + "/" + check.seed()
                              : joined(sender.folders, "/") + "/" + sender.stem;
  if (!strangers_.contains(key)) {
    const std::string name = is_known && !names_agree(check.cover.name, sender.name) ? sender.name
                             : !check.cover.name.empty()                             ? check.cover.name
                                                                                     : sender.name;
    const std::string stem = !name.empty() ? name : sender.stem;
    strangers_[key] = members_.size();
    members_.push_back({{check.seed(), name, safe_stem(is_under_own_seed ? check.seed() : stem)}, {}, false});
  }
  return strangers_[key];
}

// "week_4_2026_x.pivot" has the form of Canvas's names. Those are believed once one of them fits a student.
void ClassList::doubt_canvas(std::vector<Sender>& senders) const {
  const auto fits = [&](const Sender& sender) {
    return !sender.upload.empty() && !all_under(names_, name_key(sender.name)).empty();
  };
  if (names_.empty() || any_of(senders, fits)) return;
  for (Sender& sender : senders) {
    if (!sender.upload.empty()) sender.id = sender.name = "";
  }
}

// An issued file that the roster could not place goes to the one who handed it in. Between several, the name
// that is in it decides.
bool ClassList::give_to_sender(std::size_t k, const std::vector<std::optional<std::size_t>>& owners,
                               const std::vector<Check>& checks) {
  const std::string& issued_to = issued_[k].worksheet.cover.name;
  std::set<std::size_t> senders;
  std::set<std::size_t> named;
  for (const auto c : up_to(checks.size())) {
    if (!owners[c] || checks[c].issued != k || checks[c].is_assigned != true || members_[*owners[c]].issued)
      continue;
    const std::string& name = issued_to.empty() ? checks[c].cover.name : issued_to;
    senders.insert(*owners[c]);
    if (!name.empty() && names_agree(members_[*owners[c]].name, name)) named.insert(*owners[c]);
  }
  const std::set<std::size_t>& claimants = named.empty() ? senders : named;
  const auto is_absent_namesake = [&](std::size_t m) {
    return !members_[m].issued && !contains(owners, m) && names_agree(members_[m].name, issued_to);
  };
  const bool is_unclear =
      claimants.size() > 1 ||
      (!issued_to.empty() && (named.empty() || any_of(up_to(members_.size()), is_absent_namesake)));
  for (const std::size_t m : claimants) {
    give(m, k);
    members_[m].is_owner_unclear = is_unclear;
  }
  return !claimants.empty();
}

void ClassList::give_out_the_rest(const std::vector<std::optional<std::size_t>>& owners,
                                  const std::vector<Check>& checks) {
  std::erase_if(unowned_, [&](std::size_t k) { return give_to_sender(k, owners, checks); });
  const auto is_without = [](const Member& member) { return !member.issued; };
  if (unowned_.size() == 1 && issued_[unowned_[0]].worksheet.cover.name.empty() &&
      std::count_if(members_.begin(), members_.end(), is_without) == 1) {
    give(position_if(members_, is_without).value(), unowned_[0]);
    unowned_.clear();
  }
  for (const std::size_t k : unowned_) {
    auto namesakes = all_under(names_, name_key(issued_[k].worksheet.cover.name));
    std::erase_if(namesakes, [&](std::size_t m) { return members_[m].issued.has_value(); });
    namesakes.empty() ? static_cast<void>(add_issued(k)) : give(namesakes.front(), k);
  }
  unowned_.clear();
}

std::vector<std::optional<std::size_t>> ClassList::place(std::vector<Sender>& senders,
                                                         const std::vector<Check>& checks) {
  std::vector<std::optional<std::size_t>> owners(senders.size());
  const auto settle = [&](std::size_t k, std::optional<std::size_t> member) {
    owners[k] = member;
    if (!member || senders[k].id.empty() || !members_[*member].system_id.empty()) return;
    members_[*member].system_id = senders[k].id;
    ids_.emplace(senders[k].id, *member);
    if (members_[*member].name.empty()) members_[*member].name = senders[k].name;
  };
  doubt_canvas(senders);
  // The course system knows best. What a student has named or typed settles only the rest.
  for (const auto k : up_to(senders.size())) {
    if (senders[k].id.empty()) continue;
    settle(k, by_system(senders[k], k < checks.size() ? checks[k].seed() : ""));
    // Where the class is known by its seeds alone, its senders are its students.
    if (!owners[k] && !has_roster_ && !unowned_.empty() && k < checks.size() && checks[k].is_assigned == true)
      settle(k, add({{"", senders[k].name, safe_stem(senders[k].name)}}));
  }
  give_out_the_rest(owners, checks);
  for (const auto k : up_to(senders.size())) {
    if (owners[k]) continue;
    if (k < checks.size()) {
      settle(k, by_content(senders[k], checks[k]));
    } else if (senders[k].id.empty()) {
      owners[k] = by_path(senders[k]);
    } else {
      const auto known = only_one(all_under(ids_, senders[k].id));
      // Without names, the class list may have this student under a seed, which must not be counted twice.
      const bool may_be_listed =
          any_of(members_, [](const Member& member) { return member.is_expected && member.name.empty(); });
      if (known || !may_be_listed)
        settle(k, known ? *known : add({{"", senders[k].name, safe_stem(senders[k].name)}, {}, false}));
    }
  }
  return owners;
}

}  // namespace pivotlab
