#include "sphtri/claims/ledger.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "sphtri/claims/links.hpp"
#include "sphtri/claims/read_claim.hpp"
#include "sphtri/claims/read_presentation.hpp"
#include "sphtri/io/text_reader.hpp"

namespace sphtri {
namespace {

constexpr int longest_requirement_chain = 100;

bool id_matches(const std::string& id, const std::string& glob) {
  return id == glob || fnmatch(glob.c_str(), id.c_str(), 0) == 0;
}

[[noreturn]] void refuse_without_claims(const LedgerFile& file) {
  throw InputError(file.name + " holds no claim; each begins with a line [[claim]]");
}

/// Reads the claims of several files, which may refer to each other.
class LedgerReader {
 public:
  void add(const LedgerFile& file) {
    const Fields top = read_fields(file);
    top.allow_only({"claim", "let", "format", "report", "section", "highlight", "slip", "figure", "notation"});
    static_cast<void>(top.integer("format", 1, 1));
    const FileDefinitions definitions = FileDefinitions().with_those_of(top);
    const std::vector<Fields> tables = top.tables("claim");
    const auto has = [&](const char* key) { return top.find(key) != nullptr; };
    if (tables.empty() &&
        std::ranges::none_of(std::array{"report", "section", "highlight", "slip", "figure"}, has)) {
      refuse_without_claims(file);
    }
    files_.emplace_back(top, definitions);
    if (!file.built_in) paths_.push_back(file.name);
    std::vector<Macro> macros = definitions.macros;
    for (const Fields& table : tables) {
      auto claim = std::make_shared<Claim>(read_claim(table, definitions));
      std::ranges::copy(claim->macros, std::back_inserter(macros));
      if (!file.built_in) claim->files = {file.name};
      const auto [earlier, is_new] = index_.emplace(claim->id, entries_.size());
      if (!is_new) {
        table.text("id")->place().fail(fmt::format("the id '{}' is already used at {}", claim->id,
                                                   entries_[earlier->second].table.start.to_string()));
      }
      entries_.push_back({std::move(claim), table});
    }
    const Notation notation = read_notation(top, macros);
    for (const Entry& entry : std::span(entries_).last(tables.size())) entry.claim->notation = notation;
  }

  Document finish() {
    if (entries_.empty() && !files_.empty()) refuse_without_claims(*files_.front().first.start.file);
    Document document;
    for (Entry& entry : entries_) {
      resolve(entry, 0);
      if (const std::optional<FileText> corrected = entry.table.text("corrected")) claim_that_holds(*corrected);
      document.claims.push_back(entry.claim);
    }
    for (const auto& [top, definitions] : files_) {
      read_presentation(
          top, definitions, [&](const FileText& glob) { return claims_matching(glob); }, document.presentation);
    }
    document.presentation.claim_count = document.claims.size();
    if (refers_across_files_) {
      for (const Entry& entry : entries_) entry.claim->files = paths_;
    }
    return document;
  }

 private:
  struct Entry {
    std::shared_ptr<Claim> claim;
    Fields table;
    bool resolving = false;
    /// The length of its longest chain of requirements, once they are resolved.
    std::optional<int> height{};
  };

  [[noreturn]] void refuse_unknown(const FileText& id) const {
    std::vector<std::string> ids;
    ids.reserve(entries_.size());
    for (const Entry& entry : entries_) ids.push_back(entry.claim->id);
    id.place().fail(
        fmt::format("no claim in these files has the id '{}'{}", id.value, suggestion(id.value, ids)));
  }

  void note_reference(const FileText& from, const Entry& to) {
    if (from.start.file != to.table.start.file) refers_across_files_ = true;
  }

  Ledger claims_matching(const FileText& glob) {
    Ledger claims;
    for (const Entry& entry : entries_) {
      if (!id_matches(entry.claim->id, glob.value)) continue;
      note_reference(glob, entry);
      claims.push_back(entry.claim);
    }
    if (claims.empty()) refuse_unknown(glob);
    return claims;
  }

  Entry& claim_that_holds(const FileText& id) {
    const auto found = index_.find(id.value);
    if (found == index_.end()) refuse_unknown(id);
    Entry& entry = entries_[found->second];
    note_reference(id, entry);
    if (entry.claim->expect_refuted) id.place().fail(fmt::format("'{}' is not expected to hold", id.value));
    return entry;
  }

  void resolve(Entry& entry, int depth) {
    if (entry.height) return;
    entry.resolving = true;
    int height = 0;
    for (const FileText& id : entry.table.texts("requires")) {
      Entry& required = claim_that_holds(id);
      if (required.resolving) id.place().fail("claims cannot require each other in a circle");
      if (depth < longest_requirement_chain) resolve(required, depth + 1);
      height = std::max(height, required.height.value_or(longest_requirement_chain) + 1);
      if (height > longest_requirement_chain) {
        id.place().fail(fmt::format("the limit is a chain of {} requirements", longest_requirement_chain));
      }
      entry.claim->required.push_back(required.claim);
    }
    entry.resolving = false;
    entry.height = height;
  }

  std::vector<std::pair<Fields, FileDefinitions>> files_;
  std::vector<std::string> paths_;
  bool refers_across_files_ = false;
  std::vector<Entry> entries_;
  std::map<std::string, std::size_t> index_;
};

}  // namespace

Document parse_document(const std::vector<LedgerFile>& files) {
  LedgerReader reader;
  for (const LedgerFile& file : files) reader.add(file);
  return reader.finish();
}

std::vector<LedgerFile> read_ledger_files(const std::vector<std::string>& paths) {
  if (paths.empty()) return builtin_ledger_files();
  std::vector<LedgerFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back({path, read_text(path)});
  return files;
}

Ledger select_claims(const Ledger& ledger, const std::vector<std::string>& globs) {
  if (globs.empty()) return ledger;
  std::vector<std::string> ids;
  for (const auto& claim : ledger) ids.push_back(claim->id);
  for (const std::string& glob : globs) {
    if (std::ranges::any_of(ids, [&](const std::string& id) { return id_matches(id, glob); })) continue;
    std::string hint =
        glob.ends_with(".toml") ? "; to run a file, write --claims " + glob : suggestion(glob, ids);
    if (hint.empty()) hint = "; --list shows the ids";
    throw InputError(fmt::format("no claim matches '{}'{}", glob, hint));
  }
  Ledger selected = ledger;
  std::erase_if(selected, [&](const auto& claim) {
    return std::ranges::none_of(globs, [&](const std::string& glob) { return id_matches(claim->id, glob); });
  });
  return selected;
}

Ledger without_hints(const Ledger& ledger) {
  std::map<const Claim*, std::shared_ptr<const Claim>> copies;
  const std::function<std::shared_ptr<const Claim>(const std::shared_ptr<const Claim>&)> copy_of =
      [&](const std::shared_ptr<const Claim>& hinted) {
        if (const auto found = copies.find(hinted.get()); found != copies.end()) return found->second;
        Claim claim = without_stand_in(*hinted);
        claim.hints = {};
        claim.margin = claim.printed_margin.value_or(claim.margin);
        std::ranges::transform(claim.required, claim.required.begin(), copy_of);
        return copies[hinted.get()] = std::make_shared<const Claim>(std::move(claim));
      };
  Ledger plain;
  std::ranges::transform(ledger, std::back_inserter(plain), copy_of);
  return plain;
}

Ledger shard_of(const Ledger& ledger, const Shard& shard) {
  Ledger part;
  for (std::size_t i = shard.part - 1; i < ledger.size(); i += shard.parts) part.push_back(ledger[i]);
  return part;
}

}  // namespace sphtri
