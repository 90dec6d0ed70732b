# To draw this again, run in this folder: gnuplot mixtures.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'mixtures.svg' }
data = 'mixtures.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2068, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "exact engine" noenhanced at screen 0.2327, 0.9697
set label '' at screen 0.5019, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "fast engine" noenhanced at screen 0.5279, 0.9697
set arrow from screen 0.7502, 0.9697 to screen 0.7947, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "published" noenhanced at screen 0.8058, 0.9697
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [-1.000000000000000e-02:4.100000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format ''
unset logscale y; set yrange [2.110000000000000e-01:1.773000000000000e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "Δμ / kT" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 2.110000000000000e-01
plot NaN, \
  data index 4 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [-1.000000000000000e-02:4.100000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-7.764794755188419e-03:7.764794755188419e-03]
unset mytics; set ytics nologscale 5.000000000000000e-03 format '%.3f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "share of B" noenhanced at screen 0.5719, 0.0295 center front font ',16'
set label "SHSD − MC" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -7.764794755188419e-03
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
