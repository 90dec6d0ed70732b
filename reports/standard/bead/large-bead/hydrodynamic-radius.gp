# To draw this again, run in this folder: gnuplot hydrodynamic-radius.gp
set encoding utf8
set terminal svg size 540, 390 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'hydrodynamic-radius.svg' }
data = 'hydrodynamic-radius.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" at screen 0.1984, 0.9590
set arrow from screen 0.3004, 0.9590 to screen 0.3449, 0.9590 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "continuum" at screen 0.3560, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [0.000000000000000e+00:8.000000000000000e-01]
set xtics ('0.0' 0, '0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8)
unset logscale y; set yrange [8.418873495417355e-01:1.007529173831346e+00]
set ytics ('0.86' 0.86, '0.88' 0.88, '0.90' 0.9, '0.92' 0.92, '0.94' 0.94, '0.96' 0.96, '0.98' 0.98, '1.00' 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "1 / A" at screen 0.5547, 0.0400 center front font ',16'
set label "R_H / A" at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 8.418873495417355e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
