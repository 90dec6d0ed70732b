# To draw this again, run in this folder: gnuplot figure-2-inset.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-2-inset.svg' }
data = 'figure-2-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = 0.5" noenhanced at screen 0.1812, 0.9709
set label '' at screen 0.3644, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "χ = 1" noenhanced at screen 0.3904, 0.9709
set label '' at screen 0.5393, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "χ = 2" noenhanced at screen 0.5652, 0.9709
set label '' at screen 0.7141, 0.9709 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "S(k → 0)" noenhanced at screen 0.7400, 0.9709
set label '' at screen 0.1553, 0.9309 point lc rgb '#000000' lw 1.2 pt 6 ps 0.94
set label "1/(p + φ dp/dφ)" noenhanced at screen 0.1812, 0.9309
set arrow from screen 0.4723, 0.9309 to screen 0.5167, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "HNC" noenhanced at screen 0.5279, 0.9309
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-3.750000000000010e-03:2.253750000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [6.355955102868535e-02:1.015315691796594e+00]
set logscale y
unset mytics; set ytics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(0)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 6.355955102868535e-02
plot NaN, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 10 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 10 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-3.750000000000010e-03:2.253750000000000e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-2.892321056067762e+00:2.892321056067762e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" noenhanced at screen 0.5461, 0.0284 center front font ',16'
set label "gap (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -2.892321056067762e+00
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
