# To draw this again, run in this folder: gnuplot collision-rate.gp
set encoding utf8
set terminal svg size 540, 572 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'collision-rate.svg' }
data = 'collision-rate.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "Maxwell" at screen 0.1984, 0.9720
set label '' at screen 0.3816, 0.9720 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "traditional" at screen 0.4076, 0.9720
set label '' at screen 0.1724, 0.9336 point lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08
set label "Maxwell, hard-sphere rule" at screen 0.1984, 0.9336
set label '' at screen 0.1724, 0.8951 point lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08
set label "traditional, hard-sphere rule" at screen 0.1984, 0.8951
set label '' at screen 0.7597, 0.8951 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" at screen 0.7856, 0.8951
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [1.391763713241728e+00:3.233307462456035e+01]
set logscale x
set xtics ('' 2, '' 3 1, '' 4 1, '' 5, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 10, '' 20, '' 30 1)
unset logscale y; set yrange [1.291337488997602e+00:3.484759048924626e+01]
set logscale y
set ytics ('2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '20' 20, '' 30 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "measured Γ" at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 1.291337488997602e+00
plot NaN, \
  data index 10 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [1.391763713241728e+00:3.233307462456035e+01]
set logscale x
set xtics ('2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '20' 20, '' 30 1)
unset logscale y; set yrange [-1.392875574763446e-01:1.392875574763446e-01]
set ytics ('−0.1' -0.1, '0.0' 0, '0.1' 0.1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "predicted Γ" at screen 0.5547, 0.0273 center front font ',16'
set label "residual (%)" at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -1.392875574763446e-01
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
