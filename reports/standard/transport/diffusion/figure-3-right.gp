# To draw this again, run in this folder: gnuplot figure-3-right.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-3-right.svg' }
data = 'figure-3-right.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "χ = 0.25" noenhanced at screen 0.1984, 0.9709
set label '' at screen 0.3988, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "χ = 1" noenhanced at screen 0.4247, 0.9709
set label '' at screen 0.5736, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "χ = 2" noenhanced at screen 0.5996, 0.9709
set arrow from screen 0.7188, 0.9709 to screen 0.7633, 0.9709 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Enskog" noenhanced at screen 0.7744, 0.9709
set arrow from screen 0.1428, 0.9309 to screen 0.1873, 0.9309 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "low density" noenhanced at screen 0.1984, 0.9309
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [4.559513485605987e-02:2.193216454248723e+00]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format ''
unset logscale y; set yrange [1.086899644545623e-01:3.162645724133422e-01]
unset mytics; set ytics nologscale 5.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φχ ζ t₀ / D²" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 1.086899644545623e-01
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 6 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 10 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [4.559513485605987e-02:2.193216454248723e+00]
set logscale x
unset mxtics; set xtics nologscale (1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1, \
  1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1) format '%g'
unset logscale y; set yrange [-4.141876089237473e+01:4.141876089237473e+01]
unset mytics; set ytics nologscale 2.000000000000000e+01 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" noenhanced at screen 0.5547, 0.0284 center front font ',16'
set label "SHSD − Enskog (%)" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -4.141876089237473e+01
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
