#include "core/log/export.hpp"

#include <nlohmann/json.hpp>

#include "core/analysis/search.hpp"
#include "core/document/problem_grid.hpp"
#include "core/formats/table/cells.hpp"
#include "core/log/integer_report.hpp"
#include "core/log/json_log.hpp"
#include "core/log/lecture_slides.hpp"
#include "core/log/paper.hpp"
#include "core/pages/pages.hpp"
#include "core/pages/printing.hpp"
#include "core/questions/exercise.hpp"
#include "core/storage/file.hpp"
#include "core/support/unicode.hpp"
#include "core/teach/explain_step.hpp"
#include "core/teach/sentences/practice.hpp"
#include "core/writers/csv.hpp"
#include "core/writers/html.hpp"
#include "core/writers/latex.hpp"
#include "core/writers/markdown.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {
namespace {

constexpr std::array extensions = {".txt", ".json", ".pivot", ".tex", ".tex", ".md", ".html", ".pdf", ".csv"};

/// An object that still lacks its closing brace.
std::string open_object(const Report& report) {
  std::vector<std::string> members;
  members.reserve(report.json.size());
  for (const auto& [name, value] : report.json) members.push_back(compact(name) + ": " + value);
  return "{\n  " + joined(members, ",\n  ");
}

std::string json_part(const Log& log, std::size_t part) {
  if (part == 0) {
    Json result = result_json(log);
    const auto& integer = log.options().integer;
    Json relaxation;
    for (const char* name : {"status", "objective", "values", "duals", "reduced_costs", "unique",
                             "other_optimum", "farkas", "ray"}) {
      if (!integer || !result.contains(name)) continue;
      relaxation[name] = result[name];
      result.erase(name);
    }
    Report report;
    for (auto member = result.begin(); member != result.end(); ++member) report.add(member.key(), *member);
    if (integer) {
      report.json.insert(report.json.begin() + 1, integer->json.begin(), integer->json.end());
      report.add("relaxation", relaxation);
    }
    append(report.json, log.options().appendix.json);
    return open_object(report) + (log.options().steps ? ",\n  \"steps\": [" : "");
  }
  if (part > log.steps().size()) return log.options().steps ? "\n  ]\n}\n" : "\n}\n";
  return (part == 1 ? "\n    " : ",\n    ") + compact(step_json(log, part - 1));
}

std::string document_part(const Log& log, Writer& writer, std::size_t part) {
  if (part > 0 && part <= log.steps().size()) return writer.part(log.step(part - 1));
  std::string text = part == 0 ? writer.opening(log.front()) : writer.part(log.closing());
  return text += part == 0 ? writer.part(log.opening()) : writer.closing();
}

std::string slides_part(const Log& log, Writer& writer, std::size_t part) {
  std::string text = part == 0 ? writer.opening(log.front()) : "";
  text += lecture_part(log, writer, part);
  return part > log.steps().size() ? text + writer.closing() : text;
}

/// The result keeps the worksheet alive.
Export export_own(Worksheet worksheet, const LogOptions& options, LogFormat format,
                  WriterFactory make_writer) {
  const auto kept = std::make_shared<const Worksheet>(std::move(worksheet));
  Export result = export_log(*kept, options, format, make_writer);
  result.part = [kept, part = result.part](std::size_t k) { return part(k); };
  return result;
}

std::vector<Place> still_to_type(const Worksheet& worksheet) {
  const Progress progress(worksheet);
  // Steps that a rule has added were never asked for.
  const auto& parent = worksheet.history[worksheet.current].parent;
  const bool was_answered =
      worksheet.practice &&
      any_of(worksheet.practice->answers, [&](const Answer& answer) { return answer.at == parent; });
  return was_answered && !progress.declared_at ? progress.untyped(worksheet, worksheet.current)
                                               : std::vector<Place>();
}

/// The log up to the step before, since every sentence about this one would give its entries away.
Export log_to_type(const Worksheet& worksheet, const std::vector<Place>& untyped, LogOptions options,
                   LogFormat format, WriterFactory make_writer) {
  Worksheet before = worksheet;
  const Step& step = worksheet.history[worksheet.current];
  before.current = step.parent.value();
  before.pins.clear();
  options.hides_untyped = false;
  append(options.appendix.document,
         {Heading{step_heading(step) + words(": ") + step_label(step, worksheet.names())},
          Paragraph{say<sentence::still_to_type>()}, display(dictionary_to_type(worksheet, untyped))});
  options.appendix.add("untyped", untyped.size());
  return export_own(std::move(before), options, format, make_writer);
}

/// `body` writes what stands between the opening and the closing, of which `document` holds the text.
template <class Body>
Export whole_file(Writer& writer, const Document& document, bool has_figures, Body body) {
  std::string text = writer.opening({"", has_figures, false, plain_text(document)});
  text += body();
  Export result = Export::of(text + writer.closing());
  result.warnings = [warnings = writer.warnings()] { return warnings; };
  return result;
}

}  // namespace

std::string extension_of(LogFormat format) { return extensions.at(static_cast<std::size_t>(format)); }

std::optional<LogFormat> format_of_file_name(std::string_view name) {
  const auto at =
      position_if(extensions, [&](const char* extension) { return lower_case(name).ends_with(extension); });
  return at ? std::optional(static_cast<LogFormat>(*at)) : std::nullopt;
}

