# To draw this again, run in this folder: gnuplot figure-3-inset.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-3-inset.svg' }
data = 'figure-3-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "width 10 D" noenhanced at screen 0.1812, 0.9612
set label '' at screen 0.4160, 0.9612 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "width 40 D" noenhanced at screen 0.4419, 0.9612
set arrow from screen 0.6471, 0.9612 to screen 0.6916, 0.9612 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "Enskog" noenhanced at screen 0.7027, 0.9612
set arrow from screen 0.1256, 0.9078 to screen 0.1701, 0.9078 nohead lc rgb '#D55E00' lw 1.5 dt (6, 4)
set label "low density" noenhanced at screen 0.1812, 0.9078
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [9.226808345905885e-03:2.709495966835920e-01]
set logscale x
unset mxtics; set xtics nologscale (1e-3, 2e-3, '' 3e-3 1, '' 4e-3 1, 5e-3, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1) format '%g'
unset logscale y; set yrange [0.000000000000000e+00:5.000000000000000e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" noenhanced at screen 0.5461, 0.0379 center front font ',16'
set label "apparent η / η₀" noenhanced at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
