# To draw this again, run in this folder: gnuplot dilute-gas.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'dilute-gas.svg' }
data = 'dilute-gas.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ζ, I-DSMC" noenhanced at screen 0.1984, 0.9631
set label '' at screen 0.4160, 0.9631 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "η, I-DSMC" noenhanced at screen 0.4419, 0.9631
set label '' at screen 0.6596, 0.9631 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "κ, I-DSMC" noenhanced at screen 0.6855, 0.9631
set label '' at screen 0.1724, 0.9124 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "ζ, grid DSMC" noenhanced at screen 0.1984, 0.9124
set label '' at screen 0.4676, 0.9124 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "η, grid DSMC" noenhanced at screen 0.4935, 0.9124
set label '' at screen 0.1724, 0.8618 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "κ, grid DSMC" noenhanced at screen 0.1984, 0.8618
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [8.544079088554673e+00:7.584199458874821e+01]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [9.155558649112987e-01:1.036528067915556e+00]
unset mytics; set ytics nologscale 2.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag / t₀" noenhanced at screen 0.5547, 0.0359 center front font ',16'
set label "measured / Chapman–Enskog" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = 9.155558649112987e-01
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

unset multiplot
unset output
