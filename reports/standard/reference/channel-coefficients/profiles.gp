# To draw this again, run in this folder: gnuplot profiles.gp
set encoding utf8; set minussign
set terminal svg size 540, 412 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'profiles.svg' }
data = 'profiles.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set arrow from screen 0.1256, 0.9612 to screen 0.1701, 0.9612 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "Poiseuille flow" noenhanced at screen 0.1812, 0.9612
set arrow from screen 0.4723, 0.9612 to screen 0.5167, 0.9612 nohead lc rgb '#D55E00' lw 1.6 dt solid
set label "Couette flow" noenhanced at screen 0.5279, 0.9612
set arrow from screen 0.1256, 0.9078 to screen 0.1701, 0.9078 nohead lc rgb '#009E73' lw 1.6 dt solid
set label "flow under a specular wall" noenhanced at screen 0.1812, 0.9078
set arrow from screen 0.6613, 0.9078 to screen 0.7058, 0.9078 nohead lc rgb '#CC79A7' lw 1.6 dt solid
set label "conduction" noenhanced at screen 0.7169, 0.9078
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1311; set tmargin at screen 0.8592
unset logscale x; set xrange [-2.375000000000000e-01:2.023750000000000e+01]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [2.589364209110787e-01:1.578203117975072e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "y / D" noenhanced at screen 0.5461, 0.0379 center front font ',16'
set label "u_{x}, or kT in conduction" at screen 0.0296, 0.4951 rotate by 90 center front font ',16'
lowest = 2.589364209110787e-01
plot NaN, \
  data index 0 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 2 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid
unset label; unset arrow

unset multiplot
unset output
