#include "core/storage/practice_json.hpp"

#include "core/questions/exercise.hpp"
#include "core/storage/json_record.hpp"
#include "core/storage/move_json.hpp"

namespace pivotlab {
namespace {

template <class Record, class Visit>
void fields_of(Record& record, Visit visit) {
  using Plain = std::remove_const_t<Record>;
  [[maybe_unused]] constexpr bool is_read = !std::is_const_v<Record>;
  if constexpr (std::is_same_v<Plain, Cover>) {
    visit("name", record.name);
    visit("course", record.course);
    visit("exercise", record.exercise);
  } else if constexpr (std::is_same_v<Plain, Recipe>) {
    visit("rows", record.rows);
    visit("columns", record.columns);
    visit("kind", record.kind);
    visit("seed", record.seed);
    visit("steps", record.steps);
    visit("level", record.level);
    if (is_read || !record.variant.empty()) visit("variant", record.variant);
    if (is_read || record.level) visit("rule", record.rule);
    if (is_read || record.level) visit("start", record.start);
    if (is_read || record.shape != Shape::plain) visit("shape", record.shape);
  } else if constexpr (std::is_same_v<Plain, Assignment>) {
    visit("set_by_lecturer", record.is_set_by_lecturer);
    visit("fixes_rule", record.fixes_rule);
    visit("types_dictionaries", record.types_dictionaries);
    visit("asks_ranges", record.asks_ranges);
    visit("hints", record.hints);
    visit("fixes_method", record.fixes_method);
    visit("fixes_start", record.fixes_start);
    visit("points", record.scheme.full);
    visit("per_mistake", record.scheme.per_mistake);
    visit("per_hint", record.scheme.per_hint);
    visit("at_least", record.scheme.least);
    if (is_read || !record.questions.empty()) visit("notation", record.style);
  } else if constexpr (std::is_same_v<Plain, Posed>) {
    visit("kind", record.kind);
    visit("given", record.given);
  } else if constexpr (std::is_same_v<Plain, Reply>) {
    visit("question", record.question);
    visit("text", record.text);
  } else if constexpr (std::is_same_v<Plain, Declaration>) {
    visit("status", record.status);
    visit("value", record.value);
    visit("point", record.point);
  } else if constexpr (std::is_same_v<Plain, TypedEntry>) {
    visit("text", record.text);
    visit("layout", record.layout);
    visit("notation", record.style);
  } else if constexpr (std::is_same_v<Plain, RangeAnswer>) {
    visit("question", record.question);
    visit("low", record.low);
    visit("high", record.high);
  }
}

template <class Record>
Record read_record(const Field& field) {
  Record record;
  fields_of(record, FieldReader{field});
  return record;
}

/// In the order of the alternatives of Answer::what.
constexpr std::array answer_kinds = {"move", "verdict", "entry", "range", "hint", "undo", "reply"};

Json answer_json(const Answer& answer, const Names& names) {
  Json json{{"at", answer.at.index}, {"answer", answer_kinds.at(answer.what.index())}};
  if (const auto* move = std::get_if<Move>(&answer.what)) write_move(*move, names, json);
  if (const auto* entry = std::get_if<TypedEntry>(&answer.what)) {
    if (entry->place.basic) json["row"] = names.spelling(*entry->place.basic);
    if (entry->place.nonbasic) json["column"] = names.spelling(*entry->place.nonbasic);
  }
  std::visit([&](const auto& record) { fields_of(record, FieldWriter{json}); }, answer.what);
  return json;
}

decltype(Answer::what) read_answer(const Field& field, const Names& names) {
  const std::string kind = field["answer"].text();
  if (kind == "move") return read_move(field, names);
  if (kind == "verdict" && field["status"].word<Status>() != Status::unfinished)
    return read_record<Declaration>(field);
  if (kind == "range") return read_record<RangeAnswer>(field);
  if (kind == "reply") return read_record<Reply>(field);
  if (kind == "hint") return HintTaken{};
  if (kind == "undo") return Undone{};
  if (kind != "entry") field.fail("is no known answer");
  auto entry = read_record<TypedEntry>(field);
  if (const auto row = field.find("row")) entry.place.basic = read_variable(*row, names);
  if (const auto column = field.find("column")) entry.place.nonbasic = read_variable(*column, names);
  return entry;
}

}  // namespace

void write_homework(const Worksheet& worksheet, Json& file) {
  if (worksheet.cover != Cover()) fields_of(worksheet.cover, FieldWriter{file["cover"]});
  if (worksheet.recipe) fields_of(*worksheet.recipe, FieldWriter{file["recipe"]});
  for (const auto& [step, note] : worksheet.notes)
    file["notes"].push_back({{"at", step.index}, {"text", note}});
  if (!worksheet.practice) return;
  fields_of(worksheet.practice->assignment, FieldWriter{file["assignment"]});
  for (const Posed& posed : worksheet.practice->assignment.questions)
    fields_of(posed, FieldWriter{file["questions"].emplace_back()});
  const NameCache names({});
  file["answers"] = mapped(worksheet.practice->answers, [&](const Answer& answer) {
    return answer_json(answer, names.of(worksheet.history[answer.at].form));
  });
}

void read_homework(const Field& file, const SavedSteps& steps, bool is_corrected, Worksheet& worksheet) {
  const auto step_of = [&](const Field& item) { return steps[item["at"].below(steps.size())]; };
  if (const auto cover = file.find("cover")) worksheet.cover = read_record<Cover>(*cover);
  if (const auto recipe = file.find("recipe")) worksheet.recipe = read_record<Recipe>(*recipe);
  if (const auto notes = file.find("notes")) {
    for (const Field& item : notes->items()) {
      std::string& note = worksheet.notes[step_of(item).id];
      note += (note.empty() ? "" : " / ") + item["text"].text();
    }
  }
  const auto assignment = file.find("assignment");
  if (!assignment) return;
  Practice& practice = worksheet.practice.emplace(Practice{read_record<Assignment>(*assignment), {}});
  if (const auto questions = file.find("questions"))
    practice.assignment.questions = mapped(questions->items(), read_record<Posed>);
  const NameCache names({});
  const auto add_answer = [&](const Field& item, StepId at) {
    practice.answers.push_back({at, read_answer(item, names.of(worksheet.history[at].form))});
    try {
      if (!is<Reply>(practice.answers.back().what)) judge(worksheet, practice.answers.back());
    } catch (const InputError& error) {
      practice.answers.pop_back();
      item.fail(std::string("cannot be judged: ") + error.what());
    }
  };
  for (const Field& item : file["answers"].items()) {
    try {
      if (const SavedStep at = step_of(item); !at.is_lost) add_answer(item, at.id);
    } catch (const InputError&) {
      if (!is_corrected) throw;
    }
  }
  // A reply belongs to the part that the replies before it lead to, so they are judged together.
  try {
    if (worksheet.has_questions() ||
        any_of(practice.answers, [](const Answer& answer) { return is<Reply>(answer.what); }))
      require_fit(worksheet);
  } catch (const InputError& error) {
    file["answers"].fail(std::string("cannot be judged: ") + error.what());
  }
}

void write_series(const Series& series, Json& file) {
  fields_of(series.recipe, FieldWriter{file["recipe"]});
  fields_of(series.assignment, FieldWriter{file["assignment"]});
  fields_of(series.cover, FieldWriter{file["cover"]});
  file["questions"] = Json::array();
  for (const Posed& posed : series.assignment.questions)
    fields_of(posed, FieldWriter{file["questions"].emplace_back()});
}

Series read_series(const Field& file) {
  Series series{read_record<Recipe>(file["recipe"]),
                {},
                read_record<Assignment>(file["assignment"]),
                read_record<Cover>(file["cover"])};
  series.assignment.questions = mapped(file["questions"].items(), read_record<Posed>);
  return series;
}

}  // namespace pivotlab
