#include "base/status.h"
#include "config.h"
#include "engine/fast/kernels/kernels.h"

/* NULL if this processor, or this build, lacks the instruction set. */
static const block_kernels *kernels_for(simd_kind simd)
{
#ifdef HAVE_X86_KERNELS
    bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt");
    if (avx2 && (simd == SIMD_AVX2 || (simd == SIMD_AVX512 && __builtin_cpu_supports("avx512f"))))
        return &avx2_kernels;
#endif
    return simd == SIMD_NONE ? &portable_kernels : NULL;
}

/* SIMD_AVX512 gets the AVX2 kernels: 512-bit ones were slower where they were timed. */
shsd_status kernels_choose(simd_kind simd, const block_kernels **kernels, shsd_error *error)
{
    *kernels = kernels_for(simd);
    for (simd_kind best = SIMD_AVX2; simd == SIMD_AUTO && !*kernels; best--)
        *kernels = kernels_for(best);
    if (!*kernels)
        return FAIL(error, SHSD_BAD_INPUT, "this processor has no %s",
                    simd == SIMD_AVX2 ? "AVX2" : "AVX-512");
    return SHSD_OK;
}
