# To draw this again, run in this folder: gnuplot figure-2-right.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-2-right.svg' }
data = 'figure-2-right.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.25" at screen 0.1984, 0.9709
set label '' at screen 0.3988, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.5" at screen 0.4247, 0.9709
set label '' at screen 0.6080, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "S(k → 0)" at screen 0.6339, 0.9709
set label '' at screen 0.1724, 0.9309 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "1/(p + φ dp/dφ)" at screen 0.1984, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [2.319606188736214e-02:5.388845770760057e-01]
set logscale x
set xtics ('' 0.03 1, '' 0.04 1, '' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.1, '' 0.2, '' 0.3 1, '' 0.4 1, '' 0.5)
unset logscale y; set yrange [2.528374428666575e-01:6.573569060459998e-01]
set ytics ('0.30' 0.3, '0.35' 0.35, '0.40' 0.4, '0.45' 0.45, '0.50' 0.5, '0.55' 0.55, '0.60' 0.6, '0.65' 0.65)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(0)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 2.528374428666575e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [2.319606188736214e-02:5.388845770760057e-01]
set logscale x
set xtics ('' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2, '' 0.3 1, '' 0.4 1, '0.5' 0.5)
unset logscale y; set yrange [-1.776439611594334e+01:1.776439611594334e+01]
set ytics ('−10' -10, '0' 0, '10' 10)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "δt" at screen 0.5547, 0.0284 center front font ',16'
set label "gap (%)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.776439611594334e+01
plot 0 lc rgb '#777777', \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
