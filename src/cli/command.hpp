// What the commands share. A command declares its options here, so that only main.cpp knows CLI11.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace sphtri::cli {

enum class Exit { ok = 0, failed = 1, bad_input = 2, undecided = 3 };

constexpr const char* program_summary = "Rigorous verification of Finch and Jones's Random Spherical Triangles";

struct Option {
  /// "--digits N", "--quiet", or "EXPR" for a positional argument. An option with choices shows those.
  std::string usage;
  std::string help;
  /// A bool is a flag. A vector is an option that repeats, or all the positional arguments.
  std::variant<bool*, long*, std::optional<long>*, std::uint64_t*, std::optional<double>*, std::string*,
               std::optional<std::string>*, std::vector<std::string>*>
      target;
  /// The words that a string may be; any, if empty.
  std::vector<std::string> choices{};
  /// The range of an integer, if most > least.
  long least = 0;
  long most = 0;
  bool required = false;

  [[nodiscard]] std::string name() const { return usage.substr(0, usage.find(' ')); }
  [[nodiscard]] bool is_positional() const { return !usage.starts_with('-'); }
  [[nodiscard]] bool is_flag() const { return std::holds_alternative<bool*>(target); }
  [[nodiscard]] bool repeats() const { return std::holds_alternative<std::vector<std::string>*>(target); }
  /// What stands for the value in the help.
  [[nodiscard]] std::string placeholder() const;
};

/// The options that every command has. main.cpp applies `jobs`.
struct Common {
  std::string output;  // empty: standard output
  long jobs = 0;
  bool quiet = false;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  /// Owns what the options point to. InputError and DomainError become exit 2, Undecided exit 3.
  std::function<Exit(const Common&)> run;
};

Option digits_option(long* digits);
Option let_option(std::vector<std::string>* lets);
Option round_option(std::string* mode);
Option format_option(std::string* format, std::vector<std::string> choices);
/// Seconds, above 0.
Option timeout_option(std::optional<double>* seconds);

/// Throws InputError if --output names the file that is read.
void protect_input(const std::string& file, const Common& common);

/// On standard error, unless the note is empty or --quiet was given.
void print_note(const std::string& note, const Common& common);

/// On standard error. An assumption is part of the result, so --quiet does not hide it.
void print_assumption(const std::string& sentence);

Command eval_command();
Command table_command();
Command check_command();
Command verify_command();
Command sample_command();
Command report_command();
/// `commands` includes this one. `usage` gives the text of --help for a command, or for "", the program.
Command help_command(const std::vector<Command>* commands,
                     std::function<std::string(const std::string&)> usage);

}  // namespace sphtri::cli
