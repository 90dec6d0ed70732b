# To draw this again, run in this folder: gnuplot pair-correlation.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pair-correlation.svg' }
data = 'pair-correlation.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2068, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell" noenhanced at screen 0.2327, 0.9720
set label '' at screen 0.4160, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "traditional" noenhanced at screen 0.4419, 0.9720
set label '' at screen 0.2068, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "Maxwell, hard-sphere rule" noenhanced at screen 0.2327, 0.9336
set label '' at screen 0.2068, 0.8951 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "traditional, hard-sphere rule" noenhanced at screen 0.2327, 0.8951
set arrow from screen 0.7644, 0.8951 to screen 0.8089, 0.8951 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "ideal gas" noenhanced at screen 0.8200, 0.8951
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [2.575000000000000e-01:2.042500000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [9.978732820787993e-01:1.001793050958049e+00]
unset mytics; set ytics nologscale 5.000000000000000e-04 format '%.4f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "g(r)" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 9.978732820787993e-01
plot NaN, \
  data index 8 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [2.575000000000000e-01:2.042500000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-4.119303298436556e+00:4.119303298436556e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "r / D" noenhanced at screen 0.5719, 0.0273 center front font ',16'
set label "(g − 1) / error" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -4.119303298436556e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
