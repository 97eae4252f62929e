#include "sphtri/formula/remembered.hpp"

#include <map>
#include <mutex>
#include <unordered_map>

namespace sphtri {

Expr remembered(const Expr& formula, Expr (*rewrite)(const Expr&)) {
  // A full store starts afresh, so that memory stays bounded.
  constexpr std::size_t most_kept = 1024;
  static std::mutex mutex;
  static std::map<Expr (*)(const Expr&), std::unordered_map<Expr, Expr>> stores;
  {
    const std::scoped_lock lock(mutex);
    const std::unordered_map<Expr, Expr>& kept = stores[rewrite];
    if (const auto found = kept.find(formula); found != kept.end()) return found->second;
  }
  Expr result = rewrite(formula);
  const std::scoped_lock lock(mutex);
  std::unordered_map<Expr, Expr>& kept = stores[rewrite];
  if (kept.size() == most_kept) kept.clear();
  kept.emplace(formula, result);
  return result;
}

}  // namespace sphtri
