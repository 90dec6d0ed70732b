# To draw this again, run in this folder: gnuplot figure-2-right.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-2-right.svg' }
data = 'figure-2-right.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.25" noenhanced at screen 0.1812, 0.9709
set label '' at screen 0.3816, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.5" noenhanced at screen 0.4076, 0.9709
set label '' at screen 0.5908, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "φ = 1" noenhanced at screen 0.6167, 0.9709
set label '' at screen 0.7656, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "S(k → 0)" noenhanced at screen 0.7916, 0.9709
set label '' at screen 0.1553, 0.9309 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "1/(p + φ dp/dφ)" noenhanced at screen 0.1812, 0.9309
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [2.319606188736214e-02:5.388845770760057e-01]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1) format ''
unset logscale y; set yrange [1.242182713702303e-01:6.623336979607376e-01]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(0)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.242182713702303e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 10 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 11 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 11 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [2.319606188736214e-02:5.388845770760057e-01]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1) format '%g'
unset logscale y; set yrange [-1.681486225254868e+01:1.681486225254868e+01]
unset mytics; set ytics nologscale 1.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "δt / t₀" noenhanced at screen 0.5461, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.681486225254868e+01
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

unset multiplot
unset output
