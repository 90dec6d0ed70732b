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
set arrow from screen 0.1256, 0.9697 to screen 0.1701, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "smaller hard spheres" at screen 0.1812, 0.9697
set label '' at screen 0.5879, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" at screen 0.6138, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-8.333333333333333e-03:3.416666666666667e-01]
set xtics ('' 0, '' 0.05, '' 0.1, '' 0.15, '' 0.2, '' 0.25, '' 0.3)
unset logscale y; set yrange [2.418340334606663e+00:4.056335024328889e+00]
set ytics ('2.6' 2.6, '2.8' 2.8, '3.0' 3, '3.2' 3.2, '3.4' 3.4, '3.6' 3.6, '3.8' 3.8, '4.0' 4)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "p = PV/NkT" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 2.418340334606663e+00
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-8.333333333333333e-03:3.416666666666667e-01]
set xtics ('0.00' 0, '0.05' 0.05, '0.10' 0.1, '0.15' 0.15, '0.20' 0.2, '0.25' 0.25, '0.30' 0.3)
unset logscale y; set yrange [-2.023318522855300e+00:2.023318522855300e+00]
set ytics ('−2' -2, '−1' -1, '0' 0, '1' 1, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "1 / χ" at screen 0.5461, 0.0295 center front font ',16'
set label "SHSD − line (%)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -2.023318522855300e+00
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
