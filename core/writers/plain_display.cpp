#include "core/writers/plain_display.hpp"

#include <deque>
#include "core/document/fitting.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"
#include "core/writers/plain.hpp"

namespace pivotlab {

namespace {

constexpr std::size_t display_width = 160;
using Lines = std::vector<std::string>;

std::size_t widest(const Lines& lines) {
  std::size_t width = 0;
  for (const auto& line : lines) width = std::max(width, character_count(line));
  return width;
}

class GridText {
 public:
  GridText(const Grid& grid, NumberStyle numbers)
      : grid_(grid), cells_(grid.columns.size() * grid.row_count), widths_(grid.columns.size()) {
    if (grid.as_terms && !numbers.decimals) take_terms(terms_ = grid.as_terms());
    for (const auto i : up_to(grid.row_count)) {
      const bool has_terms = i >= terms_.top && i < terms_.top + terms_.rows;
      for (const auto j : up_to(widths_.size())) {
        if (!has_terms || j < terms_.left || j >= terms_.left + 3 * terms_.names.size())
          cell(i, j) = kept(trimmed(plain_text(printed_cell(grid, i, j).text, numbers)));
      }
    }
    for (const Highlight& h : grid.highlights) {
      for (std::size_t i = h.top; i <= h.bottom && h.mark == Mark::pivot && h.left == h.right; ++i)
        cell(i, h.left) = kept("[" + std::string(cell(i, h.left).text) + "]");
    }
    for (const auto i : up_to(grid.row_count)) {
      for (const auto j : up_to(widths_.size())) widths_[j] = std::max(widths_[j], cell(i, j).width);
    }
  }

  Lines lines() {
    const auto room = mapped(up_to(widths_.size()),
                             [&](std::size_t j) { return static_cast<double>(gap(j).size() + widths_[j]); });
    Lines lines;
    if (!grid_.caption.empty()) lines.push_back(plain_text(grid_.caption));
    for (const ColumnSpan span : spans_that_fit(grid_, room, display_width)) {
      if (span.begin != grid_.head_columns) lines.emplace_back();
      const auto columns = columns_shown(grid_, span);
      const auto gaps = mapped(columns, [&](std::size_t j) { return gap(j); });
      for (const auto i : up_to(grid_.row_count)) {
        if (contains(grid_.rules_above, i)) lines.push_back(rule(columns));
        std::string line = row(i, columns, gaps);
        if (!line.empty()) lines.push_back(grid_.brackets ? "[ " + line + " ]" : std::move(line));
      }
    }
    return lines;
  }

 private:
  struct Typed {
    std::string_view text;
    std::size_t width = 0;
  };

  Typed& cell(std::size_t i, std::size_t j) { return cells_[i * widths_.size() + j]; }
  Typed kept(std::string_view text) {
    return text.empty() ? Typed() : Typed{texts_.emplace_back(text), character_count(text)};
  }

  void take_terms(const TermBlock& terms) {
    const auto names = mapped(terms.names, [&](const Text& name) { return kept(trimmed(plain_text(name))); });
    for (const auto i : up_to(terms.rows)) {
      for (const auto k : up_to(names.size())) {
        const auto [sign, size] = terms.coefficient(i, k);
        if (sign == 0) continue;
        const std::size_t j = terms.left + 3 * k;
        cell(terms.top + i, j) = {sign < 0 ? "-" : "+", 1};
        if (size != "1") cell(terms.top + i, j + 1) = {size, size.size()};
        cell(terms.top + i, j + 2) = names[k];
      }
    }
  }

  std::string_view gap(std::size_t j) const {
    if (j == 0 || widths_[j] == 0) return "";
    if (grid_.columns[j].rule_before) return " | ";
    return grid_.columns[j].gap == Gap::wide ? "  " : " ";
  }

  std::string row(std::size_t i, const std::vector<std::size_t>& columns,
                  const std::vector<std::string_view>& gaps) {
    std::size_t bytes = 0;
    for (const auto k : up_to(columns.size()))
      bytes +=
          gaps[k].size() + widths_[columns[k]] - cell(i, columns[k]).width + cell(i, columns[k]).text.size();
    std::string line(bytes, ' ');
    char* at = line.data();
    for (const auto k : up_to(columns.size())) {
      const auto [text, width] = cell(i, columns[k]);
      const Align align = grid_.columns[columns[k]].align;
      const std::size_t spare = widths_[columns[k]] - width;
      if (gaps[k].size() > 1) at[1] = gaps[k][1];
      at += gaps[k].size();
      if (!text.empty())
        text.copy(at + (align == Align::left ? 0 : align == Align::right ? spare : spare / 2), text.size());
      at += text.size() + spare;
    }
    if (line.find_first_not_of(" |") == std::string::npos) line.clear();
    return line;
  }

  std::string rule(const std::vector<std::size_t>& columns) const {
    std::string line;
    for (const auto j : columns) {
      if (j + grid_.aside_columns >= widths_.size()) break;
      line += (gap(j) == " | " ? "-+-" : std::string(gap(j).size(), '-')) + std::string(widths_[j], '-');
    }
    return line;
  }

  const Grid& grid_;
  TermBlock terms_;
  std::deque<std::string> texts_;
  std::vector<Typed> cells_;  ///< Row by row.
  std::vector<std::size_t> widths_;
};

void append_indented(std::string& text, const Lines& lines) {
  std::size_t bytes = text.size() + 2;
  for (const auto& line : lines) bytes += line.size() + 3;
  if (bytes > text.capacity()) text.reserve(2 * bytes);
  for (const auto& line : lines) {
    if (const auto end = line.find_last_not_of(' '); end != std::string::npos)
      text.append("  ").append(line, 0, end + 1);
    text += '\n';
  }
}

}  // namespace

void append_plain_display(std::string& text, const Display& display, NumberStyle numbers) {
  const bool captioned = is_captioned(display);
  Lines line;
  for (const auto& piece : display.pieces) {
    const auto* grid = std::get_if<Grid>(&piece);
    Lines next = grid != nullptr ? GridText(*grid, numbers).lines()
                                 : Lines{std::string(trimmed(plain_text(std::get<Text>(piece), numbers)))};
    if (next == Lines{""}) next = {"  "};
    if (!line.empty() && widest(line) + widest(next) > display_width - 10) {
      append_indented(text, line);
      text += '\n';
      line.clear();
    }
    if (line.empty()) {
      line = std::move(next);
      continue;
    }
    const std::size_t width = widest(line) + (captioned ? 6 : 1);
    Lines& shorter = line.size() < next.size() ? line : next;
    const std::size_t height = std::max(line.size(), next.size());
    if (!captioned) shorter.insert(shorter.begin(), (height - shorter.size()) / 2, "");
    shorter.resize(height);
    for (const auto i : up_to(height)) line[i].append(width - character_count(line[i]), ' ').append(next[i]);
  }
  append_indented(text, line);
}

}  // namespace pivotlab
