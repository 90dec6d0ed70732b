# To draw this again, run in this folder: gnuplot pressure.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pressure.svg' }
data = 'pressure.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1256, 0.9697 to screen 0.1701, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "smaller hard spheres" noenhanced at screen 0.1812, 0.9697
set label '' at screen 0.5879, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" noenhanced at screen 0.6138, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-8.333333333333333e-03:3.416666666666667e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format ''
unset logscale y; set yrange [2.419557133964608e+00:4.058209460572268e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "p = PV/NkT" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 2.419557133964608e+00
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-8.333333333333333e-03:3.416666666666667e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-1.964316238409885e+00:1.964316238409885e+00]
unset mytics; set ytics nologscale 1.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "1 / χ" noenhanced at screen 0.5461, 0.0295 center front font ',16'
set label "SHSD − line (%)" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -1.964316238409885e+00
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
