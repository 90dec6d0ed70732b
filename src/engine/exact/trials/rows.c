#include "engine/exact/trials/rows.h"

#include <stdlib.h>
#include <string.h>

/* Rows are made wide enough for this many points to lie within reach along one, since a search
 * costs no less for fewer. */
static const double LEAST_IN_WINDOW = 6;

/* A squared difference is at most 2^14, so with this weight three of them stay below 2^15. */
enum { HEAVIEST_WEIGHT = 43690 };

enum { MOST_BINS_IN_REACH = 4, BINS_PER_PARTICLE = 2 };

/* With the copies, a row has under twice its own bins, and at most twice its own points. */
bool rows_open(row_grid *grid, const box *b, size_t count)
{
    *grid = (row_grid){.side = b->side, .count = (uint32_t)count};
    size_t points = 2 * count + LANES, bins = BINS_PER_PARTICLE * count;
    for (int axis = 0; axis < 3; axis++) {
        grid->at[axis] = calloc(points, sizeof *grid->at[axis]);
        grid->per_side.at[axis] = 0x1p32 / b->side.at[axis];
    }
    grid->number = calloc(points, sizeof *grid->number);
    grid->bin = calloc(count, sizeof *grid->bin);
    grid->first = calloc(2 * bins + 1, sizeof *grid->first);
    grid->counts = calloc(bins + 1, sizeof *grid->counts);
    grid->keys = calloc(count, sizeof *grid->keys);
    grid->places = calloc(count, sizeof *grid->places);
    grid->set_bits = calloc(256, sizeof *grid->set_bits);
    static const uint8_t place[8] = {0, 1, 4, 5, 2, 3, 6, 7};
    for (int mask = 0; mask < 256 && grid->set_bits; mask++)
        for (int lane = 0, found = 0; lane < 8; lane++)
            if (mask >> lane & 1)
                grid->set_bits[mask][place[found++]] = (uint8_t)lane;
    return grid->set_bits && grid->at[0] && grid->at[1] && grid->at[2] && grid->number &&
           grid->bin && grid->first && grid->counts && grid->keys && grid->places;
}

void rows_close(row_grid *grid)
{
    for (int axis = 0; axis < 3; axis++)
        free(grid->at[axis]);
    free(grid->number);
    free(grid->bin);
    free(grid->first);
    free(grid->counts);
    free(grid->keys);
    free(grid->places);
    free(grid->set_bits);
}

/* Two rows would be each other's neighbours twice. */
static uint32_t rows_across(double side, double width, double most)
{
    double rows = fmin(side / width, most);
    return rows < 3 ? 1 : (uint32_t)rows;
}

/* A period of four rows keeps apart the points of neighbouring rows. */
static void choose_periods(row_grid *grid, double row_width)
{
    double periods[3], longest = 0;
    for (int axis = 0; axis < 3; axis++) {
        periods[axis] = grid->side.at[axis];
        for (grid->shift[axis] = 0; periods[axis] > 7 * row_width && grid->shift[axis] < 16;
             grid->shift[axis]++)
            periods[axis] /= 2;
        longest = fmax(longest, periods[axis]);
    }
    for (int axis = 0; axis < 3; axis++) {
        double ratio = periods[axis] / longest;
        grid->weight[axis] = (uint16_t)(HEAVIEST_WEIGHT * ratio * ratio);
    }
    grid->unit = longest * longest / HEAVIEST_WEIGHT;
}

static void cut_into_rows(row_grid *grid, double reach)
{
    vec side = grid->side;
    reach += 0x1p-30 * (side.x + side.y + side.z); /* for the rounding of fractions */
    double count = grid->count, along = fmin(2 * reach, side.x) / side.x;
    double width = fmax(reach, sqrt(LEAST_IN_WINDOW * side.y * side.z / (count * along)));
    grid->rows[0] = rows_across(side.y, width, count);
    grid->rows[1] = rows_across(side.z, width, count / grid->rows[0]);

    double most = BINS_PER_PARTICLE * count / (grid->rows[0] * grid->rows[1]);
    double near = fmax(1, floor(fmin(MOST_BINS_IN_REACH, most * reach / side.x)));
    double bins = floor(fmin(most, near * side.x / reach));
    grid->near = bins > 2 * near ? (uint32_t)near : 0;
    grid->bins = bins > 2 * near ? (uint32_t)bins : 1;
    choose_periods(grid, width);
}

