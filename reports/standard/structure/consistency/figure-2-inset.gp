# To draw this again, run in this folder: gnuplot figure-2-inset.gp
set encoding utf8
set terminal svg size 540, 528 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-2-inset.svg' }
data = 'figure-2-inset.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1724, 0.9697 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "S(k → 0)" at screen 0.1984, 0.9697
set label '' at screen 0.3988, 0.9697 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "1/(p + φ dp/dφ)" at screen 0.4247, 0.9697
set arrow from screen 0.7159, 0.9697 to screen 0.7603, 0.9697 nohead lc rgb '#000000' lw 1.6 dt solid
set label "HNC" at screen 0.7714, 0.9697
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.3636; set tmargin at screen 0.9318
unset logscale x; set xrange [2.375000000000000e-02:1.126250000000000e+00]
set xtics ('' 0.2, '' 0.4, '' 0.6, '' 0.8, '' 1)
unset logscale y; set yrange [1.264891471005900e-01:9.171183696272532e-01]
set logscale y
set ytics ('0.2' 0.2, '' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(0)" at screen 0.0296, 0.6477 rotate by 90 center front font ',16'
lowest = 1.264891471005900e-01
plot NaN, \
  data index 3 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1428; set rmargin at screen 0.9667
set bmargin at screen 0.1023; set tmargin at screen 0.3295
unset logscale x; set xrange [2.375000000000000e-02:1.126250000000000e+00]
set xtics ('0.2' 0.2, '0.4' 0.4, '0.6' 0.6, '0.8' 0.8, '1.0' 1)
unset logscale y; set yrange [-6.539581691565601e-01:6.539581691565601e-01]
set ytics ('−0.5' -0.5, '0.0' 0, '0.5' 0.5)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "φ" at screen 0.5547, 0.0295 center front font ',16'
set label "gap (%)" at screen 0.0296, 0.2159 rotate by 90 center front font ',16'
lowest = -6.539581691565601e-01
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
