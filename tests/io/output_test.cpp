#include <fmt/core.h>
#include <gtest/gtest.h>

#include "support/program.hpp"

namespace sphtri::testing {
namespace {

// `table` writes its files in a way of its own, to be able to resume.
const std::array<std::string, 2> writers_of_seven{"sphtri eval 7 --digits 1 --output ",
                                                  "sphtri table 7 --over x=1 --digits 1 --output "};

TEST(Output, GoesThroughLinksAndKeepsThem) {
  for (const std::string& writer : writers_of_seven) {
    const Outcome outcome = run("mkdir d; ln -s d/second first; ln -s ../d/new d/second; for i in 1 2; do " +
                                writer + "first; done; readlink first d/second; tail -c 2 d/new; ls d");
    EXPECT_EQ(outcome.out, "d/second\n../d/new\n7\nnew\nsecond\n") << writer << outcome.err;
  }
  EXPECT_EQ(run("ln -s new link; sphtri report napier --claims '" SPHTRI_SOURCE_DIR
                "/examples/napier.toml' --output link; readlink link; ls new/*.html")
                .out,
            "new\nnew/index.html\n");
}

TEST(Output, RefusesLinksThatLeadNowhere) {
  for (const std::string& writer : writers_of_seven) {
    for (const std::string target : {"link", "missing/file"}) {
      const Outcome outcome =
          run(fmt::format("ln -s {} link; {}link; echo $?; readlink link; ls", target, writer));
      EXPECT_EQ(outcome.out, "2\n" + target + "\nlink\n") << writer;
    }
  }
}

TEST(Output, WritesToADescriptorWhereItStands) {
  for (const std::string& writer : writers_of_seven) {
    for (const std::string target : {"/dev/stdout", "/dev/stderr", "/dev/./fd/3", "/proc/self/fd/3", "fds/3"}) {
      const Outcome outcome = run(fmt::format(
          "ln -s /dev/fd fds; ln -s {} link; {{ echo before; {}link; echo after; }} > log 2>&1 3>&1; "
          "readlink link; grep -oE 'before|7$|after' log | uniq",
          target, writer));
      EXPECT_EQ(outcome.out, target + "\nbefore\n7\nafter\n") << writer;
    }
  }
}

TEST(Output, LeavesAFileAloneThatIsOpenForReading) {
  EXPECT_EQ(run("echo kept > file; sphtri eval 7 --output /dev/stdin < file; echo $?; cat file").out,
            "2\nkept\n");
}

}  // namespace
}  // namespace sphtri::testing
