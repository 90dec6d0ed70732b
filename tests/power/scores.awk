# Judges the scores of `runs` runs. A line is: numbers or curves, the seed, the check, the point and
# its score; or the verdict, the seed and the name of a check that did not pass.

# Student's t that is passed, either way, with a chance of 1%: by the first terms in 1 / dof.
function limit(dof,    z) {
    z = 2.5758
    return z + (z ^ 3 + z) / (4 * dof) + (5 * z ^ 5 + 16 * z ^ 3 + 3 * z) / (96 * dof ^ 2)
}

# The scores of one run share simulations, so the error comes from the scatter between the runs.
function judge_moment(kind, name, sums, expected,    seed, value, mean, square, error, sound) {
    for (seed in seeds) {
        value = count[kind, seed] ? sums[kind, seed] / count[kind, seed] : 0
        mean += value / runs
        square += value ^ 2 / runs
    }
    error = square > mean ^ 2 ? sqrt((square - mean ^ 2) / (runs - 1)) : 0
    sound = (mean - expected) ^ 2 <= (limit(runs - 1) * error) ^ 2
    verdict(sound, sprintf("%s of the %d scores of %s: %.3f +- %.3f, expected %d", name,
                           total[kind], kind, mean, error, expected))
}

# A bias of one point would drown in the rest. Its scores add up over the runs to a normal deviate,
# and the chance that any of n passes sqrt(2 ln(100 n)) is under 1%.
function judge_points(    point, n, pooled, largest, where) {
    for (point in point_sum) {
        n++
        pooled = point_sum[point] / sqrt(point_count[point])
        if (pooled ^ 2 >= largest ^ 2) {
            largest = pooled
            where = point
        }
    }
    verdict(n > 0 && largest ^ 2 <= 2 * log(100 * n),
            sprintf("largest pooled score of %d points: %.2f, allowed %.2f, in %s", n, largest,
                    n ? sqrt(2 * log(100 * n)) : 0, where))
}

function verdict(sound, text) {
    print (sound ? "PASS: " : "FAIL: ") text
    failed += !sound
}

function write_histogram(    bin) {
    for (bin = -20; bin < 20; bin++)
        print (bin + 0.5) * BIN, histogram["numbers", bin] + 0, histogram["curves", bin] + 0,
              total["numbers"] * BIN, total["curves"] * BIN >"scores.dat"
}

BEGIN { BIN = 0.25 }

$1 != "numbers" && $1 != "curves" {
    print "    " $1 " at seed " $2 ": " $3
    red += !was_red[$2]++
    next
}

{
    seeds[$2]
    total[$1]++
    count[$1, $2]++
    sum[$1, $2] += $5
    squares[$1, $2] += $5 ^ 2
    point_sum[$3 ", point " $4] += $5
    point_count[$3 ", point " $4]++
    bin = int($5 / BIN + 1000) - 1000
    histogram[$1, bin < -20 ? -20 : bin > 19 ? 19 : bin]++
}

END {
    verdict(red <= 1, sprintf("%d of %d runs are red", red, runs))
    judge_moment("numbers", "mean", sum, 0)
    judge_moment("numbers", "mean square", squares, 1)
    judge_moment("curves", "mean", sum, 0)
    judge_moment("curves", "mean square", squares, 1)
    judge_points()
    write_histogram()
    exit failed > 0
}
