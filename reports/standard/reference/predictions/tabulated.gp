# To draw this again, run in this folder: gnuplot tabulated.gp
set encoding utf8; set minussign
set terminal svg size 540, 528 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'tabulated.svg' }
data = 'tabulated.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2068, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "p" noenhanced at screen 0.2327, 0.9697
set label '' at screen 0.3129, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "S(0)" noenhanced at screen 0.3388, 0.9697
set label '' at screen 0.4705, 0.9697 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "ζ" noenhanced at screen 0.4964, 0.9697
set label '' at screen 0.5766, 0.9697 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "η_{B}" at screen 0.6025, 0.9697
set label '' at screen 0.7170, 0.9697 point lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75
set label "η" noenhanced at screen 0.7430, 0.9697
set label '' at screen 0.8231, 0.9697 point lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
set label "κ" noenhanced at screen 0.8490, 0.9697
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [9.278424754944853e-02:2.155538308304023e+00]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format ''
unset logscale y; set yrange [8.319545576685130e-03:3.538374835709435e+01]
set logscale y
unset mytics; set ytics nologscale (1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, '' 2e0 1, '' 3e0 1, '' 4e0 1, '' 5e0 1, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, '' 2e1 1, '' 3e1 1, '' 4e1 1, '' 5e1 1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, '' 2e2 1, '' 3e2 1, '' 4e2 1, '' 5e2 1, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "value" noenhanced at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 8.319545576685130e-03
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 14 using 1:2 with lines lc rgb '#E69F00' lw 1.6 dt solid, \
  data index 17 using 1:2 with lines lc rgb '#56B4E9' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 12 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 15 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
unset label; unset arrow

# The residuals
set lmargin at screen 0.1772; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [9.278424754944853e-02:2.155538308304023e+00]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '%g'
unset logscale y; set yrange [-3.696924621544895e-03:3.696924621544895e-03]
unset mytics; set ytics nologscale 2.000000000000000e-03 format '%.3f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" noenhanced at screen 0.5719, 0.0295 center front font ',16'
set label "residual (%)" noenhanced at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.696924621544895e-03
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75, \
  data index 13 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 15 ps 0.75, \
  data index 16 using 1:2 with points lc rgb '#56B4E9' lw 1.2 pt 7 ps 0.65
unset label; unset arrow

unset multiplot
unset output
