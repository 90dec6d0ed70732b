/* A new option is a field in options.h and a line in this table. */
#include "config/options.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/status.h"
#include "config/observers.h"
#include "config/solids.h"
#include "config/species_list.h"
#include "config/start.h"

static const char *const engines[] = {[ENGINE_FAST] = "fast",
                                      [ENGINE_REFERENCE] = "reference",
                                      [ENGINE_EXACT] = "exact",
                                      [ENGINE_GRID] = "grid",
                                      NULL};
static const char *const kernels[] = {"",
                                      [KERNEL_SHSD] = "shsd",
                                      [KERNEL_MAXWELL] = "maxwell",
                                      [KERNEL_TRADITIONAL] = "traditional",
                                      [KERNEL_APPROACHING] = "approaching",
                                      NULL};
static const char *const rules[] = {
    "", [RULE_HARD_SPHERE] = "hard-sphere", [RULE_ISOTROPIC] = "isotropic", NULL};
static const char *const walls[] = {[SURFACE_NONE] = "",
                                    [SURFACE_THERMAL] = "thermal",
                                    [SURFACE_SPECULAR] = "specular",
                                    [SURFACE_BOUNCE_BACK] = "bounce-back",
                                    NULL};
static const char *const scopes[] = {
    [UNITS_OF_BOTH] = "both", [UNITS_OF_TABLE] = "table", [UNITS_OF_START] = "start", NULL};
static const char *const surfaces[] = {[BEAD_NO_SLIP] = "no-slip", [BEAD_SLIP] = "slip", NULL};
static const char *const instruction_sets[] = {[SIMD_AUTO] = "auto",
                                               [SIMD_NONE] = "none",
                                               [SIMD_AVX2] = "avx2",
                                               [SIMD_AVX512] = "avx512",
                                               NULL};

