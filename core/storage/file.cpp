#include "core/storage/file.hpp"

#include "core/formats/compare.hpp"
#include "core/formats/limits.hpp"
#include "core/formats/read.hpp"
#include "core/storage/json_record.hpp"
#include "core/storage/move_json.hpp"
#include "core/storage/practice_json.hpp"
#include "core/storage/settings_json.hpp"
#include "core/storage/understood.hpp"
#include "core/storage/view_json.hpp"
#include "core/storage/worksheet_parser.hpp"
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr const char* corrected_warning =
    "an earlier PivotLab misread this problem's text, and it is now read rightly. The steps and answers were "
    "made for "
    "the wrong reading: those that can still be taken are shown, and the file keeps them all";
constexpr const char* corrected_warning_without_work =
    "an earlier PivotLab misread this problem's text, and it is now read rightly";

Reading read_problem_field(const Field& field, std::optional<Format> format) {
  const std::string text = field.text();
  try {
    Reading reading = read_problem(text, format);
    if (!reading.is_unlikely) return reading;
    // The format was a wrong guess.
    Reading better = read_problem(text);
    better.was_misread = better.was_misread || better.problem != reading.problem;
    return better;
  } catch (const InputError& error) {
    const Position at = locate(text, error.diagnostic.span.begin);
    field.fail(formatted("does not read: at its line {}, column {}, {}", at.line, at.column, error.what()));
  }
}

/// A record that names no integers may be older than they are, and gets those of its text.
bool still_reads_as(const std::string& text, std::optional<Format> format, Problem& problem) {
  try {
    const Problem read = read_problem(text, format).problem;
    if (!readings_agree(read, problem)) return false;
    if (problem.has_integers() || !read.has_integers()) return true;
    for (const DecisionVariable& variable : read.variables) {
      if (const auto j = problem.find_variable(variable.name))
        problem.variables[*j].is_integer = variable.is_integer;
    }
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// The worksheet with its problem and settings, and no work yet.
Worksheet read_start(const Field& file, std::size_t version, bool& is_corrected) {
  Settings settings;
  if (const auto field = file.find("settings")) settings_fields(settings, FieldReader{*field});
  std::optional<Format> format;
  FieldReader{file}("problem_format", format);
  const std::string text = file["problem"].text();
  const auto record = file.find("understood");
  if (auto problem = record ? read_understood(*record, text) : std::nullopt) {
    const bool agrees = still_reads_as(text, format, *problem);
    Worksheet worksheet(text, Reading{std::move(*problem), {}, format.value_or(Format::text), version == 2},
                        settings);
    if (!agrees)
      worksheet.warning =
          "the text does not read as the problem that this worksheet records; the record holds";
    return worksheet;
  }
  Worksheet worksheet(text, read_problem_field(file["problem"], format), settings);
  is_corrected = worksheet.was_misread && !record && version == 1;
  return worksheet;
}

std::size_t version_of(const Field& file) {
  const auto format = file.find("format");
  if (!format || format->text() != worksheet_format_name)
    throw InputError({}, "this is JSON, but it is not a PivotLab worksheet");
  const std::size_t version = file["version"].below(std::numeric_limits<std::size_t>::max());
  if (version == 0) file["version"].fail("should be at least 1");
  if (version > worksheet_version) {
    throw InputError({}, formatted("this worksheet has format version {}, and this PivotLab reads up to "
                                   "version {}: open it with a newer PivotLab",
                                   version, worksheet_version));
  }
  return version;
}

/// The work in a file, if there is any.
std::string work_in(const nlohmann::json& file) {
  nlohmann::json work;
  for (const char* key : {"steps", "notes", "answers"}) {
    if (file.contains(key) && !file[key].empty()) work[key] = file[key];
  }
  if (work.empty()) return "";
  work["current"] = file["current"];
  return work.dump();
}

}  // namespace

bool looks_like_worksheet(std::string_view text) {
  text = trimmed(text);
  if (!text.starts_with('{')) return false;
  text = trimmed(text.substr(1));
  return text.empty() || text.starts_with('"') || text.starts_with('}') ||
         text.find(worksheet_format_name) != std::string_view::npos;
}

struct WorksheetReader::Replay {
  explicit Replay(const nlohmann::json& parsed)
      : json(parsed),
        file(json, ""),
        worksheet(read_start(file, version_of(file), is_corrected)),
        items(file["steps"].items()) {
    if (items.size() > step_limit) refuse_past_limit({}, step_limit, "steps in a worksheet");
  }

  StepId take(const Field& item, StepId from) {
    const Names names = cache.of(worksheet.history[from].form);
    const auto outcome = worksheet.history.take(from, read_move(item, names));
    if (const auto* refusal = std::get_if<Refusal>(&outcome))
      item.fail("cannot be taken: " + plain_text(explain_refusal(*refusal, names)));
    return std::get<StepId>(outcome);
  }

  const nlohmann::json& json;
  Field file;
  bool is_corrected =
      false;  ///< Then a step that cannot be taken is lost, and so is all that follows from it.
  Worksheet worksheet;
  std::vector<Field> items;
  NameCache cache{Notation()};
  SavedSteps saved{{History::root, false}};
};

WorksheetReader::WorksheetReader(std::string_view text)
    : parser_(std::make_shared<WorksheetParser>(std::string(text))) {}

float WorksheetReader::progress() const {
  if (!replay_) return 0;
  return static_cast<float>(replay_->saved.size()) / static_cast<float>(replay_->items.size() + 1);
}

bool WorksheetReader::advance() {
  if (parser_->advance()) return true;
  if (!replay_) replay_ = std::make_shared<Replay>(parser_->json());
  SavedSteps& saved = replay_->saved;
  if (saved.size() > replay_->items.size()) return false;
  const Field& item = replay_->items[saved.size() - 1];
  const SavedStep from = saved[item["from"].below(saved.size())];
  try {
    saved.push_back(from.is_lost ? from : SavedStep{replay_->take(item, from.id), false});
  } catch (const InputError&) {
    if (!replay_->is_corrected) throw;
    saved.push_back({from.id, true});
  }
  return true;
}

Worksheet WorksheetReader::finish() {
  while (advance()) {
  }
  auto& [json, file, is_corrected, worksheet, items, cache, steps] = *replay_;
  worksheet.current = steps[file["current"].below(steps.size())].id;
  FieldReader{file}("draft", worksheet.draft);
  read_homework(file, steps, is_corrected, worksheet);
  read_views(file, steps, worksheet);
  if (file.find("before_correction")) worksheet.before_correction = json["before_correction"].dump();
  if (is_corrected && worksheet.before_correction.empty()) worksheet.before_correction = work_in(json);
  if (is_corrected) worksheet.warning = corrected_warning_without_work;
  if (!worksheet.before_correction.empty()) worksheet.warning = corrected_warning;
  return std::move(worksheet);
}

Worksheet read_worksheet(std::string_view text) { return WorksheetReader(text).finish(); }

}  // namespace pivotlab
