# To draw this again, run in this folder: gnuplot pressure.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pressure.svg' }
data = 'pressure.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = 0.5" at screen 0.1984, 0.9697
set label '' at screen 0.3816, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "χ = 1" at screen 0.4076, 0.9697
set label '' at screen 0.5564, 0.9697 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "χ = 2" at screen 0.5824, 0.9697
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-3.819718634205487e-03:1.566084640024250e-01]
set xtics ('' 0, '' 0.02, '' 0.04, '' 0.06, '' 0.08, '' 0.1, '' 0.12, '' 0.14)
unset logscale y; set yrange [5.529223264203870e-01:1.546509288555265e+00]
set ytics ('0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2, '1.4' 1.4)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "(p − 1) / n" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 5.529223264203870e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-3.819718634205487e-03:1.566084640024250e-01]
set xtics ('0.00' 0, '0.02' 0.02, '0.04' 0.04, '0.06' 0.06, '0.08' 0.08, '0.10' 0.1, '0.12' 0.12, '0.14' 0.14)
unset logscale y; set yrange [-9.351615886890804e-01:9.351615886890804e-01]
set ytics ('−0.5' -0.5, '0.0' 0, '0.5' 0.5)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "n D³" at screen 0.5547, 0.0295 center front font ',16'
set label "residual (%)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -9.351615886890804e-01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
