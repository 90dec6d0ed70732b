# To draw this again, run in this folder: gnuplot boost.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'boost.svg' }
data = 'boost.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1600, 0.9720 to screen 0.2044, 0.9720 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "fixed grid, at rest" noenhanced at screen 0.2156, 0.9720
set label '' at screen 0.6050, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fixed grid, moving" noenhanced at screen 0.6310, 0.9720
set arrow from screen 0.1600, 0.9336 to screen 0.2044, 0.9336 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "shifted grid, at rest" noenhanced at screen 0.2156, 0.9336
set label '' at screen 0.1896, 0.8951 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "shifted grid, moving" noenhanced at screen 0.2156, 0.8951
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [8.250000000000000e-02:8.175000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format ''
unset logscale y; set yrange [1.439074820008011e-02:6.082869327273387e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "C(t)" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 1.439074820008011e-02
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [8.250000000000000e-02:8.175000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-9.182252046113379e-02:9.182252046113379e-02]
unset mytics; set ytics nologscale 5.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t₀" noenhanced at screen 0.5633, 0.0273 center front font ',16'
set label "moving − at rest" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -9.182252046113379e-02
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
