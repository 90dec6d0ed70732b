/* The observers, and what the columns of their series hold. */
#ifndef MEASURE_OBSERVERS_H
#define MEASURE_OBSERVERS_H

#include "measure/observer.h"
#include "measure/shells.h"
#include "measure/slab.h"

/* The observers in turn, and NULL after the last. */
const observer_type *observer_type_at(size_t index);

/* p = PV/NkT from the momentum that collisions carry, and collisions per particle per time. */
extern const observer_type pressure_observer;
enum { COLUMN_PRESSURE, COLUMN_COLLISION_RATE };

/* Two tensors in units of NkT/V. Element 3a + b is the flux of a-momentum along b. */
extern const observer_type pressure_tensor_observer;
enum { COLUMN_KINETIC_TENSOR = 0, COLUMN_COLLISIONAL_TENSOR = 9 };

/* The moments of g(r) that the potential weights, summed over pairs with no bins: the energy per
 * particle, and the p and the collision rate that the structure implies. For the linear core the
 * last two are 1 + 12 phi chi x3 and 72 phi chi x2 / sqrt(pi). */
extern const observer_type potential_energy_observer;
enum { COLUMN_EXCESS_ENERGY, COLUMN_STRUCTURAL_PRESSURE, COLUMN_STRUCTURAL_RATE };

/* slab_columns() a slab, from y = 0 up. */
extern const observer_type profiles_observer;

/* WALL_COLUMNS for the lower wall, and then for the upper. It is always on between walls. */
extern const observer_type walls_observer;
enum { COLUMN_WALL_STRESS = 0, COLUMN_WALL_HEAT = 3, WALL_COLUMNS };

/* The stress in steady shear. It is always on in a sheared box. */
extern const observer_type shear_observer;
enum {
    COLUMN_SHEAR_VISCOSITY,
    COLUMN_SHEAR_KT,
    COLUMN_FIRST_NORMAL_STRESS,
    COLUMN_SECOND_NORMAL_STRESS,
    SHEAR_COLUMNS
};

/* The transport coefficients. helfand.h has its columns. */
extern const observer_type transport_observer;

/* Of those, diffusion alone, which needs no collisions. */
extern const observer_type diffusion_observer;

/* g(r), a column a bin, from r = 0 on. See partials.h for a mixture. */
extern const observer_type pair_correlation_observer;

/* S(k), a column a shell; likewise. */
extern const observer_type structure_factor_observer;

/* C(t), two columns a lag from t = 0 on. It is the mean of the first over that of the second. */
extern const observer_type velocity_autocorrelation_observer;

/* The bond order of the sites, the mean and variance of their occupancy, and the shares of them
 * that hold 1, 2, ... particles. The last column also counts any that hold more. */
extern const observer_type crystal_observer;
enum {
    COLUMN_Q6,
    COLUMN_SOLID_FRACTION,
    COLUMN_OCCUPANCY,
    COLUMN_OCCUPANCY_VARIANCE,
    COLUMN_OCCUPANCY_SHARES
};

/* The kinetic temperature of each species. It is always on where they have one. */
extern const observer_type species_observer;
bool species_have_temperatures(const world *w);

/* The sizes of molecules, their diffusion and their Rouse modes. */
extern const observer_type chains_observer;

/* Of flat interfaces normal to y. */
extern const observer_type surface_tension_observer;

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

/* SHELL_COLUMNS for each shell around a bead, from its surface out, and then the density beyond
 * the last. The flows are the amplitudes of the flux, and so include the density. */
extern const observer_type bead_profile_observer;
enum { COLUMN_SHELL_DENSITY, COLUMN_RADIAL_FLUX, COLUMN_TANGENTIAL_FLUX, SHELL_COLUMNS };

#endif
