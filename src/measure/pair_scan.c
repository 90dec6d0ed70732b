#include "measure/pair_scan.h"

#include "config.h"
#include "engine/engine.h"

size_t scan_plainly(const pair_scan *s, size_t i, uint32_t last_index)
{
    const uint32_t *x = s->nearby.at[0], *y = s->nearby.at[1], *z = s->nearby.at[2];
    const uint32_t *index = s->nearby.index;
    const float unit_x = s->unit[0], unit_y = s->unit[1], unit_z = s->unit[2];
    const float reach_squared = s->reach_squared;
    const size_t count = s->count;
    const uint32_t slide = s->slide;
    float *squares = s->squares;
    uint32_t *partners = s->partners;
#pragma omp simd
    for (size_t j = i + 1; j < count; j++) {
        int32_t rise = (int32_t)(y[j] - y[i]), row = (y[j] < y[i]) - (rise < 0);
        float dx = unit_x * (float)(int32_t)(x[j] - x[i] + (uint32_t)row * slide);
        float dy = unit_y * (float)rise;
        float dz = unit_z * (float)(int32_t)(z[j] - z[i]);
        squares[j] = dx * dx + dy * dy + dz * dz;
    }
    size_t kept = 0;
    for (size_t j = i + 1; j < count; j++) {
        float square = squares[j];
        squares[kept] = square;
        partners[kept] = index[j];
        kept += (square < reach_squared) & (index[j] <= last_index);
    }
    return kept;
}

pair_scanner *best_scanner(void)
{
#ifdef HAVE_X86_KERNELS
    simd_kind simd = SIMD_AUTO;
    if (simd_settle(&simd, NULL) == SHSD_OK && simd == SIMD_AVX2)
        return scan_with_avx2;
#endif
    return scan_plainly;
}
