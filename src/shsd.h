/* libshsd: Stochastic Hard-Sphere Dynamics (Donev, Alder and Garcia, arXiv:0908.0510).
 *
 * Set options, create a simulation from them, run it, and read its results. Units are
 * D = m = kT = 1. The library never prints or exits, and separate simulations may run at once
 * in separate threads. Any output may be NULL. A NULL handle or name is
 * SHSD_BAD_INPUT, or gives NaN, 0 or NULL where there is no status. Every *_free accepts NULL. */
#ifndef SHSD_H
#define SHSD_H

#include "shsd_base.h"

#ifdef __cplusplus
extern "C" {
#endif

SHSD_API const char *shsd_version(void);

/* ---- Options: those of `shsd run` that describe the simulation, without the dashes. ---- */

typedef struct shsd_options shsd_options;

SHSD_API shsd_status shsd_options_create(shsd_options **options, shsd_error *error);
SHSD_API void shsd_options_free(shsd_options *options);

/* Their names by index, and NULL after the last; a line on what one means; and the words that it
 * takes, likewise by index, if it takes only those. */
SHSD_API const char *shsd_option_name(size_t index);
SHSD_API const char *shsd_option_help(const char *name);
SHSD_API const char *shsd_option_choice(const char *name, size_t index);

/* A refused value leaves the option as it was. Text is read alike in every locale. */
SHSD_API shsd_status shsd_options_set(shsd_options *options, const char *name, const char *value,
                                      shsd_error *error);
SHSD_API shsd_status shsd_options_set_number(shsd_options *options, const char *name, double value,
                                             shsd_error *error);

/* A pair potential of your own, in place of "chi" and "potential": u(r) in kT, for r from 0 to the
 * range. In a core it may be INFINITY. shsd_create() makes a table of it, so the context need last
 * only until then. A NULL function takes it back. */
typedef double shsd_potential_function(double r, const void *context);
SHSD_API shsd_status shsd_options_set_potential(shsd_options *options, shsd_potential_function *u,
                                                const void *context, double range,
                                                shsd_error *error);

/* One more obstacle, of any shape: a signed distance, which is negative in the solid. It may fall
 * short of the true distance, but not be steeper. shsd_create() samples it, from the caller's
 * thread, on a grid of this spacing (0 for 0.25), so the context need last only until then. */
typedef double shsd_distance_function(double x, double y, double z, const void *context);
SHSD_API shsd_status shsd_options_add_obstacle(shsd_options *options,
                                               shsd_distance_function *distance,
                                               const void *context, double spacing,
                                               shsd_error *error);

/* ---- Simulations ---- */

typedef struct shsd_simulation shsd_simulation;

/* Checks the options as a whole and places the particles. The options may be freed afterwards. */
SHSD_API shsd_status shsd_create(const shsd_options *options, shsd_simulation **simulation,
                                 shsd_error *error);
SHSD_API void shsd_free(shsd_simulation *simulation);

/* What the user should be told about this set-up: note 0, 1, ..., and NULL after the last. */
SHSD_API const char *shsd_note(const shsd_simulation *simulation, size_t index);

/* Both take `steps` time steps; only shsd_run measures. How a run is cut into calls makes no
 * difference, and no time correlation spans steps that were not measured. After a failure the
 * simulation can only be read and freed. */
SHSD_API shsd_status shsd_warm_up(shsd_simulation *simulation, uint64_t steps, shsd_error *error);
SHSD_API shsd_status shsd_run(shsd_simulation *simulation, uint64_t steps, shsd_error *error);

SHSD_API size_t shsd_particle_count(const shsd_simulation *simulation);
SHSD_API double shsd_phi(const shsd_simulation *simulation);
SHSD_API double shsd_time_step(const shsd_simulation *simulation);
SHSD_API uint64_t shsd_step_count(const shsd_simulation *simulation); /* with the warm-up's */
SHSD_API void shsd_box(const shsd_simulation *simulation, double sides[3]);
SHSD_API bool shsd_is_periodic(const shsd_simulation *simulation, unsigned axis); /* x is 0 */

/* Under --shear-rate, how far along x the image above is displaced: at most half the box's length
 * either way. Otherwise zero. */
SHSD_API double shsd_shear_offset(const shsd_simulation *simulation);

/* The kT in whose units the results are: that of the start, or of velocities that were set. */
SHSD_API double shsd_temperature(const shsd_simulation *simulation);

/* The whole number of steps that `shsd run` takes for that time. */
SHSD_API shsd_status shsd_steps_in(const shsd_simulation *simulation, double time, uint64_t *steps,
                                   shsd_error *error);

/* A warm-up time after which a fluid has forgotten its start, as far as its observers can see;
 * zero with "keep-start". */
SHSD_API double shsd_settling_time(const shsd_simulation *simulation);

/* Each array takes x, y and z for every particle, in the order of their ids, or is NULL.
 * `positions` lie in the box; `unwrapped` ones keep count of its crossings. */
SHSD_API void shsd_particles(const shsd_simulation *simulation, double *positions,
                             double *unwrapped, double *velocities);

/* The names of the species: 0, 1, ..., and NULL after the last. A pure fluid has none. */
SHSD_API const char *shsd_species_name(const shsd_simulation *simulation, size_t index);

/* For every particle, in the order of their ids: that index, or 0 in a pure fluid; and its mass. */
SHSD_API void shsd_species(const shsd_simulation *simulation, uint32_t *species, double *masses);

/* Returns the number of bonds, so call it first with no arrays. Each has two ids in `ends`, and
 * the energy stiffness (r - length)^2 / 2. */
SHSD_API size_t shsd_bonds(const shsd_simulation *simulation, uint32_t *ends, double *stiffness,
                           double *length);

/* As shsd_particles(), for the beads, of which there may be none. */
SHSD_API size_t shsd_bead_count(const shsd_simulation *simulation);
SHSD_API void shsd_beads(const shsd_simulation *simulation, double *positions, double *unwrapped,
                         double *velocities);

/* Sets them from such arrays; one that is NULL is left as it is. They are used as given, and
 * positions are wrapped into the box. A bond joins the nearest images, unless the positions are
 * unwrapped ones or have not changed. A state that is refused changes nothing. The averages go on,
 * no time correlation spans the change, and the balances below begin again. */
SHSD_API shsd_status shsd_set_particles(shsd_simulation *simulation, const double *positions,
                                        const double *velocities, shsd_error *error);
SHSD_API shsd_status shsd_set_beads(shsd_simulation *simulation, const double *positions,
                                    const double *velocities, shsd_error *error);

/* Of every particle's id, position and velocity, whatever their order, and of the beads'. */
SHSD_API uint64_t shsd_state_hash(const shsd_simulation *simulation);

/* What the fluid has received from a wall or the force since the start, warm-up included. Later
 * versions may know more sources; one that is unknown or absent has given nothing. */
typedef enum {
    SHSD_LOWER_WALL = 0,
    SHSD_UPPER_WALL = 1,
    SHSD_BODY_FORCE = 2,
    SHSD_BEAD_FORCE = 3, /* that pulls or holds the beads; free beads count with the fluid */
    SHSD_THERMOSTAT = 4, /* of a sheared box, or a driven one with beads */
    SHSD_OBSTACLES = 5,
    SHSD_SHEAR = 6 /* the work of the sliding images of the box */
} shsd_source;
SHSD_API void shsd_received(const shsd_simulation *simulation, shsd_source source,
                            double momentum[3], double *energy);

/* The share of one obstacle in SHSD_OBSTACLES. Index 0 is obstacle_1 of the results. */
SHSD_API void shsd_received_from_obstacle(const shsd_simulation *simulation, size_t index,
                                          double momentum[3], double *energy);

/* The changes since the start that those sources do not explain: in kinetic energy, as a fraction
 * of the thermal energy then; and in momentum, as its size over N sqrt(m kT). */
SHSD_API double shsd_energy_drift(const shsd_simulation *simulation);
SHSD_API double shsd_momentum_drift(const shsd_simulation *simulation);

/* ---- Checkpoints: the files of `shsd run --checkpoint`. ---- */

/* Replaces an older checkpoint only once the new one is whole, and never any other file. It is
 * SHSD_IO_ERROR if another run is writing the file, or has replaced it since this simulation last
 * loaded or saved it. */
SHSD_API shsd_status shsd_save(shsd_simulation *simulation, const char *path, shsd_error *error);

/* A simulation that goes on just as the saved one would, with any number of threads; 0 is the
 * default number. It needs no other file. */
SHSD_API shsd_status shsd_load(const char *path, unsigned threads, shsd_simulation **simulation,
                               shsd_error *error);

/* ---- Results: a snapshot of the averages so far, which outlives its simulation. ---- */

typedef struct shsd_results shsd_results;

SHSD_API shsd_status shsd_results_create(const shsd_simulation *simulation, shsd_results **results,
                                         shsd_error *error);
SHSD_API void shsd_results_free(shsd_results *results);

/* What the user should be told about them: note 0, 1, ..., and NULL after the last. */
SHSD_API const char *shsd_results_note(const shsd_results *results, size_t index);

/* Single numbers, such as "compressibility_factor". Names are listed by index, NULL after the
 * last. */
SHSD_API const char *shsd_number_name(const shsd_results *results, size_t index);
SHSD_API shsd_status shsd_number(const shsd_results *results, const char *name,
                                 shsd_estimate *number, shsd_error *error);

/* Curves, such as "pair_correlation". The arrays belong to `results`. */
SHSD_API const char *shsd_curve_name(const shsd_results *results, size_t index);
SHSD_API shsd_status shsd_curve(const shsd_results *results, const char *name, size_t *points,
                                const double **x, const shsd_estimate **y, shsd_error *error);

/* ---- The fields of "measure": the mean so far, or with "fields-every" the last whole one. ---- */

/* Such as "density", "velocity" and "velocity_error", by index; NULL after the last. */
SHSD_API const char *shsd_field_name(const shsd_simulation *simulation, size_t index);

/* `shape` takes the cells along x, y and z, and the components of a cell, 1 or 3. `values` takes
 * as many numbers as their product, in the order [z][y][x][component], with NaN for no value. */
SHSD_API shsd_status shsd_field(const shsd_simulation *simulation, const char *name,
                                size_t shape[4], double *values, shsd_error *error);

/* ---- The rules of `shsd run --precision` and `--extrapolate` ---- */

/* When to stop, so that a result's standard error is at most `precision` times its value, and its
 * error bar is not one that came out small by chance. Give it the result after `steps` measured
 * steps, at first 0, with *forecast_made at first false. It returns the steps in all at which to
 * ask again, or `steps` itself when the run is long enough. */
SHSD_API uint64_t shsd_precision_next_look(shsd_estimate so_far, double precision, uint64_t steps,
                                           bool *forecast_made);

/* About how many steps that will take in all. */
SHSD_API double shsd_precision_forecast(shsd_estimate so_far, double precision, uint64_t steps);

enum { SHSD_STEP_RATIO = 3 };

/* An independent twin of `coarse`, from the same options, with a step that is SHSD_STEP_RATIO times
 * shorter. Give it so many times the steps. It has no observers of your own. */
SHSD_API shsd_status shsd_create_finer(const shsd_options *options, const shsd_simulation *coarse,
                                       shsd_simulation **finer, shsd_error *error);

/* Their results in the limit of a vanishing step. */
SHSD_API shsd_status shsd_results_extrapolated(const shsd_simulation *coarse,
                                               const shsd_simulation *finer, shsd_results **results,
                                               shsd_error *error);

/* ---- The numbers of `shsd theory` and `shsd mc`, as results. Each takes its command's options,
 * and refuses any other. The pieces that they are made of are in shsd_theory.h. ---- */

/* The errors are 0. */
SHSD_API shsd_status shsd_predict(const shsd_options *options, shsd_results **results,
                                  shsd_error *error);

/* What `shsd design` prints for a sound speed and a shear viscosity. */
SHSD_API shsd_status shsd_predict_design(double sound_speed, double viscosity,
                                         shsd_results **results, shsd_error *error);

typedef struct shsd_monte_carlo shsd_monte_carlo;

SHSD_API shsd_status shsd_monte_carlo_create(const shsd_options *options, shsd_monte_carlo **chain,
                                             shsd_error *error);
SHSD_API void shsd_monte_carlo_free(shsd_monte_carlo *chain);
SHSD_API const char *shsd_monte_carlo_note(const shsd_monte_carlo *chain, size_t index);

/* The warm-up that the command takes by default before so many measured sweeps. */
SHSD_API uint64_t shsd_monte_carlo_usual_warm_up(uint64_t sweeps);

/* A sweep is one trial move a particle. How the sweeps are cut into calls makes no difference. */
SHSD_API shsd_status shsd_monte_carlo_warm_up(shsd_monte_carlo *chain, uint64_t sweeps,
                                              shsd_error *error);
SHSD_API shsd_status shsd_monte_carlo_run(shsd_monte_carlo *chain, uint64_t sweeps,
                                          shsd_error *error);
SHSD_API shsd_status shsd_monte_carlo_results(const shsd_monte_carlo *chain, shsd_results **results,
                                              shsd_error *error);

/* ---- Observers of your own: rows of numbers, whose means get error bars. ---- */

/* It belongs to its simulation, and ends with it. */
typedef struct shsd_observer shsd_observer;

/* The second particle lost what the first gained. Only the library makes one of these, so later
 * versions may add fields at the end. */
typedef struct {
    double position[3];      /* of the first particle */
    double separation[3];    /* from the second particle to the first */
    double impulse[3];       /* the momentum that the first gained */
    double energy;           /* the kinetic energy that the first gained */
    double velocities[2][3]; /* of the two, afterwards */
} shsd_collision;

/* Sees the collisions of the fluid's pairs one at a time, but from any thread and in any order. So
 * it adds with shsd_tally(), whose sums are exact, and calls nothing else of this simulation. */
typedef void shsd_collision_function(const shsd_collision *collision, shsd_observer *tallies,
                                     void *context);
SHSD_API void shsd_tally(shsd_observer *tallies, size_t column, double term);

/* Completes a row, in the thread that called shsd_run(). Each column comes holding its tally per
 * unit time since the last row. It may read the simulation, as with shsd_particles(). */
typedef void shsd_sample_function(const shsd_simulation *simulation, double *row, void *context);

/* From now on shsd_run() adds a row after each `every` steps. One of the functions may be NULL.
 * After shsd_load(), call it again for each observer that was saved, and its averages go on. */
SHSD_API shsd_status shsd_observe(shsd_simulation *simulation, const char *name, size_t columns,
                                  uint64_t every, shsd_collision_function *on_collision,
                                  shsd_sample_function *on_sample, void *context,
                                  shsd_observer **handle, shsd_error *error);

/* NaN if there is no such column, or no row yet. */
SHSD_API shsd_estimate shsd_observer_mean(const shsd_observer *handle, size_t column);

/* A smooth function of the columns' means, such as a ratio. Its error allows for their moving
 * together. */
typedef double shsd_means_function(const double *means, const void *context);
SHSD_API shsd_status shsd_observer_derive(const shsd_observer *handle,
                                          shsd_means_function *function, const void *context,
                                          shsd_estimate *result, shsd_error *error);

/* ---- Frames: the particles at one moment, from any source, as arrays with names. ----
 *
 *   "positions", "velocities"  x, y and z of each particle. Positions may lie outside the box.
 *   "unwrapped", "images"      likewise: positions that count the box's crossings, or those counts
 *   "ids", "masses"            one for each particle
 *   "species"                  likewise: a whole number. A file's are numbered in order, from 1.
 *   "box", "periodic"          three sides, from the origin; and for each 1, or 0 if it is closed
 *   "time", "step"             one number
 *   "obstacle_volume"          one number, only among obstacles: what they take from the box
 *
 * Later versions may know more names. */

typedef struct shsd_frame shsd_frame;

SHSD_API shsd_status shsd_frame_create(shsd_frame **frame, shsd_error *error);
SHSD_API void shsd_frame_free(shsd_frame *frame);

/* Copies `count` finite numbers; with none it removes the array. A refusal changes nothing. */
SHSD_API shsd_status shsd_frame_set(shsd_frame *frame, const char *name, const double *values,
                                    size_t count, shsd_error *error);

/* NULL, with a count of 0, if the frame has none. The array lasts until the frame is changed. */
SHSD_API const double *shsd_frame_get(const shsd_frame *frame, const char *name, size_t *count);

/* The names that this version knows: 0, 1, ..., and NULL after the last. */
SHSD_API const char *shsd_frame_array_name(size_t index);

/* ---- Trajectories: XYZ files and LAMMPS dumps, plain or compressed. ---- */

typedef struct shsd_reader shsd_reader;

SHSD_API shsd_status shsd_reader_open(const char *path, shsd_reader **reader, shsd_error *error);
SHSD_API void shsd_reader_free(shsd_reader *reader);

/* Replaces all of `frame` by the file's next, in the file's units and in the order of the ids; or
 * passes over it quickly, if `frame` is NULL. *found is false at the end of the file. A last frame
 * that is cut short is left out, with a note. */
SHSD_API shsd_status shsd_reader_next(shsd_reader *reader, shsd_frame *frame, bool *found,
                                      shsd_error *error);

/* What was left out or guessed so far: note 0, 1, ..., and NULL after the last. */
SHSD_API const char *shsd_reader_note(const shsd_reader *reader, size_t index);

typedef struct shsd_writer shsd_writer;

/* The file of `shsd run --trajectory`, in place of any of that name. Its ending is its format. */
SHSD_API shsd_status shsd_writer_open(const char *path, shsd_writer **writer, shsd_error *error);

/* Appends the simulation's present state, whole or not at all. */
SHSD_API shsd_status shsd_writer_add(shsd_writer *writer, const shsd_simulation *simulation,
                                     shsd_error *error);

/* Frees the writer, which may be NULL, whether or not closing the file fails. */
SHSD_API shsd_status shsd_writer_close(shsd_writer *writer, shsd_error *error);

/* ---- Analyses: the observers of "measure", shown frames in the order of time. ---- */

typedef struct shsd_analysis shsd_analysis;

/* The options are those of `shsd analyze`, and may be freed afterwards. "box" serves frames that
 * have none. "dt" is the time of a step, or the time between frames that have no "step". */
SHSD_API shsd_status shsd_analysis_create(const shsd_options *options, shsd_analysis **analysis,
                                          shsd_error *error);
SHSD_API void shsd_analysis_free(shsd_analysis *analysis);

/* The first frame sets the box and the number of particles. Memory does not grow with the number
 * of frames. After a failure the analysis can only be read and freed. */
SHSD_API shsd_status shsd_analysis_add(shsd_analysis *analysis, const shsd_frame *frame,
                                       shsd_error *error);

/* The averages so far, with all the notes. Release them with shsd_results_free(). */
SHSD_API shsd_status shsd_analysis_results(const shsd_analysis *analysis, shsd_results **results,
                                           shsd_error *error);

#ifdef __cplusplus
}
#endif

#endif
