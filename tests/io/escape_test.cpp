#include "sphtri/text/escape.hpp"

#include <gtest/gtest.h>

#include "sphtri/text/utf8.hpp"

namespace sphtri {
namespace {

TEST(Escape, SpecialCharactersStayText) {
  EXPECT_EQ(escape_xml("<a b=\"π\">&'\n"), "&lt;a b=&quot;π&quot;&gt;&amp;&#39;&#10;");
  EXPECT_EQ(escape_markdown("a*b_c|d<e\n"), R"(a\*b\_c\|d\<e )");
  EXPECT_EQ(escape_latex("a_b^2<{%}"), R"(a\_b\textasciicircum{}2\textless{}\{\%\})");
  EXPECT_EQ(json_string("\"\\\n\t\x01𝜋"), R"("\"\\\n\u0009\u0001𝜋")");
}

TEST(Escape, ReplacesWhatIsNotText) {
  EXPECT_EQ(escape_xml("\x01\uFFFF"), "\uFFFD\uFFFD");
  EXPECT_EQ(escape_terminal("\033[2J"), "\uFFFD[2J");
  EXPECT_EQ(json_string("\xE9!"), "\"\uFFFD!\"");
  EXPECT_EQ(escape_xml("\xC0\xBC"), "\uFFFD\uFFFD");            // an overlong '<'
  EXPECT_EQ(escape_xml("\xED\xA0\x80"), "\uFFFD\uFFFD\uFFFD");  // a surrogate
  EXPECT_EQ(escape_xml("\xE2\x88"), "\uFFFD\uFFFD");            // cut short
}

TEST(Escape, NoControlOfTheTerminalOrOfDirectionGetsThrough) {
  for (const char32_t control : {0x7FU, 0x85U, 0x9BU, 0x61CU, 0x200FU, 0x2028U, 0x202EU, 0x2066U}) {
    std::string text;
    append_utf8(text, control);
    for (const auto escape :
         {escape_terminal, escape_message, escape_xml, escape_markdown, json_string, escape_json_controls}) {
      EXPECT_EQ(escape(text).find(text), std::string::npos) << static_cast<unsigned>(control);
    }
  }
  EXPECT_EQ(escape_json_controls("[\n\"\xC2\x9B\"]"), "[\n\"\\u009b\"]");
  EXPECT_EQ(escape_message("a\nb\r\n  c\n  ^"), "a b \n  c\n  ^");
}

}  // namespace
}  // namespace sphtri
