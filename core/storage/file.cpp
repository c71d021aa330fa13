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
#include "core/support/formatted.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr const char* format_name = "pivotlab-worksheet";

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

/// With `is_corrected`, a step that cannot be taken is lost, and so is all that follows from it.
SavedSteps replay(const Field& steps, History& history, bool is_corrected) {
  const std::vector<Field> items = steps.items();
  if (items.size() > step_limit) refuse_past_limit({}, step_limit, "steps in a worksheet");
  const NameCache cache({});
  const auto take = [&](const Field& item, StepId from) {
    const Names names = cache.of(history[from].form);
    const auto outcome = history.take(from, read_move(item, names));
    if (const auto* refusal = std::get_if<Refusal>(&outcome))
      item.fail("cannot be taken: " + plain_text(explain_refusal(*refusal, names)));
    return std::get<StepId>(outcome);
  };
  SavedSteps saved{{History::root, false}};
  for (const Field& item : items) {
    const SavedStep from = saved[item["from"].below(saved.size())];
    try {
      saved.push_back(from.is_lost ? from : SavedStep{take(item, from.id), false});
    } catch (const InputError&) {
      if (!is_corrected) throw;
      saved.push_back({from.id, true});
    }
  }
  return saved;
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

int version_needed(const Worksheet& worksheet) {
  if (worksheet.has_questions() || worksheet.history.has_branches_or_cuts()) return 3;
  return worksheet.was_misread || (worksheet.recipe && worksheet.recipe->is_extended()) ? 2 : 1;
}

/// A list's entries each get a line, so that the file can be read and compared.
std::string laid_out(const Json& json) {
  std::vector<std::string> members;
  for (auto member = json.begin(); member != json.end(); ++member) {
    std::string value = compact(member.value());
    if (member->is_array() && !member->empty()) {
      std::vector<std::string> lines;
      for (const Json& item : *member) lines.push_back("    " + compact(item));
      value = "[\n" + joined(lines, ",\n") + "\n  ]";
    }
    members.push_back("  " + compact(member.key()) + ": " + value);
  }
  return "{\n" + joined(members, ",\n") + "\n}\n";
}

}  // namespace

bool looks_like_worksheet(std::string_view text) {
  text = trimmed(text);
  if (!text.starts_with('{')) return false;
  text = trimmed(text.substr(1));
  return text.empty() || text.starts_with('"') || text.starts_with('}') ||
         text.find(format_name) != std::string_view::npos;
}

Worksheet read_worksheet(std::string_view text) {
  const nlohmann::json json = parse_json(text);
  const Field file(json, "");
  const auto format = file.find("format");
  if (!format || format->text() != format_name)
    throw InputError({}, "this is JSON, but it is not a PivotLab worksheet");
  const std::size_t version = file["version"].below(std::numeric_limits<std::size_t>::max());
  if (version == 0) file["version"].fail("should be at least 1");
  if (version > worksheet_version) {
    throw InputError({}, formatted("this worksheet has format version {}, and this PivotLab reads up to "
                                   "version {}: open it with a newer PivotLab",
                                   version, worksheet_version));
  }
  bool is_corrected = false;
  Worksheet worksheet = read_start(file, version, is_corrected);
  const SavedSteps steps = replay(file["steps"], worksheet.history, is_corrected);
  worksheet.current = steps[file["current"].below(steps.size())].id;
  FieldReader{file}("draft", worksheet.draft);
  read_homework(file, steps, is_corrected, worksheet);
  read_views(file, steps, worksheet);
  if (file.find("before_correction")) worksheet.before_correction = json["before_correction"].dump();
  if (is_corrected && worksheet.before_correction.empty()) worksheet.before_correction = work_in(json);
  if (is_corrected) worksheet.warning = corrected_warning_without_work;
  if (!worksheet.before_correction.empty()) worksheet.warning = corrected_warning;
  return worksheet;
}

std::string write_worksheet(const Worksheet& worksheet) {
  const History& history = worksheet.history;
  if (history.size() > step_limit + 1) refuse_past_limit({}, step_limit, "steps in a worksheet");
  Json json{{"format", format_name},
            {"version", version_needed(worksheet)},
            {"problem", worksheet.text},
            {"problem_format", spell(worksheet.format)}};
  FieldWriter{json}("draft", worksheet.draft);
  settings_fields(worksheet.settings, FieldWriter{json["settings"]});
  Json steps = Json::array();
  const NameCache cache({});
  for (std::size_t k = 1; k < history.size(); ++k) {
    const Step& step = history[{k}];
    Json entry{{"from", step.parent.value().index}};
    write_move(step.move.value(), cache.of(history[*step.parent].form), entry);
    steps.push_back(std::move(entry));
  }
  json["steps"] = std::move(steps);
  json["current"] = worksheet.current.index;
  write_homework(worksheet, json);
  write_views(worksheet, json);
  if (!worksheet.before_correction.empty())
    json["before_correction"] = Json::parse(worksheet.before_correction);
  Problem understood = worksheet.problem();
  understood.title = worksheet.title;
  json["understood"] = understood_json(understood, worksheet.text);
  std::string text = laid_out(json);
  // A very large problem has room for its text alone.
  if (text.size() > byte_limit && json.erase("understood") > 0) text = laid_out(json);
  if (text.size() > byte_limit) refuse_past_limit({}, byte_limit >> 20U, "MB for a worksheet");
  return text;
}

}  // namespace pivotlab
