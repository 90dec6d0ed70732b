# To draw this again, run in this folder: gnuplot pair-correlation.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pair-correlation.svg' }
data = 'pair-correlation.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "deep crystal" noenhanced at screen 0.1812, 0.9697
set arrow from screen 0.4207, 0.9697 to screen 0.4652, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Monte Carlo" noenhanced at screen 0.4763, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-1.125000000000000e-02:1.511250000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [-3.288678538635176e+00:6.906224422946163e+01]
unset mytics; set ytics nologscale 1.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "g(r)" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = -3.288678538635176e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-1.125000000000000e-02:1.511250000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-3.485138227570765e+00:3.485138227570765e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "r / D" noenhanced at screen 0.5461, 0.0295 center front font ',16'
set label "SHSD − MC (%)" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.485138227570765e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
