# To draw this again, run in this folder: gnuplot figure-4.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-4.svg' }
data = 'figure-4.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" at screen 0.1984, 0.9709
set label '' at screen 0.5363, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" at screen 0.5622, 0.9709
set label '' at screen 0.1724, 0.9309 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" at screen 0.1984, 0.9309
set arrow from screen 0.4207, 0.9309 to screen 0.4652, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "LLNS" at screen 0.4763, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-8.842678176979929e-03:3.956913654882742e-01]
set xtics ('' 0, '' 0.1, '' 0.2, '' 0.3)
unset logscale y; set yrange [-4.629669207447751e+00:9.902239955027882e+01]
set ytics ('0' 0, '20' 20, '40' 40, '60' 60, '80' 80)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω) / S(0)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -4.629669207447751e+00
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-8.842678176979929e-03:3.956913654882742e-01]
set xtics ('0.0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3)
unset logscale y; set yrange [-2.637903988240862e-01:2.637903988240862e-01]
set ytics ('−0.2' -0.2, '0.0' 0, '0.2' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω" at screen 0.5547, 0.0284 center front font ',16'
set label "ln(data / theory)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -2.637903988240862e-01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
