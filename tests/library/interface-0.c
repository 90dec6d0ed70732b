/* All that version 0 of the libraries has promised. test_install.sh builds this against
 * an installed copy, which fails if a function has gone or changed its type, or a struct or a
 * constant has moved. Add a line for whatever is new, and never change or remove one. */
#include <shsd.h>
#include <shsd_theory.h>
#include <shsd_verify.h>

#define FUNCTION(result, name, parameters) result(*const kept_##name) parameters = name // NOLINT
#define HOLDS(name, truth) typedef char kept_##name[(truth) ? 1 : -1]
#define CONSTANT(name, value) HOLDS(name, (name) == (value))
#define SIZE(type, bytes) HOLDS(type, sizeof(type) == (bytes))
#define FIELD(type, field, offset, bytes)                                                          \
    HOLDS(type##_##field, offsetof(type, field) == (offset) && sizeof((type *)0)->field == (bytes))

CONSTANT(SHSD_OK, 0);
CONSTANT(SHSD_BAD_INPUT, 1);
CONSTANT(SHSD_NO_MEMORY, 2);
CONSTANT(SHSD_NO_CONVERGENCE, 3);
CONSTANT(SHSD_IO_ERROR, 4);

CONSTANT(SHSD_LOWER_WALL, 0);
CONSTANT(SHSD_UPPER_WALL, 1);
CONSTANT(SHSD_BODY_FORCE, 2);
CONSTANT(SHSD_BEAD_FORCE, 3);
CONSTANT(SHSD_THERMOSTAT, 4);
CONSTANT(SHSD_OBSTACLES, 5);
CONSTANT(SHSD_SHEAR, 6);

CONSTANT(SHSD_DENSITY, 0);
CONSTANT(SHSD_VELOCITY, 1);
CONSTANT(SHSD_TEMPERATURE, 2);
CONSTANT(SHSD_TRANSVERSE, 3);
CONSTANT(SHSD_FIELDS, 4);

SIZE(shsd_error, 512);
SIZE(shsd_field_matrix, 128);

FIELD(shsd_estimate, value, 0, 8);
FIELD(shsd_estimate, error, 8, 8);
FIELD(shsd_estimate, dof, 16, 4);
FIELD(shsd_estimate, reliable, 20, 1);
SIZE(shsd_estimate, 24);

/* This one may grow. */
FIELD(shsd_collision, position, 0, 24);
FIELD(shsd_collision, separation, 24, 24);
FIELD(shsd_collision, impulse, 48, 24);
FIELD(shsd_collision, energy, 72, 8);
FIELD(shsd_collision, velocities, 80, 48);

FIELD(shsd_hydrodynamics, density, 0, 8);
FIELD(shsd_hydrodynamics, compressibility_factor, 8, 8);
FIELD(shsd_hydrodynamics, s0, 16, 8);
FIELD(shsd_hydrodynamics, shear_viscosity, 24, 8);
FIELD(shsd_hydrodynamics, longitudinal_viscosity, 32, 8);
FIELD(shsd_hydrodynamics, thermal_conductivity, 40, 8);
SIZE(shsd_hydrodynamics, 48);

FIELD(shsd_sphere, radius, 0, 8);
FIELD(shsd_sphere, mass, 8, 8);
FIELD(shsd_sphere, slip_length, 16, 8);
FIELD(shsd_sphere, density, 24, 8);
FIELD(shsd_sphere, sound_speed, 32, 8);
FIELD(shsd_sphere, shear_viscosity, 40, 8);
FIELD(shsd_sphere, longitudinal_viscosity, 48, 8);
FIELD(shsd_sphere, box_side, 56, 8);
SIZE(shsd_sphere, 64);

/* The functions that a program gives. */
typedef double potential(double, const void *);
typedef double distance(double, double, double, const void *);
typedef void on_collision(const shsd_collision *, shsd_observer *, void *);
typedef void on_sample(const shsd_simulation *, double *, void *);
typedef double of_means(const double *, const void *);
typedef double pair(double, double *, const void *);

FUNCTION(const char *, shsd_version, (void));
FUNCTION(shsd_status, shsd_options_create, (shsd_options **, shsd_error *));
FUNCTION(void, shsd_options_free, (shsd_options *));
FUNCTION(shsd_status, shsd_options_set, (shsd_options *, const char *, const char *, shsd_error *));
FUNCTION(shsd_status, shsd_options_set_number,
         (shsd_options *, const char *, double, shsd_error *));
FUNCTION(shsd_status, shsd_options_set_potential,
         (shsd_options *, potential *, const void *, double, shsd_error *));
FUNCTION(shsd_status, shsd_options_add_obstacle,
         (shsd_options *, distance *, const void *, double, shsd_error *));
FUNCTION(shsd_status, shsd_create, (const shsd_options *, shsd_simulation **, shsd_error *));
FUNCTION(void, shsd_free, (shsd_simulation *));
FUNCTION(const char *, shsd_note, (const shsd_simulation *, size_t));
FUNCTION(shsd_status, shsd_warm_up, (shsd_simulation *, uint64_t, shsd_error *));
FUNCTION(shsd_status, shsd_run, (shsd_simulation *, uint64_t, shsd_error *));
FUNCTION(size_t, shsd_particle_count, (const shsd_simulation *));
FUNCTION(double, shsd_phi, (const shsd_simulation *));
FUNCTION(double, shsd_time_step, (const shsd_simulation *));
FUNCTION(uint64_t, shsd_step_count, (const shsd_simulation *));
FUNCTION(void, shsd_box, (const shsd_simulation *, double[3]));
FUNCTION(bool, shsd_is_periodic, (const shsd_simulation *, unsigned));
FUNCTION(double, shsd_shear_offset, (const shsd_simulation *));
FUNCTION(double, shsd_settling_time, (const shsd_simulation *));
FUNCTION(void, shsd_particles, (const shsd_simulation *, double *, double *, double *));
FUNCTION(const char *, shsd_species_name, (const shsd_simulation *, size_t));
FUNCTION(void, shsd_species, (const shsd_simulation *, uint32_t *, double *));
FUNCTION(size_t, shsd_bonds, (const shsd_simulation *, uint32_t *, double *, double *));
FUNCTION(size_t, shsd_bead_count, (const shsd_simulation *));
FUNCTION(void, shsd_beads, (const shsd_simulation *, double *, double *, double *));
FUNCTION(shsd_status, shsd_set_particles,
         (shsd_simulation *, const double *, const double *, shsd_error *));
FUNCTION(shsd_status, shsd_set_beads,
         (shsd_simulation *, const double *, const double *, shsd_error *));
FUNCTION(double, shsd_temperature, (const shsd_simulation *));
FUNCTION(shsd_status, shsd_steps_in, (const shsd_simulation *, double, uint64_t *, shsd_error *));
FUNCTION(const char *, shsd_option_name, (size_t));
FUNCTION(const char *, shsd_option_help, (const char *));
FUNCTION(const char *, shsd_option_choice, (const char *, size_t));
FUNCTION(uint64_t, shsd_state_hash, (const shsd_simulation *));
FUNCTION(void, shsd_received, (const shsd_simulation *, shsd_source, double[3], double *));
FUNCTION(void, shsd_received_from_obstacle, (const shsd_simulation *, size_t, double[3], double *));
FUNCTION(double, shsd_energy_drift, (const shsd_simulation *));
FUNCTION(double, shsd_momentum_drift, (const shsd_simulation *));
FUNCTION(shsd_status, shsd_save, (shsd_simulation *, const char *, shsd_error *));
FUNCTION(shsd_status, shsd_load, (const char *, unsigned, shsd_simulation **, shsd_error *));
FUNCTION(shsd_status, shsd_results_create,
         (const shsd_simulation *, shsd_results **, shsd_error *));
FUNCTION(void, shsd_results_free, (shsd_results *));
FUNCTION(const char *, shsd_results_note, (const shsd_results *, size_t));
FUNCTION(const char *, shsd_number_name, (const shsd_results *, size_t));
FUNCTION(shsd_status, shsd_number,
         (const shsd_results *, const char *, shsd_estimate *, shsd_error *));
FUNCTION(const char *, shsd_curve_name, (const shsd_results *, size_t));
FUNCTION(shsd_status, shsd_curve,
         (const shsd_results *, const char *, size_t *, const double **, const shsd_estimate **,
          shsd_error *));
FUNCTION(const char *, shsd_field_name, (const shsd_simulation *, size_t));
FUNCTION(shsd_status, shsd_field,
         (const shsd_simulation *, const char *, size_t *, double *, shsd_error *));
FUNCTION(void, shsd_tally, (shsd_observer *, size_t, double));
FUNCTION(shsd_status, shsd_observe,
         (shsd_simulation *, const char *, size_t, uint64_t, on_collision *, on_sample *, void *,
          shsd_observer **, shsd_error *));
FUNCTION(shsd_estimate, shsd_observer_mean, (const shsd_observer *, size_t));
FUNCTION(shsd_status, shsd_observer_derive,
         (const shsd_observer *, of_means *, const void *, shsd_estimate *, shsd_error *));

FUNCTION(shsd_status, shsd_frame_create, (shsd_frame **, shsd_error *));
FUNCTION(void, shsd_frame_free, (shsd_frame *));
FUNCTION(shsd_status, shsd_frame_set,
         (shsd_frame *, const char *, const double *, size_t, shsd_error *));
FUNCTION(const double *, shsd_frame_get, (const shsd_frame *, const char *, size_t *));
FUNCTION(const char *, shsd_frame_array_name, (size_t));
FUNCTION(shsd_status, shsd_reader_open, (const char *, shsd_reader **, shsd_error *));
FUNCTION(void, shsd_reader_free, (shsd_reader *));
FUNCTION(shsd_status, shsd_reader_next, (shsd_reader *, shsd_frame *, bool *, shsd_error *));
FUNCTION(const char *, shsd_reader_note, (const shsd_reader *, size_t));
FUNCTION(shsd_status, shsd_writer_open, (const char *, shsd_writer **, shsd_error *));
FUNCTION(shsd_status, shsd_writer_add, (shsd_writer *, const shsd_simulation *, shsd_error *));
FUNCTION(shsd_status, shsd_writer_close, (shsd_writer *, shsd_error *));
FUNCTION(shsd_status, shsd_analysis_create, (const shsd_options *, shsd_analysis **, shsd_error *));
FUNCTION(void, shsd_analysis_free, (shsd_analysis *));
FUNCTION(shsd_status, shsd_analysis_add, (shsd_analysis *, const shsd_frame *, shsd_error *));
FUNCTION(shsd_status, shsd_analysis_results,
         (const shsd_analysis *, shsd_results **, shsd_error *));

FUNCTION(shsd_status, shsd_pair_linear, (double, shsd_pair **, shsd_error *));
FUNCTION(shsd_status, shsd_pair_quadratic, (double, shsd_pair **, shsd_error *));
FUNCTION(shsd_status, shsd_pair_custom, (pair *, const void *, double, shsd_pair **, shsd_error *));
FUNCTION(void, shsd_pair_free, (shsd_pair *));
FUNCTION(shsd_status, shsd_virial_create, (const shsd_pair *, shsd_virial **, shsd_error *));
FUNCTION(void, shsd_virial_free, (shsd_virial *));
FUNCTION(double, shsd_virial_b2, (const shsd_virial *));
FUNCTION(double, shsd_virial_b3, (const shsd_virial *));
FUNCTION(double, shsd_virial_g_shell, (const shsd_virial *, double, double, double));
FUNCTION(shsd_status, shsd_hnc_solve, (const shsd_pair *, double, shsd_hnc **, shsd_error *));
FUNCTION(void, shsd_hnc_free, (shsd_hnc *));
FUNCTION(double, shsd_hnc_g, (const shsd_hnc *, double));
FUNCTION(double, shsd_hnc_g_shell, (const shsd_hnc *, double, double));
FUNCTION(double, shsd_hnc_s, (const shsd_hnc *, double));
FUNCTION(double, shsd_hnc_compressibility_factor, (const shsd_hnc *));
FUNCTION(double, shsd_hnc_excess_energy, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_sound_speed, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_collision_rate, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_diffusion, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_shear_viscosity, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_bulk_viscosity, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_thermal_conductivity, (const shsd_hnc *));
FUNCTION(double, shsd_enskog_schmidt, (const shsd_hnc *));
FUNCTION(shsd_status, shsd_design, (double, double, double *, double *, shsd_error *));
FUNCTION(double, shsd_maxwell_diffusion, (double, double, double));
FUNCTION(double, shsd_maxwell_shear_viscosity, (double, double, double));
FUNCTION(double, shsd_maxwell_bulk_viscosity, (double, double));
FUNCTION(double, shsd_maxwell_longitudinal_viscosity, (double, double, double));
FUNCTION(double, shsd_maxwell_thermal_conductivity, (double, double, double));
FUNCTION(double, shsd_diffusion_box_correction, (double, double, double, double));
FUNCTION(shsd_hydrodynamics, shsd_enskog_hydrodynamics, (const shsd_hnc *));
FUNCTION(shsd_status, shsd_llns_correlation,
         (const shsd_hydrodynamics *, double, double, shsd_field_matrix, shsd_field_matrix,
          shsd_error *));
FUNCTION(shsd_status, shsd_llns_spectrum,
         (const shsd_hydrodynamics *, double, double, shsd_field_matrix, shsd_error *));
FUNCTION(shsd_sphere, shsd_sphere_in, (const shsd_hydrodynamics *, double));
FUNCTION(shsd_status, shsd_sphere_vacf, (const shsd_sphere *, double, double *, shsd_error *));
FUNCTION(shsd_status, shsd_sphere_vacf_integral,
         (const shsd_sphere *, double, double, double *, shsd_error *));
FUNCTION(double, shsd_sphere_mobility, (const shsd_sphere *));
FUNCTION(double, shsd_sphere_tail, (const shsd_sphere *, double));
FUNCTION(shsd_status, shsd_sphere_flow,
         (const shsd_sphere *, const double[3], const double[3], double[3], shsd_error *));
FUNCTION(shsd_status, shsd_mc_create,
         (const shsd_pair *, size_t, const double[3], const double *, uint64_t, shsd_mc **,
          shsd_error *));
FUNCTION(void, shsd_mc_free, (shsd_mc *));
FUNCTION(shsd_status, shsd_mc_measure_g, (shsd_mc *, double, size_t, uint64_t, shsd_error *));
FUNCTION(shsd_status, shsd_mc_warm_up, (shsd_mc *, uint64_t, shsd_error *));
FUNCTION(shsd_status, shsd_mc_run, (shsd_mc *, uint64_t, shsd_error *));
FUNCTION(void, shsd_mc_clear, (shsd_mc *));
FUNCTION(shsd_estimate, shsd_mc_compressibility_factor, (const shsd_mc *));
FUNCTION(shsd_estimate, shsd_mc_excess_energy, (const shsd_mc *));
FUNCTION(shsd_estimate, shsd_mc_acceptance, (const shsd_mc *));
FUNCTION(shsd_estimate, shsd_mc_g, (const shsd_mc *, size_t));
FUNCTION(void, shsd_mc_positions, (const shsd_mc *, double *));

FUNCTION(shsd_status, shsd_predict, (const shsd_options *, shsd_results **, shsd_error *));
FUNCTION(shsd_status, shsd_predict_design, (double, double, shsd_results **, shsd_error *));
FUNCTION(shsd_status, shsd_monte_carlo_create,
         (const shsd_options *, shsd_monte_carlo **, shsd_error *));
FUNCTION(void, shsd_monte_carlo_free, (shsd_monte_carlo *));
FUNCTION(const char *, shsd_monte_carlo_note, (const shsd_monte_carlo *, size_t));
FUNCTION(uint64_t, shsd_monte_carlo_usual_warm_up, (uint64_t));
FUNCTION(shsd_status, shsd_monte_carlo_warm_up, (shsd_monte_carlo *, uint64_t, shsd_error *));
FUNCTION(shsd_status, shsd_monte_carlo_run, (shsd_monte_carlo *, uint64_t, shsd_error *));
FUNCTION(shsd_status, shsd_monte_carlo_results,
         (const shsd_monte_carlo *, shsd_results **, shsd_error *));

/* ---- libshsd-verify ---- */

CONSTANT(SHSD_PASS, 0);
CONSTANT(SHSD_INCONCLUSIVE, 1);
CONSTANT(SHSD_FAIL, 2);
CONSTANT(SHSD_LOG_X, 1);
CONSTANT(SHSD_LOG_Y, 2);

FIELD(shsd_criterion, resolution, 0, 8);
FIELD(shsd_criterion, model_tolerance, 8, 8);
FIELD(shsd_criterion, floor, 16, 8);
FIELD(shsd_criterion, reason, 24, sizeof(char *));

FUNCTION(shsd_status, shsd_report_create, (const char *, shsd_report **, shsd_error *));
FUNCTION(void, shsd_report_free, (shsd_report *));
FUNCTION(shsd_status, shsd_report_origin,
         (shsd_report *, const char *, const char *, shsd_error *));
FUNCTION(shsd_status, shsd_report_case,
         (shsd_report *, const char *, const char *, shsd_case **, shsd_error *));
FUNCTION(shsd_status, shsd_case_note, (shsd_case *, const char *, shsd_error *));
FUNCTION(shsd_status, shsd_data_exact,
         (shsd_report *, const double *, size_t, shsd_data **, shsd_error *));
FUNCTION(shsd_status, shsd_data_estimates,
         (shsd_report *, const shsd_estimate *, size_t, shsd_data **, shsd_error *));
FUNCTION(shsd_status, shsd_data_series,
         (shsd_report *, const double *, size_t, size_t, shsd_data **, shsd_error *));
FUNCTION(shsd_status, shsd_data_replicas,
         (shsd_report *, const double *, size_t, size_t, shsd_data **, shsd_error *));
FUNCTION(shsd_status, shsd_data_derive,
         (const shsd_data *, of_means *, const void *, shsd_data **, shsd_error *));
FUNCTION(shsd_status, shsd_data_point, (const shsd_data *, size_t, shsd_estimate *, shsd_error *));
FUNCTION(shsd_status, shsd_expect_equal,
         (shsd_case *, const char *, const shsd_data *, const shsd_data *, const shsd_criterion *,
          shsd_error *));
FUNCTION(shsd_status, shsd_expect_above,
         (shsd_case *, const char *, const shsd_data *, const shsd_data *, shsd_error *));
FUNCTION(shsd_status, shsd_expect_below,
         (shsd_case *, const char *, const shsd_data *, const shsd_data *, shsd_error *));
FUNCTION(shsd_status, shsd_expect_curve,
         (shsd_case *, const char *, const char *, const double *, const shsd_data *,
          const shsd_data *, const shsd_criterion *, shsd_error *));
FUNCTION(shsd_status, shsd_case_figure,
         (shsd_case *, const char *, const char *, const char *, const char *, int, shsd_figure **,
          shsd_error *));
FUNCTION(shsd_status, shsd_figure_draw,
         (shsd_figure *, const char *, const double *, const shsd_data *, shsd_error *));
FUNCTION(shsd_status, shsd_case_verdict, (shsd_case *, const char *, shsd_verdict *, shsd_error *));
FUNCTION(shsd_status, shsd_report_verdict, (shsd_report *, shsd_verdict *, shsd_error *));
FUNCTION(shsd_status, shsd_report_table, (shsd_report *, const char **, shsd_error *));
FUNCTION(shsd_status, shsd_report_json, (shsd_report *, const char **, shsd_error *));
FUNCTION(shsd_status, shsd_report_write, (shsd_report *, const char *, shsd_error *));

CONSTANT(SHSD_STEP_RATIO, 3);
FUNCTION(uint64_t, shsd_precision_next_look, (shsd_estimate, double, uint64_t, bool *));
FUNCTION(double, shsd_precision_forecast, (shsd_estimate, double, uint64_t));
FUNCTION(shsd_status, shsd_create_finer,
         (const shsd_options *, const shsd_simulation *, shsd_simulation **, shsd_error *));
FUNCTION(shsd_status, shsd_results_extrapolated,
         (const shsd_simulation *, const shsd_simulation *, shsd_results **, shsd_error *));

int main(void)
{
    return kept_shsd_version() == NULL;
}
