/* Sets up the Monte Carlo of a mixture, of molecules or of a confined fluid. */
#include "mc_mixture.h"

#include <stdlib.h>
#include <string.h>

#include "base/status.h"

static const double FIRST_REACH = 4;      /* monomers */
static const double DEEPEST_START = 1e-6; /* in a solid: no more than rounding */
static const double FARTHEST = 0x1p30;    /* sides from the box */

static shsd_status allocate(mc_mixture *m, size_t particles, shsd_error *error)
{
    m->pairs = calloc((size_t)m->species * m->species, sizeof *m->pairs);
    m->species_of = calloc(particles, sizeof *m->species_of);
    m->places = calloc(particles, sizeof *m->places);
    m->partners = calloc(particles + 1, sizeof *m->partners);
    m->distances = calloc(particles + 1, sizeof *m->distances);
    m->weights = calloc(particles, sizeof *m->weights);
    m->group = calloc(particles, sizeof *m->group);
    m->marks = calloc(particles, sizeof *m->marks);
    bool all = m->pairs && m->species_of && m->places && m->partners && m->distances &&
               m->weights && m->group && m->marks;
    return all ? SHSD_OK : OUT_OF_MEMORY(error);
}

static shsd_status take_species(mc_mixture *m, const mc_system *system, shsd_error *error)
{
    memcpy(m->pairs, system->pairs, (size_t)m->species * m->species * sizeof *m->pairs);
    for (size_t i = 0; i < system->particles; i++) {
        unsigned a = system->species_of ? system->species_of[i] : 0;
        if (a >= m->species)
            return FAIL(error, SHSD_BAD_INPUT, "particle %zu is of species %u, but there are %u", i,
                        a, m->species);
        m->species_of[i] = (uint8_t)a;
        m->members[a]++;
    }
    for (unsigned a = 0; a < m->species; a++)
        if (m->members[a] > 1)
            TRY(core_check_stable(mc_pair_of(m, a, a), error));
    return SHSD_OK;
}

/* The cells stay periodic, and the walls stand a cell apart across their boundary. */
static void set_steps(shsd_mc *mc, bool walls)
{
    mc_mixture *m = mc->mixture;
    double between = mc->sides[1];
    if (walls)
        mc->sides[1] += (1 + mc->shell) * (1 + 1e-5);
    for (int axis = 0; axis < 3; axis++)
        m->unit[axis] = mc->sides[axis] / (double)MC_SIDE;
    m->upper_wall = walls ? (int64_t)(between / m->unit[1]) : 0;
}

static shsd_status place(shsd_mc *mc, int32_t particle, vec position, shsd_error *error)
{
    mc_mixture *m = mc->mixture;
    vec r = vec_scale(1 / mc->pair.range, position);
    for (int axis = 0; axis < 3; axis++)
        if (!(fabs(r.at[axis]) < FARTHEST * mc->sides[axis]))
            return FAIL(error, SHSD_BAD_INPUT, "particle %d must be near the box, not at %g",
                        particle, position.at[axis]);
    mc_place at = mc_shifted(m, (mc_place){{0}}, r);
    if (m->upper_wall && (at.at[1] < 0 || at.at[1] > m->upper_wall + 1))
        return FAIL(error, SHSD_BAD_INPUT, "particle %d must be between the walls, not at y = %g",
                    particle, position.y);
    if (m->upper_wall && at.at[1] >= m->upper_wall)
        at.at[1] = m->upper_wall - 1;
    for (size_t k = 0; !mc_allows(mc, at) && k < m->solids.count; k++)
        if (mc_solid_distance(&m->solids.each[k], m->solids.periods, position) < -DEEPEST_START)
            return FAIL(error, SHSD_BAD_INPUT, "particle %d must not start inside solid %zu",
                        particle, k + 1);
    m->places[particle] = at;
    mc_cells_insert(&mc->cells, particle, mc_point_at(at));
    return SHSD_OK;
}

shsd_status mc_mixture_open(shsd_mc *mc, const mc_system *system, shsd_error *error)
{
    mc_mixture *m = mc->mixture = calloc(1, sizeof *m);
    if (!m)
        return OUT_OF_MEMORY(error);
    m->species = (unsigned)system->species;
    TRY(allocate(m, system->particles, error));
    TRY(take_species(m, system, error));
    TRY(mc_bonds_open(&m->bonds, system, mc->pair.range, error));
    for (int kind = 0; kind < MC_CHAIN_MOVES; kind++)
        m->chain_moves[kind].reach = fmin(FIRST_REACH, m->bonds.longest_strand);
    TRY(mc_choose_mixture_shell(mc, error));
    set_steps(mc, system->walls);
    TRY(mc_cells_open(&mc->cells, system->particles, mc->sides, 1 + mc->shell, error));
    TRY(mc_solids_open(&m->solids, mc, system, error));
    for (int32_t i = 0; i < mc->particles; i++)
        TRY(place(mc, i, system->positions[i], error));
    if (mc->shell > 0 && mc_mixture_totals(mc).energy * 2 * mc->particles > MC_HIGHEST_ENERGY)
        return FAIL(error, SHSD_BAD_INPUT, "some hard cores overlap at the start");
    return SHSD_OK;
}

void mc_mixture_close(mc_mixture *m)
{
    if (!m)
        return;
    mc_solids_close(&m->solids);
    mc_bonds_close(&m->bonds);
    free(m->marks);
    free(m->group);
    free(m->weights);
    free(m->distances);
    free(m->partners);
    free(m->places);
    free(m->species_of);
    free(m->pairs);
    free(m);
}

shsd_status mc_free_the_species(shsd_mc *mc, const double *chemical_potentials, shsd_error *error)
{
    mc_mixture *m = mc->mixture;
    if (!m || m->species < 2 || m->bonds.unbonded_count == 0)
        return FAIL(error, SHSD_BAD_INPUT,
                    "the semi-grand ensemble needs several species, and particles with no bond");
    memcpy(m->chemical_potentials, chemical_potentials, m->species * sizeof(double));
    m->semi_grand = true;
    return SHSD_OK;
}
