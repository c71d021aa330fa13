#include "core/grading/marks.hpp"

#include <set>

#include "core/formats/builder.hpp"
#include "core/homework/people.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/sentences/grading.hpp"

namespace pivotlab {
namespace {

namespace s = sentence;

/// Canvas numbers each upload, so a name that only looks like its own is found out by a number that repeats.
std::vector<Sender> senders_of(const std::vector<Check>& checks, const std::vector<Skipped>& skipped) {
  auto senders = mapped(checks, [](const Check& check) { return Sender(check.hand_in.file); });
  append(senders, mapped(skipped, [](const Skipped& one) { return Sender(one.file); }));
  std::map<std::string, std::set<std::string>> stems;
  const auto key = [](const Sender& sender) {
    return sender.id + "_" + sender.upload + "/" + joined(sender.folders, "/");
  };
  for (const auto k : up_to(senders.size())) {
    if (k < checks.size() && !senders[k].upload.empty() &&
        lower_case(checks[k].hand_in.file).find(senders[k].upload + "_" + senders[k].stem) !=
            std::string::npos)
      stems[key(senders[k])].insert(senders[k].stem);
  }
  for (Sender& sender : senders) {
    if (const auto found = stems.find(key(sender)); found != stems.end() && found->second.size() > 1)
      sender.id = sender.name = "";
  }
  return senders;
}

/// Without the folders that all hand-ins share.
std::string short_name(const Marks& marks, std::size_t k) {
  const std::string& file = marks.papers[k].check.hand_in.file;
  const std::size_t last = file.rfind('/');
  const std::size_t before =
      last == std::string::npos || last == 0 ? std::string::npos : file.rfind('/', last - 1);
  return file.substr(before + 1);
}

/// Flags each paper of a group that has another in it from elsewhere.
template <class Key, class Origin>
void flag_groups(Marks& marks, Flag flag, Sentence sentence, Key key_of, Origin origin_of) {
  constexpr std::size_t most_named = 3;
  std::map<std::string, std::vector<std::size_t>> groups;
  for (const auto k : up_to(marks.papers.size())) groups[key_of(marks.papers[k])].push_back(k);
  groups.erase("");
  const auto origins = mapped(up_to(marks.papers.size()), origin_of);
  for (const auto& group : groups) {
    for (const std::size_t k : group.second) {
      std::vector<std::string> others;
      for (const std::size_t other : group.second) {
        if (origins[other] != origins[k])
          others.push_back(others.size() < most_named ? short_name(marks, other) : "");
      }
      if (!others.empty())
        marks.papers[k].flags.emplace_back(flag, fill_plainly(sentence, {name_list(others, most_named)}));
    }
  }
}

bool is_other_exercise(const Check& check, const Worksheet& issued) {
  const auto differs = [](const std::string& a, const std::string& b) {
    return !a.empty() && !b.empty() && a != b;
  };
  auto recipe = check.recipe;
  if (recipe && issued.recipe) recipe->seed = issued.recipe->seed;
  // A file that is only under another student's name is of this exercise.
  const bool is_classmates = check.recipe && recipe == issued.recipe && check.recipe != issued.recipe;
  return (check.is_assigned == false && !is_classmates) ||
         differs(check.cover.exercise, issued.cover.exercise);
}

void flag_alone(Marks::Paper& paper, const Sender& sender, const Member& student,
                const std::vector<Issued>& issued, const std::map<std::string, const Member*>& by_seed) {
  const Check& check = paper.check;
  const auto flag = [&](Flag kind, std::string text) { paper.flags.emplace_back(kind, std::move(text)); };
  if (sender.is_late) flag(Flag::late, tell<s::flag_late>());
  if (!check.error.empty()) return;
  if (!names_agree(check.cover.name, student.name))
    flag(Flag::name_differs, tell<s::flag_name>(in_quotes(check.cover.name), in_quotes(student.name)));
  if (const auto owner = by_seed.find(check.seed());
      owner != by_seed.end() && owner->second->issued != student.issued)
    flag(Flag::other_student, tell<s::flag_other_student>(in_quotes(
                                  owner->second->name.empty() ? check.seed() : owner->second->name)));
  if (student.is_owner_unclear) flag(Flag::owner_unclear, tell<s::flag_owner_unclear>());
  if (check.issued && is_other_exercise(check, issued[*check.issued].worksheet))
    flag(Flag::other_exercise, check.cover.exercise.empty()
                                   ? tell<s::flag_other_problem>()
                                   : tell<s::flag_other_exercise>(in_quotes(check.cover.exercise)));
  if (check.deepest_hint > check.terms.hints)
    flag(Flag::extra_hints, tell<s::flag_hints>(check.deepest_hint, check.terms.hints));
}

void choose_counted(Marks& marks, Marks::Line& line) {
  for (const std::size_t k : line.papers) {
    const auto merit = [&](std::size_t p) {
      const Marks::Paper& paper = marks.papers[p];
      return std::tuple(paper.check.error.empty(), !paper.has(Flag::other_student), paper.check.points,
                        paper.check.is_assigned != false, !paper.has(Flag::late));
    };
    if (!line.counted || merit(k) >= merit(*line.counted)) line.counted = k;
  }
  for (const std::size_t k : line.papers.size() > 1 ? line.papers : std::vector<std::size_t>()) {
    marks.papers[k].flags.emplace_back(
        Flag::resubmitted,
        k == line.counted
            ? tell<s::flag_counts>(line.papers.size())
            : tell<s::flag_does_not_count>(line.papers.size(), short_name(marks, line.counted.value())));
  }
}

}  // namespace

Marks::Marks(std::vector<Check> checks, std::vector<Skipped> others, const std::vector<Issued>& issued,
             const std::vector<Student>& roster)
    : skipped(std::move(others)) {
  std::vector<Sender> senders = senders_of(checks, skipped);
  ClassList list(issued, roster);
  const auto owners = list.place(senders, checks);
  std::map<std::string, const Member*> by_seed;
  std::set<std::string> stems;
  for (const Member& member : list.members()) {
    lines.push_back({member});
    while (!stems.insert(lower_case(lines.back().student.file_stem)).second)
      lines.back().student.file_stem += '_';
    if (member.issued) by_seed[member.seed] = &member;
  }
  const bool is_class_known = any_of(list.members(), [](const Member& member) { return member.is_expected; });
  for (const auto k : up_to(checks.size())) {
    Paper& paper = papers.emplace_back(Paper{std::move(checks[k]), owners[k].value()});
    Line& line = lines[paper.student];
    line.papers.push_back(k);
    flag_alone(paper, senders[k], line.student, issued, by_seed);
    if (is_class_known && !line.student.is_expected)
      paper.flags.emplace_back(Flag::not_in_class, tell<s::flag_stranger>());
  }
  for (const auto k : up_to(skipped.size())) {
    if (const auto owner = owners[papers.size() + k]) lines[*owner].skipped.push_back(skipped[k].file);
  }
  // Without a course system's word, files under different names may be from different people.
  const auto origin = [&](std::size_t k) {
    return std::pair(papers[k].student, senders[k].id.empty() ? senders[k].stem : "");
  };
  const auto common = issued.empty() || are_personal(issued) ? std::nullopt : issued[0].worksheet.recipe;
  flag_groups(
      *this, Flag::shared_seed, s::flag_shared_seed,
      [&](const Paper& paper) { return paper.check.recipe == common ? "" : paper.check.seed(); }, origin);
  flag_groups(
      *this, Flag::same_answers, s::flag_same_answers,
      [](const Paper& paper) {
        return paper.check.answers.empty() ? "" : paper.check.seed() + paper.check.answers;
      },
      origin);
  for (Line& line : lines) choose_counted(*this, line);
}

std::vector<Flag> Marks::flags(const Line& line) const {
  std::vector<Flag> all = all_values<Flag>();
  std::erase_if(all, [&](Flag flag) {
    return !any_of(line.papers, [&](std::size_t k) { return papers[k].has(flag); });
  });
  return all;
}

}  // namespace pivotlab
