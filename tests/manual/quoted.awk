# quoted.awk OUTPUT QUOTATION: prints each line of the quotation that the output does not bear out.
# Another system draws other random numbers, so in "KEY 3.683(6)" the number need only agree within
# five combined errors. A line that is not "KEY NUMBER" must have been printed as it stands.

function error_of(number, parts, n) {
    n = split(number, parts, /[.()]/)
    return number !~ /\(/ ? 0 : parts[n - 1] / 10 ^ (n > 3 ? length(parts[2]) : 0) * power(number)
}

function power(number) {
    return sub(/.*\)e/, "", number) ? 10 ^ number : 1
}

function agree(quoted, printed, x, y) {
    x = quoted * power(quoted)
    y = printed * power(printed)
    return printed ~ /^-?[0-9]/ && error_of(printed) <= 3 * error_of(quoted) &&
        (x - y) ^ 2 <= 25 * (error_of(quoted) ^ 2 + error_of(printed) ^ 2) + (1e-5 * x) ^ 2
}

{ $1 = $1 }
FILENAME == ARGV[1] { lines[$0]; value[$1] = $2; next }
!NF || $0 in lines { next }
NF != 2 || $2 !~ /^-?[0-9]/ || !agree($2, value[$1]) { print; wrong = 1 }
END { exit wrong }
