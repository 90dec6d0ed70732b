# To draw this again, run in this folder: gnuplot angles.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'angles.svg' }
data = 'angles.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9697 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "maxwell" at screen 0.1984, 0.9697
set label '' at screen 0.3816, 0.9697 point lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
set label "traditional" at screen 0.4076, 0.9697
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [4.062499999999999e-02:9.593750000000000e-01]
set xtics ('' 0.1, '' 0.2, '' 0.3, '' 0.4, '' 0.5, '' 0.6, '' 0.7, '' 0.8, '' 0.9)
unset logscale y; set yrange [9.000000000000000e-01:1.100000000000000e+00]
set ytics ('0.90' 0.9, '0.95' 0.95, '1.00' 1, '1.05' 1.05, '1.10' 1.1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "density" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 9.000000000000000e-01
plot NaN, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [4.062499999999999e-02:9.593750000000000e-01]
set xtics ('0.1' 0.1, '0.2' 0.2, '0.3' 0.3, '0.4' 0.4, '0.5' 0.5, '0.6' 0.6, '0.7' 0.7, '0.8' 0.8, '0.9' 0.9)
unset logscale y; set yrange [-3.659917021084891e+00:3.659917021084891e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "|cosine|" at screen 0.5547, 0.0295 center front font ',16'
set label "(density − 1) / error" at screen 0.0296, 0.2159 rotate by 90 center front font ',15'
lowest = -3.659917021084891e+00
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.75, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 11 ps 0.75
unset label; unset arrow

unset multiplot
unset output
