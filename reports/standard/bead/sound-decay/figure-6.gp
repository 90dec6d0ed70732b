# To draw this again, run in this folder: gnuplot figure-6.gp
set encoding utf8; set minussign
set terminal svg size 540, 672 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-6.svg' }
data = 'figure-6.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9762 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Maxwell, φ = 0.5" noenhanced at screen 0.1984, 0.9762
set label '' at screen 0.5363, 0.9762 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "SHSD, φ = 0.5" noenhanced at screen 0.5622, 0.9762
set label '' at screen 0.1724, 0.9435 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "SHSD, φ = 1" noenhanced at screen 0.1984, 0.9435
set arrow from screen 0.4207, 0.9435 to screen 0.4652, 0.9435 nohead lc rgb '#000000' lw 1.6 dt solid
set label "viscous, compressible" noenhanced at screen 0.4763, 0.9435
set arrow from screen 0.1428, 0.9107 to screen 0.1873, 0.9107 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "inviscid" noenhanced at screen 0.1984, 0.9107
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.2857; set tmargin at screen 0.8810
unset logscale x; set xrange [0.000000000000000e+00:2.000000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format ''
unset logscale y; set yrange [0.000000000000000e+00:1.371633608352094e+00]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "M C / kT" noenhanced at screen 0.0296, 0.5833 rotate by 90 center front font ',16'
lowest = 0.000000000000000e+00
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#0072B2' lw 1.5 dt (6, 4), \
  data index 9 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 10 using 1:2 with lines lc rgb '#D55E00' lw 1.5 dt (6, 4), \
  data index 15 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 16 using 1:2 with lines lc rgb '#009E73' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 13 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 13 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.0804; set tmargin at screen 0.2589
unset logscale x; set xrange [0.000000000000000e+00:2.000000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-3.696794761519372e-01:3.696794761519372e-01]
unset mytics; set ytics nologscale 2.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "t / t₀" noenhanced at screen 0.5547, 0.0232 center front font ',16'
set label "data − viscous theory" noenhanced at screen 0.0296, 0.1696 rotate by 90 center front font ',15'
lowest = -3.696794761519372e-01
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 14 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 14 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

# The inset
set object rectangle from screen 0.4377, 0.6071 to screen 0.9519, 0.8690 behind noclip fc rgb 'white' fs solid 1 noborder
set lmargin at screen 0.5777; set rmargin at screen 0.9370
set bmargin at screen 0.6696; set tmargin at screen 0.8571
unset logscale x; set xrange [1.000000000000000e+00:5.000000000000001e+00]
set logscale x
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [2.000000000000000e-03:5.000000000000000e-02]
set logscale y
unset mytics; set ytics nologscale (1e-3, 2e-3, '' 3e-3 1, '' 4e-3 1, 5e-3, '' 6e-3 1, '' 7e-3 1, '' 8e-3 1, '' 9e-3 1, \
  1e-2, 2e-2, '' 3e-2 1, '' 4e-2 1, 5e-2, '' 6e-2 1, '' 7e-2 1, '' 8e-2 1, '' 9e-2 1, \
  1e-1, 2e-1, '' 3e-1 1, '' 4e-1 1, 5e-1, '' 6e-1 1, '' 7e-1 1, '' 8e-1 1, '' 9e-1 1) format '%g'
set xtics font ',14' offset 0, 0.25; set ytics font ',14' offset 0.4, 0
set label "t / t_{visc}" at screen 0.7574, 0.6196 center front font ',14'
set label "M C / kT" noenhanced at screen 0.4637, 0.7634 rotate by 90 center front font ',14'
lowest = 2.000000000000000e-03
plot NaN, \
  data index 4 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 6 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 12 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 18 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 11 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 11 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 17 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 17 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57
unset label; unset arrow

unset multiplot
unset output
