# To draw this again, run in this folder: gnuplot harm.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'harm.svg' }
data = 'harm.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "fixed order" noenhanced at screen 0.1984, 0.9590
set label '' at screen 0.4504, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "random order" noenhanced at screen 0.4763, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [5.000000000000000e-01:3.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-2.421474533186312e-01:2.548738724890964e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "element: 1 xx, 2 yy, 3 zz" noenhanced at screen 0.5547, 0.0400 center front font ',16'
set label "anisotropy, in percent of p − 1" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = -2.421474533186312e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

unset multiplot
unset output
