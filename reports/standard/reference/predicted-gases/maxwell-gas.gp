# To draw this again, run in this folder: gnuplot maxwell-gas.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'maxwell-gas.svg' }
data = 'maxwell-gas.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9720 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "diffusion" noenhanced at screen 0.2499, 0.9720
set label '' at screen 0.4676, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "shear viscosity" noenhanced at screen 0.4935, 0.9720
set label '' at screen 0.2240, 0.9336 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "bulk viscosity" noenhanced at screen 0.2499, 0.9336
set label '' at screen 0.5535, 0.9336 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "longitudinal viscosity" noenhanced at screen 0.5794, 0.9336
set label '' at screen 0.2240, 0.8951 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "thermal conductivity" noenhanced at screen 0.2499, 0.8951
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [-2.250000000000000e-02:9.224999999999999e-01]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [7.032796327511055e-02:3.968681467205885e+00]
set logscale y
unset mytics; set ytics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "coefficient" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 7.032796327511055e-02
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 14 using 1:2 with lines lc rgb '#E69F00' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 12 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [-2.250000000000000e-02:9.224999999999999e-01]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-9.999989470088621e-06:9.999989470088621e-06]
unset mytics; set ytics nologscale 5.000000000000000e-06 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "Δt" noenhanced at screen 0.5805, 0.0273 center front font ',16'
set label "residual (%)" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -9.999989470088621e-06
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 13 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
unset label; unset arrow

unset multiplot
unset output
