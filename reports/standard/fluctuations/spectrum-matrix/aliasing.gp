# To draw this again, run in this folder: gnuplot aliasing.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'aliasing.svg' }
data = 'aliasing.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "over particles" at screen 0.1984, 0.9709
set arrow from screen 0.4723, 0.9709 to screen 0.5167, 0.9709 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "LLNS" at screen 0.5279, 0.9709
set label '' at screen 0.6596, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "in cells" at screen 0.6855, 0.9709
set arrow from screen 0.1428, 0.9309 to screen 0.1873, 0.9309 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "LLNS with aliases" at screen 0.1984, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-1.673433586784336e-02:3.028914792079648e+00]
set xtics ('' 0, '' 0.5, '' 1, '' 1.5, '' 2, '' 2.5, '' 3)
unset logscale y; set yrange [-9.314264172954805e-02:2.395897463145343e+00]
set ytics ('0.0' 0, '0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -9.314264172954805e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-1.673433586784336e-02:3.028914792079648e+00]
set xtics ('0.0' 0, '0.5' 0.5, '1.0' 1, '1.5' 1.5, '2.0' 2, '2.5' 2.5, '3.0' 3)
unset logscale y; set yrange [-2.959728570159321e-01:2.959728570159321e-01]
set ytics ('−0.2' -0.2, '0.0' 0, '0.2' 0.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω" at screen 0.5547, 0.0284 center front font ',16'
set label "ln(data / theory)" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -2.959728570159321e-01
plot 0 lc rgb '#777777', \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57
unset label; unset arrow

unset multiplot
unset output
