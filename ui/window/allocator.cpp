#include "ui/window/main_window.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace cutcell {

// Left alone, glibc raises both limits with each large block that is freed, up to 32 and 64 MB, and
// the heap of each thread then keeps that much. With fixed limits every large block is fresh
// memory, so whatever is needed for each frame must be reused.
void keepResidentMemoryFlat() {
#ifdef __GLIBC__
    constexpr int megabyte = 1024 * 1024;
    mallopt(M_MMAP_THRESHOLD, megabyte);
    mallopt(M_TRIM_THRESHOLD, 4 * megabyte);
#endif
}

} // namespace cutcell
