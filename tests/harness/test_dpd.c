/* The DPD that Algorithm 1 is timed against must do all the work of that method. */
#include "data/references.h"
#include "tests/test.h"
#include "validate/samplers/dpd.h"

/* The margins are about five standard errors, and hold the bias of this step. */
START_TEST(it_has_the_temperature_and_the_pressure_of_its_potential)
{
    enum { SAMPLES = 400 };
    dpd *d = dpd_create((dpd_settings){375, 3, 25, 4.5, 0.02}, 1);
    dpd_advance(d, 300);
    double temperature = 0, pressure = 0;
    for (int k = 0; k < SAMPLES; k++) {
        dpd_advance(d, 5);
        temperature += dpd_temperature(d) / SAMPLES;
        pressure += dpd_compressibility_factor(d) / SAMPLES;
    }
    dpd_free(d);
    ck_assert_double_eq_tol(temperature, 1, 0.03);
    ck_assert_double_eq_tol(pressure, LAMMPS_DPD.p, 0.03);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, it_has_the_temperature_and_the_pressure_of_its_potential);
}
