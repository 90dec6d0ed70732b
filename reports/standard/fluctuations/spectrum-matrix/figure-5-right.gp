# To draw this again, run in this folder: gnuplot figure-5-right.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'figure-5-right.svg' }
data = 'figure-5-right.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "Re ρv" noenhanced at screen 0.2156, 0.9709
set label '' at screen 0.3644, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 4 ps 0.85
set label "Im ρv" noenhanced at screen 0.3904, 0.9709
set label '' at screen 0.5393, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "Re ρT" noenhanced at screen 0.5652, 0.9709
set label '' at screen 0.7141, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 8 ps 1.08
set label "Im ρT" noenhanced at screen 0.7400, 0.9709
set label '' at screen 0.1896, 0.9309 point lc rgb '#009E73' lw 1.2 pt 13 ps 0.75
set label "Re vT" noenhanced at screen 0.2156, 0.9309
set label '' at screen 0.3644, 0.9309 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "Im vT" noenhanced at screen 0.3904, 0.9309
set arrow from screen 0.5096, 0.9309 to screen 0.5541, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "LLNS" noenhanced at screen 0.5652, 0.9309
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-1.673433586784336e-02:3.028914792079648e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format ''
unset logscale y; set yrange [-1.470938698532741e+00:1.711052647729780e+00]
unset mytics; set ytics nologscale 5.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k, ω)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = -1.470938698532741e+00
plot NaN, \
  data index 1 using 1:2 with lines lc rgb '#0072B2' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#D55E00' lw 1.6 dt solid, \
  data index 11 using 1:2 with lines lc rgb '#009E73' lw 1.6 dt solid, \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.65, \
  data index 5 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 5 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 8 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 8 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 0.83, \
  data index 10 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 10 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57, \
  data index 13 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 13 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 0.83
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-1.673433586784336e-02:3.028914792079648e+00]
unset mxtics; set xtics nologscale 5.000000000000000e-01 format '%.1f'
unset logscale y; set yrange [-4.725488458431968e-02:4.725488458431968e-02]
unset mytics; set ytics nologscale 2.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "ω t₀" noenhanced at screen 0.5633, 0.0284 center front font ',16'
set label "Δ coherency" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -4.725488458431968e-02
plot 0 lc rgb '#777777', \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.45, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 4 ps 0.65, \
  data index 7 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 7 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.57, \
  data index 9 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 9 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 8 ps 0.83, \
  data index 12 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 12 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 13 ps 0.57, \
  data index 14 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 14 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 0.83
unset label; unset arrow

unset multiplot
unset output
