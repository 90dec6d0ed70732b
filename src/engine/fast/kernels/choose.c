#include "base/status.h"
#include "config.h"
#include "engine/fast/kernels/kernels.h"

shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error)
{
    TRY(simd_settle(&simd, error));
    *kernels = &portable_kernels;
#ifdef HAVE_X86_KERNELS
    if (simd == SIMD_AVX2)
        *kernels = &avx2_kernels;
#endif
    return SHSD_OK;
}
