# To draw this again, run in this folder: gnuplot flow-past-a-bead.gp
set encoding utf8; set minussign
set terminal svg size 540, 360 enhanced background 'white' \
  font 'Arial,16'
if (!exists('piped')) { set output 'flow-past-a-bead.svg' }
data = 'flow-past-a-bead.dat'
unset key; set samples 2; set clip two; set tics scale 0.7, 0.35
foot(y, error) = y - error > lowest ? y - error : lowest # of an error bar
set multiplot

# The legend and the main panel
set palette maxcolors 32; set palette defined (0.0000 '#0072B2', 0.9303 '#FFFFFF', 1.0000 '#FCF3EC')
unset logscale cb; set cbrange [5.057751614450217e-02:1.071079633451902e+00]
unset mcbtics; set cbtics nologscale 2.000000000000000e-01 format '%.1f'
set tics front; set cbtics offset -0.5, 0
set colorbox user origin screen 0.8084, 0.1500 size screen 0.0296, 0.7500
set label "u_{x} / U" at screen 0.9370, 0.5250 rotate by 90 center front font ',16'
set label "arrows: u / U, up to 1.1" noenhanced at screen 0.4418, 0.9500 center front font ',16'
set lmargin at screen 0.1084; set rmargin at screen 0.7751
set bmargin at screen 0.1500; set tmargin at screen 0.9000
unset logscale x; set xrange [-6.000000000000000e+00:6.000000000000000e+00]
unset mxtics; set xtics nologscale 2.000000000000000e+00 format '%.0f'
unset logscale y; set yrange [-4.500000000000000e+00:4.500000000000000e+00]
unset mytics; set ytics nologscale 2.000000000000000e+00 format '%.0f'
set xtics font ',16' offset 0, 0.25; set ytics font ',16' offset 0.4, 0
set label "x / D" noenhanced at screen 0.4418, 0.0433 center front font ',16'
set label "distance from the axis / D" noenhanced at screen 0.0296, 0.5250 rotate by 90 center front font ',16'
lowest = -4.500000000000000e+00
plot NaN, \
  data index 0 using 1:2:3 with image, \
  k = 7.921983e-01, data index 0 every 2:2:0:0 using ($1 - k*$4/2):($2 - k*$5/2):(k*$4):(k*$5) \
    with vectors size first 2.125e-01, 22 lc rgb '#000000', \
  data index 0 every ::0:0:0:0 using (0):(0):(1.375000e+00) with circles fc rgb '#999999' fs solid 1 border lc rgb '#000000'
unset label; unset arrow

unset multiplot
unset output
