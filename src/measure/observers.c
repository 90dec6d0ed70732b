#include "measure/observers.h"

#include "measure/channel.h"
#include "measure/fields.h"
#include "measure/obstacles.h"
#include "measure/spectrum.h"

static const observer_type *const types[] = {
    &pressure_observer,
    &pressure_tensor_observer,
    &potential_energy_observer,
    &pair_correlation_observer,
    &structure_factor_observer,
    &profiles_observer,
    &fields_observer,
    &walls_observer,
    &obstacles_observer,
    &channel_observer,
    &shear_observer,
    &transport_observer,
    &diffusion_observer,
    &spectrum_observer,
    &velocity_autocorrelation_observer,
    &crystal_observer,
    &species_observer,
    &chains_observer,
    &surface_tension_observer,
    &bead_observer,
    &bead_correlation_observer,
    &bead_profile_observer,
};

enum { TYPE_COUNT = sizeof types / sizeof types[0] };

const observer_type *observer_type_at(size_t index)
{
    return index < TYPE_COUNT ? types[index] : NULL;
}
