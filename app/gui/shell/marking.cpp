#include <utility>

#include "app/gui/shell/shell.hpp"
#include "app/platform/files.hpp"
#include "core/formats/decode.hpp"
#include "core/grading/grading_sheet.hpp"
#include "core/grading/report.hpp"
#include "core/homework/generate.hpp"
#include "core/storage/open.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::gui {
namespace {

using Part = request::ClassFile::Part;

/// One student's file stands for all in its folder that were made with it.
std::vector<Issued> issued_with(const std::string& path) {
  if (holds_many_files(path)) return read_issued(path);
  Opened opened = open_bytes(read_file(path), Settings());
  if (!opened.worksheet) throw InputError({}, opened.diagnostics.back().message);
  const auto recipe = opened.worksheet->recipe;
  std::vector<Issued> issued{{utf8_path(native_path(path).filename()), std::move(*opened.worksheet)}};
  for (const auto& entry :
       std::filesystem::directory_iterator(native_path(canonical_path(path)).parent_path())) {
    if (!recipe || entry.path().extension() != ".pivot") continue;
    auto other = open_bytes(contents_of(utf8_path(entry.path())), std::nullopt).worksheet;
    if (!other || !other->recipe || other->recipe == recipe || other->has_answers()) continue;
    Recipe reseeded = *other->recipe;
    reseeded.seed = recipe->seed;
    if (reseeded == recipe) issued.push_back({utf8_path(entry.path().filename()), std::move(*other)});
  }
  std::sort(issued.begin(), issued.end(), [](const Issued& a, const Issued& b) { return a.file < b.file; });
  return issued;
}

void take_issued(Grading& grading, const std::string& path) {
  const std::string name = utf8_path(native_path(path).filename());
  if (!any_of(grading.issued, [&](const Issued& one) { return one.file == name; }))
    append(grading.issued, issued_with(path));
}

void take_roster(Grading& grading, const std::string& path) {
  if (grading.roster)
    throw FileError(tell<s::two_rosters>(grading.roster_name, utf8_path(native_path(path).filename())));
  grading.roster_name = utf8_path(native_path(path).filename());
  grading.roster_bytes = read_file(path);
  const std::string text = decode_roster(grading.roster_bytes).text;
  try {
    grading.roster = read_roster(text);
  } catch (const InputError& error) {
    const Position at = locate(text, error.diagnostic.span.begin);
    throw FileError(tell<s::place_in_file>(grading.roster_name, at.line, at.column) + ": " + error.what());
  }
}

/// Completes what has just been given with what the class had before.
void keep_the_rest(const Grading& before, Grading& given, HandIns& files) {
  if (given.issued.empty()) given.issued = before.issued;
  if (!given.roster)
    std::tie(given.roster_name, given.roster_bytes, given.roster) =
        std::tie(before.roster_name, before.roster_bytes, before.roster);
  given.folder = files.worksheets.empty() ? before.folder : "";
  auto all =
      mapped(before.marks.value().papers, [](const Marks::Paper& paper) { return paper.check.hand_in; });
  for (HandIn& file : files.worksheets) {
    if (!any_of(all, [&](const HandIn& old) { return old.file == file.file && old.bytes == file.bytes; }))
      all.push_back(std::move(file));
  }
  files.worksheets = std::move(all);
  append(files.skipped, before.marks->skipped);
}

bool are_all_blank(const std::string& path) {
  HandIns files;
  files.add(path);
  return all_of(files.worksheets, [](const HandIn& file) {
    const auto work = open_bytes(file.bytes, std::nullopt).worksheet;
    return work && work->practice && !work->has_answers();
  });
}

}  // namespace

void Shell::write_class(const request::SaveClassSet& save, const std::string& folder) {
  guarded(s::nothing_saved, [&] {
    for (const Student& student : save.students)
      protect_work(ClassSet::file_of(student, folder), tell<s::choose_another_name>());
    // One draft of one student's problem at a time.
    jobs_.push_back(
        {s::export_stopped,
         [this, save, folder, generator = std::optional<Generator>(), done = std::size_t{0},
          changed = std::size_t{0}]() mutable -> std::optional<float> {
           const Student& student = save.students.at(done);
           if (!generator && done == 0) {
             host::start_folder(folder);
             host::start_folder(ClassSet::keys_folder(folder));
           }
           if (!generator) generator.emplace(save.set.recipe_for(student.seed));
           if (const auto problem = generator->try_one()) {
             changed +=
                 save.set.write(student, save.set.exercise_for(student.seed, student.name, *problem), folder)
                     ? 1U
                     : 0U;
             generator.reset();
             ++done;
           }
           if (done < save.students.size())
             return static_cast<float>(done) / static_cast<float>(save.students.size());
           const std::string assignments = host::deliver_file(folder);
           const std::string news =
               tell<s::class_written>(assignments, host::deliver_file(ClassSet::keys_folder(folder)));
           act(action::Say{changed == 0 ? Message{news, false}
                                        : Message{tell<s::issued_files_differ>(changed) + " " + news, true}});
           return std::nullopt;
         }});
  });
}

