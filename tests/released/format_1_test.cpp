// The files of format-1/ were written by release 1.0 (commit af7013b), and never change. Each line of
// commands.txt names a file, an exit code, and the command that wrote the file.
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "sphtri/evaluate/evaluate.hpp"
#include "sphtri/formula/parse.hpp"
#include "support/program.hpp"

namespace sphtri::testing {
namespace {

using Json = nlohmann::json;

const std::filesystem::path released_files = SPHTRI_SOURCE_DIR "/tests/released/format-1";

Rational decimal_in(const Json& text) { return *evaluate(parse(text.get<std::string>())).rational(); }

bool is_finite_enclosure(const Json& value) {
  const auto is_finite = [&](const char* end) {
    return value.contains(end) && value[end].is_string() && !value[end].get<std::string>().ends_with("inf");
  };
  return value.is_object() && is_finite("lower") && is_finite("upper");
}

/// The places at which `now` fails to say what `then` said. It may add keys and strengthen verdicts.
class Differences {
 public:
  Differences(const Json& then, const Json& now)
      : digits_asked_(then.is_object() ? then.value("digits", Json()) : Json()) {
    compare(then, now, "");
  }
  std::vector<std::string> places;

 private:
  void compare(const Json& then, const Json& now, const std::string& path) {
    if (then.is_object() && now.is_object()) return compare_objects(then, now, path);
    if (then.is_array() && now.is_array() && then.size() == now.size()) {
      for (std::size_t i = 0; i < then.size(); ++i) compare(then[i], now[i], path + "/" + std::to_string(i));
    } else if (then != now) {
      places.push_back(path);
    }
  }

  void compare_objects(const Json& then, const Json& now, const std::string& path) {
    std::set<std::string> may_differ = {"seconds", "reason"};
    if (is_finite_enclosure(then) && is_finite_enclosure(now) &&
        decimal_in(then["lower"]) <= decimal_in(now["upper"]) &&
        decimal_in(now["lower"]) <= decimal_in(then["upper"])) {
      may_differ.insert({"lower", "upper"});
    }
    const std::string verdict = then.value("verdict", "");
    if (verdict == "certified" && now.value("verdict", "") == "proved") may_differ.insert("verdict");
    if ((verdict == "certified" || verdict == "proved") && now.value("digits", Json()) >= digits_asked_) {
      may_differ.insert("digits");
      // The point with the fewest digits is a matter of rounding.
      if (then.value("at", Json()) != now.value("at", Json())) may_differ.insert({"at", "lhs", "rhs"});
    }
    if (then.contains("proved") && now.value("proved", 0) >= then["proved"] &&
        now.value("proved", 0) + now.value("certified", 0) ==
            then.value("proved", 0) + then.value("certified", 0)) {
      may_differ.insert({"proved", "certified"});
    }
    const auto is_proved = [](const Json& link) { return link["verdict"] == "proved"; };
    for (const auto& [key, value] : then.items()) {
      // This key is present only while it is true.
      if (key == "linked" && now.contains("links") && std::ranges::all_of(now["links"], is_proved)) continue;
      const std::string place = std::string(path).append("/").append(key);
      if (!now.contains(key)) {
        places.push_back(place);
      } else if (!may_differ.contains(key)) {
        compare(value, now[key], place);
      }
    }
  }

  Json digits_asked_;
};

TEST(Format1, EveryStoredFileIsReadAndReproduced) {
  const Workspace workspace;
  std::filesystem::copy(released_files, workspace.path());
  std::istringstream lines(read_file(released_files / "commands.txt"));
  int files = 0;
  std::string file;
  std::string command;
  for (int exit_code = 0; lines >> file >> exit_code && std::getline(lines, command); ++files) {
    SCOPED_TRACE(command);
    const Outcome outcome = workspace.run(command);
    EXPECT_EQ(outcome.exit_code, exit_code) << outcome.err;
    const std::string stored = read_file(released_files / file);
    if (file.ends_with(".json")) {
      EXPECT_EQ(Differences(Json::parse(stored), Json::parse(outcome.out)).places, std::vector<std::string>());
    } else {
      EXPECT_EQ(outcome.out, stored);
    }
  }
  EXPECT_EQ(files, 14);
}

TEST(Format1, ALostKeyAWeakerVerdictAndAnotherValueAreNoticed) {
  const Json stored = Json::parse(read_file(released_files / "verdicts.json"));
  Json spoiled = stored;
  spoiled["claims"][0]["verdict"] = "certified";
  spoiled["claims"][1]["digits"] = 19;
  spoiled["claims"][2].erase("points");
  spoiled["claims"][3]["lhs"]["lower"] = "7";
  EXPECT_EQ(Differences(stored, spoiled).places,
            (std::vector<std::string>{"/claims/0/verdict", "/claims/1/digits", "/claims/2/points",
                                      "/claims/3/lhs/lower"}));
}

}  // namespace
}  // namespace sphtri::testing