const option simulation_options[] = {
    {"phi", REAL(shsd_options, phi, 1e-18, 1e3), HELP("X", "the volume fraction, pi n / 6")},
    {"density", REAL(shsd_options, density, 1e-18, 1e3),
     HELP("N", "the number density n, instead of --phi")},
    {"chi", REAL(shsd_options, chi, 0, INFINITY),
     HELP("X", "the strength of collisions: 0 is free flight, inf hard spheres")},
    {"potential", TEXT(shsd_options, potential),
     HELP("SHAPE", "linear, u = 3 chi (1 - r) (the default); quadratic; or FILE[:KEYWORD]")},
    {"table-kt", REAL(shsd_options, table_kt, 1e-30, 1e30),
     HELP("X", "kT in the units of the table and of the start file (default: 1)")},
    {"table-length", REAL(shsd_options, table_length, 1e-30, 1e30),
     HELP("X", "D in the units of the table and of the start file (default: 1)")},
    {"table-units-of", CHOICE(shsd_options, table_units_of, scopes),
     HELP("WHICH", "the file that has those units, if the other is in kT and D (default: both)")},
    {"table-columns", TEXT(shsd_options, table_columns),
     HELP("LIST", "the table's columns of r, u and any force, by name or number, as in 1,6")},
    {"kernel", CHOICE(shsd_options, kernel, kernels),
     HELP("NAME", "the rate at which a pair collides (default: shsd, or traditional on the grid)")},
    {"rule", CHOICE(shsd_options, rule, rules),
     HELP("NAME", "what a collision does (default: the kernel's usual rule)")},
    {"maxwell-chi", REAL(shsd_options, maxwell_chi, 0, 1e4),
     HELP("X", "the strength of Maxwell collisions on top of the kernel's")},

    {"species", TEXT(shsd_options, species), .check = check_species_list,
     HELP("A:X,B:Y", "names, and their shares of the particles that are in no chain")},
    {"masses", TEXT(shsd_options, masses), .check = check_mass_list,
     HELP("A:X,B:Y", "of the species (default: 1)")},
    {"pair-chi", TEXT(shsd_options, pair_chi), .check = check_pair_chi_list,
     HELP("A-B:X,...", "the strength of pairs of species (default: --chi)")},
    {"pair-range", TEXT(shsd_options, pair_range), .check = check_pair_range_list,
     HELP("A-B:X,...", "the range of their built-in cores (default: 1)")},
    {"pair-potential", TEXT(shsd_options, pair_potential), .check = check_pair_potential_list,
     HELP("A-B:FILE,...", "their potentials (default: --potential)")},
    {"chains", WHOLE(shsd_options, chains, 1, 1e8),
     HELP("N", "make linear chains of some of the particles; any others are solvent")},
    {"chain-length", WHOLE(shsd_options, chain_length, 2, 1e8),
     HELP("M", "the monomers of a chain, which are of the first species")},
    {"chain-sequence", TEXT(shsd_options, chain_sequence),
     HELP("A10B10", "the blocks of a copolymer, instead of --chain-length")},
    {"bond-stiffness", REAL(shsd_options, bond_stiffness, 1e-3, 1e6),
     HELP("K", "of a bond, whose u is K (r - R0)^2 / 2 (default: 4)")},
    {"bond-length", REAL(shsd_options, bond_length, 0, 1e3),
     HELP("R0", "of a bond at rest (default: 0)")},

    {"particles", WHOLE(shsd_options, particles, 2, 2e9),
     HELP("N", "how many, in the cube that has exactly the asked density")},
    {"box", SIDES(shsd_options, box, 1e-3, 1e6),
     HELP("L[,LY,LZ]", "the sides of the box, instead of --particles")},
    {"start", TEXT(shsd_options, start), .check = check_start_name,
     HELP("NAME", "random (the default), slab, fcc, bcc, or an XYZ, LAMMPS dump or data file")},
    {"keep-start", FLAG(shsd_options, keep_start),
     HELP(NULL, "use the start file's velocities as they are, with no warm-up by default")},
    {"per-site", WHOLE(shsd_options, per_site, 1, 1e4),
     HELP("N", "the particles on each site of the lattice (default: 1)")},
    {"crystal-fraction", REAL(shsd_options, crystal_fraction, 1e-6, 1),
     HELP("X", "the part of the box that starts as crystal, beside fluid (default: 1)")},
    {"temperature", REAL(shsd_options, temperature, 1e-6, 1e6),
     HELP("X", "kT at the start (default: 1)")},
    {"boost", VECTOR(shsd_options, boost, -1e3, 1e3),
     HELP("VX,VY,VZ", "a velocity added to every particle")},
    {"seed", WHOLE(shsd_options, seed, 0, 0x1p64),
     HELP("N", "the seed of the random numbers (default: 1)")},

    {"walls", CHOICE(shsd_options, walls, walls),
     HELP("KIND", "walls at y = 0 and y = LY (default: a periodic box)")},
    {"upper-wall", CHOICE(shsd_options, upper_wall, walls),
     HELP("KIND", "the wall at y = LY, if it is of another kind")},
    {"lower-wall-velocity", VECTOR(shsd_options, lower_wall_velocity, -1e3, 1e3),
     HELP("VX,0,VZ", "at which the wall at y = 0 slides")},
    {"upper-wall-velocity", VECTOR(shsd_options, upper_wall_velocity, -1e3, 1e3),
     HELP("VX,0,VZ", "at which the wall at y = LY slides")},
    {"lower-wall-temperature", REAL(shsd_options, lower_wall_temperature, 1e-6, 1e6),
     HELP("X", "kT of a thermal wall at y = 0 (default: --temperature)")},
    {"upper-wall-temperature", REAL(shsd_options, upper_wall_temperature, 1e-6, 1e6),
     HELP("X", "kT of a thermal wall at y = LY (default: --temperature)")},
    {"force", VECTOR(shsd_options, force, -1e3, 1e3),
     HELP("FX,FY,FZ", "a force on every particle")},
    {"shear-rate", REAL(shsd_options, shear_rate, -1e3, 1e3),
     HELP("G", "steady shear, by Lees-Edwards boundaries: flow along x, gradient along y")},

    {"obstacle", TEXT(shsd_options, obstacle), .check = check_obstacles, .repeats = true,
     HELP("SHAPE", "sphere:X,Y,Z,R, cylinder:X,Y,R, block:X0,Y0,Z0,X1,Y1,Z1 or pipe:Y,Z,R")},
    {"obstacle-surface", CHOICE(shsd_options, obstacle_surface, walls),
     HELP("KIND", "how obstacles turn particles back (default: thermal)")},

    {"bead-radius", REAL(shsd_options, bead_radius, 1e-3, 1e5),
     HELP("A", "add a bead, whose centre the particles come no nearer than A")},
    {"beads", WHOLE(shsd_options, beads, 1, 1e5), HELP("N", "how many beads (default: 1)")},
    {"bead-mass", REAL(shsd_options, bead_mass, 1e-6, 1e12),
     HELP("M", "of each bead (default: that of the fluid in a sphere of radius A)")},
    {"bead-surface", CHOICE(shsd_options, bead_surface, surfaces),
     HELP("KIND", "how a bead turns particles back (default: no-slip)")},
    {"bead-fluid-diameter", REAL(shsd_options, bead_fluid_diameter, 1e-9, 1e5),
     HELP("X", "a particle's, as beads see it; two beads touch at 2A - X (default: 0.25)")},
    {"bead-held", FLAG(shsd_options, bead_held), HELP(NULL, "keep the beads where they start")},
    {"bead-force", VECTOR(shsd_options, bead_force, -1e6, 1e6),
     HELP("FX,FY,FZ", "a force on each bead, which the opposite force on the fluid balances")},

    {"engine", CHOICE(shsd_options, engine, engines),
     HELP("NAME", "the method of simulation (default: fast; exact in compare)")},
    {"dt", REAL(shsd_options, dt, 1e-12, 1e3),
     HELP("X", "the time step (default: chosen from the state)")},
    {"grid-shift", FLAG(shsd_options, grid_shift),
     HELP(NULL, "shift the grid engine's cells at random in each step")},
    {"displacement", FLAG(shsd_options, displacement),
     HELP(NULL, "make the grid engine the Consistent Boltzmann Algorithm")},
    {"simd", CHOICE(shsd_options, simd, instruction_sets),
     HELP("NAME", "the instruction set; results do not depend on it (default: auto)")},
    {"threads", WHOLE(shsd_options, threads, 1, 1024),
     HELP("N", "the most threads to use; results do not depend on it")},

    {"measure", TEXT(shsd_options, measure), .check = check_observer_names,
     HELP("LIST", "further observables, with commas between")},
    {"sample-every", REAL(shsd_options, sample_every, 1e-12, 1e12), .serves = "",
     HELP("T", "the time between their samples")},
    {"max-distance", REAL(shsd_options, max_distance, 1e-6, 1e6),
     SERVES("pair-correlation", "reach"), HELP("R", "where g(r) ends, within half the box")},
    {"bin-width", REAL(shsd_options, bin_width, 1e-6, 1e6), SERVES("pair-correlation", "bin_width"),
     HELP("X", "the width of g(r)'s bins")},
    {"max-wavenumber", REAL(shsd_options, max_wavenumber, 1e-6, 1e6),
     SERVES("structure-factor", "max_wavenumber"), HELP("K", "where S(k) ends")},
    {"shell-width", REAL(shsd_options, shell_width, 1e-6, 1e6),
     SERVES("structure-factor", "shell_width"), HELP("X", "the width of S(k)'s shells")},
    {"slabs", WHOLE(shsd_options, slabs, 1, 2000), SERVES("profiles", "slabs"),
     HELP("N", "into how many the profiles cut the box along y")},
    {"max-lag", REAL(shsd_options, max_lag, 1e-12, 1e12),
     SERVES("velocity-autocorrelation", "longest_lag"), HELP("T", "where C(t) ends")},
    {"waves", TEXT(shsd_options, waves), SERVES("spectrum", "waves"),
     HELP("LIST", "the spectrum's, as periods N along the longest side or NX:NY:NZ (default: 1)")},
    {"segment", REAL(shsd_options, segment, 1e-12, 1e15), SERVES("spectrum", "segment"),
     HELP("T", "the length of its segments; frequencies are 2 pi / T apart")},
    {"cells", WHOLE(shsd_options, cells, 3, 1e6), SERVES("spectrum", "cells"),
     HELP("N", "average its fields in N cells a side first, as the paper does")},
    {"site-radius", REAL(shsd_options, site_radius, 1e-6, 1e6), SERVES("crystal", "site_radius"),
     HELP("R", "how near particles must be to share a site (default: 0.6)")},
    {"bead-profile-depth", REAL(shsd_options, bead_profile_depth, 1e-6, 1e6),
     SERVES("bead-profile", "depth"), HELP("X", "how far from a bead's surface its profile ends")},
    {"bead-profile-bin", REAL(shsd_options, bead_profile_bin, 1e-6, 1e6),
     SERVES("bead-profile", "shell_depth"), HELP("X", "the width of that profile's shells")},
    {"field-grid", SIDES(shsd_options, field_grid, 1, 1e4), SERVES("fields", "grid"),
     HELP("NX,NY,NZ", "the cells of the fields along each axis (default: about D wide)")},
    {"fields-every", REAL(shsd_options, fields_every, 1e-12, 1e15), SERVES("fields", "window"),
     HELP("T", "write the fields' mean over each time T (default: one mean over the run)")},
    {0},
};