void Shell::mark(Grading grading, HandIns files) {
  jobs_.push_back({s::not_marked,
                   [this, grading = std::move(grading), files = std::move(files),
                    checks = std::vector<Check>()]() mutable -> std::optional<float> {
                     checks.push_back(check_worksheet(files.worksheets.at(checks.size()), grading.issued));
                     if (checks.size() < files.worksheets.size())
                       return static_cast<float>(checks.size()) / static_cast<float>(files.worksheets.size());
                     grading.marks.emplace(
                         std::move(checks), files.skipped, grading.issued,
                         grading.roster ? grading.roster->students : std::vector<Student>());
                     act(action::ShowClass{std::make_shared<const Grading>(std::move(grading))});
                     return std::nullopt;
                   }});
}

bool Shell::open_for_marking(const std::string& path) {
  if (!awaited_ && !state_.shows_class() && !holds_many_files(path)) return false;
  arrived_.push_back(path);
  return true;
}

// While the class is shown, what is dropped on it is known by its content. Loose worksheets join the class,
// and a folder or a zip file of them is another class.
void Shell::take_class_files() {
  const auto awaited = std::exchange(awaited_, std::nullopt);
  const bool is_shown = state_.shows_class();
  Grading given;
  std::vector<std::string> others;
  for (const std::string& path : std::exchange(arrived_, {})) {
    const bool is_roster =
        awaited == Part::roster || (!holds_many_files(path) && holds_roster(contents_of(path)));
    is_roster ? take_roster(given, path)
              : others.push_back(state_.surroundings.is_browser ? path : canonical_path(path));
  }
  const bool are_issued = awaited == Part::issued || (is_shown && all_of(others, are_all_blank));
  const bool are_loose = !any_of(others, holds_many_files);
  HandIns files;
  for (const std::string& path : others) are_issued ? take_issued(given, path) : files.add(path);
  if (are_loose && others.size() == 1 && !state_.surroundings.is_browser)
    given.folder = utf8_path(native_path(others[0]).parent_path());
  const bool is_new_class = awaited ? awaited == Part::hand_ins : !is_shown || (!are_issued && !are_loose);
  if (!is_new_class) keep_the_rest(*state_.grading, given, files);
  if (files.worksheets.empty()) throw FileError(tell<s::no_hand_ins>());
  mark(std::move(given), std::move(files));
}

void Shell::mark_folder() {
  HandIns files;
  files.add(state_.grading->folder);
  Grading grading = *state_.grading;
  grading.folder.clear();
  mark(std::move(grading), std::move(files));
}

void Shell::save_filled_sheet(const std::string& path) {
  const Grading& grading = *state_.grading;
  const FilledSheet sheet =
      fill_sheet(grading.roster_bytes, grading.roster.value(), grading.marks.value(), {});
  if (contents_of(path) != grading.roster_bytes) protect_work(path, tell<s::choose_another_name>());
  write_file(path, sheet.bytes);
  act(action::Say{
      {tell<s::sheet_saved>(host::deliver_file(path), abridged(joined(sheet.notes, ". "), 600)), false}});
}

void Shell::ask_for(Part part) {
  const auto grading = state_.grading;
  returns_to_class_ = part != Part::hand_ins;
  const auto save_as = [&](Sentence title, const std::string& name, const FileChooser::Answer& write) {
    chooser_.ask(title, name,
                 [this, write](const std::string& path) { guarded(s::nothing_saved, [&] { write(path); }); });
  };
  if (part == Part::gradebook) {
    save_as(s::title_gradebook, "gradebook.csv", [this, grading](const std::string& path) {
      protect_work(path, tell<s::choose_another_name>());
      start_writing(
          path, 1, [grading, path](std::size_t) { write_file(path, gradebook(grading->marks.value())); },
          [](const std::string& name) {
            return Message{tell<s::saved>(name), false};
          });
    });
  } else if (part == Part::folder) {
    guarded(s::not_marked, [&] { mark_folder(); });
  } else if (part == Part::sheet) {
    save_as(s::title_filled_sheet, without_extension(grading->roster_name) + "-marks.csv",
            [this](const std::string& path) { save_filled_sheet(path); });
  } else if (part == Part::feedback) {
    save_as(s::title_feedback_folder, "feedback", [this, grading](const std::string& folder) {
      start_writing(
          folder, grading->marks->lines.size(),
          [grading, folder](std::size_t k) {
            if (k == 0) host::start_folder(folder);
            write_feedback(grading->marks.value(), grading->marks->lines[k], folder);
          },
          [](const std::string& name) {
            return Message{tell<s::feedback_written>(name), false};
          });
    });
  } else {
    awaited_ = host::page_address().empty() ? std::nullopt : std::optional(part);
    chooser_.ask(part == Part::hand_ins ? s::title_open_hand_ins
                 : part == Part::issued ? s::title_open_issued
                                        : s::title_open_roster,
                 {}, [this, part](const std::string& path) {
                   awaited_ = part;
                   open(path);
                 });
  }
}

}  // namespace pivotlab::gui
