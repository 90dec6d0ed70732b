# From lines of a name and a figure, one for each round: the means, and their ratios to that of the
# name `against`. The errors are those of cli/bench/rounds.c.

function mean(name,    k, sum) {
    for (k = 1; k <= rounds[name]; k++)
        sum += figure[name, k]
    return sum / rounds[name]
}

# mean(name) / mean(under), or the mean itself if there is nothing under it.
function estimate(name, under,    n, k, below, ratio, squares) {
    n = rounds[name]
    below = under == "" ? 1 : mean(under)
    ratio = mean(name) / below
    for (k = 1; k <= n; k++)
        squares += ((figure[name, k] - ratio * (under == "" ? 1 : figure[under, k])) / below) ^ 2
    return sprintf("%9.4g +- %-8.2g", ratio, sqrt(squares / (n - 1) / n))
}

!($1 in rounds) { names[++count] = $1 }
{ figure[$1, ++rounds[$1]] = $2 }

END {
    for (row = 1; row <= count; row++) {
        line = sprintf("  %-24s%s", names[row], estimate(names[row], ""))
        if (against != "" && against != names[row])
            line = line estimate(names[row], against) "x " against
        sub(/ +$/, "", line)
        print line
    }
}
