#include "core/homework/roster_heads.hpp"

#include <array>

#include "core/homework/people.hpp"

namespace pivotlab {
namespace {

/// Each head is squashed, and stands between spaces.
constexpr std::array<std::pair<Head, std::string_view>, 9> known_heads = {
    {{Head::seed, " seed seeds "},
     {Head::id,
      " id idnumber studentid studentnumber studentno studentnr sid userid sisuserid identifier "
      "matriculationnumber matricno registrationnumber rollnumber rollno candidatenumber matrikelnummer "
      "matrikelnr matrnr matrikel "
      "idnummer studentnummer numerodidentification numeroetudiant numerodetudiant netudiant identifiant "
      "matricule "
      "numerodeid numerodeidentificacao matricula matricola codiceidentificativo numeralbumu nrindeksu "
      "индивидуальныйномер 学号 學號 学籍番号 학번 "},
     {Head::count, " number no nr n num nummer lfdnr numero номер 序号 "},
     {Head::login, " login username user sisloginid netid benutzername anmeldename логин "},
     {Head::email,
      " email emailaddress mail emailadresse emailadres adressedecourriel courriel direcciondecorreo correo "
      "correoelectronico enderecodeemail indirizzoemail адресэлектроннойпочты 电子邮件地址 邮箱 "},
     {Head::full_name,
      " name names fullname student students studentname vollstandigername nomcomplet nombrecompleto "
      "nomecompleto naam volledigenaam фио полноеимя 姓名 全名 氏名 이름 "},
     {Head::first_name,
      " firstname first givenname givennames forename vorname prenom nombre nome voornaam imie имя 名 名字 "},
     {Head::last_name,
      " lastname last surname familyname nachname familienname nom nomdefamille apellido apellidos cognome "
      "sobrenome achternaam nazwisko фамилия 姓 姓氏 "},
     {Head::grade,
      " grade mark marks points score bewertung note punkte calificacion nota valutazione cijfer ocena "
      "оценка 成绩 評点 "}}};

}  // namespace

Head head_of(std::string_view text) {
  const std::string word = " " + squashed(text) + " ";
  for (const auto& [head, spellings] : known_heads) {
    if (spellings.find(word) != std::string_view::npos) return head;
  }
  return Head::unknown;
}

}  // namespace pivotlab
