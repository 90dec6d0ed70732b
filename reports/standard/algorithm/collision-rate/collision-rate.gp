# To draw this again, run in this folder: gnuplot collision-rate.gp
set encoding utf8; set minussign
set terminal svg size 540, 572 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'collision-rate.svg' }
data = 'collision-rate.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9720 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "Maxwell" noenhanced at screen 0.2156, 0.9720
set label '' at screen 0.3988, 0.9720 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "traditional" noenhanced at screen 0.4247, 0.9720
set label '' at screen 0.1896, 0.9336 point lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08
set label "Maxwell, hard-sphere rule" noenhanced at screen 0.2156, 0.9336
set label '' at screen 0.1896, 0.8951 point lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08
set label "traditional, hard-sphere rule" noenhanced at screen 0.2156, 0.8951
set label '' at screen 0.7769, 0.8951 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "SHSD" noenhanced at screen 0.8028, 0.8951
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3357; set tmargin at screen 0.8601
unset logscale x; set xrange [1.391763713241728e+00:3.233307462456035e+01]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format ''
unset logscale y; set yrange [1.291337488997602e+00:3.484759048924626e+01]
set logscale y
unset mytics; set ytics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "measured Γ t₀" noenhanced at screen 0.0296, 0.5979 rotate by 90 center front font ',16'
lowest = 1.291337488997602e+00
plot NaN, \
  data index 10 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08, \
  data index 6 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 6 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0944; set tmargin at screen 0.3042
unset logscale x; set xrange [1.391763713241728e+00:3.233307462456035e+01]
set logscale x
unset mxtics; set xtics nologscale (1e0, 2e0, '' 3e0 1, '' 4e0 1, 5e0, '' 6e0 1, '' 7e0 1, '' 8e0 1, '' 9e0 1, \
  1e1, 2e1, '' 3e1 1, '' 4e1 1, 5e1, '' 6e1 1, '' 7e1 1, '' 8e1 1, '' 9e1 1, \
  1e2, 2e2, '' 3e2 1, '' 4e2 1, 5e2, '' 6e2 1, '' 7e2 1, '' 8e2 1, '' 9e2 1) format '%g'
unset logscale y; set yrange [-9.396093060071020e-02:9.396093060071020e-02]
unset mytics; set ytics nologscale 5.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "predicted Γ t₀" noenhanced at screen 0.5633, 0.0273 center front font ',16'
set label "residual (%)" noenhanced at screen 0.0296, 0.1993 rotate by 90 center front font ',16'
lowest = -9.396093060071020e-02
plot 0 lc rgb '#777777', \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#CC79A7' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#CC79A7' lw 1.2 pt 10 ps 1.08, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#E69F00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#E69F00' lw 1.2 pt 14 ps 1.08, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
unset label; unset arrow

unset multiplot
unset output
