/* The kernels for AVX2. */
#include <immintrin.h>

#include "engine/fast/bond_trials.h"
#include "model/solids.h"

enum { LANES = 8 };
typedef int32_t ints __attribute__((vector_size(32)));
typedef uint32_t words __attribute__((vector_size(32)));
typedef uint64_t longs __attribute__((vector_size(32)));
typedef float floats __attribute__((vector_size(32)));

static inline uint32_t mask_of(ints lanes)
{
    return (uint32_t)_mm256_movemask_ps((__m256)lanes);
}

#include "engine/fast/kernels/avx2_stream.h"

#include "engine/fast/kernels/avx2_search.h"

#include "engine/fast/kernels/search_template.h"

#include "engine/fast/kernels/avx2_trials.h"

#include "engine/fast/kernels/trials_template.h"

#include "engine/fast/kernels/avx2_bonds.h"

const block_kernels avx2_kernels = {survey,     stream,    arrange,       find_tiles,
                                    list_pairs, bin_pairs, collide_block, bond_candidates};
