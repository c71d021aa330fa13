#include "core/formats/text/conditions.hpp"

#include "core/formats/text/lookahead.hpp"
#include "core/support/algorithms.hpp"
#include "core/support/formatted.hpp"
#include "core/support/index.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

using Kind = TokenKind;

bool is_zero_token(const Token& token) {
  return token.is(Kind::number) && token.text.find_first_not_of("0.,") == std::string::npos;
}

/// Whether a right-hand side is complete after its 0. "x1>=0 x2>=0" holds two conditions.
bool stands_alone(Tokens after_zero) {
  if (ends_statement(after_zero)) return true;
  if (!after_zero.peek().spaced) return false;
  if (after_zero.at(Kind::open) || after_zero.peek().room == Room::apart) return true;
  if (!after_zero.take(Kind::name)) return false;
  return after_zero.at(Kind::relation) || after_zero.at(Kind::comma) || keyword_at(after_zero).has_value();
}

/// Takes "∈", or "in" before a bracket.
bool take_member(Tokens& tokens) {
  const bool is_word = tokens.peek().text == "in" && tokens.second().is(Kind::open);
  return is_word ? tokens.take(Kind::name) : tokens.take(Kind::member);
}

/// Takes what is raised or lowered after the letter of a set, as in R^n_+ or Z_{>= 0}, and gives its sign.
int take_scripts(Tokens& tokens, bool is_lowered) {
  int sign = 0;
  const auto take_sign = [&] {
    if (tokens.at(Kind::relation) && tokens.second().text == "0") {
      sign = tokens.take().relation == Relation::at_least ? 1 : -1;
    } else if (tokens.at(Kind::plus) || tokens.at(Kind::minus)) {
      sign = tokens.at(Kind::plus) ? 1 : -1;
    } else {
      return false;
    }
    tokens.take();
    return true;
  };
  if (is_lowered || !tokens.peek().spaced) take_sign();
  while (tokens.at(Kind::power) || tokens.peek().text == "_") {
    const std::string script = tokens.take().text;
    if ((script != "^" && script != "_") || take_sign()) continue;
    if (tokens.at(Kind::number)) tokens.split_number_at_comma();
    if (tokens.take().text.ends_with('_')) take_sign();
  }
  return sign;
}

}  // namespace

std::optional<Conditions::Claim> Conditions::take_set(Tokens& ahead) {
  const bool is_braced = ahead.peek().span.in(ahead.source()) == "{" && ahead.take(Kind::open);
  Token set = ahead.take();
  if (set.text == "0" && ahead.take(Kind::comma)) set.text += "," + ahead.take().text;
  if (set.text == "0,1")
    return !is_braced || ahead.take(Kind::close) ? std::optional(Claim::binary) : std::nullopt;
  if (is_braced || !set.is(Kind::name) ||
      (set.text.size() > 1 && set.text.substr(1) != "_" && set.text != "N0"))
    return std::nullopt;
  const int sign = take_scripts(ahead, set.text.ends_with('_'));
  if (set.text[0] == 'R') return sign > 0 ? Claim::at_least : sign < 0 ? Claim::at_most : Claim::real;
  if (sign < 0 || (set.text[0] != 'N' && set.text[0] != 'Z')) return std::nullopt;
  return sign > 0 || set.text[0] == 'N' ? Claim::natural : Claim::integer;
}

std::optional<Conditions::Claim> Conditions::take_claim_word(Tokens& ahead) {
  Tokens words = ahead;
  std::optional<Claim> claim;
  if (take_member(words)) {
    claim = take_set(words);
  } else {
    take_keyword(words, Keyword::is);
    static const std::map<std::optional<Keyword>, Claim> claims = {{Keyword::free, Claim::free},
                                                                   {Keyword::non_negative, Claim::at_least},
                                                                   {Keyword::non_positive, Claim::at_most},
                                                                   {Keyword::integer, Claim::integer},
                                                                   {Keyword::binary, Claim::binary}};
    if (const auto found = claims.find(take_keyword(words)); found != claims.end()) claim = found->second;
  }
  if (claim) ahead = words;
  return claim;
}

std::optional<NameList> Conditions::take_names(Tokens& ahead) const {
  return take_name_list(ahead,
                        [&](const std::string& name) { return builder_.find_variable(name).has_value(); });
}

