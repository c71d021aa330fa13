#include "app/gui/shell/shell.hpp"

#include <utility>

#include "app/platform/pdf.hpp"
#include "core/formats/decode.hpp"
#include "core/formats/write.hpp"
#include "core/homework/generate.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/storage/link.hpp"
#include "core/storage/packing.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/svg.hpp"

namespace pivotlab::gui {
namespace {

using namespace std::chrono_literals;

constexpr auto autosave_delay = 300ms;

std::string frame_markup(const std::string& link, const std::string& title) {
  return formatted(
      R"(<iframe src="{}" title="{}" style="width:100%;height:600px;border:1px solid #888"></iframe>)",
      xml_escaped(link), xml_escaped(title));
}

/// What else a file of this kind may be called.
std::vector<std::string> other_extensions(const std::string& extension) {
  if (extension == ".html") return {".htm"};
  if (extension == ".md") return {".markdown", ".txt"};
  if (extension == ".tex") return {".tikz", ".txt"};
  return extension == ".lp" || extension == ".mps" ? std::vector<std::string>{".txt"}
                                                   : std::vector<std::string>{};
}

}  // namespace

void Shell::guarded(Sentence failure, const std::function<void()>& attempt) {
  try {
    attempt();
  } catch (const std::exception& error) {
    update(state_, action::StopRun{});
    update(state_, action::Say{{fill_plainly(failure, {error.what()}), true}});
  }
}

Shell::Shell() {
  const Launch launch = host::launch();
  state_.framing = launch.as;
  state_.page_address = host::page_address();
  restore();
  // Unless work has been restored, the desk holds the first example.
  if (launch.as == Launch::As::embedded && !launch.exercise.empty() && !state_.desk().lesson.empty())
    open_text(launch.exercise, true);
  if (launch.as == Launch::As::course) guarded(s::nothing_opened, [&] { join_course(launch); });
}

void Shell::act(const Action& action) {
  guarded(s::did_not_work, [&] { update(state_, action); });
  if (is<action::HandIn>(action) && state_.dialog == Dialog::none) save({});
  if (!autosave_due_) autosave_due_ = Clock::now() + autosave_delay;
}

bool Shell::would_lose_work() const {
  if (course_) return !course_has_all_ && !is_autosaved();
  return any_of(state_.desks, [&](const Desk& desk) {
    return desk.has_answers_to_save() || (desk.unsaved && !is_autosaved());
  });
}

void Shell::quit(bool discard) {
  if (!jobs_.empty()) return void(quit_after_jobs_ = request::Quit{discard});
  if (!discard) act(action::Quit{});
  if (state_.dialog == Dialog::quit_unsaved) return;
  quit_ = host::page_address().empty();
  if (quit_) return;
  autosave();
  act(action::Say{is_autosaved() ? Message{tell<s::close_tab_freely>(), false}
                                 : Message{tell<s::save_before_closing>(), true}});
}

void Shell::open_text(const std::string& text, bool at_once) {
  if (trimmed(text).empty()) return act(action::Say{{tell<s::nothing_to_paste>(), false}});
  if (state_.page_address.empty() && looks_like_link(text))
    state_.page_address = trimmed(text.substr(0, text.find('#')));
  open_in_slices({"", text}, at_once);
}

void Shell::open_in_slices(action::OpenBytes open, bool at_once) {
  if (at_once) return act(open);
  guarded(s::nothing_opened, [&] {
    const auto end = Clock::now() + slice;
    open.begun = std::make_shared<Opening>(begin_opening(state_, open));
    Job job{s::nothing_opened, [this, open = std::make_shared<action::OpenBytes>(std::move(open))] {
              const auto progress = open->begun->advance();
              if (!progress) act(*open);
              return progress;
            }};
    while (job.advance()) {
      if (Clock::now() >= end) return jobs_.push_back(std::move(job));
    }
  });
}

void Shell::copy_link(bool as_frame) {
  const std::string& site = state_.site();
  if (as_frame && site.empty()) return act(action::ShowDialog{Dialog::address});
  guarded(s::no_link_made, [&] {
    // Frames of other names keep their work apart, even for one worksheet.
    const std::string name =
        checksum(std::to_string(std::chrono::system_clock::now().time_since_epoch().count()));
    const std::string link =
        link_to(state_.desk().work, as_frame ? site.substr(0, site.find('?')) + "?embed=" + name : site);
    ImGui::SetClipboardText((as_frame ? frame_markup(link, state_.desk().title()) : link).c_str());
    act(action::Say{{std::string(as_frame       ? s::copied_frame
                                 : site.empty() ? s::copied_bare_link
                                                : s::copied_link),
                     false}});
  });
}

void Shell::open(const std::string& path, bool at_once) {
  if (looks_like_link(path)) return open_text(path, at_once);
  guarded(s::nothing_opened, [&] {
    if (state_.dialog == Dialog::generate)
      return act(action::OfferRoster{decode_roster(read_file(path)).text});
    if (!open_for_marking(path)) open_in_slices({canonical_path(path), read_file(path)}, at_once);
    chooser_.start_in(path);
  });
}

void Shell::save_problem(const std::string& path, Format format) {
  guarded(s::nothing_saved, [&] {
    const Worksheet& work = state_.desk().work;
    Problem problem = work.state().form->problem();
    problem.title = work.title;
    const Written written = write_problem(problem, format);
    const Export file = Export::of(written.text);
    protect_work(path, tell<s::choose_another_name>());
    write_file(path, (format == Format::csv ? for_spreadsheet(file) : file).whole());
    const std::string name = host::deliver_file(path);
    const bool warns = !written.warnings.empty();
    act(action::Say{{warns ? tell<s::saved_problem_warning>(name, joined(written.warnings, "; "))
                           : tell<s::saved_problem>(name),
                     warns}});
  });
}

void Shell::save_to(const std::string& path, bool replaces) {
  // "Save as" with the extension of a problem's format writes that format.
  if (const auto format = problem_format_of(path); format && path != state_.desk().path)
    return save_problem(path, *format);
  guarded(s::nothing_saved, [&] {
    if (const std::string there = contents_of(path); !is_safe_to_replace(state_.desk(), path, there)) {
      protect_unreadable_worksheet(path);
      if (const auto question = replaces ? std::nullopt : question_before_saving(state_.desk(), path, there))
        return act(action::AskBeforeSaving{*question});
    }
    const std::string bytes = write_worksheet(state_.desk().work);
    write_file(path, bytes);
    host::deliver_file(path);
    act(action::Saved{path, bytes});
    if (std::exchange(quits_when_saved_, false)) quit(false);
  });
}

void Shell::save(request::Save how) {
  quits_when_saved_ = how.then_quits;
  if (!how.under_new_name && !state_.desk().path.empty()) return save_to(std::string(state_.desk().path));
  chooser_.ask(
      s::title_save, suggested_name(".pivot"),
      [this](const std::string& path) { save_to(canonical_path(path)); },
      mapped(writable_formats, [](Format format) { return extension_of(format); }));
}

std::string Shell::suggested_name(const std::string& extension) const {
  const Desk& desk = state_.desk();
  if (!desk.name.empty()) {
    const std::string stem = without_extension(desk.name);
    return stem + (stem + extension == desk.name && desk.path.empty() ? "-copy" : "") + extension;
  }
  std::string name;
  for (const char32_t c : characters(lower_case(abridged(desk.title(), 60)))) {
    if (is_letter(c) || is_digit(c)) name += to_utf8(c);
    if ((c == ' ' || c == '.') && !name.empty() && !name.ends_with('-')) name += '-';
  }
  if (name.ends_with('-')) name.pop_back();
  return (name.empty() ? "untitled" : name) + extension;
}

void Shell::ask_to_export(Sentence title, const std::string& extension,
                          const std::function<Export(const Worksheet&)>& make) {
  chooser_.ask(
      title, suggested_name(extension),
      [this, make, is_csv = extension == ".csv"](const std::string& path) {
        guarded(s::nothing_exported, [&] {
          protect_work(path, tell<s::choose_another_name>());
          // The job has a copy of the worksheet, so that the user can go on working.
          const auto copy = std::make_shared<const Worksheet>(state_.desk().work);
          const Export result = is_csv ? for_spreadsheet(make(*copy)) : make(*copy);
          const auto write_part = [copy, result, path,
                                   file = std::shared_ptr<AtomicFile>()](std::size_t k) mutable {
            if (k == 0) file = std::make_shared<AtomicFile>(path);
            k < result.parts ? file->write(result.part(k)) : file->commit();
          };
          start_writing(path, result.parts + 1, write_part, [result](const std::string& name) {
            const auto warnings = result.warnings();
            return Message{warnings.empty() ? tell<s::exported>(name)
                                            : tell<s::exported_warning>(name, joined(warnings, "; ")),
                           !warnings.empty()};
          });
        });
      },
      other_extensions(extension));
}

void Shell::start_writing(const std::string& path, std::size_t parts,
                          std::function<void(std::size_t)> write_part,
                          const std::function<Message(const std::string& name)>& news) {
  jobs_.push_back(
      {s::export_stopped,
       [=, this, write = std::move(write_part), done = std::size_t{0}]() mutable -> std::optional<float> {
         write(done++);
         if (done < parts) return static_cast<float>(done) / static_cast<float>(parts);
         act(action::Say{news(host::deliver_file(path))});
         return std::nullopt;
       }});
}

void Shell::save_assignment(const request::SaveAssignment& save) {
  using As = request::SaveAssignment::As;
  const LogFormat format = save.as == As::worksheet ? LogFormat::worksheet
                           : can_write_pdf()        ? LogFormat::pdf
                                                    : LogFormat::html;
  const std::string ending = save.as == As::worksheet ? "-assignment"
                             : save.as == As::sheet   ? "-sheet"
                                                      : "-key";
  guarded(s::nothing_saved, [&] {
    const Worksheet exercise = for_practice(state_.desk().work, save.assignment);
    ask_to_export(s::title_save_assignment, ending + extension_of(format), [=](const Worksheet& /*open*/) {
      LogOptions options;
      options.key = save.as == As::key;
      return Export::of((save.as == As::sheet ? blank_sheet(exercise, format, any_writer)
                                              : export_log(exercise, options, format, any_writer))
                            .whole());
    });
  });
}

void Shell::generate(Recipe recipe, const std::vector<Posed>& questions) {
  constexpr Sentence failure = s::cannot_be_made;
  guarded(failure, [&] {
    recipe = suited_to(recipe, questions);
    jobs_.push_back(
        {failure, [this, recipe, questions, generator = Generator(recipe)]() mutable -> std::optional<float> {
           const auto problem = generator.try_one();
           if (!problem) return generator.effort_spent();
           act(action::OpenExercise{recipe, *problem, questions});
           return std::nullopt;
         }});
  });
}

// A job that throws is not put back.
void Shell::continue_job() {
  Job job = std::move(jobs_.front());
  jobs_.pop_front();
  const auto progress = job.advance();
  if (!progress) return;
  job.progress = *progress;
  jobs_.push_front(std::move(job));
}

std::optional<float> Shell::job_progress() const {
  return jobs_.empty() ? std::nullopt : std::optional(jobs_.front().progress);
}

std::string Shell::job_note() const {
  return quit_after_jobs_   ? tell<s::quits_after_jobs>()
         : jobs_.size() > 1 ? tell<s::jobs_waiting>(jobs_.size() - 1)
                            : "";
}

void Shell::serve(const Request& request) {
  match(
      request,
      [&](request::Open) {
        expect_any_file();
        chooser_.ask(s::title_open, {}, [this](const std::string& path) { open(path); });
      },
      [&](request::Save how) { save(how); },
      [&](request::Replace) { save_to(std::string(state_.pending_save.path), true); },
      [&](request::ClassFile file) { ask_for(file.part); },
      [&](const request::SaveAssignment& save) { save_assignment(save); },
      [&](const request::SaveClassSet& save) {
        chooser_.ask(s::title_class_folder, "assignments",
                     [this, save](const std::string& folder) { write_class(save, folder); });
      },
      [&](request::SaveProblem save) {
        chooser_.ask(
            s::title_save_problem, suggested_name(extension_of(save.format)),
            [this, save](const std::string& path) { save_problem(path, save.format); },
            other_extensions(extension_of(save.format)));
      },
      [&](const request::ExportLog& log) {
        ask_to_export(s::title_export_log, extension_of(log.format), [log](const Worksheet& work) {
          return export_log(work, log.options, log.format, any_writer);
        });
      },
      [&](const request::ExportPage& page) {
        ask_to_export(s::title_export_page, extension_of(page.format), [page](const Worksheet& work) {
          return export_page(work, {work.current, work.views.open}, page.format, any_writer);
        });
      },
      [&](const request::ExportText& file) {
        ask_to_export(s::title_export_picture, file.extension,
                      [file](const Worksheet&) { return Export::of(file.text); });
      },
      [&](const request::Copy& copy) {
        ImGui::SetClipboardText(copy.text.c_str());
        act(action::Say{{tell<s::copied>(), false}});
      },
      [&](request::CopyLink copy) { copy_link(copy.as_frame); },
      [&](const request::ExportPackage& package) { export_package(package); },
      [&](request::Paste) {
        const char* text = ImGui::GetClipboardText();
        open_text(text != nullptr ? text : "");
      },
      [&](const request::Generate& wanted) { generate(wanted.recipe, wanted.questions); },
      [&](request::FreshExercise fresh) {
        const auto now = std::chrono::system_clock::now().time_since_epoch() / 1ms;
        generate(recipe_for(fresh.kind, std::to_string(now % 100'000)), {{fresh.kind}});
      },
      [&](request::CancelJob) {
        if (!jobs_.empty()) jobs_.pop_front();
      },
      [&](request::Quit how) { quit(how.discard); });
}

bool Shell::work() {
  const std::uint64_t revision = state_.revision;
  const bool has_closed = chooser_.poll();
  chooser_.deliver();
  // They may add to a class that is still being marked.
  if (!arrived_.empty() && jobs_.empty()) guarded(s::nothing_opened, [&] { take_class_files(); });
  for (const auto end = Clock::now() + slice; (!jobs_.empty() || state_.desk().run) && Clock::now() < end;) {
    if (!jobs_.empty()) guarded(jobs_.front().failure, [&] { continue_job(); });
    if (state_.desk().run) act(action::ContinueRun{});
  }
  if (jobs_.empty() && quit_after_jobs_) quit(std::exchange(quit_after_jobs_, std::nullopt).value().discard);
  if (jobs_.empty() && !chooser_.is_open() && std::exchange(returns_to_class_, false) &&
      state_.dialog == Dialog::none)
    act(action::ShowDialog{Dialog::marks});
  if (autosave_due_ && Clock::now() >= *autosave_due_ && !state_.desk().run) continue_autosave();
  return has_closed || !jobs_.empty() || revision != state_.revision;
}

std::optional<double> Shell::seconds_until_work() const {
  if (!jobs_.empty() || !arrived_.empty() || quit_after_jobs_ || state_.desk().run) return 0;
  if (chooser_.waits_for_system()) return 0.05;
  if (autosave_due_)
    return std::max(0.0, std::chrono::duration<double>(*autosave_due_ - Clock::now()).count());
  return std::nullopt;
}

}  // namespace pivotlab::gui
