# To draw this again, run in this folder: gnuplot structure-factor.gp
set encoding utf8; set minussign
set terminal svg size 540, 550 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'structure-factor.svg' }
data = 'structure-factor.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set label '' at screen 0.1896, 0.9709 point lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59
set label "box of 16 D" noenhanced at screen 0.2156, 0.9709
set label '' at screen 0.4676, 0.9709 point lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
set label "box of 6 D" noenhanced at screen 0.4935, 0.9709
set label '' at screen 0.7283, 0.9709 point lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
set label "S(k → 0)" noenhanced at screen 0.7542, 0.9709
set arrow from screen 0.1600, 0.9309 to screen 0.2044, 0.9309 nohead lc rgb '#000000' lw 1.6 dt solid
set label "1/(p + φ dp/dφ)" noenhanced at screen 0.2156, 0.9309
set arrow from screen 0.5067, 0.9309 to screen 0.5511, 0.9309 nohead lc rgb '#000000' lw 1.5 dt (6, 4)
set label "the paper: 1" noenhanced at screen 0.5622, 0.9309
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.3491; set tmargin at screen 0.8945
unset logscale x; set xrange [-2.000000000000000e-01:8.199999999999999e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format ''
unset logscale y; set yrange [5.698451045849291e-01:1.020952092529527e+00]
unset mytics; set ytics nologscale 1.000000000000000e-01 format '%.1f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "S(k)" noenhanced at screen 0.0296, 0.6218 rotate by 90 center front font ',16'
lowest = 5.698451045849291e-01
plot NaN, \
  data index 5 using 1:2 with lines lc rgb '#000000' lw 1.6 dt solid, \
  data index 6 using 1:2 with lines lc rgb '#000000' lw 1.5 dt (6, 4), \
  data index 0 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#0072B2' lw 1.2, \
  data index 0 using 1:2 with points lc rgb '#0072B2' lw 1.2 pt 5 ps 0.59, \
  data index 1 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 1 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75, \
  data index 2 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 2 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08
unset label; unset arrow

# The residuals
set lmargin at screen 0.1600; set rmargin at screen 0.9667
set bmargin at screen 0.0982; set tmargin at screen 0.3164
unset logscale x; set xrange [-2.000000000000000e-01:8.199999999999999e+00]
unset mxtics; set xtics nologscale 1.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-5.084200839597645e-02:5.084200839597645e-02]
unset mytics; set ytics nologscale 2.000000000000000e-02 format '%.2f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "k D" noenhanced at screen 0.5633, 0.0284 center front font ',16'
set label "residual" noenhanced at screen 0.0296, 0.2073 rotate by 90 center front font ',16'
lowest = -5.084200839597645e-02
plot 0 lc rgb '#777777', \
  data index 3 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#009E73' lw 1.2, \
  data index 3 using 1:2 with points lc rgb '#009E73' lw 1.2 pt 12 ps 1.08, \
  data index 4 using 1:(foot($2, $3)):(0):($2 + $3 - foot($2, $3)) with vectors nohead lc rgb '#D55E00' lw 1.2, \
  data index 4 using 1:2 with points lc rgb '#D55E00' lw 1.2 pt 9 ps 0.75
unset label; unset arrow

unset multiplot
unset output
