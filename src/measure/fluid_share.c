#include "measure/fluid_share.h"

double fluid_share(const world *w, vec centre, vec sides)
{
    (void)centre;
    (void)sides;
    return w->flow.solids ? NAN : 1;
}
