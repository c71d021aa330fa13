#include "core/formats/limits.hpp"
#include "core/storage/file.hpp"
#include "core/storage/json_record.hpp"
#include "core/storage/move_json.hpp"
#include "core/storage/practice_json.hpp"
#include "core/storage/settings_json.hpp"
#include "core/storage/understood.hpp"
#include "core/storage/view_json.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using Piece = WorksheetWriter::Piece;

constexpr std::size_t batch_size = 1024;

int version_needed(const Worksheet& worksheet) {
  if (worksheet.has_questions() || worksheet.history.has_branches_or_cuts()) return 3;
  return worksheet.was_misread || (worksheet.recipe && worksheet.recipe->is_extended()) ? 2 : 1;
}

Piece piece_of(std::string text) { return std::make_shared<const std::string>(std::move(text)); }

/// A list's entries each get a line, so that the file can be read and compared.
Piece member_text(const std::string& name, const Json& value) {
  const std::string head = ",\n  " + compact(name) + ": ";
  if (!value.is_array() || value.empty()) return piece_of(head + compact(value));
  return piece_of(head + "[\n" +
                  joined(mapped(value, [](const Json& item) { return "    " + compact(item); }), ",\n") +
                  "\n  ]");
}

/// The steps after the first `done`, up to and with step `last`.
Piece steps_text(const History& history, std::size_t done, std::size_t last) {
  const NameCache cache({});
  std::string text;
  for (std::size_t k = done + 1; k <= last; ++k) {
    const Step& step = history[{k}];
    Json entry{{"from", step.parent.value().index}};
    write_move(step.move.value(), cache.of(history[*step.parent].form), entry);
    text += (k == 1 ? "\n    " : ",\n    ") + compact(entry);
  }
  return piece_of(std::move(text));
}

std::uint64_t fingerprint_of(const History& history, std::size_t batch) {
  std::uint64_t mixed = 0;
  for (const auto k : up_to(batch_size)) {
    const Step& step = history[{batch * batch_size + k + 1}];
    for (const std::uint64_t part :
         {step.basis_key, std::uint64_t{step.parent.value().index}, std::uint64_t{step.move.value().index()},
          std::uint64_t{std::hash<const StandardForm*>()(step.form.get())}})
      mixed = (mixed ^ part) * 0x9E3779B97F4A7C15U + 1;
  }
  return mixed;
}

}  // namespace

void WorksheetWriter::drop_changed_batches(const History& history) {
  const std::size_t full = std::min((history.size() - 1) / batch_size, batches_.size());
  std::size_t kept = 0;
  while (kept < full && batches_[kept].fingerprint == fingerprint_of(history, kept)) ++kept;
  batches_.resize(kept);
}

Piece WorksheetWriter::add_batch(const History& history) {
  const std::size_t k = batches_.size();
  if ((k + 1) * batch_size >= history.size()) return nullptr;
  batches_.push_back({fingerprint_of(history, k), steps_text(history, k * batch_size, (k + 1) * batch_size)});
  return batches_.back().text;
}

Piece WorksheetWriter::write_next_batch(const History& history) {
  drop_changed_batches(history);
  return add_batch(history);
}

std::vector<Piece> WorksheetWriter::pieces(const Worksheet& worksheet) {
  const History& history = worksheet.history;
  if (history.size() > step_limit + 1) refuse_past_limit({}, step_limit, "steps in a worksheet");
  std::vector<Piece> pieces{piece_of("{\n  \"format\": " + compact(worksheet_format_name))};
  const auto add_members = [&](const Json& json) {
    for (auto member = json.begin(); member != json.end(); ++member)
      pieces.push_back(member_text(member.key(), member.value()));
  };
  Json start{{"version", version_needed(worksheet)},
             {"problem", worksheet.text},
             {"problem_format", spell(worksheet.format)}};
  FieldWriter{start}("draft", worksheet.draft);
  settings_fields(worksheet.settings, FieldWriter{start["settings"]});
  add_members(start);

  pieces.push_back(piece_of(",\n  \"steps\": ["));
  drop_changed_batches(history);
  while (add_batch(history)) {
  }
  for (const Batch& batch : batches_) pieces.push_back(batch.text);
  pieces.push_back(steps_text(history, batches_.size() * batch_size, history.size() - 1));
  pieces.push_back(piece_of(history.size() == 1 ? "]" : "\n  ]"));

  Json rest{{"current", worksheet.current.index}};
  write_homework(worksheet, rest);
  write_views(worksheet, rest);
  if (!worksheet.before_correction.empty())
    rest["before_correction"] = Json::parse(worksheet.before_correction);
  add_members(rest);

  const Piece end = piece_of("\n}\n");
  std::size_t bytes = end->size();
  for (const Piece& piece : pieces) bytes += piece->size();
  if (bytes > byte_limit) refuse_past_limit({}, byte_limit >> 20U, "MB for a worksheet");
  Problem understood = worksheet.problem();
  understood.title = worksheet.title;
  const Piece record = member_text("understood", understood_json(understood, worksheet.text));
  // A very large problem has room for its text alone.
  if (bytes + record->size() <= byte_limit) pieces.push_back(record);
  pieces.push_back(end);
  return pieces;
}

std::string write_worksheet(const Worksheet& worksheet) {
  std::string text;
  for (const Piece& piece : WorksheetWriter().pieces(worksheet)) text += *piece;
  return text;
}

}  // namespace pivotlab
