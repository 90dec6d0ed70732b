# To draw this again, run in this folder: gnuplot drop.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'drop.svg' }
data = 'drop.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9612 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "n of A" noenhanced at screen 0.1984, 0.9612
set label '' at screen 0.3644, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "n of B" noenhanced at screen 0.3904, 0.9612
set label '' at screen 0.5564, 0.9612 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "excess pressure ΔP" noenhanced at screen 0.5824, 0.9612
set arrow from screen 0.1428, 0.9078 to screen 0.1873, 0.9078 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Laplace\047s law, with the flat interface\047s γ" noenhanced at screen 0.1984, 0.9078
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [3.825000000000000e-01:5.317500000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-5.164802837682789e-01:2.227967510068854e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "r / D" noenhanced at screen 0.5547, 0.0379 center front font ',16'
set label "n D³ and ΔP D³ / kT" noenhanced at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = -5.164802837682789e-01
plot NaN, \
  data index 3 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
