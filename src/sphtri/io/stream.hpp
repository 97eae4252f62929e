// Rows computed on all cores and delivered in order, in constant memory.
#pragma once

#include <cstddef>
#include <functional>

namespace sphtri {

using Delivery = std::function<void()>;
/// Computes some rows, and returns what is to be done with them when their turn comes.
using Batch = std::function<Delivery()>;

/// `next(rows)` gives a batch of at most so many rows, or an empty function at the end. Batches run in
/// parallel; the calls of `next` run one at a time, and so do the deliveries. What `next` or a batch throws
/// is rethrown in its turn, so that the outcome does not depend on the number of threads.
void stream_in_order(const std::function<Batch(std::size_t)>& next);

}  // namespace sphtri
