#include "model/spline.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

typedef struct {
    const double *x, *y;
    size_t intervals;
} points;

static double width(points p, size_t k)
{
    return p.x[k + 1] - p.x[k];
}

static double secant(points p, size_t k)
{
    return (p.y[k + 1] - p.y[k]) / width(p, k);
}

static bool in_line(points p, size_t k, size_t other)
{
    return fabs(secant(p, k) - secant(p, other)) <= 1e-10 * fabs(secant(p, k));
}

static bool is_straight(points p, size_t k)
{
    return p.intervals == 1 || (k > 0 && in_line(p, k, k - 1)) ||
           (k + 1 < p.intervals && in_line(p, k, k + 1));
}

/* A cubic is monotone if both its end slopes are from 0 to 2 times its secant. */
static double limited(double slope, double chord)
{
    return slope * chord > 0 ? copysign(fmin(fabs(slope), 2 * fabs(chord)), chord) : 0;
}

/* That of the parabola through the nearest three points, limited. */
static double slope_at_point(points p, size_t k)
{
    size_t left = k == 0 ? 0 : k - 1 - (k == p.intervals);
    double a = secant(p, left), b = secant(p, left + 1);
    double bend = (b - a) / (width(p, left) + width(p, left + 1));
    double slope = a + bend * ((p.x[k] - p.x[left]) + (p.x[k] - p.x[left + 1]));
    if (k > 0)
        slope = limited(slope, secant(p, k - 1));
    return k < p.intervals ? limited(slope, secant(p, k)) : slope;
}

static spline_piece piece_between(points p, size_t k)
{
    double h = width(p, k), chord = secant(p, k);
    if (is_straight(p, k))
        return (spline_piece){p.x[k], p.y[k], chord, 0, 0};
    double first = slope_at_point(p, k), last = slope_at_point(p, k + 1);
    return (spline_piece){p.x[k], p.y[k], first, (3 * chord - 2 * first - last) / h,
                          (first + last - 2 * chord) / (h * h)};
}

/* The slope is a parabola: largest at an end or at its vertex. The margin covers rounding. */
static double piece_steepest(const spline_piece *p, double from, double to)
{
    double low = fmax(0, from - p->start), high = fmin(to, p[1].start) - p->start;
    double vertex = p->cube != 0 ? fmin(high, fmax(low, -p->square / (3 * p->cube))) : low;
    double ends = fmax(fabs(piece_slope(p, low)), fabs(piece_slope(p, high)));
    return fmax(ends, fabs(piece_slope(p, vertex))) * (1 + 1e-13);
}

static void fit_pieces(monotone_spline *s, points p)
{
    spline_piece *piece = s->pieces;
    if (p.x[0] > 0) {
        double tangent = piece_between(p, 0).slope, slope = tangent != 0 ? tangent : secant(p, 0);
        *piece++ = (spline_piece){0, p.y[0] - slope * p.x[0], slope, 0, 0};
    }
    for (size_t k = 0; k < p.intervals; k++)
        *piece++ = piece_between(p, k);
    *piece = (spline_piece){p.x[p.intervals], p.y[p.intervals], 0, 0, 0};
    for (size_t k = 0; k < s->count; k++)
        s->steepest = fmax(s->steepest, piece_steepest(&s->pieces[k], 0, INFINITY));
}

static size_t slot_of(const monotone_spline *s, double x)
{
    return (uint32_t)(x * s->slots_per_x);
}

static void index_pieces(monotone_spline *s)
{
    s->slots_per_x = (double)s->count / s->pieces[s->count].start;
    uint32_t k = 0;
    for (size_t slot = 0; slot <= s->count + 1; slot++) {
        while (k + 1 < s->count && slot_of(s, s->pieces[k + 1].start) < slot)
            k++;
        s->piece_at[slot] = k;
    }
}

