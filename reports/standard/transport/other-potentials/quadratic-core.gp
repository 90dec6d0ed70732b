# To draw this again, run in this folder: gnuplot quadratic-core.gp
set encoding utf8
set terminal svg size 540, 390 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'quadratic-core.svg' }
data = 'quadratic-core.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "η" at screen 0.1984, 0.9590
set label '' at screen 0.2785, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "η_B" at screen 0.3044, 0.9590
set label '' at screen 0.4190, 0.9590 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "κ" at screen 0.4449, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [7.177026434385927e-01:6.370727545454849e+00]
set logscale x
set xtics ('' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1)
unset logscale y; set yrange [8.756210692744605e-01:1.072815032440304e+00]
set ytics ('0.90' 0.9, '0.95' 0.95, '1.00' 1, '1.05' 1.05)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "lag" at screen 0.5547, 0.0400 center front font ',16'
set label "measured / Enskog" at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 8.756210692744605e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
