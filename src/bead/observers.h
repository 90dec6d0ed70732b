/* What is measured of beads, and what the columns of their series hold. */
#ifndef BEAD_OBSERVERS_H
#define BEAD_OBSERVERS_H

#include "base/status.h"
#include "bead/beads.h"
#include "measure/observer.h"

/* Means over the beads at every step. It is always on where there are any. The velocity is that
 * past the fluid's centre of mass, and the force is the fluid's. */
extern const observer_type bead_observer;
enum {
    COLUMN_BEAD_TEMPERATURE,
    COLUMN_CONTACT_DENSITY,
    COLUMN_BEAD_FORCE,
    COLUMN_BEAD_VELOCITY = COLUMN_BEAD_FORCE + 3,
    BEAD_COLUMNS = COLUMN_BEAD_VELOCITY + 3
};

/* LAG_COLUMNS for each lag: M C(t)/kT and the mean square displacement, each times the third. */
extern const observer_type bead_correlation_observer;
enum { COLUMN_PRODUCT, COLUMN_SQUARE_DISPLACEMENT, COLUMN_ORIGINS, LAG_COLUMNS };

/* The lag of its nth point, in samples. */
uint64_t bead_lag(size_t nth);

/* SHELL_COLUMNS for each shell around a bead, from its surface out, and then the density beyond
 * the last. The flows are the amplitudes of the flux, and so include the density. */
extern const observer_type bead_profile_observer;
enum { COLUMN_SHELL_DENSITY, COLUMN_RADIAL_FLUX, COLUMN_TANGENTIAL_FLUX, SHELL_COLUMNS };

static inline shsd_status needs_beads(const observer *o, const world *w, shsd_error *error)
{
    return w->beads
               ? SHSD_OK
               : FAIL(error, SHSD_BAD_INPUT, "--measure %s needs --bead-radius", o->type->name);
}

#endif
