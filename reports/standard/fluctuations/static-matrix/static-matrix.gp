# To draw this again, run in this folder: gnuplot static-matrix.gp
set encoding utf8
set terminal svg size 540, 572 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'static-matrix.svg' }
data = 'static-matrix.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "variance of ρ" at screen 0.2156, 0.9720
set label '' at screen 0.5019, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "variance of v" at screen 0.5279, 0.9720
set label '' at screen 0.1896, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "variance of T" at screen 0.2156, 0.9336
set label '' at screen 0.5019, 0.9336 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "variance of transverse v" at screen 0.5279, 0.9336
set label '' at screen 0.1896, 0.8951 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "Im ρv" at screen 0.2156, 0.8951
set label '' at screen 0.3644, 0.8951 point lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
set label "Re ρT" at screen 0.3904, 0.8951
set label '' at screen 0.5393, 0.8951 point lc rgb '#0072B2' lw 1.2 pt 9 ps 0.75
set label "Im vT" at screen 0.5652, 0.8951
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [-7.539822368615504e-02:3.091327171132356e+00]
set xtics ('' 0, '' 0.5, '' 1, '' 1.5, '' 2, '' 2.5, '' 3)
unset logscale y; set yrange [9.814848702115708e-01:1.011930628203012e+00]
set ytics ('0.985' 0.985, '0.990' 0.99, '0.995' 0.995, '1.000' 1, '1.005' 1.005, '1.010' 1.01)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "variance / prediction" at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 9.814848702115708e-01
plot NaN, \
  data index 7 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [-7.539822368615504e-02:3.091327171132356e+00]
set xtics ('0.0' 0, '0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2, '2.5' 2.5, '3.0' 3)
unset logscale y; set yrange [-1.734063073307030e-02:1.734063073307030e-02]
set ytics ('−0.01' -0.01, '0.00' 0, '0.01' 0.01)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kD" at screen 0.5633, 0.0273 center front font ',16'
set label "cross terms" at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -1.734063073307030e-02
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#56B4E9' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
