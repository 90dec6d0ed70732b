#include "quadrature.h"

enum { GAUSS_POINTS = 5, MOST_HALVINGS = 44, HALVINGS_AT_A_TURN = 8 };

static const double abscissa[GAUSS_POINTS] = {-0.9061798459386640, -0.5384693101056831, 0,
                                              0.5384693101056831, 0.9061798459386640};
static const double weight[GAUSS_POINTS] = {0.2369268850561891, 0.4786286704993665, 128.0 / 225,
                                            0.4786286704993665, 0.2369268850561891};

/* Beyond this |u|, exp(-u) is too small to matter or too large to mean anything. */
static const double LARGEST_ENERGY = 80;

/* For a custom potential: the most of its change in u that a panel's nodes may miss, and the width,
 * in ranges, below which doubles place them too coarsely. */
static const double LARGEST_MISS = 1e-7, THINNEST_PANEL = 1e-11;

static radial_node node_at(const shsd_pair *pair, double r, double node_weight)
{
    radial_node node = {.r = r, .weight = node_weight};
    node.u = core_energy(pair, r, &node.slope);
    return node;
}

static radial_node gauss_node(const shsd_pair *pair, radial_node a, radial_node b, int i)
{
    double middle = (a.r + b.r) / 2, half = (b.r - a.r) / 2;
    return node_at(pair, middle + half * abscissa[i], half * weight[i]);
}

/* A narrow step in u can lie between the nodes, and then their slopes do not add up to it. */
static bool misses_a_step(const shsd_pair *pair, radial_node a, radial_node b)
{
    double rise = 0;
    for (int i = 0; i < GAUSS_POINTS; i++) {
        radial_node node = gauss_node(pair, a, b, i);
        rise += node.weight * node.slope;
    }
    return fabs(rise - (b.u - a.u)) > LARGEST_MISS;
}

static bool too_coarse(const shsd_pair *pair, radial_node a, radial_node b, int halvings)
{
    double low = fmin(a.u, b.u), high = fmax(a.u, b.u);
    if (pair->shape == CORE_HARD || low > LARGEST_ENERGY || high < -LARGEST_ENERGY)
        return false;
    if (a.slope * b.slope < 0 && halvings < HALVINGS_AT_A_TURN)
        return true; /* |du/dr| has a kink here */
    if (pair->shape == CORE_CUSTOM)
        return high - low > 1 || misses_a_step(pair, a, b);
    return high - low > 1 && halvings < MOST_HALVINGS;
}

/* Across a jump only u changes, so the nodes are spread over u, as if it were a straight line. */
static void jump(radial_node a, radial_node b, radial_visitor *visit, void *sums)
{
    double from = fmax(-LARGEST_ENERGY, fmin(a.u, LARGEST_ENERGY));
    double rise = fmax(-LARGEST_ENERGY, fmin(b.u, LARGEST_ENERGY)) - from, width = b.r - a.r;
    int parts = 1 + (int)fabs(rise);
    for (int part = 0; part < parts; part++)
        for (int i = 0; i < GAUSS_POINTS; i++)
            visit((radial_node){.r = a.r,
                                .weight = width * weight[i] / (2 * parts),
                                .u = from + rise * (part + (1 + abscissa[i]) / 2) / parts,
                                .slope = rise / width},
                  sums);
}

/* NOLINTNEXTLINE(misc-no-recursion): at most MOST_HALVINGS deep */
static void panel(const shsd_pair *pair, radial_node a, radial_node b, int halvings,
                  radial_visitor *visit, void *sums)
{
    if (!too_coarse(pair, a, b, halvings)) {
        for (int i = 0; i < GAUSS_POINTS; i++)
            visit(gauss_node(pair, a, b, i), sums);
    } else if (pair->shape == CORE_CUSTOM && b.r - a.r < THINNEST_PANEL * pair->range) {
        jump(a, b, visit, sums);
    } else {
        radial_node between = node_at(pair, (a.r + b.r) / 2, 0);
        panel(pair, a, between, halvings + 1, visit, sums);
        panel(pair, between, b, halvings + 1, visit, sums);
    }
}

/* Splits a panel at each known extremum of u, so that a rise and a fall cannot cancel. */
static void monotone_panels(const shsd_pair *pair, radial_node a, radial_node b,
                            radial_visitor *visit, void *sums)
{
    while (pair->next_turn && pair->next_turn(a.r, pair->context) < b.r) {
        radial_node turn = node_at(pair, pair->next_turn(a.r, pair->context), 0);
        panel(pair, a, turn, 0, visit, sums);
        a = turn;
    }
    panel(pair, a, b, 0, visit, sums);
}

static void equal_panels(const shsd_pair *pair, double r0, double r1, double width,
                         radial_visitor *visit, void *sums)
{
    if (!(r1 > r0))
        return;
    size_t count = (size_t)fmax(1, ceil((r1 - r0) / width - 1e-6));
    radial_node a = node_at(pair, r0, 0);
    for (size_t left = count; left-- > 0;) {
        radial_node b = node_at(pair, r1 - (r1 - r0) * (double)left / (double)count, 0);
        monotone_panels(pair, a, b, visit, sums);
        a = b;
    }
}

void radial_integrate(const shsd_pair *pair, double r0, double r1, double width,
                      radial_visitor *visit, void *sums)
{
    equal_panels(pair, r0, fmin(r1, pair->range), width, visit, sums);
    equal_panels(pair, fmax(r0, pair->range), r1, width, visit, sums);
}

typedef struct {
    radial_function *g;
    const void *context;
    double sum, volume;
} shell_sums;

static void add_to_shell(radial_node node, void *sums)
{
    shell_sums *shell = sums;
    double volume = node.weight * node.r * node.r;
    shell->sum += volume * shell->g(node.r, node.u, shell->context);
    shell->volume += volume;
}

double radial_shell_mean(const shsd_pair *pair, radial_function *g, const void *context,
                         double width, double reach, double r0, double r1)
{
    if (!(r0 >= 0 && r1 >= r0))
        return NAN;
    double beyond = r1 > reach ? (pow(r1, 3) - pow(reach, 3)) / 3 : 0;
    if (r0 >= reach || isinf(beyond))
        return 1;
    shell_sums shell = {g, context, beyond, beyond};
    radial_integrate(pair, r0, fmin(r1, reach), width, add_to_shell, &shell);
    return shell.volume > 0 ? shell.sum / shell.volume : g(r0, node_at(pair, r0, 0).u, context);
}