bool Conditions::read(bool labelled, bool under_bounds) {
  Tokens ahead = tokens_;
  auto claim = take_claim_word(ahead);
  if (claim) ahead.take(Kind::colon);
  if (!claim && read_from_the_left(under_bounds)) return true;
  auto list = take_names(ahead);
  if (!list) return false;
  if (!claim && ahead.at(Kind::relation)) {
    return (!labelled || list->is_list) && read_comparison(std::move(*list), ahead, under_bounds);
  }
  if (!claim) claim = take_claim_word(ahead);
  if (!claim) return take_member(ahead) && read_interval(std::move(*list), ahead);
  tokens_ = ahead;
  take_index_clause(tokens_, *list);
  apply(*list, *claim, 0);
  read_further_claims(*list);
  return true;
}

bool Conditions::read_for_all_variables() {
  const NameList all{{}, Token{Kind::name, tokens_.peek().span, ""}, true};
  if (tokens_.at(Kind::relation)) return read_comparison(all, tokens_, true);
  const auto claim = take_claim_word(tokens_);
  if (claim) apply(all, *claim, 0);
  return claim.has_value();
}

// "[1, 3]", "[0,5; 2]", "(-inf, 4]" or "[0, inf[". Without a semicolon, a comma parts the two ends.
bool Conditions::read_interval(NameList list, Tokens ahead) {
  const Token opening = ahead.take();
  if (!contains(std::array{"[", "(", "]"}, opening.span.in(ahead.source())))
    throw InputError(opening.span,
                     "expected R, Z, {0, 1} or an interval such as [1, 3]: other sets are not read");
  tokens_ = ahead;
  while (!at_line_end(ahead) && !ahead.at(Kind::semicolon) && !ahead.at(Kind::close)) ahead.take();
  const Kind separator = ahead.at(Kind::semicolon) ? Kind::semicolon : Kind::comma;
  const auto read_end = [&](int side) -> std::optional<Rational> {
    const int sign = tokens_.take(Kind::minus) ? -1 : 1;
    tokens_.take(Kind::plus);
    if (sign == side && (tokens_.take(Kind::infinity) || take_keyword(tokens_, Keyword::infinity)))
      return std::nullopt;
    if (separator == Kind::comma && tokens_.at(Kind::number)) tokens_.split_number_at_comma();
    return sign * expressions_.fraction().value.constant;
  };
  const auto lower = read_end(-1);
  if (!tokens_.take(separator)) expressions_.fail("a comma between the two ends");
  const auto upper = read_end(1);
  if (!tokens_.at(Kind::close) && !tokens_.at(Kind::open)) expressions_.fail("a closing bracket");
  const Token closing = tokens_.take();
  if ((lower && opening.text != "[") || (upper && closing.text != "]")) {
    builder_.note(Severity::warning, opening.span.through(closing.span),
                  "a linear program has no open intervals: the ends are read as belonging to it");
  }
  take_index_clause(tokens_, list);
  apply(list, lower ? Claim::at_least : Claim::real, lower.value_or(0));
  if (upper) apply(list, Claim::at_most, *upper);
  return true;
}

// "x1, x2 >= 0 and integer", "x non-negative integers"
void Conditions::read_further_claims(const NameList& list) {
  Tokens more = tokens_;
  more.take(Kind::comma);
  take_keyword(more, Keyword::filler);
  const bool is_bracketed = more.take(Kind::open);
  const auto also = take_claim_word(more);
  if (is_bracketed && (also < Claim::integer || !more.take(Kind::close))) return;
  if (is_bracketed && also == Claim::binary) builder_.correct_misreading();
  if (!also || (more.at(Kind::name) && !keyword_at(more)) || more.at(Kind::colon)) return;
  tokens_ = more;
  apply(list, *also, 0);
}

// "0 <= x1, x2" and "1 <= x1, x2 <= 3". In "0 <= x1, 0 <= x2" the comma starts a new statement.
bool Conditions::read_from_the_left(bool under_bounds) {
  Tokens ahead = tokens_;
  ahead.take(Kind::minus);
  if (!ahead.take(Kind::number) || (ahead.take(Kind::slash) && !ahead.take(Kind::number)) ||
      !ahead.at(Kind::relation))
    return false;
  Token relation = ahead.take();
  auto list = relation.relation == Relation::equal ? std::nullopt : take_names(ahead);
  const bool has_two_sides = ahead.at(Kind::relation) && ahead.peek().relation == relation.relation;
  if (!list || !list->is_list || (!has_two_sides && !ends_statement(ahead))) return false;
  const Rational first = expressions_.plain_number().value.constant;
  tokens_ = ahead;
  relation.relation = mirrored(relation.relation);
  compare(*list, relation, first, under_bounds);
  if (!has_two_sides) return true;
  relation = tokens_.take();
  builder_.note(Severity::note, relation.span, "both limits are applied to each variable of this list");
  compare(*list, relation, expressions_.plain_number().value.constant, under_bounds);
  return true;
}

