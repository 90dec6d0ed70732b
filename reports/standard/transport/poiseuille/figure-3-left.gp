# To draw this again, run in this folder: gnuplot figure-3-left.gp
set encoding utf8
set terminal svg size 540, 650 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-3-left.svg' }
data = 'figure-3-left.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1381, 0.9754 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = 0.5" at screen 0.1640, 0.9754
set label '' at screen 0.3473, 0.9754 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "χ = 1" at screen 0.3732, 0.9754
set label '' at screen 0.5221, 0.9754 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "χ = 2" at screen 0.5480, 0.9754
set arrow from screen 0.6673, 0.9754 to screen 0.7117, 0.9754 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Enskog" at screen 0.7228, 0.9754
set arrow from screen 0.1084, 0.9415 to screen 0.1529, 0.9415 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "low density" at screen 0.1640, 0.9415
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.2954; set tmargin at screen 0.9108
unset logscale x; set xrange [0.000000000000000e+00:2.100000000000000e+00]
set xtics ('' 0, '' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1, '' 1.2, '' 1.4, '' 1.6, '' 1.8, '' 2)
unset logscale y; set yrange [0.000000000000000e+00:5.104850751025598e+00]
set ytics ('0' 0, '1' 1, '2' 2, '3' 3, '4' 4, '5' 5)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "η / η₀" at screen 0.0296, 0.6031 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 6 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 10 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.0831; set tmargin at screen 0.2677
unset logscale x; set xrange [0.000000000000000e+00:2.100000000000000e+00]
set xtics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2, '1.4' 1.4, '1.6' 1.6, '1.8' 1.8, '2.0' 2)
unset logscale y; set yrange [-2.345835829844611e+00:2.345835829844611e+00]
set ytics ('−2' -2, '−1' -1, '0' 0, '1' 1, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" at screen 0.5376, 0.0240 center front font ',16'
set label "less Enskog (%)" at screen 0.0296, 0.1754 rotate by 90 center front font ',16'
lowest = -2.345835829844611e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The inset
set object rectangle from screen 0.1233, 0.6277 to screen 0.6601, 0.8985 behind noclip fc rgb 'white' fs solid 1 noborder
set lmargin at screen 0.2332; set rmargin at screen 0.6452
set bmargin at screen 0.6923; set tmargin at screen 0.8862
unset logscale x; set xrange [8.513399225207850e-03:2.936547357720048e-01]
set logscale x
set xtics ('' 0.009 1, '0.01' 0.01, '0.02' 0.02, '' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2)
unset logscale y; set yrange [0.000000000000000e+00:5.000000000000000e-01]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4)
set xtics font ',14' offset 0, 0.25; set ytics font ',14' offset 0.4, 0
set label "φ" at screen 0.4392, 0.6406 center front font ',14'
set label "η / η₀" at screen 0.1492, 0.7892 rotate by 90 center front font ',14'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 16 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 17 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 14 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 14 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 0.83, \
  data index 15 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 15 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