static void find_turns(monotone_spline *s)
{
    double heading = 0;
    for (uint32_t k = 0; k < s->count; k++) {
        double rise = s->pieces[k + 1].value - s->pieces[k].value;
        if (rise != 0 && heading != 0 && (rise > 0) != (heading > 0))
            s->turns[++s->stretch_count] = k;
        heading = rise != 0 ? rise : heading;
    }
    s->turns[++s->stretch_count] = (uint32_t)s->count;
}

monotone_spline *spline_create(const double *x, const double *y, size_t count)
{
    monotone_spline *s = calloc(1, sizeof *s);
    if (!s)
        return NULL;
    s->continued = x[0] > 0;
    s->count = count - 1 + s->continued;
    s->pieces = calloc(s->count + 1, sizeof *s->pieces);
    s->piece_at = calloc(s->count + 2, sizeof *s->piece_at);
    s->turns = calloc(s->count + 1, sizeof *s->turns);
    if (!s->pieces || !s->piece_at || !s->turns) {
        spline_free(s);
        return NULL;
    }
    fit_pieces(s, (points){x, y, count - 1});
    index_pieces(s);
    find_turns(s);
    return s;
}

void spline_free(monotone_spline *s)
{
    if (!s)
        return;
    free(s->pieces);
    free(s->piece_at);
    free(s->turns);
    free(s);
}

/* A slot meets two pieces on average; bisection bounds the cost where the points crowd. */
static const spline_piece *piece_holding(const monotone_spline *s, double x)
{
    size_t slot = slot_of(s, x), low = s->piece_at[slot], high = s->piece_at[slot + 1];
    while (low < high) {
        size_t middle = (low + high + 1) / 2;
        bool reached = s->pieces[middle].start <= x;
        low = reached ? middle : low;
        high = reached ? high : middle - 1;
    }
    return &s->pieces[low];
}

double spline_value(const monotone_spline *s, double x)
{
    const spline_piece *p = piece_holding(s, x);
    return piece_value(p, x - p->start);
}

double spline_slope(const monotone_spline *s, double x)
{
    const spline_piece *p = piece_holding(s, x);
    return piece_slope(p, x - p->start);
}

double spline_steepest(const monotone_spline *s, double from, double to)
{
    double steepest = 0;
    for (const spline_piece *p = piece_holding(s, from); p < s->pieces + s->count && p->start <= to;
         p++)
        steepest = fmax(steepest, piece_steepest(p, from, to));
    return steepest;
}

double spline_next_turn(const monotone_spline *s, double x)
{
    size_t low = 1, high = s->stretch_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        bool passed = s->pieces[s->turns[middle]].start <= x;
        low = passed ? middle + 1 : low;
        high = passed ? high : middle;
    }
    return low < s->stretch_count ? s->pieces[s->turns[low]].start : INFINITY;
}

/* Newton's method, falling back on bisection whenever it leaves the bracket. */
static double piece_solve(const spline_piece *p, double y)
{
    double h = p[1].start - p->start, rise = p[1].value - p->value, low = 0, high = h;
    double t = rise != 0 ? h * fmin(1, fmax(0, (y - p->value) / rise)) : 0;
    for (int tries = 0; tries < 64; tries++) {
        double miss = piece_value(p, t) - y;
        if (fabs(miss) <= 1e-15 * (fabs(y) + fabs(rise)))
            break;
        *((miss > 0) == (rise > 0) ? &high : &low) = t;
        double next = t - miss / piece_slope(p, t);
        t = next > low && next < high ? next : (low + high) / 2;
    }
    return p->start + t;
}

double spline_solve(const monotone_spline *s, size_t stretch, double y)
{
    size_t low = s->turns[stretch], high = s->turns[stretch + 1];
    bool rising = s->pieces[high].value > s->pieces[low].value;
    while (high - low > 1) {
        size_t middle = (low + high) / 2;
        bool reached = (s->pieces[middle].value <= y) == rising;
        low = reached ? middle : low;
        high = reached ? high : middle;
    }
    return piece_solve(&s->pieces[low], y);
}
