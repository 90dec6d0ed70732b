# To draw this again, run in this folder: gnuplot schmidt.gp
set encoding utf8
set terminal svg size 540, 390 noenhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'schmidt.svg' }
data = 'schmidt.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1553, 0.9590 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Sc" at screen 0.1812, 0.9590
set label '' at screen 0.2785, 0.9590 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "S(0)" at screen 0.3044, 0.9590
set arrow from screen 0.4065, 0.9590 to screen 0.4510, 0.9590 nohead lc rgb '#000000' lw 1.6 dt solid
set label "Enskog and HNC" at screen 0.4621, 0.9590
set lmargin at screen 0.1256; set rmargin at screen 0.9667
set bmargin at screen 0.1385; set tmargin at screen 0.9077
unset logscale x; set xrange [1.879535203915664e-01:2.553822875996198e+00]
set logscale x
set xtics ('0.2' 0.2, '' 0.3 1, '' 0.4 1, '0.5' 0.5, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '2' 2)
unset logscale y; set yrange [5.082082881804640e-02:4.422867065748524e+01]
set logscale y
set ytics ('' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10, '' 20 1, '' 30 1, '' 40 1)
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "χ" at screen 0.5461, 0.0400 center front font ',16'
set label "Sc and S(0)" at screen 0.0296, 0.5231 rotate by 90 center front font ',16'
lowest = 5.082082881804640e-02
plot NaN, \
  data index 2 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 3 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
