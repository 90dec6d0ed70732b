#include "validate/verify/report/field.h"

#include <math.h>

#include "validate/verify/report/text.h"

enum { MOST_ARROWS = 16 }; /* along a side */

static bool can_be_tiled(plot_axis axis, size_t cells)
{
    return cells >= 2 && !axis.logarithmic && axis.from < axis.to && isfinite(axis.to - axis.from);
}

bool has_field(const plot_record *plot)
{
    const plot_field *field = &plot->field;
    return field->cells && can_be_tiled(plot->x, field->columns) &&
           can_be_tiled(plot->y, field->rows);
}

static double cell_side(plot_axis axis, size_t cells)
{
    return (axis.to - axis.from) / (double)cells;
}

plot_point cell_centre(const plot_record *plot, size_t cell)
{
    const plot_field *field = &plot->field;
    size_t row = cell / field->columns, column = cell % field->columns;
    return (plot_point){.x = plot->x.from +
                             ((double)column + 0.5) * cell_side(plot->x, field->columns),
                        .y = plot->y.from + ((double)row + 0.5) * cell_side(plot->y, field->rows)};
}

/* NaN for a number so extreme that a range could overflow. */
static double drawable(double x)
{
    return fabs(x) < 1e100 ? x : NAN;
}

axis_layout field_range(const plot_field *field)
{
    axis_layout range = {.from = field->neutral, .to = field->neutral};
    for (size_t i = 0; i < field->columns * field->rows; i++) {
        range.from = fmin(range.from, drawable(field->cells[i].value));
        range.to = fmax(range.to, drawable(field->cells[i].value));
    }
    if (range.to - range.from <= fmax(1e-12 * fabs(range.to), 1e-100))
        range.to += fmax(fabs(range.to), 1);
    return range;
}

/* The cells that have arrows along one side: evenly spaced, and centred on it. */
typedef struct {
    size_t first, stride;
} selection;

static selection arrows_along(const plot_field *field, size_t cells)
{
    size_t most = field->columns > field->rows ? field->columns : field->rows;
    size_t stride = (most - 1) / MOST_ARROWS + 1;
    return (selection){(cells - 1) % stride / 2, stride};
}

double longest_arrow(const plot_field *field)
{
    selection x = arrows_along(field, field->columns), y = arrows_along(field, field->rows);
    double longest = 0;
    for (size_t row = y.first; row < field->rows; row += y.stride)
        for (size_t column = x.first; column < field->columns; column += x.stride) {
            field_cell cell = field->cells[row * field->columns + column];
            longest = fmax(longest, drawable(hypot(cell.u, cell.v)));
        }
    return longest;
}

static void print_column(double x, FILE *out)
{
    if (isnan(drawable(x)))
        fputs(" NaN", out);
    else
        fprintf(out, " %.6g", x);
}

void print_field_data(arena *a, const plot_record *plot, FILE *out)
{
    const plot_field *field = &plot->field;
    fprintf(out, "%s# index %zu, field\n# columns: %s; %s; %s; the arrow, along each axis\n",
            plot->dataset_count ? "\n\n" : "", plot->dataset_count, as_line(a, plot->x.label),
            as_line(a, plot->y.label), as_line(a, field->label));
    for (size_t i = 0; i < field->columns * field->rows; i++) {
        plot_point centre = cell_centre(plot, i);
        fprintf(out, "%s%.9g %.9g", i > 0 && i % field->columns == 0 ? "\n" : "", centre.x,
                centre.y);
        print_column(field->cells[i].value, out);
        print_column(field->cells[i].u, out);
        print_column(field->cells[i].v, out);
        fputc('\n', out);
    }
}

/* White, with a share of a colour. */
static void print_tint(double position, const int colour[3], double share, FILE *out)
{
    fprintf(out, "%.4f '#", position);
    for (int i = 0; i < 3; i++)
        fprintf(out, "%02lX", lround(255 + share * (colour[i] - 255)));
    fputc('\'', out);
}

/* Okabe and Ito's blue and vermilion, at equal strength for equal distances from neutral. */
void print_field_palette(const plot_field *field, FILE *out)
{
    static const int blue[3] = {0x00, 0x72, 0xB2}, orange[3] = {0xD5, 0x5E, 0x00};
    axis_layout range = field_range(field);
    double below = (field->neutral - range.from) / (range.to - range.from);
    double strength = 1 / fmax(below, 1 - below);
    fputs("set palette maxcolors 32; set palette defined (", out);
    print_tint(0, blue, strength * below, out);
    fprintf(out, ", %.4f '#FFFFFF', ", below);
    print_tint(1, orange, strength * (1 - below), out);
    fputs(")\n", out);
}

static void print_arrows(const plot_record *plot, FILE *out)
{
    const plot_field *field = &plot->field;
    selection x = arrows_along(field, field->columns), y = arrows_along(field, field->rows);
    double room = 0.85 * (double)x.stride *
                  fmin(cell_side(plot->x, field->columns), cell_side(plot->y, field->rows));
    fprintf(out,
            ", \\\n  k = %.6e, data index %zu every %zu:%zu:%zu:%zu"
            " using ($1 - k*$4/2):($2 - k*$5/2):(k*$4):(k*$5) \\\n"
            "    with vectors size first %.3e, 22 lc rgb '#000000'",
            room / longest_arrow(field), plot->dataset_count, x.stride, y.stride, x.first, y.first,
            0.25 * room);
}

/* It shows through the cells that have no value. */
static void print_grey_ground(const plot_record *plot, FILE *out)
{
    fprintf(out,
            ", \\\n  data index %zu every ::0:0:0:0 using 1:2:(%.9e):(%.9e):(%.9e):(%.9e)"
            " with boxxyerror fc rgb '#999999' fs solid 1 noborder",
            plot->dataset_count, plot->x.from, plot->x.to, plot->y.from, plot->y.to);
}

void print_field_layers(const plot_record *plot, FILE *out)
{
    if (plot->field.disc_radius == 0)
        print_grey_ground(plot, out);
    fprintf(out, ", \\\n  data index %zu using 1:2:3 with image", plot->dataset_count);
    if (longest_arrow(&plot->field) > 1e-100)
        print_arrows(plot, out);
    if (plot->field.disc_radius > 0)
        fprintf(out,
                ", \\\n  data index %zu every ::0:0:0:0 using (0):(0):(%.6e)"
                " with circles fc rgb '#999999' fs solid 1 border lc rgb '#000000'",
                plot->dataset_count, plot->field.disc_radius);
}
