/* The options of a simulation, as the user gave them. Zero stands for the default throughout, so
 * code in this tree may write (shsd_options){.phi = 1, .chi = 1, .particles = 1000}. */
#ifndef CONFIG_OPTIONS_H
#define CONFIG_OPTIONS_H

#include "config/option.h"
#include "engine/engine.h"

typedef enum { ENGINE_FAST, ENGINE_REFERENCE, ENGINE_EXACT, ENGINE_GRID } engine_kind;
typedef enum { UNITS_OF_BOTH, UNITS_OF_TABLE, UNITS_OF_START } units_scope;
typedef enum { BEAD_NO_SLIP, BEAD_SLIP } bead_surface_kind;

/* What `shsd theory` is asked beyond the state. */
typedef struct {
    double wavenumber;
    double frequency, lag; /* NaN from shsd_options_create, since 0 is a value of each */
    double shear_viscosity, longitudinal_viscosity, thermal_conductivity; /* 0 for Enskog's */
} theory_query;

/* An obstacle from shsd_options_add_obstacle(), or from a checkpoint. */
typedef struct {
    double (*function)(double x, double y, double z, const void *context);
    const void *context;
    double spacing;
    const struct sampled_shape *sampled; /* if set, it is borrowed, and stands for the function */
} user_shape;

enum { MOST_USER_SHAPES = 8 };

typedef struct shsd_options {
    /* The fluid */
    double phi, density;               /* one of the two */
    double chi;                        /* NaN from shsd_options_create, since 0 is free flight */
    char potential[OPTION_TEXT];       /* "linear" (or empty), "quadratic" or FILE[:KEYWORD] */
    const struct potential *tabulated; /* if set, it is borrowed, and `potential` only names it */
    struct {
        potential_function *function;
        const void *context;
        double range;
    } user_potential;              /* from shsd_options_set_potential() */
    double table_kt, table_length; /* kT and D in the units of the table and the start file */
    units_scope table_units_of;
    char table_columns[OPTION_TEXT]; /* "R,U" or "R,U,F" */
    kernel_kind kernel;
    rule_kind rule;
    double maxwell_chi;

    /* Mixtures and chains. The lists have the form NAME:VALUE,... or NAME-NAME:VALUE,... */
    char species[OPTION_TEXT], masses[OPTION_TEXT];
    char pair_chi[OPTION_TEXT], pair_range[OPTION_TEXT], pair_potential[OPTION_TEXT];
    uint64_t chains, chain_length;
    char chain_sequence[OPTION_TEXT];
    double bond_stiffness, bond_length;

    /* The box and the start */
    uint64_t particles; /* this or the box */
    vec box;
    char start[OPTION_TEXT]; /* "random" (or empty), a lattice's name or a file's */
    bool positions_only; /* no option: the start's velocities will not be used, so get no note */
    bool keep_start;
    uint64_t per_site;       /* of the lattice */
    double crystal_fraction; /* of the box, that the lattice fills */
    double temperature;
    vec boost;
    uint64_t seed; /* 1 from shsd_options_create */

    /* The walls and the force */
    surface_kind walls, upper_wall; /* the second, if it is not like the lower */
    vec lower_wall_velocity, upper_wall_velocity;
    double lower_wall_temperature, upper_wall_temperature;
    vec force;
    double shear_rate;

    /* The obstacles */
    char obstacle[OPTION_LINES];              /* a line each */
    user_shape user_shapes[MOST_USER_SHAPES]; /* for the lines that read "function", in turn */
    surface_kind obstacle_surface;

    /* The beads */
    double bead_radius; /* of contact, R + D_s/2; 0 for none */
    uint64_t beads;
    double bead_mass, bead_fluid_diameter;
    bead_surface_kind bead_surface;
    bool bead_held;
    vec bead_force;

    /* The method */
    engine_kind engine;
    double dt;
    bool grid_shift, displacement; /* of the grid engine */
    simd_kind simd;
    uint64_t threads;
    const struct team *team; /* the ranks that share the world; only the program sets it */

    /* These two are no options, and are not stored. Only validation cases set them. */
    reference_variant variant;
    double displacement_diameter; /* in place of sqrt(chi), as if a particle had another weight */

    /* What is measured */
    char measure[OPTION_TEXT]; /* names of observers, separated by commas */
    double
        shortest_time; /* that the caller must resolve, or 0; it is no option, and is not stored */
    double sample_every;                /* the time between their samples */
    double max_distance, bin_width;     /* of g(r) */
    double max_wavenumber, shell_width; /* of S(k) */
    uint64_t slabs;                     /* of the profiles */
    double max_lag;                     /* of C(t) */
    char waves[OPTION_TEXT];            /* of the spectrum, as are the next two */
    double segment;
    uint64_t cells;
    double site_radius; /* of a crystal's sites */
    double bead_profile_depth, bead_profile_bin;
    vec field_grid;
    double fields_every;

    theory_query query; /* see theory_options.h */

    const option *decimal_comma; /* the last that shsd_options_set() read with one, or NULL */
} shsd_options;

/* Their names, limits and help. */
extern const option simulation_options[];

/* The names of those that say which fluid is meant. */
#define STATE_OPTIONS "phi density chi potential table-kt table-length table-columns"

/* As shsd_options_create() makes them. */
shsd_options options_unset(void);

/* The options that are not zero, and chi unless it is NaN, as words for a shell and always in one
 * order: "--phi 1 --chi 1 --particles 1000". It is cut short if `size` is too small. */
enum { OPTIONS_DESCRIPTION = 3 * OPTION_LINES }; /* a size that is enough */
void options_describe(const shsd_options *options, char *text, size_t size);

/* Refuses the first of simulation_options that is given and is not in the list `taken`. */
shsd_status options_refuse_others(const shsd_options *options, const char *taken, const char *taker,
                                  shsd_error *error);

/* Whether every one of simulation_options is the same in both. */
bool options_agree(const shsd_options *one, const shsd_options *other);

/* Adds one word to `text`, quoted for a shell if it needs to be. */
void append_quoted(char *text, size_t size, const char *word);

#endif
