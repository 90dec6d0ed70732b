# To draw this again, run in this folder: gnuplot figure-1-right.gp
set encoding utf8
set terminal svg size 540, 550 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-1-right.svg' }
data = 'figure-1-right.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "φ = 0.25" at screen 0.2156, 0.9709
set label '' at screen 0.4160, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "φ = 0.5" at screen 0.4419, 0.9709
set label '' at screen 0.6252, 0.9709 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "φ = 1" at screen 0.6511, 0.9709
set label '' at screen 0.8000, 0.9709 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "φ = 1.5" at screen 0.8259, 0.9709
set label '' at screen 0.1896, 0.9309 point lc rgb '#000000' lw 1.2 pt 7 ps 0.65
set label "SHSD" at screen 0.2156, 0.9309
set arrow from screen 0.3176, 0.9309 to screen 0.3621, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "HNC" at screen 0.3732, 0.9309
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-3.000000000000000e-01:1.230000000000000e+01]
set xtics ('' 0, '' 2, '' 4, '' 6, '' 8, '' 10, '' 12)
unset logscale y; set yrange [4.477833341273842e-02:1.336068701274929e+00]
set ytics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1, '1.2' 1.2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k)" at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 4.477833341273842e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 7 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 10 using 1:2 with lines lc rgb '#CC79A7' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.57
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-3.000000000000000e-01:1.230000000000000e+01]
set xtics ('0' 0, '2' 2, '4' 4, '6' 6, '8' 8, '10' 10, '12' 12)
unset logscale y; set yrange [-1.597197579603852e-02:1.597197579603852e-02]
set ytics ('−0.01' -0.01, '0.00' 0, '0.01' 0.01)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "k D" at screen 0.5633, 0.0284 center front font ',16'
set label "SHSD − HNC" at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -1.597197579603852e-02
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57, \
  data index 11 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 11 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.57
unset label; unset arrow

unset multiplot
unset output
