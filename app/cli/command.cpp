#include "app/cli/command.hpp"

#include <charconv>

#include "core/formats/diagnostic.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab::cli {

Option flag(std::string name, std::string help, bool& target) {
  return {std::move(name), "", std::move(help), [&target](const std::string& /*value*/) { target = true; }};
}

Option text_option(std::string name, std::string value_name, std::string help,
                   std::optional<std::string>& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& value) { target = value; }};
}

Option list_option(std::string name, std::string value_name, std::string help,
                   std::vector<std::string>& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& value) { target.push_back(value); }, true};
}

Option count_option(const std::string& name, std::string help, std::optional<std::size_t>& target) {
  return {
      name, "N", std::move(help), [&target, name](const std::string& value) {
        const char* end = value.data() + value.size();
        const auto result = std::from_chars(value.data(), end, target.emplace());
        if (result.ec != std::errc() || result.ptr != end) {
          throw UsageError(name + " takes a whole number that is not negative, and not " + in_quotes(value));
        }
      }};
}

Option choice_option(const std::string& name, const std::string& help,
                     const std::vector<std::string>& choices,
                     const std::function<void(const std::string&)>& take) {
  return {name, "WORD", help + ": " + joined(choices, ", "), [=](const std::string& value) {
            if (!contains(choices, value))
              throw UsageError(name + " takes one of " + joined(choices, ", ") + "; not " + in_quotes(value));
            take(value);
          }};
}

}  // namespace pivotlab::cli
