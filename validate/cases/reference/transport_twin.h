/* The transport coefficients as docs/transport.md defines them: from the whole history of the
 * fluxes, by the invariants of their tensor, and with the window chosen by the documented rule. */
#ifndef REFERENCE_TRANSPORT_TWIN_H
#define REFERENCE_TRANSPORT_TWIN_H

#include "validate/samplers/recording.h"

enum { ZETA, ETA, BULK, KAPPA, LONGITUDINAL, KINDS };
extern const char *const TRANSPORT_KEYS[KINDS];

/* Each coefficient, its lag and its curve by lag; also the diffusion of each species. */
void work_out_coefficients(const recording *r);

#endif