shsd_options options_unset(void)
{
    return (shsd_options){.chi = NAN, .seed = 1, .query = {.frequency = NAN, .lag = NAN}};
}

bool options_agree(const shsd_options *one, const shsd_options *other)
{
    for (const option *o = simulation_options; o->name; o++)
        if (strcmp(option_value(o, one).text, option_value(o, other).text) != 0)
            return false;
    return true;
}

static void append(char *text, size_t size, const char *more)
{
    size_t used = strlen(text);
    snprintf(text + used, size - used, "%s", more);
}

void append_quoted(char *text, size_t size, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789%+,-./:=_";
    const char *quote = word[strspn(word, plain)] ? "'" : "";
    append(text, size, quote);
    for (; *word; word++)
        append(text, size, *word == '\'' ? "'\\''" : (char[]){*word, 0});
    append(text, size, quote);
}

/* Zero is a value of chi like any other, so there NaN marks the default. */
static bool is_given(const option *o, const shsd_options *options)
{
    return o->offset == offsetof(shsd_options, chi) ? !isnan(options->chi)
                                                    : !option_is_zero(o, options);
}

shsd_status options_refuse_others(const shsd_options *options, const char *taken, const char *taker,
                                  shsd_error *error)
{
    for (const option *o = simulation_options; o->name; o++)
        if (is_given(o, options) && !is_listed(o->name, taken))
            return FAIL(error, SHSD_BAD_INPUT, "--%s is not an option of %s", o->name, taker);
    return SHSD_OK;
}

static void append_option(char *text, size_t size, const option *o, const char *value)
{
    append(text, size, *text ? " --" : "--");
    append(text, size, o->name);
    if (o->kind == AS_FLAG)
        return;
    append(text, size, strncmp(value, "--", 2) == 0 ? "=" : " ");
    append_quoted(text, size, value);
}

void options_describe(const shsd_options *options, char *text, size_t size)
{
    if (size == 0)
        return;
    *text = 0;
    for (const option *o = simulation_options; o->name; o++) {
        if (!is_given(o, options))
            continue;
        option_text value = option_value(o, options);
        const char *ends = o->repeats ? "\n" : "";
        char *rest = NULL;
        for (char *word = strtok_r(value.text, ends, &rest); word;
             word = strtok_r(NULL, ends, &rest))
            append_option(text, size, o, word);
    }
}
