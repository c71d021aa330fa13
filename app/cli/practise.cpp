#include <iostream>
#include <nlohmann/json.hpp>
#include <utility>

#include "app/cli/class_options.hpp"
#include "app/cli/output.hpp"
#include "app/platform/files.hpp"
#include "core/document/problem_grid.hpp"
#include "core/homework/terms.hpp"
#include "core/questions/exercise.hpp"
#include "core/questions/kinds.hpp"
#include "core/storage/file.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/phrases.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab::cli {
namespace {

struct PractiseArguments {
  Input input;
  QuestionOptions asked;
  CoverOptions cover;
  bool as_json = false;
  Output output;
};

/// Asks, and takes one line at a time.
class Terminal {
 public:
  Terminal(Worksheet& work, std::ostream& out) : work_(work), out_(out) {}

  void print(const Document& document) const {
    out_ << plain_text(document, work_.settings.notation.numbers) << std::flush;
  }

  void ask(const Progress& progress) {
    const Part part = progress.part(work_);
    const Ask kind = progress.questions[progress.current].posed.kind;
    Document page;
    if (std::exchange(question_, progress.current) != progress.current) {
      page.push_back(Heading{say<sentence::question_of>(
          count(progress.current + 1), count(progress.questions.size()), words(kind_of(kind).label))});
      if (part.shows_problem) append(page, typeset_problem(work_.problem()));
      if (kind == Ask::solve)
        page.push_back(Paragraph{sentences({strategy_text(work_), say<sentence::terminal_solving>()})});
    }
    Document shown = part.shown;
    if (part.pivots_in)
      shown.push_back(plain_dictionary(*part.pivots_in,
                                       progress.setting(work_, progress.current).names_of(*part.pivots_in)));
    if (const std::string text = plain_text(shown); std::exchange(shown_, text) != text)
      append(page, std::move(shown));
    page.push_back(Paragraph{
        sentences({part.typed_prompt.empty() ? part.prompt : part.typed_prompt, how_to_type(part)})});
    print(page);
  }

  /// Gives what the report says of an answer, and nothing for a hint.
  std::optional<Json> take(const Progress& progress, const std::string& line) {
    const std::size_t hints = std::min(work_.practice.value().assignment.hints, hint_levels);
    if (lower_case(line) == "hint") {
      print({Paragraph{progress.hint_level < hints ? progress.part(work_).hints.at(progress.hint_level)
                                                   : say<sentence::no_more_hints>()}});
      if (progress.hint_level < hints) answer(work_, HintTaken{});
      return std::nullopt;
    }
    Json result{{"question", spell(progress.questions[progress.current].posed.kind)}, {"judgement", "right"}};
    Text told = say<sentence::is_right>();
    try {
      const Part part = progress.part(work_);
      const auto what = progress.read(work_, line);
      const bool is_skip = is<Reply>(what) && lower_case(line) == skip_word;
      if (part.fields.empty() && !is_skip) show_as_understood(line);
      const Judgement mistake = answer(work_, what);
      if (mistake || is_skip) {
        told = mistake ? mistake->told(hints) : say<sentence::was_skipped>();
        result.update({{"judgement", !mistake || mistake->counts() ? "wrong" : "unreadable"},
                       {"kind", mistake ? spell(mistake->slip) : "skipped"},
                       {"why", plain_text(told)}});
      }
    } catch (const InputError& error) {
      told = say<sentence::answer_not_read>(words(error.what()));
      result.update({{"judgement", "unreadable"}, {"why", error.what()}});
    }
    print({Paragraph{told}});
    return result;
  }

 private:
  static Text how_to_type(const Part& part) {
    const auto quoted =
        mapped(part.words, [](const Part::Word& word) { return words(in_quotes(word.line)); });
    return sentences({part.fields.empty()      ? say<sentence::terminal_problem>()
                      : part.fields.size() > 1 ? say<sentence::terminal_two_fields>()
                                               : Text(),
                      quoted.empty() ? Text() : say<sentence::terminal_words>(either(quoted))});
  }

  void show_as_understood(const std::string& line) const {
    Document page = typeset_problem(read_answer_problem(line));
    page.insert(page.begin(), Paragraph{say<sentence::understood_as>()});
    print(page);
  }

  Worksheet& work_;
  std::ostream& out_;
  std::optional<std::size_t> question_;
  std::string shown_;
};

Worksheet exercise_of(const PractiseArguments& arguments) {
  if (arguments.input.file == "-")
    throw UsageError("standard input is for the answers, so FILE must be a file");
  Worksheet work = arguments.input.open().worksheet.value();
  Assignment own;
  own.questions = arguments.asked.questions();
  if (work.practice && !own.questions.empty())
    throw UsageError("--ask is for a problem: this file has its own questions");
  arguments.cover.apply(work.cover);
  return work.practice ? work : for_practice(work, own);
}

ExitCode practise(const PractiseArguments& arguments) {
  Worksheet work = exercise_of(arguments);
  Output output = arguments.output;
  if (output.file == "-") throw UsageError("--output takes the name of a file here");
  // A file may be continued in its own place.
  const auto there =
      output.file ? open_bytes(contents_of(*output.file), std::nullopt).worksheet : std::nullopt;
  if (output.file && !(there && keeps_answers(*there, work))) output.protect(*output.file);
  output.force = true;
  const auto save = [&] {
    if (output.file) output.write(Export::of(write_worksheet(work)), arguments.input, there.has_value());
  };
  save();
  Terminal terminal(work, arguments.as_json ? std::cerr : std::cout);
  terminal.print({Paragraph{sentences(
      {words(cover_text(work.cover).empty() ? "" : cover_text(work.cover) + "."), terms_text(work),
       say<sentence::terminal_hints>(), work.has_questions() ? say<sentence::terminal_skipping>() : Text(),
       output.file ? Text() : say<sentence::terminal_unsaved>()})}});
  Json answers = Json::array();
  for (Progress progress(work); !progress.is_finished(); progress = Progress(work)) {
    terminal.ask(progress);
    std::string line;
    while (trimmed(line).empty() && std::getline(std::cin, line)) {
    }
    if (trimmed(line).empty() || lower_case(trimmed(line)) == "quit") break;
    if (auto result = terminal.take(progress, std::string(trimmed(line))))
      answers.push_back(std::move(*result));
    save();
  }
  const Progress progress(work);
  terminal.print(exercise_summary(work, progress));
  if (!arguments.as_json) return answered;
  Report report;
  report.add("finished", progress.is_finished());
  report.add("answers", answers);
  Output().write(export_report(report, LogFormat::json, {}), {});
  return answered;
}

}  // namespace

Command practise_command() {
  const auto arguments = std::make_shared<PractiseArguments>();
  arguments->input.heeds_integers = true;
  std::vector<Option> options = arguments->input.options("An assignment, or a problem");
  options.push_back(
      choice_option("--format", "With json, the questions go to standard error", {"text", "json"},
                    [arguments](const std::string& word) { arguments->as_json = word == "json"; }));
  append(options, arguments->output.options());
  append(options, arguments->asked.options());
  append(options, arguments->cover.options());
  return {"practise", "Answer an exercise on the terminal, one line at a time",
          "  pivotlab-cli practise week3.pivot --output week3.pivot\n  pivotlab-cli practise problem.txt "
          "--ask dual,slackness",
          std::move(options), [arguments] { return practise(*arguments); }};
}

}  // namespace pivotlab::cli
