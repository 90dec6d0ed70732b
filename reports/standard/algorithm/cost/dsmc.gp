# To draw this again, run in this folder: gnuplot dsmc.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'dsmc.svg' }
data = 'dsmc.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1381, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Algorithm 1" noenhanced at screen 0.1640, 0.9590
set arrow from screen 0.3864, 0.9590 to screen 0.4308, 0.9590 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "the paper" noenhanced at screen 0.4419, 0.9590
set lmargin at screen 0.1084; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [2.673752814401236e-01:3.366055362905890e+01]
set logscale x
unset mxtics; set xtics nologscale (1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [0.000000000000000e+00:1.000000000000000e+01]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "particles in a cell" noenhanced at screen 0.5376, 0.0400 center front font ',16'
set label "cost over that of DSMC" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
