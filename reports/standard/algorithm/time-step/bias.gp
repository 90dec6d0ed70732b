# To draw this again, run in this folder: gnuplot bias.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'bias.svg' }
data = 'bias.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 1, χ = 1" at screen 0.1984, 0.9709
set label '' at screen 0.4676, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.2, χ = 0.5" at screen 0.4935, 0.9709
set label '' at screen 0.1724, 0.9309 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "φ = 0.4, χ = 3" at screen 0.1984, 0.9309
set label '' at screen 0.5019, 0.9309 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "φ = 3, χ = 0.5" at screen 0.5279, 0.9309
set arrow from screen 0.8018, 0.9309 to screen 0.8462, 0.9309 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "0.4%" at screen 0.8573, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [9.278424754944852e-03:2.155538308304023e-01]
set logscale x
set xtics ('' 0.01, '' 0.02, '' 0.03 1, '' 0.04 1, '' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.1, '' 0.2)
unset logscale y; set yrange [1.479527396243358e-02:4.378769064846439e+00]
set logscale y
set ytics ('' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "bias in p (%)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.479527396243358e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 10 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 12 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [9.278424754944852e-03:2.155538308304023e-01]
set logscale x
set xtics ('0.01' 0.01, '0.02' 0.02, '' 0.03 1, '' 0.04 1, '0.05' 0.05, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '0.2' 0.2)
unset logscale y; set yrange [-1.725482054585066e-01:1.725482054585066e-01]
set ytics ('−0.1' -0.1, '0.0' 0, '0.1' 0.1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "δt" at screen 0.5547, 0.0284 center front font ',16'
set label "less the fit (%)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.725482054585066e-01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 11 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 11 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
