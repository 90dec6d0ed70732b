# To draw this again, run in this folder: gnuplot mixed-kernel.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'mixed-kernel.svg' }
data = 'mixed-kernel.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2068, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "SHSD" at screen 0.2327, 0.9697
set label '' at screen 0.3644, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "with Maxwell collisions" at screen 0.3904, 0.9697
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [1.013531574682275e+00:1.000956517096687e+01]
set xtics ('' 2, '' 3, '' 4, '' 5, '' 6, '' 7, '' 8, '' 9, '' 10)
unset logscale y; set yrange [1.103313396661328e-01:1.218158264929101e+00]
set ytics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k)" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 1.103313396661328e-01
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [1.013531574682275e+00:1.000956517096687e+01]
set xtics ('2' 2, '3' 3, '4' 4, '5' 5, '6' 6, '7' 7, '8' 8, '9' 9, '10' 10)
unset logscale y; set yrange [-9.965784962881700e-03:9.965784962881700e-03]
set ytics ('−0.005' -0.005, '0.000' 0, '0.005' 0.005)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "kD" at screen 0.5719, 0.0295 center front font ',16'
set label "difference" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -9.965784962881700e-03
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
