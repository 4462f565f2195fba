#pragma once

namespace auscult {

/// Keeps OpenBLAS to the threads that call it, and has it take the work space for this many at
/// once. It would otherwise retry a failed allocation for ever. Throws std::bad_alloc if there is
/// no room, and does nothing where LibTorch uses another BLAS.
void prepare_openblas(int caller_count);

} // namespace auscult
