# To draw this again, run in this folder: gnuplot growth.gp
set encoding utf8
set terminal svg size 540, 572 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'growth.svg' }
data = 'growth.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.49: t = 4, 600 sweeps" at screen 0.1984, 0.9720
set label '' at screen 0.1724, 0.9336 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.605: t = 15, 5500 sweeps" at screen 0.1984, 0.9336
set label '' at screen 0.7769, 0.9336 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "SHSD" at screen 0.8028, 0.9336
set label '' at screen 0.1724, 0.8951 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "Monte Carlo" at screen 0.1984, 0.8951
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
set xtics ('' 0, '' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1)
unset logscale y; set yrange [-5.000000000000000e-02:1.050000000000000e+00]
set ytics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "solid fraction" at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = -5.000000000000000e-02
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [-2.500000000000000e-02:1.025000000000000e+00]
set xtics ('0.0' 0, '0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
unset logscale y; set yrange [-3.987552722019969e-01:3.987552722019969e-01]
set ytics ('−0.2' -0.2, '0.0' 0, '0.2' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "part of the run" at screen 0.5547, 0.0273 center front font ',16'
set label "SHSD − MC" at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -3.987552722019969e-01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