void Conditions::compare(const NameList& list, const Token& relation, const Rational& limit,
                         bool under_bounds) {
  if (relation.strict) builder_.note_strict(relation.span);
  const Claim claim = relation.relation == Relation::at_least ? Claim::at_least : Claim::at_most;
  if (limit.is_zero() || under_bounds) return apply(list, claim, limit);
  if (list.and_onwards)
    throw InputError(list.and_onwards->span,
                     "name each variable here, or move this line under a \"bounds\" heading");
  for (const Token& name : list.names) {
    const std::size_t j = expressions_.variable(name);
    const std::size_t row = builder_.add_row("", {{{j, 1}}, -limit}, relation.relation, name.span);
    if (claim == Claim::at_least && limit.sign() < 0) add_negative_floor(j, row, name.span);
  }
}

bool Conditions::read_comparison(NameList list, Tokens ahead, bool under_bounds) {
  const Token relation = ahead.take();
  if (relation.relation == Relation::equal) return false;
  Tokens after = ahead;
  if (is_zero_token(after.peek()) || after.peek().text.starts_with("0,")) {
    // "x >= 0,5" has a decimal comma; "x>=0,2x+y<=4" has not, and is left to the grammar of rows.
    if (!is_zero_token(after.take()) && !list.is_list) return false;
  }
  const bool is_sign = is_zero_token(ahead.peek()) && stands_alone(after);
  if (!is_sign && !list.is_list) {
    // "xj <= 3, j = 1, 2" is a list after all.
    Tokens clause = ahead;
    clause.take(Kind::minus);
    NameList members = list;
    if (clause.take(Kind::number)) take_index_clause(clause, members);
    if (!members.is_list) return false;
  }
  tokens_ = ahead;
  const Rational limit = expressions_.plain_number().value.constant;
  take_index_clause(tokens_, list);
  compare(list, relation, limit, under_bounds);
  read_further_claims(list);
  return true;
}

void Conditions::apply(const NameList& list, Claim claim, const Rational& limit) {
  const auto put_off = [&](const Token& name, bool and_onwards) {
    if (pending_.size() == 2 * variable_limit) refuse_past_limit(name.span, variable_limit, "variables");
    pending_.push_back({name, and_onwards, claim, limit, in_asides_});
  };
  for (const Token& name : list.names) {
    if (builder_.find_variable(name.text)) {
      apply(expressions_.variable(name), claim, limit, name.span);
    } else {
      put_off(name, false);
    }
  }
  if (list.and_onwards) put_off(*list.and_onwards, true);
}

void Conditions::apply(std::size_t variable, Claim claim, const Rational& limit, Span span) {
  const Relation relation = claim == Claim::at_least ? Relation::at_least : Relation::at_most;
  if (claim >= Claim::integer) {
    builder_.declare_integer(variable, span);
    if (claim == Claim::binary) add_sign(variable, Relation::at_least);
    if (claim == Claim::binary) add_bound(variable, Relation::at_most, Rational(1));
    if (claim == Claim::natural) add_sign(variable, Relation::at_least);
  } else if (claim == Claim::real) {
    stated_[variable].replaces_default = true;
  } else if (claim == Claim::free) {
    stated_[variable].free = span;
    stated_[variable].replaces_default = true;
  } else if (limit.is_zero()) {
    add_sign(variable, relation);
  } else {
    add_bound(variable, relation, limit);
  }
}

void Conditions::add_free(std::size_t variable, Span span) { apply(variable, Claim::free, 0, span); }

void Conditions::add_sign(std::size_t variable, Relation relation) {
  add_bound(variable, relation, Rational(0));
  stated_[variable].has_sign = stated_[variable].replaces_default = true;
}

void Conditions::add_bound(std::size_t variable, Relation relation, const std::optional<Rational>& limit) {
  Stated& stated = stated_[variable];
  auto& [lower, upper] = stated.bounds;
  if (relation != Relation::at_most) stated.replaces_default = true;
  if (relation != Relation::at_most && limit && (!lower || *lower < *limit)) lower = limit;
  if (relation != Relation::at_least && limit && (!upper || *upper > *limit)) upper = limit;
}

