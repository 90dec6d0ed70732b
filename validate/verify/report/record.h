/* What a validation found, as plain data. The harness fills it in and the report writes it out.
 * All text is UTF-8 and may come from a user: each writer escapes it for its own format. */
#ifndef REPORT_RECORD_H
#define REPORT_RECORD_H

#include "shsd_base.h"

/* How long the runs are, and so how sharp the checks. */
typedef enum { TIER_QUICK, TIER_STANDARD, TIER_PAPER, TIER_COUNT } tier;

extern const char *const tier_names[TIER_COUNT + 1]; /* ended by NULL */

/* In order of severity: a case takes the worst verdict of its checks. */
typedef enum { VERDICT_SKIPPED, VERDICT_PASS, VERDICT_INCONCLUSIVE, VERDICT_FAIL } verdict;

/* What a check claims of the measured value, against the expected one. */
typedef enum { RELATION_EQUAL, RELATION_ABOVE, RELATION_BELOW } relation;

typedef struct {
    double x;
    shsd_estimate measured, expected;
} compared_point;

/* One comparison. For a curve, the numbers are those of the point that came closest to failing.
 * After a rehearsal it has only its name, its relation, and its criterion's reason and fractions.
 */
typedef struct {
    const char *name;
    const char *detail; /* NULL, or e.g. "worst of 40 points, at r = 0.95"; why it is not a pass */
    const char *reason; /* why there is a model tolerance; NULL for an exact check */
    shsd_estimate measured;
    shsd_estimate expected; /* its error is zero if it is predicted and not measured */
    double model_tolerance; /* these three are absolute, in the units of `measured` */
    double chance;          /* the largest difference that chance may excuse */
    double resolution;      /* the largest `chance` that may still pass; 0 where none applies */
    double z;               /* the difference in standard errors; NaN where there is no noise */
    size_t points;          /* 1 for a single number */
    const double *scores;   /* each point's z as a normal deviate of equal chance; or NULL */
    relation relation;
    verdict verdict;
    const compared_point *curve; /* all its points; NULL for a single number */
} check_record;

typedef enum { STYLE_POINTS, STYLE_OPEN_POINTS, STYLE_LINE, STYLE_DASHED } plot_style;
typedef enum { PANEL_MAIN, PANEL_RESIDUAL, PANEL_INSET, PANEL_COUNT } plot_panel;

typedef struct {
    double x, y, error; /* an error of zero draws no bar; a NaN in x or y leaves a gap */
} plot_point;

typedef struct {
    const char *label; /* NULL keeps it out of the legend; a repeated label is shown once */
    plot_panel panel;
    plot_style style;
    int colour; /* 1, 2, ... pick a colour and its symbol; 0 is black */
    plot_point *points;
    size_t count;
} plot_dataset;

typedef struct {
    const char *label;
    bool logarithmic;
    double from, to; /* chosen from the data if they are equal */
} plot_axis;

typedef struct {
    double value; /* for the colour; NaN leaves the cell blank */
    double u, v;  /* for the arrow, along x and y */
} field_cell;

/* A colour map with arrows. Its cells tile the ranges of the main panel, row by row from the lowest
 * y. The ranges must be given and linear, and are drawn to one scale. */
typedef struct {
    const char *label, *arrow_label;
    double neutral;     /* is white; less is blue, and more is orange */
    double disc_radius; /* of a grey disc at the origin, or 0 */
    size_t columns, rows;
    field_cell *cells; /* NULL if there is no field */
} plot_field;

/* A main panel; under it the residuals, on the same x axis and with a line at zero; and an inset.
 * The last two are drawn only if they have data. */
typedef struct {
    const char *name; /* the stem of its files, of letters, digits and hyphens */
    const char *caption;
    plot_axis x, y, residual, inset_x, inset_y;
    plot_dataset *datasets;
    size_t dataset_count;
    plot_field field; /* under the data of the main panel */
    bool typeset;     /* whether its labels are the project's own: see typeset.h */
} plot_record;

typedef struct {
    const char *name;  /* group/case */
    const char *claim; /* one sentence */
    verdict verdict;
    double seconds;     /* processor time of the simulations that it used, shared ones included */
    const char **notes; /* paragraphs: the set-up, remarks, why it was skipped */
    size_t note_count;
    check_record *checks;
    size_t check_count;
    plot_record *plots;
    size_t plot_count;
    const char *warning;    /* one of the notes, that the terminal shows too; or NULL */
    check_record *findings; /* comparisons that are reported, and are no part of the verdict */
    size_t finding_count;
} case_record;

/* The pooled scores of a run's exact checks. */
typedef struct {
    verdict verdict; /* skipped if there are too few to judge */
    size_t scores;
    double dof; /* the number of independent scores that they are worth */
    double mean_square;
    double lowest, highest; /* that would pass; NaN unless it is judged */
} spread_record;

typedef struct {
    const case_record *owner;
    const plot_record *plot; /* NULL for none */
} plot_reference;

typedef enum {
    STANDING_CONFIRMED,
    STANDING_CORRECTED,
    STANDING_REFUTED,
    STANDING_UNRESOLVED,
    STANDING_COUNT
} standing;

/* A claim, as this run leaves it. One that the paper does not touch has no section. */
typedef struct {
    const char *name, *section, *statement;
    standing standing;
    const char *finding; /* what holds instead, a limit of the test, or why unresolved; or NULL */
    const case_record **cases; /* of this run, that bear on it */
    size_t case_count;
    const check_record *check; /* the first of those with the worst verdict; NULL if none ran */
    size_t check_count;        /* of all that bear on it */
    plot_reference plot;
    int figure;               /* the paper's figure to which that plot belongs, or 0 */
    bool timed;               /* its standing rests on timings, so it varies from run to run */
    double seconds_to_settle; /* processor time, if it is unresolved for want of that; or 0 */
    const char *numbers;      /* sentences on what was measured; or NULL */
    const char *topic;        /* the heading under which it stands; or NULL */
    bool beyond;              /* the claim is not the paper's */
} claim_record;

/* One of the paper's figures, drawn again. */
typedef struct {
    int number;
    const char *subject;
    plot_reference *panels;
    size_t panel_count;
} figure_record;

/* A misprint or an omission in the paper. */
typedef struct {
    const char *section, *correction;
    const case_record *test; /* of the corrected form; NULL if this run has none */
} erratum_record;

/* The parts of the paper that the run touches. */
typedef struct {
    claim_record *claims;
    size_t claim_count;
    figure_record *figures;
    size_t figure_count;
    erratum_record *errata;
    size_t erratum_count;
} paper_record;

typedef struct {
    const char *name, *meaning;
} definition;

/* What a validation's report tells a newcomer. Each list ends with an entry of zeros. */
typedef struct {
    const char *introduction;
    const definition *glossary, *groups;
} report_guide;

typedef struct {
    const char *title;
    const char *version, *tier, *machine; /* a user's own report has no tier, seed or times */
    const char *command;                  /* repeats the run; or NULL */
    uint64_t seed;
    double wall_seconds;
    case_record *cases;
    size_t case_count;
    double processor_seconds; /* of the simulations, each once, kept ones included */
    paper_record paper;
    spread_record spread;
    const char *date;
    const char *commit;  /* of the source; or NULL */
    bool source_changed; /* since that commit */
    bool resumed;        /* whether any simulation was kept from an earlier run */

    /* Or NULL. A report with a guide holds no text of a user's, and is typeset. */
    const report_guide *guide;
} report_record;

#endif