/* Each coordinate is within one step of the truth, and a step is at most sqrt(unit) / 256. */
int16_t rows_limit(const row_grid *grid, double distance)
{
    double root = distance / sqrt(grid->unit) + 4.0 / 256;
    return (int16_t)fmin(root * root, INT16_MAX);
}

/* A counting sort. It leaves the first particle of each bin in `counts`. No pass stores to a place
 * that takes long to work out, since the loads of the next particle could wait for it. */
static void sort_particles(const row_grid *kept, const particle *particles)
{
    const row_grid grid = *kept;
    uint32_t *const counts = grid.counts;
    sort_key *const keys = grid.keys;
    size_t bins = (size_t)grid.rows[0] * grid.rows[1] * grid.bins;
    memset(counts, 0, (bins + 1) * sizeof *counts);
    for (uint32_t k = 0; k < grid.count; k++) {
        vec place = particles[k].position;
        uint32_t y = scale_bits(rows_fraction(&grid, place, 1), grid.rows[0]);
        uint32_t z = scale_bits(rows_fraction(&grid, place, 2), grid.rows[1]);
        uint32_t x = scale_bits(rows_fraction(&grid, place, 0), grid.bins);
        keys[particles[k].id].bin = (y * grid.rows[1] + z) * grid.bins + x;
        keys[particles[k].id].place = k;
    }
    for (sort_key *key = keys; key < keys + grid.count; key++)
        key->rank = counts[key->bin + 1]++;
    for (uint32_t bin = 1, sum = 0; bin <= bins; bin++)
        counts[bin] = sum += counts[bin];
    for (sort_key *key = keys; key < keys + grid.count; key++)
        key->rank += counts[key->bin];
    for (const sort_key *key = keys; key < keys + grid.count; key++)
        grid.places[key->rank] = key->place;
}

static void place_points(const row_grid *kept, const particle *particles, particle *sorted)
{
    const row_grid grid = *kept;
    uint32_t *first = grid.first, point = 0;
    for (size_t row = 0; row < (size_t)grid.rows[0] * grid.rows[1]; row++) {
        const uint32_t *bins = grid.counts + row * grid.bins, start = point, own = bins[0];
        for (uint32_t number = own, end = bins[grid.bins]; number < end; number++, point++) {
            const particle *p = &particles[grid.places[number]];
            vec place = p->position;
            sorted[number] = *p;
#pragma GCC unroll 3
            for (int axis = 0; axis < 3; axis++)
                grid.at[axis][point] = rows_coordinate(&grid, place, axis);
            grid.number[point] = number;
            grid.bin[number] = scale_bits(rows_fraction(&grid, place, 0), grid.bins);
        }
        for (uint32_t bin = 0; bin < grid.bins; bin++)
            *first++ = start + bins[bin] - own;
        for (uint32_t bin = 0; bin < 2 * grid.near; bin++)
            *first++ = point + bins[bin] - own;
        uint32_t copies = bins[2 * (size_t)grid.near] - own;
        for (int axis = 0; axis < 3; axis++)
            memcpy(grid.at[axis] + point, grid.at[axis] + start, copies * sizeof(int16_t));
        memcpy(grid.number + point, grid.number + start, copies * sizeof(uint32_t));
        point += copies;
    }
    *first = point;
}

void rows_fill(row_grid *grid, double reach, const particle *particles, particle *sorted)
{
    cut_into_rows(grid, reach);
    sort_particles(grid, particles);
    place_points(grid, particles, sorted);
}
