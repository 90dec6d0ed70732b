# To draw this again, run in this folder: gnuplot structure-factor.gp
set encoding utf8
set terminal svg size 540, 572 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'structure-factor.svg' }
data = 'structure-factor.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell" at screen 0.2156, 0.9720
set label '' at screen 0.3988, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "traditional" at screen 0.4247, 0.9720
set label '' at screen 0.1896, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "Maxwell, hard-sphere rule" at screen 0.2156, 0.9336
set label '' at screen 0.1896, 0.8951 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "traditional, hard-sphere rule" at screen 0.2156, 0.8951
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [1.288922694559202e+00:8.035516058293695e+00]
set xtics ('' 2, '' 3, '' 4, '' 5, '' 6, '' 7, '' 8)
unset logscale y; set yrange [9.870812835746012e-01:1.013192681707382e+00]
set ytics ('0.990' 0.99, '0.995' 0.995, '1.000' 1, '1.005' 1.005, '1.010' 1.01)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k)" at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 9.870812835746012e-01
plot NaN, \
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
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [1.288922694559202e+00:8.035516058293695e+00]
set xtics ('2' 2, '3' 3, '4' 4, '5' 5, '6' 6, '7' 7, '8' 8)
unset logscale y; set yrange [-3.760598265966166e+00:3.760598265966166e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "k D" at screen 0.5633, 0.0273 center front font ',16'
set label "(S − 1) / error" at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -3.760598265966166e+00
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
