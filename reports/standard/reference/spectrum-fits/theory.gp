# To draw this again, run in this folder: gnuplot theory.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'theory.svg' }
data = 'theory.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.2240, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "density" noenhanced at screen 0.2499, 0.9709
set label '' at screen 0.4332, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "velocity" noenhanced at screen 0.4591, 0.9709
set label '' at screen 0.6596, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "temperature" noenhanced at screen 0.6855, 0.9709
set label '' at screen 0.2240, 0.9309 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "printed" noenhanced at screen 0.2499, 0.9309
set arrow from screen 0.4036, 0.9309 to screen 0.4480, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "from the definition" noenhanced at screen 0.4591, 0.9309
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-4.499676977797881e-02:5.280984525760966e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format ''
unset logscale y; set yrange [1.190276534016503e-04:7.953307651617878e+00]
set logscale y
unset mytics; set ytics nologscale (1e-4, '' 2e-4 1, '' 3e-4 1, '' 4e-4 1, '' 5e-4 1, '' 6e-4 1, '' 7e-4 1, '' 8e-4 1, '' 9e-4 1, \
  1e-3, '' 2e-3 1, '' 3e-3 1, '' 4e-3 1, '' 5e-3 1, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, '' 2e-2 1, '' 3e-2 1, '' 4e-2 1, '' 5e-2 1, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, '' 2e-1 1, '' 3e-1 1, '' 4e-1 1, '' 5e-1 1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, '' 2e0 1, '' 3e0 1, '' 4e0 1, '' 5e0 1, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, '' 2e1 1, '' 3e1 1, '' 4e1 1, '' 5e1 1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.190276534016503e-04
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 5 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 8 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1944; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-4.499676977797881e-02:5.280984525760966e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-1.438016372645734e-14:1.438016372645734e-14]
unset mytics; set ytics nologscale 1.000000000000000e-14 format '%.1h'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω" noenhanced at screen 0.5805, 0.0284 center front font ',16'
set label "difference" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.438016372645734e-14
plot 0 lc rgb '#777777', \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 7 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

unset multiplot
unset output