Export Export::of(std::string whole) {
  return {1, [text = std::move(whole)](std::size_t /*part*/) { return text; }};
}

std::string Export::whole() const {
  std::string text;
  for (const auto k : up_to(parts)) text += part(k);
  return text;
}

Export for_spreadsheet(Export csv) {
  csv.part = [plain = csv.part](std::size_t k) {
    return std::string(k == 0 ? byte_order_mark : "") + for_spreadsheet(plain(k));
  };
  return csv;
}

std::unique_ptr<Writer> writer_for(LogFormat format, NumberStyle numbers) {
  switch (format) {
    case LogFormat::text: return plain_writer(numbers);
    case LogFormat::latex: return latex_writer(numbers);
    case LogFormat::beamer: return beamer_writer(numbers);
    case LogFormat::markdown: return markdown_writer(numbers);
    case LogFormat::html: return html_writer(numbers);
    case LogFormat::csv: return csv_writer(numbers);
    case LogFormat::pdf:
    case LogFormat::json:
    case LogFormat::worksheet: break;
  }
  return nullptr;
}

Export export_log(const Worksheet& worksheet, const LogOptions& options, LogFormat format,
                  WriterFactory make_writer) {
  if (format == LogFormat::worksheet) return Export::of(write_worksheet(worksheet));
  if (worksheet.has_questions() && format != LogFormat::json &&
      (options.blank || options.key || options.hides_untyped)) {
    const Paper kind = options.key ? Paper::key : options.blank ? Paper::blank : Paper::answered;
    return export_report({paper_of(worksheet, kind, options), {}}, format,
                         worksheet.settings.notation.numbers, make_writer);
  }
  if (options.key) {
    LogOptions solved = options;
    solved.key = false;
    solved.sensitivity =
        options.sensitivity || (worksheet.practice && worksheet.practice->assignment.asks_ranges);
    return export_own(answer_key(worksheet), solved, format, make_writer);
  }
  if (const auto untyped = options.hides_untyped ? still_to_type(worksheet) : std::vector<Place>();
      !untyped.empty())
    return log_to_type(worksheet, untyped, options, format, make_writer);
  if (!options.integer && !options.blank && !options.omits_search &&
      (options.search || worksheet.history.has_branches_or_cuts())) {
    LogOptions whole = options;
    if (!whole.search)
      whole.search =
          std::make_shared<const SearchTree>(TreeReader().tree_of(worksheet.history, worksheet.current));
    const SearchTree& tree = *whole.search;
    // A what-if that has not been branched is a relaxation like any other.
    if (options.search || tree.nodes.size() > 1) {
      Worksheet relaxed = worksheet;
      relaxed.current = tree.nodes.front().last.value_or(worksheet.current);
      whole.integer = integer_report(relaxed, tree, options);
      return export_own(std::move(relaxed), whole, format, make_writer);
    }
  }
  const auto log = std::make_shared<const Log>(worksheet, options);
  const std::shared_ptr<Writer> writer = make_writer(format, worksheet.settings.notation.numbers);
  return {log->steps().size() + 2,
          [log, writer, is_lecture = format == LogFormat::beamer && !options.blank](std::size_t part) {
            return writer ? (is_lecture ? slides_part : document_part)(*log, *writer, part)
                          : json_part(*log, part);
          },
          [writer] { return writer ? writer->warnings() : std::vector<std::string>(); }};
}

Export blank_sheet(const Worksheet& exercise, LogFormat format, WriterFactory make_writer) {
  if (format == LogFormat::json || format == LogFormat::worksheet)
    throw InputError({}, "a sheet needs a format that is printed");
  LogOptions options;
  options.blank = true;
  return export_own(exercise.has_questions() ? exercise : answer_key(exercise), options, format, make_writer);
}

Export export_report(Report report, LogFormat format, NumberStyle numbers, WriterFactory make_writer) {
  report.json.insert(report.json.begin(), {"version", "1"});
  const auto writer = make_writer(format, numbers);
  if (!writer) return Export::of(open_object(report) + "\n}\n");
  return whole_file(*writer, report.document, any_of(report.document, is<Figure, Block>),
                    [&] { return writer->part(report.document); });
}

Export export_page(const Worksheet& worksheet, const Pin& shown, LogFormat format,
                   WriterFactory make_writer) {
  if (format == LogFormat::worksheet) {
    Worksheet opened = worksheet;
    opened.current = shown.step;
    opened.views.show(shown.view);
    return Export::of(write_worksheet(opened));
  }
  if (shown.step == worksheet.current && !still_to_type(worksheet).empty())
    throw InputError({},
                     "this step has entries that are still to be typed, and its pages would give them away");
  const NumberStyle numbers = worksheet.settings.notation.numbers;
  const Page page = page_of({worksheet, shown.view, shown.step});
  Report report{printed(page), {}};
  if (format == LogFormat::beamer) {
    const auto writer = make_writer(format, numbers);
    const Names names(worksheet.history[shown.step].form, worksheet.settings.notation);
    // The beats may name what the printed page does not.
    append(report.document, typeset_problem(names.form().problem()));
    return whole_file(*writer, report.document, true, [&] { return slides_source(page, *writer, numbers); });
  }
  report.add("page", shown.view.page);
  report.add("inputs", Json(shown.view.inputs));
  if (format == LogFormat::json) report.add("text", plain_text(report.document));
  return export_report(std::move(report), format, numbers, make_writer);
}

}  // namespace pivotlab
