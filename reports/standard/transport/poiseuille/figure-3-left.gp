# To draw this again, run in this folder: gnuplot figure-3-left.gp
set encoding utf8; set minussign
set terminal svg size 540, 650 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-3-left.svg' }
data = 'figure-3-left.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1381, 0.9754 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = 0.5" noenhanced at screen 0.1640, 0.9754
set label '' at screen 0.3473, 0.9754 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "χ = 1" noenhanced at screen 0.3732, 0.9754
set label '' at screen 0.5221, 0.9754 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "χ = 2" noenhanced at screen 0.5480, 0.9754
set label '' at screen 0.6969, 0.9754 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "stress" noenhanced at screen 0.7228, 0.9754
set label '' at screen 0.1381, 0.9415 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "flow rate" noenhanced at screen 0.1640, 0.9415
set arrow from screen 0.3520, 0.9415 to screen 0.3964, 0.9415 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Enskog" noenhanced at screen 0.4076, 0.9415
set arrow from screen 0.5440, 0.9415 to screen 0.5884, 0.9415 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "low density" noenhanced at screen 0.5996, 0.9415
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.2954; set tmargin at screen 0.9108
unset logscale x; set xrange [0.000000000000000e+00:2.100000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [0.000000000000000e+00:7.324040884351148e+00]
unset mytics; set ytics nologscale 1.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "η / η₀" noenhanced at screen 0.0296, 0.6031 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 4 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 10 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 16 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 17 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 12 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 12 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 14 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 14 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.0831; set tmargin at screen 0.2677
unset logscale x; set xrange [0.000000000000000e+00:2.100000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-7.000956586961207e+00:7.000956586961207e+00]
unset mytics; set ytics nologscale 5.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" noenhanced at screen 0.5376, 0.0240 center front font ',16'
set label "SHSD − Enskog (%)" noenhanced at screen 0.0296, 0.1754 rotate by 90 center front font ',16'
lowest = -7.000956586961207e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 13 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 13 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 15 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 15 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The inset
set object rectangle from screen 0.1233, 0.6277 to screen 0.6601, 0.8985 behind noclip fc rgb 'white' fs solid 1 noborder
set lmargin at screen 0.2332; set rmargin at screen 0.6452
set bmargin at screen 0.6923; set tmargin at screen 0.8862
unset logscale x; set xrange [8.513399225207850e-03:2.936547357720048e-01]
set logscale x
unset mxtics; set xtics nologscale (1e-3, 2e-3, '' 3e-3 1, '' 4e-3 1, 5e-3, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1) format '%g'
unset logscale y; set yrange [0.000000000000000e+00:5.000000000000000e-01]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',14' offset 0, 0.25; set ytics font ',14' offset 0.4, 0
set label "φ" noenhanced at screen 0.4392, 0.6406 center front font ',14'
set label "η / η₀" noenhanced at screen 0.1492, 0.7892 rotate by 90 center front font ',14'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 20 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 21 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 18 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 18 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 0.83, \
  data index 19 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 19 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
