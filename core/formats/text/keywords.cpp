#include "core/formats/text/keywords.hpp"

#include <unordered_map>

#include "core/support/algorithms.hpp"
#include "core/support/unicode.hpp"

namespace pivotlab {
namespace {

struct Phrase {
  Keyword keyword;
  std::vector<std::string> words;
};

/// By first word, the longest phrase first.
const std::unordered_map<std::string, std::vector<Phrase>>& phrases() {
  static const auto table = [] {
    const std::vector<std::pair<Keyword, std::string_view>> lists = {
        {Keyword::maximise,
         "max,maximize,maximise,maximum,maximiere,maximieren,maximiser,maximisez,maximizar,massimizza,"
         "massimizzare,"
         "maximera,maksimer,maks,макс"},
        {Keyword::minimise,
         "min,minimize,minimise,minimum,minimiere,minimieren,minimiser,minimisez,minimizar,minimizza,"
         "minimizzare,"
         "minimera,minimer,мин"},
        {Keyword::subject_to,
         "subject to,subject to the constraints,subject to constraints,subj to,such that,so that,s t,st,s "
         "to,constraints,"
         "u d n,udn,u d nb,unter den nebenbedingungen,nebenbedingungen,so dass,f a,forutsatt at,då,soggetto "
         "a,con vincoli,"
         "vincoli,sujeto a,sujeta a,sujeito a,s a,restricciones,sous les contraintes,sous "
         "contraintes,contraintes,s c,"
         "s l c,tel que,sujet à"},
        {Keyword::bounds, "bounds,bound"},
        {Keyword::end, "end"},
        {Keyword::filler, "and,with,where,und,mit,wobei,et,avec,con,och,og,där,der"},
        {Keyword::for_all,
         "for all,for each,for every,for,forall,all,für alle,für,pour tout,pour,para todo,para,per ogni,för"},
        {Keyword::all_variables, "all variables,all vars,alle variablen"},
        {Keyword::free,
         "free,urs,u r s,unrestricted,unrestricted in "
         "sign,unconstrained,unbounded,in r,frei,beliebig,libre,libera,libere,libres,fri,"
         "irrestricta,quelconque"},
        {Keyword::non_negative, "nonnegative,non negative"},
        {Keyword::non_positive, "nonpositive,non positive"},
        {Keyword::integer,
         "integer,integers,int,ganzzahlig,entier,entiers,entero,enteros,intero,intere,heltal"},
        {Keyword::binary, "binary,bin,binär"},
        {Keyword::infinity, "inf,infinity"}};
    std::unordered_map<std::string, std::vector<Phrase>> by_first_word;
    for (const auto& [keyword, list] : lists) {
      for (const auto& phrase : split(list, ',')) {
        const auto words = split(phrase, ' ');
        auto& known = by_first_word[words.front()];
        const auto shorter = std::find_if(known.begin(), known.end(),
                                          [&](const Phrase& p) { return p.words.size() < words.size(); });
        known.insert(shorter, {keyword, words});
      }
    }
    return by_first_word;
  }();
  return table;
}

const std::vector<Phrase>* phrases_at(const Tokens& tokens) {
  const Token& token = tokens.peek();
  if (!token.is(TokenKind::name) || token.quoted) return nullptr;
  const auto found = phrases().find(lower_case(token.text));
  return found == phrases().end() ? nullptr : &found->second;
}

bool take_phrase(Tokens& tokens, const Phrase& phrase) {
  for (const auto& word : phrase.words) {
    if (!tokens.at(TokenKind::name) || tokens.peek().quoted || lower_case(tokens.peek().text) != word)
      return false;
    tokens.take();
    // Single letters make a heading only with their dots: "s a" could be two variables.
    const bool dotted = tokens.take(TokenKind::dot);
    if (!dotted && word.size() == 1 && &word == &phrase.words.front()) return false;
    if (word == "non") tokens.take(TokenKind::minus);
  }
  return true;
}

}  // namespace

std::optional<Keyword> take_keyword(Tokens& tokens) {
  const auto* candidates = phrases_at(tokens);
  if (candidates == nullptr) return std::nullopt;
  for (const Phrase& phrase : *candidates) {
    Tokens ahead = tokens;
    if (!take_phrase(ahead, phrase)) continue;
    tokens = ahead;
    return phrase.keyword;
  }
  return std::nullopt;
}

std::optional<Keyword> keyword_at(const Tokens& tokens) {
  if (phrases_at(tokens) == nullptr) return std::nullopt;
  Tokens ahead = tokens;
  return take_keyword(ahead);
}

bool take_keyword(Tokens& tokens, Keyword wanted) {
  return keyword_at(tokens) == wanted && take_keyword(tokens);
}

bool is_reserved(const std::string& word) { return keyword_at(Tokens(word)).has_value(); }

}  // namespace pivotlab
