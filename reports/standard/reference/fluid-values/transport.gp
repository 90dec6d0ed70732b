# To draw this again, run in this folder: gnuplot transport.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'transport.svg' }
data = 'transport.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "ζ" noenhanced at screen 0.1984, 0.9590
set label '' at screen 0.2785, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "η" noenhanced at screen 0.3044, 0.9590
set label '' at screen 0.3846, 0.9590 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "η_{B}" at screen 0.4105, 0.9590
set label '' at screen 0.5250, 0.9590 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "κ" noenhanced at screen 0.5510, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [5.249999999999999e-01:2.047500000000000e+01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [8.896242944684171e-01:1.122985542903270e+00]
unset mytics; set ytics nologscale 5.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "row of the table" noenhanced at screen 0.5547, 0.0400 center front font ',16'
set label "measured / reference" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 8.896242944684171e-01
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
