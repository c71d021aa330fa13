#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace pivotlab {

/// Bytes of the decoded text, the end excluded.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  Span through(Span last) const { return {begin, last.end}; }
  Span start() const { return {begin, begin}; }
  Span after() const { return {end, end}; }
  std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
};

/// An edit that would settle a diagnostic.
struct Fix {
  std::string label;
  Span span;
  std::string replacement;

  std::string applied_to(std::string text) const {
    return text.replace(span.begin, span.end - span.begin, replacement);
  }
};

enum class Severity { note, warning, error };

struct Diagnostic {
  Severity severity = Severity::error;
  Span span;
  std::string message;
  std::vector<Fix> fixes;
};

/// Input that cannot be read, or not in one way only.
class InputError : public std::runtime_error {
 public:
  InputError(Span span, const std::string& message, std::vector<Fix> fixes = {})
      : std::runtime_error(message), diagnostic{Severity::error, span, message, std::move(fixes)} {}
  Diagnostic diagnostic;
};

/// Both count from 1; the column counts characters.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
};

Position locate(std::string_view text, std::size_t offset);

/// "file:line:column: severity: message". An error is followed by its line, with the place underlined.
std::string describe(const Diagnostic& diagnostic, std::string_view file, std::string_view text);

/// A piece of the input for a message: in quotes, short, and free of control characters.
std::string in_quotes(std::string_view text);

}  // namespace pivotlab
