#include "validate/paper/claims.h"

const paper_claim *claim_at(size_t index)
{
    static const paper_claim *const tables[] = {
        algorithm_claims, fluid_claims, hydrodynamic_claims, outlook_claims, further_claims, NULL};
    for (const paper_claim *const *table = tables; *table; table++)
        for (const paper_claim *claim = *table; claim->name; claim++)
            if (index-- == 0)
                return claim;
    return NULL;
}
