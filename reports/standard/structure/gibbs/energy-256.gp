# To draw this again, run in this folder: gnuplot energy-256.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'energy-256.svg' }
data = 'energy-256.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "N = 256" at screen 0.1984, 0.9697
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [5.183000000000000e+02:5.477000000000000e+02]
set xtics ('' 520, '' 525, '' 530, '' 535, '' 540, '' 545)
unset logscale y; set yrange [7.945824448196301e-02:1.813128606575195e-01]
set ytics ('0.08' 0.08, '0.10' 0.1, '0.12' 0.12, '0.14' 0.14, '0.16' 0.16, '0.18' 0.18)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "share in the bin" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 7.945824448196301e-02
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [5.183000000000000e+02:5.477000000000000e+02]
set xtics ('520' 520, '525' 525, '530' 530, '535' 535, '540' 540, '545' 545)
unset logscale y; set yrange [-3.600418480107165e+00:3.600418480107165e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "U / kT" at screen 0.5547, 0.0295 center front font ',16'
set label "SHSD − line (σ)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -3.600418480107165e+00
plot 0 lc rgb '#777777', \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
