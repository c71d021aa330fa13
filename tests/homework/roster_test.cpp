#include "core/homework/roster.hpp"
#include "core/homework/people.hpp"
#include "tests/support/helpers.hpp"

namespace pivotlab::test {
namespace {

Lines students_of(std::string_view text, const RosterColumns& columns = {}) {
  return mapped(read_roster(text, columns).students,
                [](const Student& student) { return student.seed + "=" + student.name; });
}

TEST_CASE("one class is read alike from every kind of roster") {
  for (const char* text :
       {"0417,Ada King\n20418,Émile Borel", "id,name\n0417,Ada King\n\n\"20,418\",Émile Borel\n",
        "section,id,student\n,,Points Possible\nLP,0417,Ada King\nLP,20418,Émile Borel",
        "name,id\nAda King,0417\nÉmile Borel,20418.0",
        "No.\tStudent ID\tSurname\tGiven name\n1\t0417\tKing\tAda\n2\t20418\tBorel\tÉmile",
        "First name,Last name,ID number,Email address,Groups\nAda,King,0417,a@example.org,\"A; "
        "B\"\nÉmile,Borel,20418,e@example.org,",
        "Etunimi,Sukunimi,Tunnistenumero,Sähköposti,Ryhmät\nAda,King,0417,a@example.org,\nÉmile,Borel,20418,"
        "e@example.org,",
        "sep=;\nOptimierung 2026;;\n;;\nMatrikelnummer;Name;Vorname\n0417;King;Ada\n20418,0;Borel;Émile\n;;",
        "Name;Datum\nid;name\n0417;Ada King\nid;name\n=\"20418\";Émile Borel",
        "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (7)\n,,,,,Manual Posting\n    Points "
        "Possible,,,,,10.00\nAda King,0417,s1,a,LP,\nÉmile Borel,20418,s2,e,LP,\n\"Student, "
        "Test\",9,,x,LP,"}) {
    INFO(text);
    CHECK(students_of(text) == Lines{"0417=Ada King", "20418=Émile Borel"});
    CHECK(looks_like_roster(text));
  }
  CHECK(students_of(
            "Identifier,Full name,Email address,Status,Grade\nTeilnehmer/in501,Ada King,a@example.org,,") ==
        Lines{"501=Ada King"});
  CHECK(students_of("First name,Last name,ID number,Email address\nAda,King,,a@example.org") ==
        Lines{"a@example.org=Ada King"});
}

TEST_CASE("a plain list keeps its seeds as they stand") {
  CHECK(students_of("ada\nbob\n1.0\n1.5") == Lines{"ada=", "bob=", "1.0=", "1.5="});
  CHECK(students_of("name\nAda King\nBob") == Lines{"Ada King=", "Bob="});
  CHECK(students_of("1,King, Ada\n2,\"Borel; Émile\"\n3") == Lines{"1=King, Ada", "2=Borel; Émile", "3="});
  CHECK(students_of("ada\nmark\nfirst\nid") == Lines{"ada=", "mark=", "first=", "id="});
  CHECK(students_of("mark\nada") == Lines{"mark=", "ada="});
  CHECK(students_of("ada,Ada\nmark,Mark\nbob,Bob") == Lines{"ada=Ada", "mark=Mark", "bob=Bob"});
  CHECK(mapped(read_roster("../b\n../B\n张伟\n王芳").students, [](const Student& student) {
          return student.file_stem;
        }) == Lines{"___b", "___B_", "张伟", "王芳"});
}

TEST_CASE("a roster that is unclear or spoilt is refused") {
  for (const char* text : {"Ada,1\nBob,2", "Tunnus;Nimi\n1;Ada\n2;Bob", "id,student number,name\n1,20417,Ada",
                           "name,group\nAda,A"})
    CHECK_THROWS_AS(read_roster(text), UnclearSeeds);
  CHECK(students_of("Ada,1\nBob,2", {"2"}) == Lines{"1=Ada", "2=Bob"});
  CHECK(students_of("Tunnus;Nimi\n1;Ada\n2;Bob", {"tunnus"}) == Lines{"1=Ada", "2=Bob"});
  for (const auto& fault : {std::pair("1\n1.0", "twice"),
                            {"id,name\n2.04E+11,Ada", "cut this number"},
                            {"id,name\n1,A\n2,B\nTotal,2", "among numbers"},
                            {"name,id\nKing, Ada,1", "more cells"},
                            {"id,name\n,Ada", "expected a seed"},
                            {"id,name\n", "no seeds"}})
    CHECK_THROWS_WITH_AS(read_roster(fault.first), doctest::Contains(fault.second), InputError);
  CHECK_THROWS_WITH_AS(decode_roster("1,\xC8\xE2\xE0\xED"), doctest::Contains("UTF-8"), InputError);
  CHECK(decode_roster("1,\xC9mile").text == "1,Émile");
}

TEST_CASE("names agree in any order and spelling, and only then") {
  for (const char* same :
       {"Borel, Émile", "EMILE BOREL", "borelemile", "É. Borel", "Emile", "E\u0301mile Borel"})
    CHECK(names_agree("Émile Borel", same));
  for (const char* other : {"Émile Picard", "Armand Borel", "A. Borel"})
    CHECK_FALSE(names_agree("Émile Borel", other));
}

}  // namespace
}  // namespace pivotlab::test
