#include "measure/shells.h"

#include <stdlib.h>

#include "base/status.h"

static double mode_wavenumber(const shells *s, const box_mode *mode)
{
    return vec_norm(vec_of(s->lowest.x * mode->wave[0], s->lowest.y * mode->wave[1],
                           s->lowest.z * mode->wave[2]));
}

static bool in_upper_half(int32_t x, int32_t y, int32_t z)
{
    return z > 0 || y > 0 || (y == 0 && x > 0);
}

/* Shell n holds n - 1/2 < |k| / width <= n + 1/2. */
static void list_modes(shells *s, double max_wavenumber, double width)
{
    for (int32_t x = -s->most[0]; x <= s->most[0]; x++)
        for (int32_t y = -s->most[1]; y <= s->most[1]; y++)
            for (int32_t z = 0; z <= s->most[2]; z++) {
                box_mode mode = {{x, y, z}, 0};
                double k = mode_wavenumber(s, &mode);
                if (!in_upper_half(x, y, z) || k > max_wavenumber)
                    continue;
                mode.shell = (uint32_t)ceil(k / width - 0.5);
                s->population[mode.shell]++;
                s->modes[s->mode_count++] = mode;
            }
}

static void drop_empty_shells(shells *s, uint32_t *renumbered, size_t all)
{
    for (size_t n = 0; n < all; n++)
        if (s->population[n] > 0) {
            s->population[s->count] = s->population[n];
            renumbered[n] = (uint32_t)s->count++;
        }
    for (size_t m = 0; m < s->mode_count; m++)
        s->modes[m].shell = renumbered[s->modes[m].shell];
}

static double identity(double k, const void *context)
{
    (void)context;
    return k;
}

shsd_status shells_open(shells *s, vec side, double max_wavenumber, double width, shsd_error *error)
{
    *s = (shells){0};
    size_t room = 1, all = (size_t)(max_wavenumber / width) + 2;
    for (int axis = 0; axis < 3; axis++) {
        s->lowest.at[axis] = 2 * M_PI / side.at[axis];
        s->most[axis] = (int32_t)(max_wavenumber / s->lowest.at[axis]);
        room *= (size_t)s->most[axis] * (axis < 2 ? 2 : 1) + 1;
    }

    s->modes = calloc(room, sizeof *s->modes);
    s->population = calloc(all, sizeof *s->population);
    s->wavenumber = calloc(all, sizeof *s->wavenumber);
    uint32_t *renumbered = calloc(all, sizeof *renumbered);
    bool allocated = s->modes && s->population && s->wavenumber && renumbered;
    if (allocated) {
        list_modes(s, max_wavenumber, width);
        drop_empty_shells(s, renumbered, all);
        shells_average(s, identity, NULL, s->wavenumber);
    }
    free(renumbered);
    return allocated ? SHSD_OK : OUT_OF_MEMORY(error);
}

void shells_close(shells *s)
{
    free(s->modes);
    free(s->population);
    free(s->wavenumber);
    *s = (shells){0};
}

void shells_average(const shells *s, double (*f)(double k, const void *context),
                    const void *context, double *means)
{
    for (size_t n = 0; n < s->count; n++)
        means[n] = 0;
    for (const box_mode *mode = s->modes; mode < s->modes + s->mode_count; mode++)
        means[mode->shell] += f(mode_wavenumber(s, mode), context) / s->population[mode->shell];
}
