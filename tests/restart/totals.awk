# Reads the JSON of `shsd run`. For each measured key it prints the key, the sum of its values and
# the sum of their errors, each weighted by its place in the curve so that their order counts too.
/^  "/ { key = $1; gsub(/[":]/, "", key); place = 0 }
$1 == "\"value\":" {
    if (!(key in values)) keys[++count] = key
    values[key] += (1 + ++place / 64) * $2
}
$1 == "\"error\":" { errors[key] += (1 + place / 64) * $2 }
END { for (k = 1; k <= count; k++) printf "%s %.12g %.12g\n", keys[k], values[keys[k]], errors[keys[k]] }
