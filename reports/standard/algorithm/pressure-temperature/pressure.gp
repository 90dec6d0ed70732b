# To draw this again, run in this folder: gnuplot pressure.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'pressure.svg' }
data = 'pressure.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" at screen 0.1812, 0.9697
set label '' at screen 0.3129, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "approaching" at screen 0.3388, 0.9697
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [2.332582478842018e-01:4.287093850145173e+00]
set logscale x
set xtics ('' 0.3 1, '' 0.4 1, '' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 1, '' 2, '' 3 1, '' 4 1)
unset logscale y; set yrange [1.827382173440731e-01:1.289033594718179e+01]
set logscale y
set ytics ('0.2' 0.2, '' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1, '5' 5, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "collisional pressure / n" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 1.827382173440731e-01
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 4 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

# The residuals
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [2.332582478842018e-01:4.287093850145173e+00]
set logscale x
set xtics ('' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2, '' 3 1, '' 4 1)
unset logscale y; set yrange [-2.604046164358891e+00:2.604046164358891e+00]
set ytics ('−2' -2, '0' 0, '2' 2)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "T" at screen 0.5461, 0.0295 center front font ',16'
set label "off the line (%)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -2.604046164358891e+00
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
