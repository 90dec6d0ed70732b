# To draw this again, run in this folder: gnuplot time-reversal.gp
set encoding utf8; set minussign
set terminal svg size 540, 434 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'time-reversal.svg' }
data = 'time-reversal.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1381, 0.9631 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "drift of the particles" noenhanced at screen 0.1640, 0.9631
set label '' at screen 0.1381, 0.9124 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "skew of the changes in the overlaps" noenhanced at screen 0.1640, 0.9124
set arrow from screen 0.1084, 0.8618 to screen 0.1529, 0.8618 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "detailed balance" noenhanced at screen 0.1640, 0.8618
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.1244; set tmargin at screen 0.8157
unset logscale x; set xrange [5.000000000000000e-01:4.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-3.414055131834811e+00:2.898892511172891e+00]
unset mytics; set ytics nologscale 1.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "1 to 3: drift along x, y and z; 4: skew" noenhanced at screen 0.5376, 0.0359 center front font ',16'
set label "mean / standard error" noenhanced at screen 0.0296, 0.4700 rotate by 90 center front font ',16'
lowest = -3.414055131834811e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
