# To draw this again, run in this folder: gnuplot hydrodynamic-radius.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'hydrodynamic-radius.svg' }
data = 'hydrodynamic-radius.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" noenhanced at screen 0.1984, 0.9590
set arrow from screen 0.3004, 0.9590 to screen 0.3449, 0.9590 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "continuum" noenhanced at screen 0.3560, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [0.000000000000000e+00:8.000000000000000e-01]
unset mxtics; set xtics nologscale 1.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [8.273149243896616e-01:1.008223098838588e+00]
unset mytics; set ytics nologscale 2.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "D / A" noenhanced at screen 0.5547, 0.0400 center front font ',16'
set label "R_{H} / A" at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 8.273149243896616e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
