#pragma once

#include <map>

#include "core/grading/check.hpp"
#include "core/grading/sender.hpp"
#include "core/homework/roster.hpp"

namespace pivotlab {

/// Someone who was given the exercise, is on the roster, or has handed something in.
struct Member : Student {
  std::optional<std::size_t> issued{};  ///< Their own file, where each student has one.
  bool is_expected = true;
  /// The seed that they handed in may have been a namesake's, or that of another who handed it in too.
  bool is_owner_unclear = false;
};

/// The class as the roster and the issued files give it, and who sent which file. The roster's students come
/// first, in its order.
class ClassList {
 public:
  ClassList(const std::vector<Issued>& issued, const std::vector<Student>& roster);

  /// For each path, its student. Those of `checks` come first; other files have a student only where their
  /// paths name one. Whoever is not in the class is added to it.
  std::vector<std::optional<std::size_t>> place(std::vector<Sender>& senders,
                                                const std::vector<Check>& checks);
  const std::vector<Member>& members() const { return members_; }

 private:
  using Index = std::multimap<std::string, std::size_t>;

  std::size_t add(Member member);
  std::size_t add_issued(std::size_t k);
  void give(std::size_t member, std::size_t k);
  std::optional<std::size_t> by_name(const std::string& name, const std::string& seed) const;
  std::optional<std::size_t> by_system(const Sender& sender, const std::string& seed) const;
  std::optional<std::size_t> by_path(const Sender& sender) const;
  std::size_t by_content(const Sender& sender, const Check& check);
  void doubt_canvas(std::vector<Sender>& senders) const;
  bool give_to_sender(std::size_t k, const std::vector<std::optional<std::size_t>>& owners,
                      const std::vector<Check>& checks);
  void give_out_the_rest(const std::vector<std::optional<std::size_t>>& owners,
                         const std::vector<Check>& checks);

  const std::vector<Issued>& issued_;
  std::vector<std::size_t> unowned_;  ///< Issued files whose students the roster does not show.
  std::vector<Member> members_;
  bool has_roster_;
  Index ids_;
  Index keys_;
  Index names_;
  std::map<std::string, std::size_t> strangers_;
};

/// Whether each student was given a file of their own, and not all the same one.
bool are_personal(const std::vector<Issued>& issued);

}  // namespace pivotlab
