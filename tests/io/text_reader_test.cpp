#include "sphtri/io/text_reader.hpp"

#include <gtest/gtest.h>

#include "sphtri/runtime/errors.hpp"
#include "support/program.hpp"

namespace sphtri {
namespace {

std::string decoded_file(const std::string& bytes, const std::string& encoding = "") {
  const testing::Workspace workspace;
  workspace.write("bytes", bytes);
  workspace.run((encoding.empty() ? "cat" : "iconv -f UTF-8 -t " + encoding) + " bytes > text");
  return read_text(workspace.path() / "text");
}

TEST(TextReader, ReadsEveryEncodingWithAndWithoutAMark) {
  const std::string text = "τ,𝜋\n1,2\n";
  for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
    EXPECT_EQ(decoded_file(text, encoding), text) << encoding;
    EXPECT_EQ(decoded_file("\uFEFF" + text, encoding), text) << encoding;
  }
  EXPECT_EQ(decoded_file("€ – é Ÿ\n", "WINDOWS-1252"), "€ – é Ÿ\n");
}

TEST(TextReader, ReadsEveryLineEnd) { EXPECT_EQ(decoded_file("a\r\nb\rc\n\r\nd\x1A"), "a\nb\nc\n\nd\n"); }

TEST(TextReader, RefusesWhatIsNotText) {
  EXPECT_THROW(decoded_file(std::string("abc\ndef\0", 8)), InputError);
  EXPECT_THROW(decoded_file("PK\3\4"), InputError);
  EXPECT_THROW(decoded_file("\xFF\xFEx"), InputError);
  EXPECT_THROW(read_text("/"), InputError);
}

}  // namespace
}  // namespace sphtri
