# To draw this again, run in this folder: gnuplot drag.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'drag.svg' }
data = 'drag.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" noenhanced at screen 0.1812, 0.9709
set arrow from screen 0.2833, 0.9709 to screen 0.3277, 0.9709 nohead lc rgb '#0072B2' lw 1.6 dt solid
set label "Stokes flow, effective radius" noenhanced at screen 0.3388, 0.9709
set arrow from screen 0.1256, 0.9309 to screen 0.1701, 0.9309 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "Stokes flow, true radius" noenhanced at screen 0.1812, 0.9309
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [3.300000000000000e-02:3.270000000000000e-01]
unset mxtics; set xtics nologscale 5.000000000000000e-02 format ''
unset logscale y; set yrange [1.051433118773600e+01:1.332144638238964e+02]
set logscale y
unset mytics; set ytics nologscale (1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1, \
  1e3, 2e3, '' 3e3 1, '' 4e3 1, 5e3, '' 6e3 1, '' 7e3 1, '' 8e3 1, '' 9e3 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "F / ηU" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.051433118773600e+01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [3.300000000000000e-02:3.270000000000000e-01]
unset mxtics; set xtics nologscale 5.000000000000000e-02 format '%.2f'
unset logscale y; set yrange [-4.413740828124434e+00:4.413740828124434e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "solid fraction, π a² / L²" noenhanced at screen 0.5461, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -4.413740828124434e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
