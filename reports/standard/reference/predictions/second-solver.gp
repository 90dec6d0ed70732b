# To draw this again, run in this folder: gnuplot second-solver.gp
set encoding utf8; set minussign
set terminal svg size 540, 390 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'second-solver.svg' }
data = 'second-solver.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "one result" noenhanced at screen 0.1984, 0.9590
set arrow from screen 0.4036, 0.9590 to screen 0.4480, 0.9590 nohead lc rgb '#D55E00' lw 1.5 dt (6, 4)
set label "tolerance" noenhanced at screen 0.4591, 0.9590
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [5.000000000000000e-01:9.500000000000000e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [1.000000000000000e-09:1.000000000000000e-01]
set logscale y
unset mytics; set ytics nologscale (1e-9, '' 2e-9 1, '' 3e-9 1, '' 4e-9 1, '' 5e-9 1, '' 6e-9 1, '' 7e-9 1, '' 8e-9 1, '' 9e-9 1, \
  1e-8, '' 2e-8 1, '' 3e-8 1, '' 4e-8 1, '' 5e-8 1, '' 6e-8 1, '' 7e-8 1, '' 8e-8 1, '' 9e-8 1, \
  1e-7, '' 2e-7 1, '' 3e-7 1, '' 4e-7 1, '' 5e-7 1, '' 6e-7 1, '' 7e-7 1, '' 8e-7 1, '' 9e-7 1, \
  1e-6, '' 2e-6 1, '' 3e-6 1, '' 4e-6 1, '' 5e-6 1, '' 6e-6 1, '' 7e-6 1, '' 8e-6 1, '' 9e-6 1, \
  1e-5, '' 2e-5 1, '' 3e-5 1, '' 4e-5 1, '' 5e-5 1, '' 6e-5 1, '' 7e-5 1, '' 8e-5 1, '' 9e-5 1, \
  1e-4, '' 2e-4 1, '' 3e-4 1, '' 4e-4 1, '' 5e-4 1, '' 6e-4 1, '' 7e-4 1, '' 8e-4 1, '' 9e-4 1, \
  1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1) format '10^{%T}'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "fluid" noenhanced at screen 0.5547, 0.0400 center front font ',16'
set label "relative difference" noenhanced at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 1.000000000000000e-09
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45
unset label; unset arrow

unset multiplot
unset output