void Conditions::add_negative_floor(std::size_t variable, std::size_t row, Span span) {
  floors_.push_back({variable, row, span});
}

void Conditions::resolve(const Pending& pending) {
  const Token& name = pending.name;
  const auto& variables = builder_.problem().variables;
  std::vector<std::size_t> family;
  if (pending.and_onwards ||
      (!builder_.find_variable(name.text) && !name.quoted && NameParts(name.text).digits.empty())) {
    const NameParts first(name.text);
    const auto indexed = stem_before_index(name.text);
    for (const auto j : up_to(variables.size())) {
      const NameParts parts(variables[j].name);
      const bool is_kin = parts.stem == first.stem || parts.stem == indexed;
      if (name.text.empty() || (is_kin && parts.subscript() >= first.subscript().value_or(0)))
        family.push_back(j);
    }
    if (!family.empty() && !pending.and_onwards) {
      builder_.note(
          Severity::note, name.span,
          formatted("{} is read as every variable {}1, {}2, ...", name.text,
                    NameParts(variables[family[0]].name).stem, NameParts(variables[family[0]].name).stem));
    }
  }
  if (family.empty() && pending.is_aside && !builder_.find_variable(name.text)) {
    family = mapped(up_to(variables.size()), [](std::size_t j) { return j; });
  } else if (family.empty() && !pending.and_onwards) {
    if (!builder_.find_variable(name.text)) {
      builder_.note(Severity::warning, name.span,
                    name.text + " stands in no row and not in the objective: is it misspelt?");
    }
    family.push_back(expressions_.variable(name));
  }
  for (const auto j : family) apply(j, pending.claim, pending.limit, name.span);
}

void Conditions::resolve_lists() {
  for (const Pending& pending : pending_) resolve(pending);
}

void Conditions::note_defaults() {
  std::vector<std::string> names;
  std::optional<Span> first;
  const auto& variables = builder_.problem().variables;
  std::vector<bool> is_basic(variables.size());
  for (const Constraint& row : builder_.problem().constraints) {
    if (row.basic) is_basic[*row.basic] = true;
  }
  bool others_have_signs = false;
  for (const auto j : up_to(variables.size())) {
    const bool replaced = has_condition(j) && stated_[j].replaces_default;
    others_have_signs =
        others_have_signs || (replaced && variables[j].name != builder_.problem().objective_name);
    if (replaced || is_basic[j]) continue;
    names.push_back(variables[j].name);
    if (!first) first = builder_.first_mention(j);
  }
  if (!first) return;
  const auto assumed =
      formatted("{} {} no sign condition, so {} taken to be non-negative", name_list(names),
                names.size() == 1 ? "has" : "have", names.size() == 1 ? "it is" : "they are");
  const Span end{tokens_.source().size(), tokens_.source().size()};
  const std::string line = (tokens_.source().ends_with('\n') ? "" : "\n") + joined(names, ", ");
  std::vector<Fix> fixes{{"Write >= 0", end, line + " >= 0\n"}};
  if (!others_have_signs) return builder_.note(Severity::note, *first, assumed, fixes);
  fixes.push_back({"Write free", end, line + " free\n"});
  builder_.note(Severity::warning, *first,
                formatted("{}; if it may be negative, write \"{} free\"", assumed, names[0]), fixes);
}

void Conditions::settle() {
  auto& rows = builder_.problem().constraints;
  std::erase_if(floors_, [&](const Floor& floor) {
    return has_condition(floor.variable) && stated_[floor.variable].replaces_default;
  });
  for (auto floor = floors_.rbegin(); floor != floors_.rend(); ++floor) {
    const Rational limit = rows[floor->row].rhs;
    const std::string& name = builder_.problem().variables[floor->variable].name;
    builder_.note(Severity::note, floor->span,
                  formatted("{0} >= {1} is read as a bound that replaces {0} >= 0", name, limit.str()));
    add_bound(floor->variable, Relation::at_least, limit);
    rows.erase(rows.begin() + static_cast<std::ptrdiff_t>(floor->row));
  }
  note_defaults();
  for (auto& [variable, stated] : stated_) {
    if (stated.free && stated.has_sign) {
      throw InputError(*stated.free,
                       builder_.problem().variables[variable].name +
                           " is called free, but it also has a sign condition: keep one of the two");
    }
    if (!stated.replaces_default) stated.bounds.lower = 0;
    builder_.bounds(variable) = stated.bounds;
  }
}

}  // namespace pivotlab
