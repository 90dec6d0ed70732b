<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
<testsuite name="Validation of Stochastic Hard-Sphere Dynamics" tests="102" failures="1" errors="0" skipped="0" time="3644.534">
<testcase classname="structure" name="structure/virial" time="146.673">
<system-out>PASS p from collisions against 1 + 12φχx₃, φ = 0.25: 1.54332(20), expected 1.54328(9), allowed ±0.001
PASS p from collisions against 1 + 12φχx₃, φ = 0.5: 2.21726(28), expected 2.21738(14), allowed ±0.0015
PASS p from collisions against LAMMPS, φ = 0.5: 2.21726(28), expected 2.21780(20), allowed ±0.0036
PASS p from collisions against 1 + 12φχx₃, φ = 1: 3.6906(5), expected 3.69156(18), allowed ±0.0024
PASS p from collisions against LAMMPS, φ = 1: 3.6906(5), expected 3.6917(3), allowed ±0.0047
PASS p from collisions against 1 + 12φχx₃, φ = 1.5: 5.1932(6), expected 5.19392(24), allowed ±0.0028
</system-out>
</testcase>
<testcase classname="structure" name="structure/low-density" time="9.368">
<system-out>PASS g against exp(−u)(1 + n f∗f), χ = 0.5, φ = 0.03: 0.5176(28), expected 0.521103, allowed ±0.021; worst of 10 points: r = 0.55; the noisiest uses 40% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 0.5, φ = 0.03: 0.6063(23), expected 0.604418, allowed ±0.012
PASS (p − 1)/n against B₂ + B₃n, χ = 0.5, φ = 0.08: 0.6128(14), expected 0.614971, allowed ±0.0078
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 0.5: 0.110517, expected 0.110422, allowed ±0.00042
PASS g against exp(−u)(1 + n f∗f), χ = 1, φ = 0.03: 0.8881(18), expected 0.885355, allowed ±0.019; worst of 9 points: r = 0.95; the noisiest uses 47% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 1, φ = 0.03: 0.979(4), expected 0.977366, allowed ±0.019
PASS (p − 1)/n against B₂ + B₃n, χ = 1, φ = 0.08: 1.0140(21), expected 1.01629, allowed ±0.015
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 1: 0.407565, expected 0.407744, allowed ±0.0016
PASS g against exp(−u)(1 + n f∗f), χ = 2, φ = 0.03: 0.2441(13), expected 0.242166, allowed ±0.0098; worst of 8 points: r = 0.75; the noisiest uses 41% of the resolution
PASS (p − 1)/n against B₂ + B₃n, χ = 2, φ = 0.03: 1.398(4), expected 1.39504, allowed ±0.022
PASS (p − 1)/n against B₂ + B₃n, χ = 2, φ = 0.08: 1.5004(28), expected 1.48974, allowed ±0.029
PASS B₃ against the pressure of HNC at φ = 0.002, χ = 2: 0.991609, expected 0.994071, allowed ±0.0038
</system-out>
</testcase>
<testcase classname="structure" name="structure/pair-correlation" time="377.282">
<system-out>PASS g against Monte Carlo, φ = 0.25: 1.06936(19), expected 1.0684(3), allowed ±0.0023; worst of 14 points: r = 1.12; the noisiest uses 75% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 0.25: 0.66115(20), expected 0.6618(3), allowed ±0.002; worst of 7 points: r = 0.792; the noisiest uses 62% of the resolution
PASS g against HNC, φ = 0.25: 0.81491(24), expected 0.816453, allowed ±0.014; worst of 14 points: r = 0.875; the noisiest uses 33% of the resolution
PASS g against Monte Carlo, φ = 0.5: 1.00231(10), expected 1.00203(18), allowed ±0.0012; worst of 16 points: r = 1.38; the noisiest uses 67% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 0.5: 0.29101(29), expected 0.2903(4), allowed ±0.0025; worst of 6 points: r = 0.292; the noisiest uses 52% of the resolution
PASS g against HNC, φ = 0.5: 0.64172(18), expected 0.644097, allowed ±0.011; worst of 16 points: r = 0.708; the noisiest uses 32% of the resolution
PASS g against Monte Carlo, φ = 1: 0.98418(8), expected 0.98441(13), allowed ±0.001; worst of 18 points: r = 1.62; the noisiest uses 72% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 1: 0.53175(19), expected 0.53208(19), allowed ±0.0016; worst of 5 points and their means: r from 0.292 to 0.458; the noisiest uses 56% of the resolution
PASS g against HNC, φ = 1: 0.62723(24), expected 0.629017, allowed ±0.011; worst of 18 points: r = 0.542; the noisiest uses 44% of the resolution
PASS g against Monte Carlo, φ = 1.5: 0.97274(10), expected 0.97314(13), allowed ±0.00091; worst of 19 points: r = 1.46; the noisiest uses 56% of the resolution
PASS g in the sparse core against Monte Carlo, φ = 1.5: 0.5597(5), expected 0.5602(7), allowed ±0.0042; worst of 4 points: r = 0.208; the noisiest uses 44% of the resolution
PASS g against HNC, φ = 1.5: 0.67745(21), expected 0.678512, allowed ±0.011; worst of 19 points: r = 0.458; the noisiest uses 36% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/structure-factor" time="146.673">
<system-out>PASS S against HNC, φ = 0.25: 0.7115(11), expected 0.716429, allowed ±0.018; worst of 28 points: k = 3.61; the noisiest uses 58% of the resolution
PASS S against the transform of g, φ = 0.25: 0.7115(11), expected 0.71431(11), allowed ±0.0094; worst of 28 points: k = 3.61; the noisiest uses 55% of the resolution
PASS S against HNC, φ = 0.5: 0.5815(8), expected 0.587892, allowed ±0.017; worst of 28 points: k = 4.01; the noisiest uses 30% of the resolution
PASS S against the transform of g, φ = 0.5: 1.0665(9), expected 1.06486(11), allowed ±0.0081; worst of 28 points: k = 6.41; the noisiest uses 30% of the resolution
PASS S against HNC, φ = 1: 0.8093(9), expected 0.815781, allowed ±0.017; worst of 27 points: k = 5.6; the noisiest uses 29% of the resolution
PASS S against the transform of g, φ = 1: 0.8093(9), expected 0.81081(23), allowed ±0.0082; worst of 27 points: k = 5.6; the noisiest uses 28% of the resolution
PASS S against HNC, φ = 1.5: 1.0744(12), expected 1.07857, allowed ±0.02; worst of 28 points: k = 6.39; the noisiest uses 25% of the resolution
PASS S against the transform of g, φ = 1.5: 0.1335(5), expected 0.13124(22), allowed ±0.006; worst of 28 points: k = 2.02; the noisiest uses 25% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/equation-of-state" time="14.849">
<system-out>PASS (p − 1)/χφ against HNC, χ = 0.25: 2.824(3), expected 2.8384, allowed ±0.049; worst of 6 points: φ = 1.5; the noisiest uses 48% of the resolution
PASS (p − 1)/χφ against HNC, χ = 0.5: 2.7916(16), expected 2.79868, allowed ±0.039; worst of 6 points and their means: φ from 1 to 2; the noisiest uses 50% of the resolution
PASS (p − 1)/χφ against HNC, χ = 1: 2.4277(28), expected 2.43769, allowed ±0.042; worst of 6 points: φ = 0.5; the noisiest uses 55% of the resolution
PASS (p − 1)/χφ against HNC, χ = 2: 1.795(3), expected 1.82402, allowed ±0.073; worst of 6 points: φ = 0.25; the noisiest uses 61% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/consistency" time="139.886">
<system-out>PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5, χ = 0.5: 0.4283(22), expected 0.4266(5), allowed ±0.011
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 1, χ = 0.5: 0.2623(15), expected 0.2610(3), allowed ±0.0078
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 2, χ = 0.5: 0.1484(13), expected 0.14617(17), allowed ±0.0062
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25, χ = 0.5: 0.6146(23), expected 0.6110(9), allowed ±0.013
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25: 0.4606(13), expected 0.4612(5), allowed ±0.0059
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5: 0.2754(6), expected 0.27453(22), allowed ±0.0036
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 1: 0.1495(5), expected 0.14943(9), allowed ±0.0025
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 2: 0.0792(7), expected 0.07870(8), allowed ±0.0034
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5, χ = 2: 0.1569(6), expected 0.15733(16), allowed ±0.0029
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.1, χ = 2: 0.6148(23), expected 0.6130(12), allowed ±0.013
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25, χ = 2: 0.3253(11), expected 0.3253(5), allowed ±0.0058
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 1, χ = 2: 0.0796(5), expected 0.08059(7), allowed ±0.0023
</system-out>
</testcase>
<testcase classname="structure" name="structure/consistency-time-step" time="211.788">
<system-out>PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.25, δt = 0.025: 0.466(3), expected 0.4612(14), allowed ±0.018
PASS their gap in percent, against that bias, φ = 0.25, δt = 0.25: 5.15(29), expected above 0.6, allowed ±1.4; must be above the expected value by more than chance allows
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 0.5, δt = 0.025: 0.2744(19), expected 0.2739(5), allowed ±0.01
PASS their gap in percent, against that bias, φ = 0.5, δt = 0.25: 7.84(27), expected above 0.6, allowed ±1.3; must be above the expected value by more than chance allows
PASS S(k → 0) against 1/(p + φ dp/dφ), φ = 1, δt = 0.025: 0.1516(13), expected 0.15053(27), allowed ±0.007
PASS their gap in percent, against that bias, φ = 1, δt = 0.25: 7.0(4), expected above 0.6, allowed ±1.8; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="structure" name="structure/gibbs" time="34.028">
<system-out>PASS distribution of U against Monte Carlo, N = 4: 0.06809(8), expected 0.06857(22), allowed ±0.0013; worst of 8 points: U = 0.5; the noisiest uses 51% of the resolution
PASS angles of triplets against Monte Carlo, N = 4: 0.0766(4), expected 0.0752(7), allowed ±0.0043; worst of 8 points: cos θ = 0.625; the noisiest uses 52% of the resolution
PASS number of triplets against Monte Carlo, N = 4: 0.08261(16), expected 0.0825(3), allowed ±0.0017
PASS speeds against the law on the sphere, N = 4: 0.16149(19), expected 0.161131, allowed ±0.001; worst of 8 points: v = 1.95; the noisiest uses 54% of the resolution
PASS closing speeds against the law on the sphere, N = 4: 0.16141(13), expected 0.161222, allowed ±0.00075; worst of 8 points and their means: vₙ from -1.05 to -0.35; the noisiest uses 42% of the resolution
PASS share of the fastest particles against Maxwell&#39;s law, N = 4: 0.07815(16), expected below 0.117597, allowed ±0.00078; must be below the expected value by more than chance allows
PASS distribution of U against Monte Carlo, N = 256: 0.1410(23), expected 0.135(4), allowed ±0.027; worst of 8 points: U = 539; the noisiest uses 61% of the resolution
PASS angles of triplets against Monte Carlo, N = 256: 0.13378(4), expected 0.13371(5), allowed ±0.00039; worst of 8 points: cos θ = 0.375; the noisiest uses 62% of the resolution
PASS number of triplets against Monte Carlo, N = 256: 5375.7(17), expected 5374.6(23), allowed ±13
PASS speeds against the law on the sphere, N = 256: 0.17464(17), expected 0.174413, allowed ±0.00092; worst of 8 points: v = 1.35; the noisiest uses 60% of the resolution
PASS closing speeds against the law on the sphere, N = 256: 0.06892(5), expected 0.068833, allowed ±0.00029; worst of 8 points: vₙ = -2.45; the noisiest uses 33% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/detailed-balance" time="7.820">
<system-out>PASS drift of the particles: -0.00027(13), expected 0, allowed ±0.00065; worst of 3 points: axis = 2.5; the noisiest uses 60% of the resolution
PASS skew of the changes in the overlaps: 0.000(5), expected 0, allowed ±0.021
PASS p − 1 of two particles against B₂/(V − 2B₂): 0.02890(5), expected 0.0289108, allowed ±0.00021
</system-out>
</testcase>
<testcase classname="structure" name="structure/hard-sphere-limit" time="53.477">
<system-out>PASS p at χ = 3 against p at the next χ: 2.4964(24), expected below 3.4050(22), allowed ±0.017; must be below the expected value by more than chance allows
PASS p at χ = 10 against p at the next χ: 3.4050(22), expected below 3.7751(20), allowed ±0.012; must be below the expected value by more than chance allows
PASS p at χ = 30 against p at the next χ: 3.7751(20), expected below 3.9825(12), allowed ±0.011; must be below the expected value by more than chance allows
PASS p at χ = 30 against smaller hard spheres: 3.7751(20), expected 3.78052, allowed ±0.015
PASS p at χ = ∞ against Carnahan–Starling–Kolafa, φ = 0.3: 3.9825(12), expected 3.98188, allowed ±0.0069
PASS p at χ = ∞ against Carnahan–Starling–Kolafa, φ = 0.4: 6.9435(19), expected 6.94229, allowed ±0.011
PASS mean square distance of g from hard spheres&#39;, χ = 10 against 3: 0.04241(15), expected below 0.11995(25), allowed ±0.0015; must be below the expected value by more than chance allows
PASS mean square distance of g from hard spheres&#39;, χ = 30 against 10: 0.00850(5), expected below 0.04241(15), allowed ±0.00076; must be below the expected value by more than chance allows
PASS g against Monte Carlo, χ = ∞: 0.8876(4), expected 0.8854(6), allowed ±0.0044; worst of 20 points: r = 1.58; the noisiest uses 60% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/freezing" time="24.990">
<system-out>PASS last solid fraction in SHSD, φ = 0.49: 0.00016(16), expected below 0.15, allowed ±0.0011; must be below the expected value by more than chance allows
PASS last solid fraction in Monte Carlo, φ = 0.49: 0.0081(29), expected below 0.15, allowed ±0.019; must be below the expected value by more than chance allows
PASS last solid fraction in SHSD, φ = 0.605: 0.9972(9), expected above 0.6, allowed ±0.0056; must be above the expected value by more than chance allows
PASS last solid fraction in Monte Carlo, φ = 0.605: 0.9961(17), expected above 0.6, allowed ±0.011; must be above the expected value by more than chance allows
PASS p against Monte Carlo, fcc: 13.3468(11), expected 13.342(12), allowed ±0.055
PASS potential energy against Monte Carlo, fcc: 0.6068(7), expected 0.6074(10), allowed ±0.0061
PASS Q₆ against Monte Carlo, fcc: 0.50182(11), expected 0.50208(15), allowed ±0.00094
PASS Q₆ of SHSD against that of any fluid: 0.50182(11), expected above 0.4, allowed ±0.00051; must be above the expected value by more than chance allows
PASS g against Monte Carlo, fcc: 1.2610(6), expected 1.2634(12), allowed ±0.0076; worst of 31 points: r = 2.43; the noisiest uses 52% of the resolution
</system-out>
</testcase>
<testcase classname="structure" name="structure/cluster-crystal" time="75.079">
<system-out>PASS particles on a site, deep crystal: 3, expected 3, allowed ±0
PASS Q₆ against Monte Carlo, deep crystal: 0.56276(3), expected 0.562712(24), allowed ±0.00017
PASS p against Monte Carlo, deep crystal: 23.658(15), expected 23.663(13), allowed ±0.097
PASS potential energy against Monte Carlo, deep crystal: 23.1766(22), expected 23.1779(14), allowed ±0.011
PASS g against Monte Carlo, deep crystal: 0.02938(28), expected 0.02993(20), allowed ±0.0018; worst of 18 points: r = 1.28; the noisiest uses 59% of the resolution
PASS Q₆ of the hopping crystal against that of any fluid: 0.54814(13), expected above 0.4, allowed ±0.00083; must be above the expected value by more than chance allows
PASS particles on a site against Monte Carlo, hopping crystal: 6.00049(20), expected 6.00044(16), allowed ±0.0016
PASS variance of the occupancy, which hopping alone can raise: 0.320(4), expected above 0, allowed ±0.024; must be above the expected value by more than chance allows
PASS variance of the occupancy against Monte Carlo: 0.320(4), expected 0.330(5), allowed ±0.039
</system-out>
</testcase>
<testcase classname="structure" name="structure/other-potentials" time="33.139">
<system-out>PASS p against Monte Carlo, DPD, exact engine: 7.886(6), expected 7.8822(5), allowed ±0.03
PASS potential energy against Monte Carlo, DPD, exact engine: 4.5458(11), expected 4.5437(5), allowed ±0.0055
PASS g against Monte Carlo, DPD, exact engine: 1.1604(11), expected 1.1584(6), allowed ±0.0061; worst of 17 points: r = 0.85; the noisiest uses 54% of the resolution
PASS p against Monte Carlo, DPD, fast engine: 7.879(5), expected 7.8822(5), allowed ±0.025
PASS potential energy against Monte Carlo, DPD, fast engine: 4.5437(12), expected 4.5437(5), allowed ±0.0065
PASS g against Monte Carlo, DPD, fast engine: 0.9826(5), expected 0.9839(4), allowed ±0.0038; worst of 17 points: r = 1.35; the noisiest uses 52% of the resolution
PASS p of the DPD fluid, taken to N = 4000, against LAMMPS: 7.887(6), expected 7.8842(4), allowed ±0.034
PASS potential energy of the DPD fluid, taken to N = 4000, against LAMMPS: 4.5473(11), expected 4.5448(4), allowed ±0.0086
PASS p against Monte Carlo, Gaussian, exact engine: 3.2808(28), expected 3.27967(26), allowed ±0.014
PASS potential energy against Monte Carlo, Gaussian, exact engine: 1.6713(9), expected 1.6718(5), allowed ±0.0048
PASS g against Monte Carlo, Gaussian, exact engine: 0.9065(10), expected 0.9097(11), allowed ±0.0085; worst of 16 points: r = 0.85; the noisiest uses 47% of the resolution
PASS p against Monte Carlo, Gaussian, fast engine: 3.2783(27), expected 3.27967(26), allowed ±0.013
PASS potential energy against Monte Carlo, Gaussian, fast engine: 1.6731(8), expected 1.6718(5), allowed ±0.0042
PASS g against Monte Carlo, Gaussian, fast engine: 0.5268(6), expected 0.5248(6), allowed ±0.0042; worst of 16 points and their means: r from 0.45 to 0.75; the noisiest uses 47% of the resolution
PASS p against Monte Carlo, well, exact engine: 1.0956(22), expected 1.0977(15), allowed ±0.013
PASS potential energy against Monte Carlo, well, exact engine: -0.5580(7), expected -0.5590(7), allowed ±0.0051
PASS g against Monte Carlo, well, exact engine: 1.3502(15), expected 1.3548(16), allowed ±0.013; worst of 14 points: r = 0.95; the noisiest uses 42% of the resolution
PASS p against Monte Carlo, well, fast engine: 1.0969(21), expected 1.0977(15), allowed ±0.013
PASS potential energy against Monte Carlo, well, fast engine: -0.5606(9), expected -0.5590(7), allowed ±0.0057
PASS g against Monte Carlo, well, fast engine: 1.3527(14), expected 1.3446(17), allowed ±0.015; worst of 14 points: r = 1.05; the noisiest uses 41% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/conservation" time="6.922">
<system-out>PASS change in momentum, fast engine: 1.75203e-16, expected 0, allowed ±1e-13
PASS change in energy, fast engine: 3.03468e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fast engine: 2.37545, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, reference engine: 1.30245e-16, expected 0, allowed ±1e-13
PASS change in energy, reference engine: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, reference engine: 1.81781, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, exact engine: 1.247e-16, expected 0, allowed ±1e-13
PASS change in energy, exact engine: 4.55203e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, exact engine: 2.37953, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, fixed grid: 1.02476e-16, expected 0, allowed ±1e-13
PASS change in energy, fixed grid: 3.03468e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fixed grid: 6.69375, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, shifted grid: 1.6327e-16, expected 0, allowed ±1e-13
PASS change in energy, shifted grid: 6.06937e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, shifted grid: 6.72102, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, fixed grid, displaced: 8.52651e-17, expected 0, allowed ±1e-13
PASS change in energy, fixed grid, displaced: 1.51734e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, fixed grid, displaced: 5.00703, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, shifted grid, displaced: 6.96187e-17, expected 0, allowed ±1e-13
PASS change in energy, shifted grid, displaced: 3.03468e-16, expected 0, allowed ±1e-13
PASS lowest collision rate, shifted grid, displaced: 5.91484, expected above 0.5, allowed ±0; must be above the expected value by more than chance allows
PASS change in momentum, with a bead: 6.85385e-17, expected 0, allowed ±1e-13
PASS change in energy, with a bead: 1.61947e-16, expected 0, allowed ±1e-13
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/angular-momentum" time="1.503">
<system-out>PASS share of collisions with a sine over 1e-15, hard-sphere rule, shsd: 0, expected 0, allowed ±0
PASS mean sine, isotropic rule, shsd: 0.7565(3), expected above 0.5, allowed ±0.0016; must be above the expected value by more than chance allows
PASS share of collisions with a sine over 1e-15, hard-sphere rule, approaching: 0, expected 0, allowed ±0
PASS mean sine, isotropic rule, approaching: 0.7831(3), expected above 0.5, allowed ±0.0015; must be above the expected value by more than chance allows
PASS share of collisions with a sine over 1e-15, hard-sphere rule, maxwell: 0, expected 0, allowed ±0
PASS mean sine against π/4, isotropic rule, maxwell: 0.78525(29), expected 0.785398, allowed ±0.0014
PASS share of collisions with a sine over 1e-15, hard-sphere rule, traditional: 0, expected 0, allowed ±0
PASS mean sine against π/4, isotropic rule, traditional: 0.7849(3), expected 0.785398, allowed ±0.0014
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/engines-agree" time="59.808">
<system-out>PASS p, fast engine: 2.2161(8), expected 2.2154(6), allowed ±0.004
PASS Γ, fast engine: 5.0650(26), expected 5.0637(17), allowed ±0.012
PASS g(r), fast engine: 1.0597(4), expected 1.05885(21), allowed ±0.0027; worst of 11 points: r = 0.95; the noisiest uses 58% of the resolution
PASS C(t), fast engine: 0.2060(3), expected 0.20642(27), allowed ±0.0023; worst of 12 points: t = 0.5; the noisiest uses 63% of the resolution
PASS p, reference engine: 2.2154(6), expected 2.2154(6), allowed ±0.0038
PASS Γ, reference engine: 5.0608(23), expected 5.0637(17), allowed ±0.014
PASS g(r), reference engine: 0.8537(4), expected 0.85417(29), allowed ±0.0025; worst of 11 points: r = 0.85; the noisiest uses 65% of the resolution
PASS C(t), reference engine: 0.1545(3), expected 0.15481(25), allowed ±0.0024; worst of 12 points: t = 0.6; the noisiest uses 71% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/option-pairs" time="73.000">
<system-out>PASS pairs of settings that are accepted: 1113, expected 1113, allowed ±0
PASS Γ, exact engine over the definition: 0.990(5), expected 1, allowed ±0.028; worst of 46 points: set-up = 13; the noisiest uses 45% of the resolution
PASS p, exact engine over the definition: 1.009(3), expected 1, allowed ±0.019; worst of 46 points: set-up = 5; the noisiest uses 67% of the resolution
PASS Γ, fast engine over the exact one: 0.985(7), expected 1, allowed ±0.046; worst of 46 points: set-up = 26; the noisiest uses 64% of the resolution
PASS p, fast engine over the exact one: 1.015(7), expected 1, allowed ±0.046; worst of 46 points: set-up = 15; the noisiest uses 72% of the resolution
PASS memory of velocities, fast engine over the exact one: 0.986(6), expected 1, allowed ±0.044; worst of 46 points: set-up = 16; the noisiest uses 64% of the resolution
PASS kinetic energy, fast engine over the exact one: 1.009(7), expected 1, allowed ±0.048; worst of 17 points: set-up = 20; the noisiest uses 59% of the resolution
PASS pressure on the walls, fast engine over the exact one: 149.8(4), expected 150.1(4), allowed ±4.7
PASS density at the beads, fast engine over the exact one: 28.44(15), expected 28.30(17), allowed ±1.4
PASS Γ, fast engine in two blocks: 1.0067(28), expected 1, allowed ±0.022; worst of 8 points and their means: set-up from 49 to 50; the noisiest uses 38% of the resolution
PASS p, fast engine in two blocks: 0.994(3), expected 1, allowed ±0.025; worst of 8 points: set-up = 51; the noisiest uses 45% of the resolution
PASS memory of velocities, fast engine in two blocks: 0.989(5), expected 1, allowed ±0.034; worst of 8 points: set-up = 52; the noisiest uses 41% of the resolution
PASS kinetic energy, fast engine in two blocks: 0.9992(15), expected 1, allowed ±0.015; worst of 2 points: set-up = 48; the noisiest uses 12% of the resolution
PASS Γ, reference engine over the exact one: 1.016(6), expected 1, allowed ±0.04; worst of 46 points: set-up = 9; the noisiest uses 66% of the resolution
PASS p, reference engine over the exact one: 0.980(6), expected 1, allowed ±0.044; worst of 46 points: set-up = 32; the noisiest uses 74% of the resolution
PASS memory of velocities, reference engine over the exact one: 1.014(6), expected 1, allowed ±0.041; worst of 46 points: set-up = 22; the noisiest uses 64% of the resolution
PASS kinetic energy, reference engine over the exact one: 1.0047(18), expected 1, allowed ±0.017; worst of 17 points and their means: set-up from 2 to 9; the noisiest uses 59% of the resolution
PASS pressure on the walls, reference engine over the exact one: 149.4(3), expected 150.1(4), allowed ±4.5
PASS density at the beads, reference engine over the exact one: 28.45(18), expected 28.30(17), allowed ±1.5
PASS Γ, events over timed trials: 1.014(7), expected 1, allowed ±0.044; worst of 21 points: set-up = 77; the noisiest uses 59% of the resolution
PASS p, events over timed trials: 0.990(5), expected 1, allowed ±0.031; worst of 21 points: set-up = 82; the noisiest uses 59% of the resolution
PASS memory of velocities, events over timed trials: 0.9958(23), expected 1, allowed ±0.014; worst of 21 points and their means: set-up from 76 to 80; the noisiest uses 63% of the resolution
PASS Γ, grid engine over the definition: 1.011(7), expected 1, allowed ±0.045; worst of 11 points: set-up = 61; the noisiest uses 59% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/time-step" time="221.267">
<system-out>PASS exponent of the bias between δt = 0.0375 and 0.075, φ = 1, χ = 1: 1.890(28), expected 2, allowed ±0.33
PASS bias in percent at the default step, from the fit, φ = 1, χ = 1: 0.213(5), expected 0, allowed ±0.42
PASS the same bias, shown to be under a bound, φ = 1, χ = 1: 0.213(5), expected below 0.4, allowed ±0.025; must be below the expected value by more than chance allows
PASS bias in percent at the default step, fast engine, φ = 1, χ = 1: 0.217(11), expected 0, allowed ±0.45
PASS the same bias, shown to be under a bound, fast engine, φ = 1, χ = 1: 0.217(11), expected below 0.4, allowed ±0.051; must be below the expected value by more than chance allows
PASS bias in percent at the default step, fast engine, φ = 0.2, χ = 0.5: -0.01(3), expected 0, allowed ±0.55
PASS bias in percent at the default step, fast engine, φ = 0.4, χ = 3: 0.066(26), expected 0, allowed ±0.52
PASS bias in percent at the default step, fast engine, φ = 3, χ = 0.5: 0.251(22), expected 0, allowed ±0.5
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/long-step" time="6.318">
<system-out>PASS deficit of p − 1 in percent, φ = 0.1, δt = 0.25: 21.63(27), expected above 10, allowed ±1.2; must be above the expected value by more than chance allows
PASS collisions of a particle in a step, φ = 0.1, δt = 0.25: 0.1824(3), expected below 0.5, allowed ±0.0015; must be below the expected value by more than chance allows
PASS deficit of p − 1 in percent, φ = 1, δt = 0.042: 1.48(15), expected below 5, allowed ±0.68; must be below the expected value by more than chance allows
PASS collisions of a particle in a step, φ = 1, δt = 0.042: 0.4766(6), expected below 0.5, allowed ±0.0025; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/collision-rate" time="182.433">
<system-out>PASS Γ against 24φχ/√π, Maxwell: 4.1944(23), expected 4.19337, allowed ±0.011
PASS Γ against 24φχ/√π, traditional: 4.1943(23), expected 4.19372, allowed ±0.011
PASS Γ against 24φχ/√π, Maxwell, hard-sphere rule: 5.411(3), expected 5.4108, allowed ±0.014
PASS Γ against 24φχ/√π, traditional, hard-sphere rule: 5.4118(24), expected 5.41126, allowed ±0.011
PASS Γ against 72φχx₂/√π, SHSD at φ = 0.25: 2.2289(6), expected 2.2289(4), allowed ±0.0034
PASS Γ against 72φχx₂/√π, SHSD at φ = 0.5: 5.0693(10), expected 5.0699(5), allowed ±0.0053
PASS Γ against 72φχx₂/√π, SHSD at φ = 1: 11.4610(18), expected 11.4633(6), allowed ±0.0084
PASS Γ against 72φχx₂/√π, SHSD at φ = 1.5: 18.0889(24), expected 18.0924(8), allowed ±0.01
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/poisson-process" time="20.469">
<system-out>PASS mean surplus of collisions in a step, fast engine: 0.0003(23), expected 0, allowed ±0.011
PASS its variance against Poisson&#39;s, fast engine: 0.998(3), expected 1, allowed ±0.014
PASS its correlation with earlier steps, fast engine: 0.0016(16), expected 0, allowed ±0.0086; worst of 4 points and their means: lag from 3 to 4; the noisiest uses 77% of the resolution
PASS collisions over their mean, fast engine in eight blocks: 0.99968(20), expected 1, allowed ±0.00093
PASS mean surplus of collisions in a step, reference engine: -0.0014(23), expected 0, allowed ±0.011
PASS its variance against Poisson&#39;s, reference engine: 1.0023(27), expected 1, allowed ±0.013
PASS its correlation with earlier steps, reference engine: 0.0030(23), expected 0, allowed ±0.012; worst of 4 points: lag = 4; the noisiest uses 60% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/ideal-gas" time="35.760">
<system-out>PASS p = 1, Maxwell: 1.00011(22), expected 1, allowed ±0.001
PASS g = 1, Maxwell: 1.0010(5), expected 1, allowed ±0.0028; worst of 17 points: r = 0.75; the noisiest uses 53% of the resolution
PASS S = 1, Maxwell: 0.9979(8), expected 1, allowed ±0.0043; worst of 14 points: k = 7.51; the noisiest uses 51% of the resolution
PASS p = 1, traditional: 0.9999(3), expected 1, allowed ±0.0015
PASS g = 1, traditional: 0.9994(3), expected 1, allowed ±0.0018; worst of 17 points: r = 1.25; the noisiest uses 62% of the resolution
PASS S = 1, traditional: 1.0015(7), expected 1, allowed ±0.0038; worst of 14 points: k = 7.51; the noisiest uses 60% of the resolution
PASS p = 1, Maxwell, hard-sphere rule: 0.9995(4), expected 1, allowed ±0.0018
PASS g = 1, Maxwell, hard-sphere rule: 0.9988(8), expected 1, allowed ±0.0045; worst of 17 points: r = 0.35; the noisiest uses 41% of the resolution
PASS S = 1, Maxwell, hard-sphere rule: 1.0020(8), expected 1, allowed ±0.0044; worst of 14 points: k = 7.87; the noisiest uses 55% of the resolution
PASS p = 1, traditional, hard-sphere rule: 0.9999(4), expected 1, allowed ±0.0019
PASS g = 1, traditional, hard-sphere rule: 1.00030(12), expected 1, allowed ±0.00069; worst of 17 points: r = 1.85; the noisiest uses 47% of the resolution
PASS S = 1, traditional, hard-sphere rule: 0.9979(10), expected 1, allowed ±0.0057; worst of 14 points: k = 6.01; the noisiest uses 56% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/few-particles" time="11.866">
<system-out>PASS Γ against 24φχ/√π, fast engine: 3.2278(22), expected 3.22999, allowed ±0.011
PASS g = 1, fast engine: 0.9987(6), expected 1, allowed ±0.0034; worst of 5 points: r = 0.75; the noisiest uses 48% of the resolution
PASS kT along y, fast engine: 1.0003(8), expected 1, allowed ±0.0038
PASS kT along z, fast engine: 1.0011(8), expected 1, allowed ±0.0037
PASS Γ against 24φχ/√π, reference engine: 3.2297(25), expected 3.22999, allowed ±0.012
PASS g = 1, reference engine: 0.9983(23), expected 1, allowed ±0.013; worst of 5 points: r = 0.15; the noisiest uses 52% of the resolution
PASS kT along y, reference engine: 0.9995(9), expected 1, allowed ±0.0041
PASS kT along z, reference engine: 1.0000(11), expected 1, allowed ±0.0052
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/galilean-invariance" time="25.843">
<system-out>PASS p, fast engine: 2.2149(8), expected 2.2145(9), allowed ±0.0056
PASS Γ, fast engine: 5.0633(28), expected 5.0596(29), allowed ±0.02
PASS g(r), fast engine: 1.0344(4), expected 1.0352(3), allowed ±0.0029; worst of 11 points: r = 1.25; the noisiest uses 56% of the resolution
PASS C(t), fast engine: 0.0550(3), expected 0.0559(3), allowed ±0.0029; worst of 12 points: t = 1; the noisiest uses 64% of the resolution
PASS p, reference engine: 2.1528(8), expected 2.1517(9), allowed ±0.0061
PASS Γ, reference engine: 4.9273(29), expected 4.9217(28), allowed ±0.019
PASS g(r), reference engine: 0.99612(27), expected 0.99502(28), allowed ±0.0021; worst of 11 points: r = 1.45; the noisiest uses 57% of the resolution
PASS C(t), reference engine: 0.0395(4), expected 0.0404(3), allowed ±0.0029; worst of 12 points: t = 1.2; the noisiest uses 69% of the resolution
PASS p, exact engine: 2.2165(8), expected 2.2148(9), allowed ±0.0052
PASS Γ, exact engine: 5.0669(29), expected 5.0610(29), allowed ±0.018
PASS g(r), exact engine: 1.00985(18), expected 1.01069(20), allowed ±0.0016; worst of 11 points and their means: r from 1.25 to 1.45; the noisiest uses 55% of the resolution
PASS C(t), exact engine: 0.1548(4), expected 0.1553(4), allowed ±0.0027; worst of 12 points: t = 0.6; the noisiest uses 62% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/isotropy" time="39.538">
<system-out>PASS stress xx over p − 1, fast, δt = 0.2: 1.00019(16), expected 1, allowed ±0.00083
PASS stress yy over p − 1, fast, δt = 0.2: 1.00004(15), expected 1, allowed ±0.00079
PASS stress zz over p − 1, fast, δt = 0.2: 0.99977(16), expected 1, allowed ±0.00082
PASS stress xy over p − 1, fast, δt = 0.2: 0.00022(11), expected 0, allowed ±0.00058
PASS stress yz over p − 1, fast, δt = 0.2: 0.00009(12), expected 0, allowed ±0.00064
PASS stress zx over p − 1, fast, δt = 0.2: -0.00021(14), expected 0, allowed ±0.00072
PASS mean of 3z² − 1, fast, δt = 0.2: -0.00028(14), expected 0, allowed ±0.00071
PASS mean of x² − y², fast, δt = 0.2: 0.00005(13), expected 0, allowed ±0.0007
PASS mean of xy, fast, δt = 0.2: 0.00005(12), expected 0, allowed ±0.00064
PASS mean of yz, fast, δt = 0.2: 0.00008(14), expected 0, allowed ±0.00073
PASS mean of zx, fast, δt = 0.2: -0.00021(13), expected 0, allowed ±0.00068
PASS mean of the axial harmonic of order 4, fast, δt = 0.2: 0.00036(14), expected 0, allowed ±0.0011
PASS mean of the cubic harmonic of order 4, fast, δt = 0.2: 0.00036(12), expected 0, allowed ±0.001
PASS mean of the cubic harmonic of order 6, fast, δt = 0.2: 0.00008(14), expected 0, allowed ±0.00074
PASS stress xx over p − 1, reference, δt = 0.1: 0.99993(28), expected 1, allowed ±0.0015
PASS stress yy over p − 1, reference, δt = 0.1: 0.99965(29), expected 1, allowed ±0.0015
PASS stress zz over p − 1, reference, δt = 0.1: 1.00042(28), expected 1, allowed ±0.0015
PASS stress xy over p − 1, reference, δt = 0.1: -0.00019(24), expected 0, allowed ±0.0013
PASS stress yz over p − 1, reference, δt = 0.1: 0.00009(27), expected 0, allowed ±0.0014
PASS stress zx over p − 1, reference, δt = 0.1: -0.00060(25), expected 0, allowed ±0.0013
PASS mean of 3z² − 1, reference, δt = 0.1: 0.00038(23), expected 0, allowed ±0.0012
PASS mean of x² − y², reference, δt = 0.1: 0.00014(25), expected 0, allowed ±0.0013
PASS mean of xy, reference, δt = 0.1: -0.00011(23), expected 0, allowed ±0.0012
PASS mean of yz, reference, δt = 0.1: 0.0000(3), expected 0, allowed ±0.0016
PASS mean of zx, reference, δt = 0.1: -0.00041(24), expected 0, allowed ±0.0013
PASS mean of the axial harmonic of order 4, reference, δt = 0.1: -0.00030(24), expected 0, allowed ±0.0012
PASS mean of the cubic harmonic of order 4, reference, δt = 0.1: -0.00045(26), expected 0, allowed ±0.0013
PASS mean of the cubic harmonic of order 6, reference, δt = 0.1: 0.00041(28), expected 0, allowed ±0.0015
PASS stress xx over p − 1, fast, default δt: 1.00038(24), expected 1, allowed ±0.0013
PASS stress yy over p − 1, fast, default δt: 0.99979(24), expected 1, allowed ±0.0013
PASS stress zz over p − 1, fast, default δt: 0.99984(27), expected 1, allowed ±0.0014
PASS stress xy over p − 1, fast, default δt: 0.00022(19), expected 0, allowed ±0.001
PASS stress yz over p − 1, fast, default δt: 0.00000(23), expected 0, allowed ±0.0012
PASS stress zx over p − 1, fast, default δt: -0.00018(20), expected 0, allowed ±0.0011
PASS mean of 3z² − 1, fast, default δt: -0.00020(26), expected 0, allowed ±0.0013
PASS mean of x² − y², fast, default δt: 0.00041(21), expected 0, allowed ±0.0011
PASS mean of xy, fast, default δt: 0.00021(22), expected 0, allowed ±0.0011
PASS mean of yz, fast, default δt: 0.00009(22), expected 0, allowed ±0.0012
PASS mean of zx, fast, default δt: 0.00001(19), expected 0, allowed ±0.00099
PASS mean of the axial harmonic of order 4, fast, default δt: -0.00011(24), expected 0, allowed ±0.0012
PASS mean of the cubic harmonic of order 4, fast, default δt: -0.00016(25), expected 0, allowed ±0.0013
PASS mean of the cubic harmonic of order 6, fast, default δt: -0.00013(25), expected 0, allowed ±0.0013
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/visiting-order" time="59.133">
<system-out>PASS memory of the order, reference engine: 0.0008(5), expected 0, allowed ±0.0026; worst of 4 points and their means: lag from 1 to 4; the noisiest uses 58% of the resolution
PASS memory of a fixed order: 0.4264(24), expected above 0, allowed ±0.012; must be above the expected value by more than chance allows
PASS memory of earlier orders, fast engine: -0.0011(5), expected 0, allowed ±0.0024; worst of 4 points and their means: lag from 1 to 2; the noisiest uses 43% of the resolution
PASS memory of the last sweep&#39;s order, fast engine: -0.1389(8), expected below 0, allowed ±0.0038; must be below the expected value by more than chance allows
PASS memory of the last step&#39;s order, fast engine with a bead: -0.1168(24), expected below 0, allowed ±0.011; must be below the expected value by more than chance allows
PASS stress along the sweep less that across it, in percent, fixed order: 0.31(3), expected above 0, allowed ±0.16; must be above the expected value by more than chance allows
PASS the same, random order: -0.02(5), expected 0, allowed ±0.22
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/grid-artifacts" time="11.881">
<system-out>PASS C(0.2) is lower when moving, fixed grid: 0.36436(21), expected below 0.41922(23), allowed ±0.0016; must be below the expected value by more than chance allows
PASS the size of the cubic harmonic of order 4 is not zero, fixed grid: 0.0408(4), expected above 0, allowed ±0.0019; must be above the expected value by more than chance allows
PASS that harmonic, against two points in a cube, fixed grid: -0.0408(4), expected -0.0403195, allowed ±0.0019
PASS C(t) is the same when moving, shifted grid: 0.49291(21), expected 0.49330(22), allowed ±0.0015; worst of 8 points and their means: t from 0.1 to 0.2; the noisiest uses 49% of the resolution
PASS the size of the cubic harmonic of order 4 is not zero, shifted grid: 0.0403(4), expected above 0, allowed ±0.0018; must be above the expected value by more than chance allows
PASS that harmonic, against two points in a cube, shifted grid: -0.0403(4), expected -0.0403195, allowed ±0.0018
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/pressure-temperature" time="13.197">
<system-out>PASS exponent of T, SHSD: 1.00024(23), expected 1, allowed ±0.001
PASS exponent of T, approaching kernel: 0.5128(5), expected 0.5, allowed ±0.027
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/consistent-boltzmann" time="45.793">
<system-out>PASS p is above the ideal gas&#39;s: 1.28790(5), expected above 1, allowed ±0.00021; must be above the expected value by more than chance allows
PASS p − 1 against 4φχ^(3/2), at φ = 20, χ = 0.01 and δt = 0.01: 0.07880(20), expected 0.0799749, allowed ±0.0025
PASS S(k → 0) is well below the paper&#39;s 1: 0.602(4), expected below 0.8, allowed ±0.02; must be below the expected value by more than chance allows
PASS S(k → 0) against its reference value: 0.602(4), expected 0.603(4), allowed ±0.027
PASS p against its reference value: 1.28790(5), expected 1.28780(6), allowed ±0.00035
PASS S(k) against 1, for waves shorter than a cell: 0.9991(7), expected 1, allowed ±0.014; worst of 4 points: k = 6.96; the noisiest uses 67% of the resolution
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/boltzmann-crossover" time="19.400">
<system-out>PASS exponent of the crossover, from σ = 1.5 to 3 cells: 0.90(3), expected above 0.5, allowed ±0.15; must be above the expected value by more than chance allows
PASS S at a wavelength of 4 σ, or 12 cells: 0.617(9), expected below 0.8, allowed ±0.042; must be below the expected value by more than chance allows
PASS mean S at wavelengths of 1 to 2 σ, or 3 to 6 cells: 0.9140(21), expected above 0.8, allowed ±0.0095; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/dilute-gas" time="98.363">
<system-out>PASS ζ against Chapman–Enskog, I-DSMC: 3.8521(23), expected 3.83254, allowed ±0.057
PASS η against Chapman–Enskog, I-DSMC: 18.27(10), expected 17.9135, allowed ±0.83
PASS κ against Chapman–Enskog, I-DSMC: 67.8(6), expected 67.7834, allowed ±4.1
PASS ζ against Chapman–Enskog, grid DSMC: 3.8538(21), expected 3.82939, allowed ±0.056
PASS η against Chapman–Enskog, grid DSMC: 72.6(4), expected 71.6542, allowed ±3.2
PASS κ against Chapman–Enskog, grid DSMC: 273.4(24), expected 271.134, allowed ±16
</system-out>
</testcase>
<testcase classname="algorithm" name="algorithm/cost" time="12.013">
<system-out>PASS Γ against 24φχ/√π, with the global bound: 3.381(6), expected 3.37385, allowed ±0.027
</system-out>
</testcase>
<testcase classname="transport" name="transport/thermal-walls" time="4.403">
<system-out>PASS kT over that of the walls: 1.0021(14), expected 1, allowed ±0.0074; worst of 8 points: y = 1.25; the noisiest uses 53% of the resolution
PASS density over its mean: 1.0039(20), expected 1, allowed ±0.011; worst of 8 points: y = 0.25; the noisiest uses 69% of the resolution
PASS pressure on the walls against n kT: 1.4183(18), expected 1.41667, allowed ±0.008
</system-out>
</testcase>
<testcase classname="transport" name="transport/poiseuille" time="358.347">
<system-out>PASS slope of the stress against n f, φ = 0.25, χ = 0.5: 0.006157(8), expected 0.0061607(20), allowed ±3.9e-05
PASS η against Enskog, φ = 0.25, χ = 0.5: 0.601(9), expected 0.601088, allowed ±0.071
PASS η against its reference value, φ = 0.25, χ = 0.5: 0.601(9), expected 0.613(4), allowed ±0.064
PASS η from the flow rate against its reference value, φ = 0.25, χ = 0.5: 0.590(4), expected 0.613(4), allowed ±0.091
PASS slope of the stress against n f, φ = 0.5, χ = 0.5: 0.01540(3), expected 0.015412(7), allowed ±0.00019
PASS η against Enskog, φ = 0.5, χ = 0.5: 0.796(7), expected 0.796128, allowed ±0.07
PASS η against its reference value, φ = 0.5, χ = 0.5: 0.796(7), expected 0.804(6), allowed ±0.066
PASS η from the flow rate against its reference value, φ = 0.5, χ = 0.5: 0.835(4), expected 0.804(6), allowed ±0.089
PASS slope of the stress against n f, φ = 1, χ = 0.5: 0.04363(6), expected 0.043598(18), allowed ±0.00027
PASS η against Enskog, φ = 1, χ = 0.5: 1.460(8), expected 1.44674, allowed ±0.099
PASS η against its reference value, φ = 1, χ = 0.5: 1.460(8), expected 1.461(9), allowed ±0.092
PASS η from the flow rate against its reference value, φ = 1, χ = 0.5: 1.513(3), expected 1.461(9), allowed ±0.12
PASS slope of the stress against n f, φ = 2, χ = 0.5: 0.1395(4), expected 0.13962(5), allowed ±0.002
PASS η against Enskog, φ = 2, χ = 0.5: 3.737(20), expected 3.75356, allowed ±0.25
PASS η against its reference value, φ = 2, χ = 0.5: 3.737(20), expected 3.76(3), allowed ±0.27
PASS η from the flow rate against its reference value, φ = 2, χ = 0.5: 3.823(11), expected 3.76(3), allowed ±0.33
PASS slope of the stress against n f, φ = 0.25, χ = 1: 0.007235(10), expected 0.007239(3), allowed ±5.1e-05
PASS η against Enskog, φ = 0.25, χ = 1: 0.441(5), expected 0.445726, allowed ±0.042
PASS η against its reference value, φ = 0.25, χ = 1: 0.441(5), expected 0.4567(25), allowed ±0.037
PASS η from the flow rate against its reference value, φ = 0.25, χ = 1: 0.4636(21), expected 0.4567(25), allowed ±0.05
PASS slope of the stress against n f, φ = 0.5, χ = 1: 0.020526(25), expected 0.020521(7), allowed ±0.00013
PASS η against Enskog, φ = 0.5, χ = 1: 0.746(4), expected 0.741501, allowed ±0.05
PASS η against its reference value, φ = 0.5, χ = 1: 0.746(4), expected 0.7560(24), allowed ±0.039
PASS η from the flow rate against its reference value, φ = 0.5, χ = 1: 0.7788(21), expected 0.7560(24), allowed ±0.055
PASS slope of the stress against n f, φ = 1, χ = 1: 0.06723(9), expected 0.067115(26), allowed ±0.00051
PASS η against Enskog, φ = 1, χ = 1: 1.859(10), expected 1.86289, allowed ±0.13
PASS η against its reference value, φ = 1, χ = 1: 1.859(10), expected 1.891(6), allowed ±0.099
PASS η from the flow rate against its reference value, φ = 1, χ = 1: 1.914(4), expected 1.891(6), allowed ±0.12
PASS slope of the stress against n f, φ = 2, χ = 1: 0.2405(16), expected 0.24055(19), allowed ±0.0085
PASS η against Enskog, φ = 2, χ = 1: 6.27(7), expected 6.11, allowed ±0.6
PASS η against its reference value, φ = 2, χ = 1: 6.27(7), expected 6.26(3), allowed ±0.52
PASS η from the flow rate against its reference value, φ = 2, χ = 1: 6.21(4), expected 6.26(3), allowed ±0.51
PASS slope of the stress against n f, φ = 0.25, χ = 2: 0.008874(13), expected 0.008878(4), allowed ±6.7e-05
PASS η against Enskog, φ = 0.25, χ = 2: 0.401(4), expected 0.400065, allowed ±0.036
PASS η against its reference value, φ = 0.25, χ = 2: 0.401(4), expected 0.4074(26), allowed ±0.032
PASS η from the flow rate against its reference value, φ = 0.25, χ = 2: 0.4214(20), expected 0.4074(26), allowed ±0.04
PASS slope of the stress against n f, φ = 0.5, χ = 2: 0.03020(4), expected 0.030183(10), allowed ±0.00022
PASS η against Enskog, φ = 0.5, χ = 2: 0.907(4), expected 0.908054, allowed ±0.059
PASS η against its reference value, φ = 0.5, χ = 2: 0.907(4), expected 0.910(7), allowed ±0.061
PASS η from the flow rate against its reference value, φ = 0.5, χ = 2: 0.9291(23), expected 0.910(7), allowed ±0.078
PASS slope of the stress against n f, φ = 0.75, χ = 2: 0.06561(11), expected 0.065523(21), allowed ±0.0006
PASS η against Enskog, φ = 0.75, χ = 2: 1.817(10), expected 1.7875, allowed ±0.13
PASS η against its reference value, φ = 0.75, χ = 2: 1.817(10), expected 1.815(14), allowed ±0.13
PASS η from the flow rate against its reference value, φ = 0.75, χ = 2: 1.823(4), expected 1.815(14), allowed ±0.15
PASS slope of the stress against n f, φ = 1, χ = 2: 0.1142(7), expected 0.11437(9), allowed ±0.0038
PASS η against Enskog, φ = 1, χ = 2: 3.07(3), expected 3.00794, allowed ±0.3
PASS η against its reference value, φ = 1, χ = 2: 3.07(3), expected 3.104(21), allowed ±0.27
PASS η from the flow rate against its reference value, φ = 1, χ = 2: 3.080(17), expected 3.104(21), allowed ±0.27
PASS η against the value at rest, φ = 0.5, χ = 1: 0.746(4), expected 0.7473(25), allowed ±0.039
PASS η against the value at rest, φ = 1, χ = 1: 1.859(10), expected 1.868(5), allowed ±0.1
PASS η at half the force, φ = χ = 1: 1.877(17), expected 1.859(10), allowed ±0.11
PASS η in a channel 27 D wide, φ = χ = 1: 1.858(16), expected 1.859(10), allowed ±0.11
PASS η from the flow rate against its reference value, φ = χ = 1, 27 D wide: 1.903(12), expected 1.891(6), allowed ±0.14
PASS η at half the time step, φ = χ = 1: 1.877(21), expected 1.859(10), allowed ±0.13
</system-out>
</testcase>
<testcase classname="transport" name="transport/knudsen" time="40.863">
<system-out>PASS apparent viscosity against a quarter of Enskog&#39;s, where the mean free path exceeds the width: 0.01884(25), expected below 0.0815908, allowed ±0.0012; must be below the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.0125: 0.0729(9), expected above 0.01884(25), allowed ±0.0043; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.025: 0.1273(15), expected above 0.0405(5), allowed ±0.0071; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.05: 0.1958(23), expected above 0.0785(10), allowed ±0.012; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.1: 0.2698(29), expected above 0.1481(17), allowed ±0.016; must be above the expected value by more than chance allows
PASS the wide channel against the narrow, φ = 0.2: 0.3656(15), expected above 0.2575(14), allowed ±0.0097; must be above the expected value by more than chance allows
PASS Enskog over the apparent viscosity at infinite width, φ = 0.2: 0.960(7), expected 1, allowed ±0.092
</system-out>
</testcase>
<testcase classname="transport" name="transport/couette" time="65.967">
<system-out>PASS stress in the middle against the drag on the walls, φ = 0.5: -0.0836(4), expected -0.0837(4), allowed ±0.0007
PASS η against its reference value, φ = 0.5: 0.753(5), expected 0.7560(24), allowed ±0.04
PASS η against Poiseuille flow, φ = 0.5: 0.753(5), expected 0.746(4), allowed ±0.031
PASS total η against Enskog, φ = 0.5: 0.753(5), expected 0.741501, allowed ±0.052
PASS reference value: kinetic η over Enskog&#39;s, φ = 0.5: 1.035(8), expected 1.038(7), allowed ±0.05
PASS collisional η against Enskog, φ = 0.5: 0.3916(29), expected 0.392145, allowed ±0.03
PASS stress in the middle against the drag on the walls, φ = 1: -0.2677(13), expected -0.2675(15), allowed ±0.0041
PASS η against its reference value, φ = 1: 1.857(11), expected 1.891(6), allowed ±0.098
PASS η against Poiseuille flow, φ = 1: 1.857(11), expected 1.859(10), allowed ±0.083
PASS total η against Enskog, φ = 1: 1.857(11), expected 1.86289, allowed ±0.13
PASS reference value: kinetic η over Enskog&#39;s, φ = 1: 1.026(10), expected 1.052(9), allowed ±0.065
PASS collisional η against Enskog, φ = 1: 1.412(8), expected 1.43052, allowed ±0.098
</system-out>
</testcase>
<testcase classname="transport" name="transport/green-kubo" time="131.442">
<system-out>PASS η against the paper, SHSD, φ = 0.5: 0.7473(25), expected 0.75, allowed ±0.028
PASS η against Enskog, SHSD, φ = 0.5: 0.7473(25), expected 0.741501, allowed ±0.034
PASS η_B against Enskog, SHSD, φ = 0.5: 0.3904(22), expected 0.369699, allowed ±0.066
PASS κ against Enskog, SHSD, φ = 0.5: 3.193(16), expected 3.19441, allowed ±0.27
PASS η against the paper, SHSD, φ = 1: 1.868(5), expected 1.9, allowed ±0.1
PASS η against Enskog, SHSD, φ = 1: 1.868(5), expected 1.86289, allowed ±0.08
PASS η_B against Enskog, SHSD, φ = 1: 1.765(9), expected 1.60889, allowed ±0.29
PASS κ against Enskog, SHSD, φ = 1: 7.70(3), expected 7.74968, allowed ±0.62
PASS η against the paper, Maxwell, φ = 0.5: 0.7305(20), expected 0.75, allowed ±0.026
</system-out>
</testcase>
<testcase classname="transport" name="transport/conductivity" time="110.600">
<system-out>PASS heat flux in the middle against that at the walls, φ = 0.5: 0.1259(8), expected 0.1256(8), allowed ±0.0013
PASS κ against the value at rest, φ = 0.5: 3.29(3), expected 3.193(16), allowed ±0.31
PASS κ against its reference value, φ = 0.5: 3.29(3), expected 3.211(15), allowed ±0.29
PASS κ against Enskog, φ = 0.5: 3.29(3), expected 3.19441, allowed ±0.34
PASS heat flux in the middle against that at the walls, φ = 1: 0.3004(22), expected 0.2992(25), allowed ±0.0046
PASS κ against the value at rest, φ = 1: 7.95(8), expected 7.70(3), allowed ±0.72
PASS κ against its reference value, φ = 1: 7.95(8), expected 7.82(4), allowed ±0.74
PASS κ against Enskog, φ = 1: 7.95(8), expected 7.74968, allowed ±0.85
</system-out>
</testcase>
<testcase classname="transport" name="transport/diffusion" time="195.941">
<system-out>PASS ζ against Enskog, φ = 0.1, χ = 0.25: 5.299(13), expected 5.22457, allowed ±0.33
PASS ζ in the box against its reference value, φ = 0.1, χ = 0.25: 5.292(13), expected 5.304(12), allowed ±0.086
PASS ζ against Enskog, φ = 0.25, χ = 0.25: 2.098(5), expected 2.05561, allowed ±0.13
PASS ζ in the box against its reference value, φ = 0.25, χ = 0.25: 2.088(5), expected 2.086(3), allowed ±0.027
PASS ζ against Enskog, φ = 0.05, χ = 1: 3.976(10), expected 3.89858, allowed ±0.24
PASS ζ in the box against its reference value, φ = 0.05, χ = 1: 3.961(10), expected 3.979(8), allowed ±0.06
PASS ζ of 2048 particles against 256, uncorrected: 0.15342(13), expected above 0.14619(7), allowed ±0.00075; must be above the expected value by more than chance allows
PASS ζ of 2048 particles against 256, corrected: 0.16019(13), expected 0.15989(8), allowed ±0.0026
PASS the correction for the box, against the waves that it lacks: 0.0137001, expected 0.0137001, allowed ±1.4e-07
PASS ζ over Enskog at φ = χ = 1, against the paper&#39;s 1.25: 1.2241(10), expected 1.25, allowed ±0.055
</system-out>
</testcase>
<testcase classname="transport" name="transport/maxwell-fluid" time="106.180">
<system-out>PASS η against kinetic theory, χ = 0.05: 8.178(25), expected 8.1316, allowed ±0.32
PASS κ against kinetic theory, χ = 0.05: 24.69(14), expected 24.8917, allowed ±1.3
PASS η_L against kinetic theory, χ = 0.05: 10.12(3), expected 10.0122, allowed ±0.4
PASS η_B against kinetic theory, χ = 0.05: 0.832(7), expected 0.827307, allowed ±0.035
PASS η_B against kinetic theory, χ = 0.1: 0.416(4), expected 0.412357, allowed ±0.018
PASS ζ over kinetic theory, extrapolated to χ = 0: 0.9992(13), expected 1, allowed ±0.0086
</system-out>
</testcase>
<testcase classname="transport" name="transport/mixed-kernel" time="65.953">
<system-out>PASS p with and without them: 3.6899(17), expected 3.6915(13), allowed ±0.0097
PASS S(k) with and without them: 1.0662(11), expected 1.0689(10), allowed ±0.0078; worst of 10 points and their means: k from 6.05 to 7.01; the noisiest uses 52% of the resolution
PASS η without them over η with them: 0.506(6), expected below 1, allowed ±0.025; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="transport" name="transport/schmidt" time="58.691">
<system-out>PASS S(0) at χ = 1: 0.14975(20), expected above 0.1, allowed ±0.00094; must be above the expected value by more than chance allows
PASS Sc at χ = 1: 6.116(18), expected below 10, allowed ±0.082; must be below the expected value by more than chance allows
PASS Sc at χ = 0.25 over that at 1: 0.261(4), expected below 1, allowed ±0.021; must be below the expected value by more than chance allows
PASS S(0) at χ = 0.25 over that at 1: 2.766(6), expected above 1, allowed ±0.028; must be above the expected value by more than chance allows
PASS Sc at χ = 1 over that at 2: 0.316(6), expected below 1, allowed ±0.03; must be below the expected value by more than chance allows
PASS S(0) at χ = 1 over that at 2: 1.858(4), expected above 1, allowed ±0.019; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="transport" name="transport/other-potentials" time="32.320">
<system-out>PASS ζ against Enskog, φ = 0.05: 4.929(10), expected 4.84105, allowed ±0.29
PASS η against Enskog, φ = 0.5: 0.678(4), expected 0.66608, allowed ±0.038
PASS η_B against Enskog, φ = 0.5: 0.2284(22), expected 0.224623, allowed ±0.028
PASS κ against Enskog, φ = 0.5: 2.838(22), expected 2.86281, allowed ±0.27
PASS η against the table, φ = 0.5: 0.678(4), expected 0.685(5), allowed ±0.031
PASS η_B against the table, φ = 0.5: 0.2284(22), expected 0.231(3), allowed ±0.019
PASS κ against the table, φ = 0.5: 2.838(22), expected 2.91(4), allowed ±0.2
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/static-matrix" time="112.836">
<system-out>PASS variance of ρ: 0.9905(10), expected 1, allowed ±0.036; worst of 6 points and their means: k from 0.503 to 3.02; the noisiest uses 69% of the resolution
PASS reference value: variance of ρ over HNC&#39;s, around k = 0.63: 0.9904(27), expected 0.9890(23), allowed ±0.018
PASS reference value: variance of ρ over HNC&#39;s, around k = 1.26: 0.9918(19), expected 0.9916(19), allowed ±0.013
PASS reference value: variance of ρ over HNC&#39;s, around k = 2.51: 0.9897(15), expected 0.9897(12), allowed ±0.0094
PASS variance of v: 0.9963(12), expected 1, allowed ±0.017; worst of 6 points: k = 1.51; the noisiest uses 48% of the resolution
PASS reference value: variance of v, around k = 0.63: 0.9973(18), expected 0.9977(19), allowed ±0.013
PASS reference value: variance of v, around k = 1.26: 0.9982(11), expected 0.9995(13), allowed ±0.0085
PASS reference value: variance of v, around k = 2.51: 1.0019(11), expected 1.0000(10), allowed ±0.0075
PASS variance of T: 1.0049(14), expected 1, allowed ±0.018; worst of 6 points: k = 2.01; the noisiest uses 57% of the resolution
PASS reference value: variance of T, around k = 0.63: 1.0026(20), expected 1.0027(24), allowed ±0.016
PASS reference value: variance of T, around k = 1.26: 1.0028(13), expected 1.0017(14), allowed ±0.0096
PASS reference value: variance of T, around k = 2.51: 1.0029(11), expected 1.0022(11), allowed ±0.0077
PASS variance of transverse v: 0.9969(7), expected 1, allowed ±0.014; worst of 6 points and their means: k from 1.51 to 3.02; the noisiest uses 73% of the resolution
PASS reference value: variance of transverse v, around k = 0.63: 0.9980(28), expected 0.9973(26), allowed ±0.019
PASS reference value: variance of transverse v, around k = 1.26: 0.9964(15), expected 0.9973(13), allowed ±0.01
PASS reference value: variance of transverse v, around k = 2.51: 0.9971(8), expected 0.9997(8), allowed ±0.0057
PASS Im ρv: -0.0012(6), expected 0, allowed ±0.014; worst of 6 points: k = 3.02; the noisiest uses 10% of the resolution
PASS Re ρT: -0.0036(15), expected 0, allowed ±0.018; worst of 6 points: k = 1.51; the noisiest uses 54% of the resolution
PASS Im vT: 0.0024(10), expected 0, allowed ±0.016; worst of 6 points: k = 3.02; the noisiest uses 16% of the resolution
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/sound-speed" time="112.836">
<system-out>PASS c against the adiabatic speed, kD = 0.25: 3.958(4), expected 3.96133, allowed ±0.078
PASS reference value: c at kD = 0.25: 3.958(4), expected 3.960(4), allowed ±0.026
PASS c against the adiabatic speed, kD = 0.50: 3.939(4), expected 3.96133, allowed ±0.079
PASS reference value: c at kD = 0.50: 3.939(4), expected 3.944(4), allowed ±0.027
PASS the isothermal speed is rejected: 0.5349(12), expected above 0.015, allowed ±0.0056; must be above the expected value by more than chance allows
PASS a speed 5% higher is rejected: 0.0508(7), expected above 0.015, allowed ±0.0034; must be above the expected value by more than chance allows
PASS a speed 5% lower is rejected: 0.0492(8), expected above 0.015, allowed ±0.0038; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/density-spectrum" time="1120.404">
<system-out>PASS ln of the spectrum over LLNS, Maxwell, φ = 0.5: 0.079(15), expected 0, allowed ±0.14; worst of 3 points: ω = 0.111; the noisiest uses 71% of the resolution
PASS sound speed, Maxwell, φ = 0.5: 1.2919(13), expected 1.29099, allowed ±0.026
PASS sound damping, Maxwell, φ = 0.5: 0.852(10), expected 0.803491, allowed ±0.098
PASS reference value: sound speed, Maxwell, φ = 0.5, kD = 0.25: 1.3028(25), expected 1.301(3), allowed ±0.021
PASS reference value: sound damping, Maxwell, φ = 0.5, kD = 0.25: 0.813(9), expected 0.815(11), allowed ±0.07
PASS reference value: thermal diffusivity, Maxwell, φ = 0.5, kD = 0.25: 0.914(14), expected 0.967(19), allowed ±0.12
PASS ln of the spectrum over LLNS, SHSD, φ = 0.5: 0.098(18), expected 0, allowed ±0.16; worst of 3 points: ω = 0.226; the noisiest uses 72% of the resolution
PASS sound speed, SHSD, φ = 0.5: 2.6293(27), expected 2.61987, allowed ±0.053
PASS sound damping, SHSD, φ = 0.5: 1.327(15), expected 1.24463, allowed ±0.17
PASS reference value: sound speed, SHSD, φ = 0.5, kD = 0.25: 2.631(4), expected 2.629(5), allowed ±0.032
PASS reference value: sound damping, SHSD, φ = 0.5, kD = 0.25: 1.246(13), expected 1.254(17), allowed ±0.11
PASS reference value: thermal diffusivity, SHSD, φ = 0.5, kD = 0.25: 1.163(18), expected 1.187(28), allowed ±0.17
PASS ln of the spectrum over LLNS, SHSD, φ = 1: 0.051(9), expected 0, allowed ±0.11; worst of 3 points and their means: ω from 0.0695 to 0.348; the noisiest uses 76% of the resolution
PASS sound speed, SHSD, φ = 1: 3.962(3), expected 3.96173, allowed ±0.076
PASS sound damping, SHSD, φ = 1: 1.980(20), expected 1.85403, allowed ±0.25
PASS reference value: sound speed, SHSD, φ = 1, kD = 0.25: 3.958(4), expected 3.960(4), allowed ±0.028
PASS reference value: sound damping, SHSD, φ = 1, kD = 0.25: 1.939(11), expected 1.941(12), allowed ±0.081
PASS reference value: thermal diffusivity, SHSD, φ = 1, kD = 0.25: 1.155(10), expected 1.174(11), allowed ±0.075
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/spectrum-matrix" time="112.836">
<system-out>PASS ln of ρρ over LLNS: 0.022(6), expected 0, allowed ±0.092; worst of 6 points: ω = 2.73; the noisiest uses 54% of the resolution
PASS reference value: ρρ, around ω = 0.50: 0.2871(19), expected 0.2866(17), allowed ±0.013
PASS reference value: ρρ, around ω = 1.51: 0.1286(7), expected 0.1281(6), allowed ±0.0048
PASS reference value: ρρ, around ω = 2.51: 0.05305(28), expected 0.0534(3), allowed ±0.0022
PASS ln of vv over LLNS: -0.031(8), expected 0, allowed ±0.11; worst of 6 points: ω = 0.223; the noisiest uses 52% of the resolution
PASS reference value: vv, around ω = 0.50: 0.2015(11), expected 0.2002(12), allowed ±0.0083
PASS reference value: vv, around ω = 1.51: 1.261(7), expected 1.258(7), allowed ±0.051
PASS reference value: vv, around ω = 2.51: 1.136(6), expected 1.142(6), allowed ±0.044
PASS reference value: TT, around ω = 0.50: 1.205(9), expected 1.191(7), allowed ±0.058
PASS reference value: TT, around ω = 1.51: 0.722(4), expected 0.726(4), allowed ±0.029
PASS reference value: TT, around ω = 2.51: 0.776(4), expected 0.781(5), allowed ±0.032
PASS coherency, Re ρv: 0.578(5), expected 0.567367, allowed ±0.078; worst of 27 points: ω = 0.0558; the noisiest uses 30% of the resolution
PASS reference value: Re ρv, around ω = 0.50: 0.1813(9), expected 0.1804(10), allowed ±0.0068
PASS reference value: Re ρv, around ω = 1.51: 0.3953(21), expected 0.3939(20), allowed ±0.015
PASS reference value: Re ρv, around ω = 2.51: 0.2437(13), expected 0.2451(14), allowed ±0.0098
PASS coherency, Im ρv: 0.0025(14), expected 0, allowed ±0.018; worst of 27 points: ω = 0.39; the noisiest uses 37% of the resolution
PASS coherency, Re ρT: 0.230(3), expected 0.205202, allowed ±0.069; worst of 27 points and their means: ω from 0.725 to 1.39; the noisiest uses 54% of the resolution
PASS reference value: Re ρT, around ω = 0.50: -0.446(4), expected -0.443(3), allowed ±0.026
PASS reference value: Re ρT, around ω = 1.51: 0.2230(15), expected 0.2237(14), allowed ±0.01
PASS reference value: Re ρT, around ω = 2.51: 0.1826(10), expected 0.1840(11), allowed ±0.0078
PASS coherency, Im ρT: -0.011(4), expected 0, allowed ±0.037; worst of 27 points: ω = 1.62; the noisiest uses 63% of the resolution
PASS coherency, Re vT: 0.238(3), expected 0.213371, allowed ±0.069; worst of 27 points and their means: ω from 0.725 to 1.39; the noisiest uses 54% of the resolution
PASS reference value: Re vT, around ω = 0.50: -0.1971(17), expected -0.1963(14), allowed ±0.011
PASS reference value: Re vT, around ω = 1.51: 0.744(5), expected 0.747(5), allowed ±0.036
PASS reference value: Re vT, around ω = 2.51: 0.849(5), expected 0.855(5), allowed ±0.036
PASS coherency, Im vT: -0.010(4), expected 0, allowed ±0.036; worst of 27 points: ω = 1.62; the noisiest uses 64% of the resolution
PASS place of the sound peak: c: 3.939(4), expected 3.9618, allowed ±0.081
PASS width of the sound peak: damping: 1.863(11), expected 1.85407, allowed ±0.17
PASS a damping 30% higher is rejected: 0.227(5), expected above 0.06, allowed ±0.025; must be above the expected value by more than chance allows
PASS a damping 30% lower is rejected: 0.436(9), expected above 0.06, allowed ±0.047; must be above the expected value by more than chance allows
PASS width of the central peak: thermal diffusivity: 1.109(8), expected 1.14052, allowed ±0.13
PASS reference value: sound damping: 1.863(11), expected 1.863(8), allowed ±0.075
PASS reference value: thermal diffusivity: 1.109(8), expected 1.101(8), allowed ±0.057
PASS longitudinal viscosity against Einstein–Helfand: 4.31(4), expected 4.312(13), allowed ±0.65
PASS reference value: longitudinal viscosity: 4.31(4), expected 4.321(27), allowed ±0.25
PASS conductivity against Einstein–Helfand: 7.38(5), expected 7.82(4), allowed ±1.1
PASS reference value: conductivity: 7.38(5), expected 7.35(5), allowed ±0.35
PASS reference value: vv in cells, around ω = 0.50: 0.1590(8), expected 0.1583(9), allowed ±0.0064
PASS reference value: vv in cells, around ω = 1.51: 0.848(5), expected 0.846(4), allowed ±0.035
PASS reference value: vv in cells, around ω = 2.51: 0.918(5), expected 0.923(5), allowed ±0.036
PASS the sound peak in cells is not that of the wave alone: 0.320(5), expected above 0.08, allowed ±0.024; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="fluctuations" name="fluctuations/shear-modes" time="112.836">
<system-out>PASS ln of the spectrum over Enskog&#39;s Lorentzian, kD = 0.25: 0.012(6), expected 0, allowed ±0.11; worst of 3 points: ω = 0.558; the noisiest uses 37% of the resolution
PASS reference value: the spectrum at kD = 0.25, around ω = 0.17: 8.26(7), expected 8.27(7), allowed ±0.51
PASS reference value: the spectrum at kD = 0.25, around ω = 0.56: 0.492(3), expected 0.4930(28), allowed ±0.022
PASS reference value: the spectrum at kD = 0.25, around ω = 1.00: 0.1308(7), expected 0.1287(6), allowed ±0.0046
PASS ln of the spectrum over Enskog&#39;s Lorentzian, kD = 0.50: 0.008(6), expected 0, allowed ±0.12; worst of 3 points: ω = 0.167; the noisiest uses 40% of the resolution
PASS reference value: the spectrum at kD = 0.50, around ω = 0.17: 5.59(4), expected 5.62(4), allowed ±0.27
PASS reference value: the spectrum at kD = 0.50, around ω = 0.56: 1.514(10), expected 1.502(9), allowed ±0.066
PASS reference value: the spectrum at kD = 0.50, around ω = 1.00: 0.4877(28), expected 0.4875(23), allowed ±0.018
PASS η against Einstein–Helfand, kD = 0.25: 1.864(16), expected 1.891(6), allowed ±0.27
PASS reference value: η at kD = 0.25: 1.864(16), expected 1.878(19), allowed ±0.12
PASS η against Einstein–Helfand, kD = 0.50: 1.851(14), expected 1.891(6), allowed ±0.26
PASS reference value: η at kD = 0.50: 1.851(14), expected 1.844(14), allowed ±0.095
PASS reference value: η at kD = 3.02: 1.0602(17), expected 1.0663(19), allowed ±0.013
PASS hydrodynamics has failed by kD = 3.0: 1.0602(17), expected below 1.702(5), allowed ±0.028; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/equipartition" time="27.417">
<system-out>PASS SHSD, φ = 0.5, no slip: M C(0)/kT against 1 − M/M_total: 0.913(6), expected 0.915733, allowed ±0.027
PASS SHSD, φ = 0.5, no slip: the contact density from the hits, against the profile: 1.859(4), expected 1.850(9), allowed ±0.039
PASS SHSD, φ = 0.5, no slip: the first slope, against that from the contact density: -4.104(15), expected -4.121(10), allowed ±0.048
PASS Maxwell, φ = 0.5, slip: M C(0)/kT against 1 − M/M_total: 0.903(7), expected 0.91291, allowed ±0.034
PASS Maxwell, φ = 0.5, slip: the contact density from the hits, against the profile: 1.0089(28), expected 1.006(5), allowed ±0.022
PASS Maxwell, φ = 0.5, slip: the first slope, against that from the contact density: -1.114(5), expected -1.118(3), allowed ±0.019
</system-out>
</testcase>
<testcase classname="bead" name="bead/sound-decay" time="679.411">
<system-out>PASS reference value: Maxwell, φ = 0.5: contact density over n: 1.0001(13), expected 0.9984(12), allowed ±0.0087
PASS reference value: Maxwell, φ = 0.5: C(0.1)/C(0): 0.7969(5), expected 0.7971(5), allowed ±0.0036
PASS reference value: Maxwell, φ = 0.5: C(0.4)/C(0): 0.4051(13), expected 0.4058(14), allowed ±0.0097
PASS reference value: Maxwell, φ = 0.5: mean of M C/kT from t = 0.5 to 2: 0.1045(14), expected 0.1059(18), allowed ±0.011
PASS Maxwell, φ = 0.5: M C/kT just before t_c against half the paper&#39;s 2/3: 0.0307(16), expected below 0.333333, allowed ±0.008; must be below the expected value by more than chance allows
PASS reference value: SHSD, φ = 0.5: contact density over n: 1.8549(16), expected 1.8543(16), allowed ±0.011
PASS reference value: SHSD, φ = 0.5: C(0.1)/C(0): 0.6656(6), expected 0.6652(7), allowed ±0.0048
PASS reference value: SHSD, φ = 0.5: C(0.4)/C(0): 0.2317(13), expected 0.2328(13), allowed ±0.0091
PASS reference value: SHSD, φ = 0.5: mean of M C/kT from t = 0.5 to 2: 0.0682(9), expected 0.0682(13), allowed ±0.008
PASS SHSD, φ = 0.5: M C/kT just before t_c against half the paper&#39;s 2/3: 0.0713(12), expected below 0.333333, allowed ±0.0062; must be below the expected value by more than chance allows
PASS reference value: SHSD, φ = 1: contact density over n: 2.7754(18), expected 2.7733(19), allowed ±0.013
PASS reference value: SHSD, φ = 1: C(0.1)/C(0): 0.5488(8), expected 0.5482(10), allowed ±0.0063
PASS reference value: SHSD, φ = 1: C(0.4)/C(0): 0.1555(18), expected 0.1555(14), allowed ±0.011
PASS reference value: SHSD, φ = 1: mean of M C/kT from t = 0.5 to 2: 0.0564(13), expected 0.0565(12), allowed ±0.0091
PASS SHSD, φ = 1: M C/kT just before t_c against half the paper&#39;s 2/3: 0.0906(17), expected below 0.333333, allowed ±0.0084; must be below the expected value by more than chance allows
PASS C(0.2)/C(0): SHSD, φ = 0.5 against Maxwell, φ = 0.5: 0.4538(10), expected below 0.6352(9), allowed ±0.0064; must be below the expected value by more than chance allows
PASS C(0.2)/C(0): SHSD, φ = 1 against SHSD, φ = 0.5: 0.3286(11), expected below 0.4538(10), allowed ±0.0073; must be below the expected value by more than chance allows
PASS gap between the outer fluids at 0.1 t_c, against a third of that at one t: 0.0391(10), expected below 0.08430(27), allowed ±0.0059; must be below the expected value by more than chance allows
PASS same c_s, less contact density: C/C(0) at 0.1 t_c, against φ = 1: 0.7280(8), expected above 0.6561(6), allowed ±0.0057; must be above the expected value by more than chance allows
PASS their gap when time is scaled by the contact density, against that by c_s: 0.0072(13), expected below 0.0719(11), allowed ±0.012; must be below the expected value by more than chance allows
PASS reference value: φ = 4, χ = 0.22, A/2: contact density over n: 2.003(3), expected 2.006(3), allowed ±0.022
PASS reference value: φ = 4, χ = 0.22, A/2: C/C(0) at 0.1 t_c: 0.7280(8), expected 0.7272(9), allowed ±0.0061
</system-out>
</testcase>
<testcase classname="bead" name="bead/tail" time="574.991">
<system-out>PASS Maxwell, φ = 0.5: size of the tail, against the theory: 0.646(14), expected 0.677974, allowed ±0.11
PASS Maxwell, φ = 0.5: size of the tail, against Langevin&#39;s exponential: 0.646(14), expected above 0.123579, allowed ±0.07; must be above the expected value by more than chance allows
PASS SHSD, φ = 0.5: size of the tail, against the theory: 0.718(14), expected 0.735353, allowed ±0.11
PASS SHSD, φ = 0.5: size of the tail, against Langevin&#39;s exponential: 0.718(14), expected above 0.0577324, allowed ±0.069; must be above the expected value by more than chance allows
PASS SHSD, φ = 1: size of the tail, against the theory: 0.761(18), expected 0.751654, allowed ±0.13
PASS SHSD, φ = 1: size of the tail, against Langevin&#39;s exponential: 0.761(18), expected above 0.0494512, allowed ±0.086; must be above the expected value by more than chance allows
PASS exponent, the mean of the three fluids, against the theory&#39;s: -1.36(3), expected -1.35974, allowed ±0.21
PASS exponent against the −1 of two dimensions: -1.36(3), expected below -1, allowed ±0.16; must be below the expected value by more than chance allows
PASS exponent against −2: -1.36(3), expected above -2, allowed ±0.16; must be above the expected value by more than chance allows
PASS until sound returns: size at φ = 1, against the line: 0.761(16), expected below 1, allowed ±0.078; must be below the expected value by more than chance allows
PASS until sound returns: size at φ = 0.5, against the line: 0.708(14), expected below 1, allowed ±0.068; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/stokes-drag" time="333.812">
<system-out>PASS Maxwell, φ = 0.5: kT times the mobility, against the diffusion: 0.03447(20), expected 0.03501(26), allowed ±0.0016
PASS SHSD, φ = 0.5: kT times the mobility, against the diffusion: 0.02389(16), expected 0.02378(18), allowed ±0.0012
PASS reference value: Maxwell, φ = 0.5: R_H/A: 0.728(9), expected 0.724(11), allowed ±0.068
PASS Maxwell, φ = 0.5: R_H/A against 1: 0.728(9), expected below 1, allowed ±0.043; must be below the expected value by more than chance allows
PASS reference value: SHSD, φ = 0.5: R_H/A: 0.836(11), expected 0.823(13), allowed ±0.082
PASS SHSD, φ = 0.5: R_H/A against 1: 0.836(11), expected below 1, allowed ±0.053; must be below the expected value by more than chance allows
PASS reference value: SHSD, φ = 1: R_H/A: 0.845(9), expected 0.862(16), allowed ±0.089
PASS SHSD, φ = 1: R_H/A against 1: 0.845(9), expected below 1, allowed ±0.046; must be below the expected value by more than chance allows
PASS SHSD, φ = 1: the same with no allowance for the box, against 1: 1.159(18), expected above 1, allowed ±0.085; must be above the expected value by more than chance allows
PASS mobility in the paper&#39;s box, against that from the small one: 0.0205(4), expected 0.02025(26), allowed ±0.0029
</system-out>
</testcase>
<testcase classname="bead" name="bead/slip" time="252.409">
<system-out>PASS mobility with slip, against that without: 0.0616(12), expected above 0.0297(4), allowed ±0.0055; must be above the expected value by more than chance allows
PASS reference value: mobility with slip: 0.0616(12), expected 0.0616(12), allowed ±0.0076
PASS slip: size of the tail, against the theory: 1.077(26), expected 1.04815, allowed ±0.18
PASS slip: size of the tail, against Langevin&#39;s exponential: 1.077(26), expected above 0.460797, allowed ±0.12; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="bead" name="bead/large-bead" time="733.916">
<failure type="inconclusive" message="As a bead grows, its drag and early decay approach continuum theory and its layers those at a flat wall; at twice the paper&#39;s radius it has the tail of hydrodynamics.">INCONCLUSIVE A = 2.75, SHSD, φ = 0.5: size of the tail, against the theory: 0.547(15), expected 0.520176, allowed ±0.11; chance allows more than the resolution: it needs a longer run
</failure>
<system-out>PASS reference value: A = 1.375: contact density over n: 2.753(3), expected 2.732(7), allowed ±0.038
PASS reference value: A = 2.75: contact density over n: 3.1865(26), expected 3.192(4), allowed ±0.023
PASS reference value: A = 2.75: R_H/A: 0.957(6), expected 0.956(12), allowed ±0.065
PASS reference value: A = 4.125: contact density over n: 3.3460(21), expected 3.349(4), allowed ±0.022
PASS reference value: A = 4.125: R_H/A: 0.969(8), expected 0.979(11), allowed ±0.07
PASS R_H/A of the largest bead, against the smallest: 0.969(8), expected above 0.845(9), allowed ±0.063; must be above the expected value by more than chance allows
PASS R_H/A of the largest bead, against 1: 0.969(8), expected 1, allowed ±0.091
PASS contact density over n, extrapolated to a flat wall, against p: 3.687(15), expected 3.6917(3), allowed ±0.15
PASS early excess of C over the theory: the largest bead against the smallest: 0.013(10), expected below 0.131(3), allowed ±0.052; must be below the expected value by more than chance allows
INCONCLUSIVE A = 2.75, SHSD, φ = 0.5: size of the tail, against the theory: 0.547(15), expected 0.520176, allowed ±0.11; chance allows more than the resolution: it needs a longer run
PASS A = 2.75, SHSD, φ = 0.5: size of the tail, against Langevin&#39;s exponential: 0.547(15), expected above 0.254175, allowed ±0.074; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="mixtures" name="mixtures/equilibrium" time="202.147">
<system-out>PASS p against Monte Carlo, exact engine, masses 1 and 4: 4.0452(4), expected 4.04582(28), allowed ±0.0025
PASS the energy against Monte Carlo, exact engine, masses 1 and 4: 2.29487(16), expected 2.29495(15), allowed ±0.0011
PASS g_AA against Monte Carlo, exact engine, masses 1 and 4: 0.8964(4), expected 0.8951(5), allowed ±0.0041; worst of 15 points: r = 0.75; the noisiest uses 64% of the resolution
PASS g_AB against Monte Carlo, exact engine, masses 1 and 4: 1.01535(14), expected 1.01502(16), allowed ±0.0013; worst of 15 points: r = 1.95; the noisiest uses 63% of the resolution
PASS g_BB against Monte Carlo, exact engine, masses 1 and 4: 0.99632(18), expected 0.99685(25), allowed ±0.0019; worst of 15 points: r = 1.75; the noisiest uses 80% of the resolution
PASS p − 1 against HNC: 3.0452(4), expected 3.04011, allowed ±0.017
PASS g_AA against HNC: 0.7622(4), expected 0.767156, allowed ±0.029; worst of 15 points: r = 0.55; the noisiest uses 46% of the resolution
PASS g_AB against HNC: 1.0719(4), expected 1.05968, allowed ±0.031; worst of 15 points: r = 0.95; the noisiest uses 44% of the resolution
PASS g_BB against HNC: 0.7614(5), expected 0.767156, allowed ±0.03; worst of 15 points: r = 0.55; the noisiest uses 57% of the resolution
PASS p against Monte Carlo, fast engine as δt → 0, masses 9 and 1: 4.0422(13), expected 4.04582(28), allowed ±0.007
PASS the energy against Monte Carlo, fast engine as δt → 0, masses 9 and 1: 2.2951(5), expected 2.29495(15), allowed ±0.0028
PASS g_AA against Monte Carlo, fast engine as δt → 0, masses 9 and 1: 0.8994(14), expected 0.8951(5), allowed ±0.009; worst of 15 points: r = 0.75; the noisiest uses 61% of the resolution
PASS g_AB against Monte Carlo, fast engine as δt → 0, masses 9 and 1: 1.0158(4), expected 1.01502(16), allowed ±0.0029; worst of 15 points: r = 1.95; the noisiest uses 58% of the resolution
PASS g_BB against Monte Carlo, fast engine as δt → 0, masses 9 and 1: 0.9957(6), expected 0.99685(25), allowed ±0.0033; worst of 15 points: r = 1.75; the noisiest uses 48% of the resolution
PASS p against LAMMPS, exact engine: 4.0445(11), expected 4.0446(8), allowed ±0.009
PASS p against LAMMPS, fast engine: 4.0424(12), expected 4.0446(8), allowed ±0.034
PASS p against LAMMPS, Monte Carlo: 4.0441(11), expected 4.0446(8), allowed ±0.0094
PASS p against Monte Carlo, three species, exact engine: 1.8857(7), expected 1.88555(26), allowed ±0.0039
PASS the energy against Monte Carlo, three species, exact engine: 0.5887(3), expected 0.5885(3), allowed ±0.0022
PASS g_AA against Monte Carlo, three species, exact engine: 1.0021(10), expected 1.0059(16), allowed ±0.012; worst of 15 points: r = 1.45; the noisiest uses 59% of the resolution
PASS g_AB against Monte Carlo, three species, exact engine: 1.0307(10), expected 1.0286(16), allowed ±0.012; worst of 15 points: r = 1.15; the noisiest uses 45% of the resolution
PASS g_AC against Monte Carlo, three species, exact engine: 0.9982(9), expected 1.0010(15), allowed ±0.0096; worst of 15 points: r = 1.55; the noisiest uses 45% of the resolution
PASS g_BB against Monte Carlo, three species, exact engine: 0.9936(11), expected 0.9988(18), allowed ±0.012; worst of 15 points: r = 1.35; the noisiest uses 51% of the resolution
PASS g_BC against Monte Carlo, three species, exact engine: 1.0022(10), expected 0.9996(10), allowed ±0.0081; worst of 15 points: r = 1.85; the noisiest uses 41% of the resolution
PASS g_CC against Monte Carlo, three species, exact engine: 0.9995(19), expected 1.0049(17), allowed ±0.014; worst of 15 points: r = 1.95; the noisiest uses 78% of the resolution
PASS p against Monte Carlo, three species, fast engine: 1.8861(6), expected 1.88555(26), allowed ±0.015
PASS the energy against Monte Carlo, three species, fast engine: 0.5887(3), expected 0.5885(3), allowed ±0.0059
PASS g_AA against Monte Carlo, three species, fast engine: 1.0007(10), expected 1.0059(16), allowed ±0.024; worst of 15 points: r = 1.45; the noisiest uses 53% of the resolution
PASS g_AB against Monte Carlo, three species, fast engine: 1.0985(13), expected 1.0951(21), allowed ±0.026; worst of 15 points: r = 0.95; the noisiest uses 43% of the resolution
PASS g_AC against Monte Carlo, three species, fast engine: 0.9193(17), expected 0.915(3), allowed ±0.03; worst of 15 points: r = 0.75; the noisiest uses 40% of the resolution
PASS g_BB against Monte Carlo, three species, fast engine: 1.0552(17), expected 1.0604(28), allowed ±0.032; worst of 15 points: r = 0.95; the noisiest uses 53% of the resolution
PASS g_BC against Monte Carlo, three species, fast engine: 0.9931(11), expected 0.9974(18), allowed ±0.024; worst of 15 points: r = 1.35; the noisiest uses 42% of the resolution
PASS g_CC against Monte Carlo, three species, fast engine: 0.9987(16), expected 1.0049(17), allowed ±0.027; worst of 15 points: r = 1.95; the noisiest uses 89% of the resolution
</system-out>
</testcase>
<testcase classname="mixtures" name="mixtures/equipartition" time="12.317">
<system-out>PASS kT of A, mass ratio 3, fast engine: 1.4994(12), expected 1.5, allowed ±0.0057
PASS kT of B, mass ratio 3, fast engine: 1.5011(22), expected 1.5, allowed ±0.011
PASS kT of A, mass ratio 15, fast engine: 1.5030(19), expected 1.5, allowed ±0.0095
PASS kT of B, mass ratio 15, fast engine: 1.494(4), expected 1.5, allowed ±0.018
PASS kT of A, mass ratio 100, fast engine: 1.4993(21), expected 1.5, allowed ±0.01
PASS kT of B, mass ratio 100, fast engine: 1.501(4), expected 1.5, allowed ±0.02
PASS kT of A, mass ratio 3, exact engine: 1.4978(13), expected 1.5, allowed ±0.0062
PASS kT of B, mass ratio 3, exact engine: 1.5041(23), expected 1.5, allowed ±0.012
PASS kT of A, mass ratio 15, exact engine: 1.5006(15), expected 1.5, allowed ±0.0077
PASS kT of B, mass ratio 15, exact engine: 1.499(3), expected 1.5, allowed ±0.015
PASS kT of A, mass ratio 100, exact engine: 1.5010(21), expected 1.5, allowed ±0.01
PASS kT of B, mass ratio 100, exact engine: 1.498(4), expected 1.5, allowed ±0.02
PASS kT of A, isotropic collisions: 1.5006(21), expected 1.5, allowed ±0.011
PASS kT of B, isotropic collisions: 1.499(4), expected 1.5, allowed ±0.02
PASS kT of A, joined by bonds alone: 1.4978(12), expected 1.5, allowed ±0.0062
PASS kT of B, joined by bonds alone: 1.5046(26), expected 1.5, allowed ±0.013
PASS kT of A, cooled by walls: 0.8003(21), expected 0.8, allowed ±0.01
PASS kT of B, cooled by walls: 0.803(3), expected 0.8, allowed ±0.015
</system-out>
</testcase>
<testcase classname="mixtures" name="mixtures/transport" time="60.569">
<system-out>PASS ζ of A against Enskog, mass ratio 0.25, exact engine: 4.208(17), expected 4.15186, allowed ±0.29
PASS ζ of B against Enskog, mass ratio 0.25, exact engine: 6.01(4), expected 5.70383, allowed ±1
PASS ζ of A against Enskog, mass ratio 1, exact engine: 3.802(17), expected 3.72411, allowed ±0.27
PASS ζ of B against Enskog, mass ratio 1, exact engine: 3.491(26), expected 3.43852, allowed ±0.3
PASS ζ of A against Enskog, mass ratio 4, fast engine: 3.565(18), expected 3.46668, allowed ±0.46
PASS ζ of B against Enskog, mass ratio 4, fast engine: 2.428(17), expected 2.40584, allowed ±0.2
PASS ζ of A against Enskog, mass ratio 16, exact engine: 3.499(16), expected 3.37245, allowed ±0.6
PASS ζ of B against Enskog, mass ratio 16, exact engine: 1.798(13), expected 1.75481, allowed ±0.15
PASS c against the theory, mass ratio 2, exact engine: 2.244(8), expected 2.22254, allowed ±0.11
PASS c against the theory, mass ratio 5, fast engine: 1.578(7), expected 1.57157, allowed ±0.083
PASS c against the theory, mass ratio 10, fast engine: 1.165(8), expected 1.16068, allowed ±0.071
</system-out>
</testcase>
<testcase classname="mixtures" name="mixtures/exchange" time="27.106">
<system-out>PASS Δμ in the pure fluid, Δa = 2: 0.71055(15), expected 0.705(4), allowed ±0.019
PASS Δμ in the pure fluid, Δa = 5: 1.7170(4), expected 1.702(4), allowed ±0.019
PASS Δμ in the pure fluid, Δa = 10: 3.2485(8), expected 3.214(14), allowed ±0.066
PASS Δμ in the pure fluid, Δa = 20: 5.8426(29), expected 5.80(4), allowed ±0.18
PASS Δμ with one B in the fluid, Δa = 20: 5.859(17), expected 5.80(4), allowed ±0.2
PASS Δμ against Monte Carlo at a share of 0.1, exact engine: 1.309(3), expected 1.3083(12), allowed ±0.017
PASS Δμ against Monte Carlo at a share of 0.3, fast engine: 0.6176(21), expected 0.6134(10), allowed ±0.017
</system-out>
</testcase>
<testcase classname="mixtures" name="mixtures/demixing" time="128.624">
<system-out>PASS the species stay apart above the critical repulsion, fast engine: 0.0236(4), expected below 0.1, allowed ±0.0019; must be below the expected value by more than chance allows
PASS the minority&#39;s share in each phase against Monte Carlo, fast engine: 0.0236(4), expected 0.0235(4), allowed ±0.0033
PASS layers dissolve below the critical repulsion: 0.4298(28), expected above 0.35, allowed ±0.014; must be above the expected value by more than chance allows
PASS and leave no tension: -0.008(14), expected 0, allowed ±0.067
PASS γ of the fast engine against the exact one&#39;s: 1.242(10), expected 1.294(17), allowed ±0.11
PASS γ of a flat interface against Laplace&#39;s law for a drop: 1.242(10), expected 1.222(12), allowed ±0.13
</system-out>
</testcase>
<testcase classname="polymers" name="polymers/ideal-chain" time="165.802">
<system-out>PASS b², 8 monomers, exact engine: 0.7501(4), expected 0.75, allowed ±0.0018
PASS Rg², 8 monomers, exact engine: 0.9846(9), expected 0.984375, allowed ±0.0046
PASS square from end to end, 8 monomers, exact engine: 5.251(7), expected 5.25, allowed ±0.033
PASS distribution of the distance from end to end, 8 monomers, exact engine: 0.3336(5), expected 0.333333, allowed ±0.0026; worst of 3 points: share below = 0.5; the noisiest uses 51% of the resolution
PASS b², 8 monomers, fast engine: 0.7502(4), expected 0.75, allowed ±0.0019
PASS Rg², 8 monomers, fast engine: 0.9840(11), expected 0.984375, allowed ±0.0057
PASS square from end to end, 8 monomers, fast engine: 5.248(9), expected 5.25, allowed ±0.043
PASS distribution of the distance from end to end, 8 monomers, fast engine: 0.3341(8), expected 0.333333, allowed ±0.0046; worst of 3 points: share below = 0.5; the noisiest uses 75% of the resolution
PASS b², bonds longer than half the box, exact engine: 5.998(8), expected 6, allowed ±0.041
PASS Rg², bonds longer than half the box, exact engine: 2.667(4), expected 2.66667, allowed ±0.022
PASS square from end to end, bonds longer than half the box, exact engine: 12.003(24), expected 12, allowed ±0.12
PASS distribution of the distance from end to end, bonds longer than half the box, exact engine: 0.3330(7), expected 0.333333, allowed ±0.0038; worst of 3 points: share below = 0.167; the noisiest uses 76% of the resolution
PASS b², bonds longer than half the box, fast engine: 6.000(7), expected 6, allowed ±0.035
PASS Rg², bonds longer than half the box, fast engine: 2.667(4), expected 2.66667, allowed ±0.018
PASS square from end to end, bonds longer than half the box, fast engine: 12.004(19), expected 12, allowed ±0.096
PASS distribution of the distance from end to end, bonds longer than half the box, fast engine: 0.3340(5), expected 0.333333, allowed ±0.0031; worst of 3 points: share below = 0.5; the noisiest uses 65% of the resolution
PASS b², stiff bonds, unequal masses, exact engine: 1.1640(4), expected 1.16452, allowed ±0.0021
PASS Rg², stiff bonds, unequal masses, exact engine: 0.7270(7), expected 0.727823, allowed ±0.0038
PASS square from end to end, stiff bonds, unequal masses, exact engine: 3.488(7), expected 3.49355, allowed ±0.034
PASS b², stiff bonds, unequal masses, fast engine: 1.1648(5), expected 1.16452, allowed ±0.0023
PASS Rg², stiff bonds, unequal masses, fast engine: 0.7280(11), expected 0.727823, allowed ±0.0054
PASS square from end to end, stiff bonds, unequal masses, fast engine: 3.492(9), expected 3.49355, allowed ±0.048
</system-out>
</testcase>
<testcase classname="polymers" name="polymers/melt" time="87.016">
<system-out>PASS p against LAMMPS, Monte Carlo: 1.0372(10), expected 1.0346(6), allowed ±0.0079
PASS Rg² against LAMMPS, Monte Carlo: 4.186(18), expected 4.233(18), allowed ±0.13
PASS p against Monte Carlo, fast engine: 1.0350(6), expected 1.0372(10), allowed ±0.0054
PASS potential energy against Monte Carlo, fast engine: 2.8698(9), expected 2.8668(11), allowed ±0.0065
PASS b² against Monte Carlo, fast engine: 0.9976(5), expected 0.9957(9), allowed ±0.0049
PASS Rg² against Monte Carlo, fast engine: 4.212(18), expected 4.186(18), allowed ±0.12
PASS R_H against Monte Carlo, fast engine: 1.9670(22), expected 1.9632(22), allowed ±0.014
PASS g against Monte Carlo, fast engine: 1.00083(8), expected 1.00059(11), allowed ±0.00074; worst of 17 points and their means: r from 1.15 to 1.95; the noisiest uses 60% of the resolution
PASS p against LAMMPS, fast engine: 1.0350(6), expected 1.0346(6), allowed ±0.0063
PASS Rg² against LAMMPS, fast engine: 4.212(18), expected 4.233(18), allowed ±0.13
PASS p against Monte Carlo, exact engine: 1.0358(6), expected 1.0372(10), allowed ±0.0053
PASS potential energy against Monte Carlo, exact engine: 2.8698(8), expected 2.8668(11), allowed ±0.0065
PASS b² against Monte Carlo, exact engine: 0.9975(4), expected 0.9957(9), allowed ±0.0049
PASS Rg² against Monte Carlo, exact engine: 4.237(17), expected 4.186(18), allowed ±0.13
PASS R_H against Monte Carlo, exact engine: 1.9699(18), expected 1.9632(22), allowed ±0.016
PASS g against Monte Carlo, exact engine: 0.5880(5), expected 0.5866(8), allowed ±0.0051; worst of 17 points: r = 0.55; the noisiest uses 55% of the resolution
PASS p against LAMMPS, exact engine: 1.0358(6), expected 1.0346(6), allowed ±0.006
PASS Rg² against LAMMPS, exact engine: 4.237(17), expected 4.233(18), allowed ±0.12
</system-out>
</testcase>
<testcase classname="polymers" name="polymers/swelling" time="206.622">
<system-out>PASS Rg against Monte Carlo, 4 monomers, ideal solvent: 0.866(5), expected 0.866(4), allowed ±0.029
PASS Rg against Monte Carlo, 8 monomers, ideal solvent: 1.377(5), expected 1.374(6), allowed ±0.035
PASS Rg against Monte Carlo, 16 monomers, ideal solvent: 2.138(9), expected 2.135(10), allowed ±0.062
PASS Rg against Monte Carlo, 32 monomers, ideal solvent: 3.306(16), expected 3.336(12), allowed ±0.098
PASS exponent from 4 monomers on, against 1/2, ideal solvent: 0.629(4), expected above 0.5, allowed ±0.019; must be above the expected value by more than chance allows
PASS Rg against Monte Carlo, 4 monomers, solvent of monomers: 0.843(5), expected 0.839(4), allowed ±0.032
PASS Rg against Monte Carlo, 8 monomers, solvent of monomers: 1.307(6), expected 1.308(6), allowed ±0.037
PASS Rg against Monte Carlo, 16 monomers, solvent of monomers: 2.034(12), expected 2.038(9), allowed ±0.064
PASS Rg against Monte Carlo, 32 monomers, solvent of monomers: 3.119(15), expected 3.119(16), allowed ±0.11
PASS exponent from 4 monomers on, against 1/2, solvent of monomers: 0.614(3), expected above 0.5, allowed ±0.016; must be above the expected value by more than chance allows
PASS exponent from 64 to 256 monomers by Monte Carlo, against 1/2: 0.605(3), expected above 0.5, allowed ±0.016; must be above the expected value by more than chance allows
PASS exponent from 64 to 256 monomers by Monte Carlo, against that from 4 to 16: 0.605(3), expected below 0.6510(14), allowed ±0.018; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="polymers" name="polymers/zimm" time="231.794">
<system-out>PASS D against Kirkwood, 4 monomers: 0.03334(18), expected 0.03438(10), allowed ±0.0027
PASS D against Kirkwood, 8 monomers: 0.02179(16), expected 0.02243(9), allowed ±0.0019
PASS D in the box against Rouse&#39;s, 8 monomers: 0.01477(16), expected above 0.009634(18), allowed ±0.00072; must be above the expected value by more than chance allows
PASS D against Kirkwood, 16 monomers: 0.01445(11), expected 0.01473(7), allowed ±0.0013
PASS D in the box against Rouse&#39;s, 16 monomers: 0.00918(11), expected above 0.004922(9), allowed ±0.00052; must be above the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="flows" name="flows/lees-edwards" time="95.169">
<system-out>PASS shsd run: shear_viscosity_kt, G = 0.1: 0.99994(7), expected 1, allowed ±0.0023
PASS shsd run: shear_viscosity_kt, G = 0.2: 1.00051(4), expected 1, allowed ±0.0022
PASS η against that at rest, G = 0.2: 1.874(5), expected 1.891(6), allowed ±0.058
PASS p against that at rest, G = 0.2: 3.6935(5), expected 3.68979(23), allowed ±0.0099
PASS shsd run: shear_viscosity_kt, G = 0.4: 1.0012(6), expected 1, allowed ±0.0049
PASS shsd run: shear_viscosity_kt, G = 0.8: 1.0007(4), expected 1, allowed ±0.0042
PASS η of the fast engine against the reference engine&#39;s, G = 0.8: 1.859(5), expected 1.857(6), allowed ±0.045
PASS shsd run: from_shear.energy, work: 17090.6, expected 1.702(24)e+04, allowed ±1.4e+03
PASS shsd run: from_thermostat.energy, work: -17094, expected -1.702(24)e+04, allowed ±1.4e+03
PASS shsd run: shear_viscosity_density, work: 1.90833, expected 1.90833, allowed ±1.9e-10
PASS shsd run: energy_drift, work: -6.62693e-16, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, work: 4.97651e-16, expected 0, allowed ±1e-10
PASS u against the straight line: -0.1582(4), expected -0.159091, allowed ±0.0023; worst of 22 points: y = 5.62; the noisiest uses 52% of the resolution
PASS the gradient across the boundary, over G: 1.011(6), expected 1, allowed ±0.029
PASS density against its mean over the slabs: 1.9127(11), expected 1.91001 ± 2.4e-16, allowed ±0.0065; worst of 22 points: y = 15.4; the noisiest uses 54% of the resolution
PASS temperature against its mean over the slabs: 1.0026(8), expected 1.004833(26), allowed ±0.0049; worst of 22 points: y = 15.4; the noisiest uses 52% of the resolution
PASS pressure_xy against its mean over the slabs: -0.5642(9), expected -0.5634(7), allowed ±0.0026; worst of 22 points: y = 7.12; the noisiest uses 49% of the resolution
PASS u against the series solution, t = 2: -0.0653(25), expected -0.0738808, allowed ±0.023; worst of 10 points: y/L = 0.15; the noisiest uses 74% of the resolution
PASS u against the series solution, t = 5: -0.0500(27), expected -0.0590272, allowed ±0.024; worst of 10 points: y/L = 0.25; the noisiest uses 62% of the resolution
PASS u against the series solution, t = 12: -0.0671(25), expected -0.0728783, allowed ±0.023; worst of 10 points: y/L = 0.35; the noisiest uses 69% of the resolution
PASS shsd run: shear_viscosity, Maxwell gas, G = 0.3: 0.4079(11), expected 0.403379, allowed ±0.014
PASS shsd run: first_normal_stress, Maxwell gas, G = 0.3: -0.3510(21), expected -0.342816, allowed ±0.019
PASS shsd run: second_normal_stress, Maxwell gas, G = 0.3: -0.0018(19), expected 0, allowed ±0.018
PASS shsd run: shear_viscosity, Maxwell gas, G = 0.8: 0.6168(8), expected 0.61525, allowed ±0.016
PASS shsd run: first_normal_stress, Maxwell gas, G = 0.8: -1.0258(22), expected -1.00847, allowed ±0.031
PASS shsd run: second_normal_stress, Maxwell gas, G = 0.8: 0.0015(14), expected 0, allowed ±0.015
</system-out>
</testcase>
<testcase classname="flows" name="flows/pipe" time="38.543">
<system-out>PASS η from the curvature against the bulk&#39;s, R = 9: 0.769(5), expected 0.7560(24), allowed ±0.041
PASS u less its parabola, R = 9: 0.0017(8), expected 0, allowed ±0.0061; worst of 12 points: r = 4.26; the noisiest uses 57% of the resolution
PASS flow rate over Hagen and Poiseuille&#39;s, against 1 + 4b/R, R = 9: 1.219(5), expected 1.19904, allowed ±0.086
PASS flow rate over Hagen and Poiseuille&#39;s, against 1 + 4b/R, R = 6: 1.350(7), expected 1.29857, allowed ±0.12
PASS the drag on the pipe against N f: 0.036915(12), expected 0.0369277, allowed ±5.5e-05
</system-out>
</testcase>
<testcase classname="flows" name="flows/cylinders" time="84.306">
<system-out>PASS F / ηU against Stokes flow, with one radius: 13.50(7), expected 13.088(23), allowed ±0.98; worst of 4 points: solid fraction = 0.05; the noisiest uses 55% of the resolution
PASS that radius against the true one less Maxwell&#39;s slip length: 2.542(5), expected 2.55215, allowed ±0.18
</system-out>
</testcase>
<testcase classname="flows" name="flows/at-rest" time="158.884">
<system-out>PASS density beside the sphere, thermal, fast engine: 0.9100(20), expected 0.9129(16), allowed ±0.014; worst of 5 points: distance = 0.9; the noisiest uses 48% of the resolution
PASS density beside the cylinder, thermal, fast engine: 0.9142(18), expected 0.9101(18), allowed ±0.015; worst of 5 points: distance = 0.5; the noisiest uses 48% of the resolution
PASS density beside the plate, thermal, fast engine: 1.5984(22), expected 1.5939(15), allowed ±0.015; worst of 5 points: distance = 0.1; the noisiest uses 35% of the resolution
PASS density beside the block&#39;s faces, thermal, fast engine: 0.912(3), expected 0.921(3), allowed ±0.025; worst of 5 points: distance = 0.9; the noisiest uses 65% of the resolution
PASS density beside edges and corners, thermal, fast engine: 0.9275(22), expected 0.9319(22), allowed ±0.019; worst of 5 points: distance = 0.9; the noisiest uses 60% of the resolution
PASS kT in every layer, thermal, fast engine: 1.0042(23), expected 1, allowed ±0.013; worst of 25 points: bin = 9; the noisiest uses 63% of the resolution
PASS the flow in every zone, thermal, fast engine: 0.0038(20), expected 0, allowed ±0.012; worst of 15 points: zone and axis = 0; the noisiest uses 36% of the resolution
PASS density beside the sphere, specular, exact engine: 0.9065(17), expected 0.9129(16), allowed ±0.013; worst of 5 points: distance = 0.9; the noisiest uses 50% of the resolution
PASS density beside the cylinder, specular, exact engine: 0.9018(17), expected 0.9074(14), allowed ±0.012; worst of 5 points: distance = 0.9; the noisiest uses 41% of the resolution
PASS density beside the plate, specular, exact engine: 1.1241(14), expected 1.1272(16), allowed ±0.013; worst of 5 points: distance = 0.3; the noisiest uses 33% of the resolution
PASS density beside the block&#39;s faces, specular, exact engine: 1.426(4), expected 1.4158(26), allowed ±0.028; worst of 5 points: distance = 0.1; the noisiest uses 68% of the resolution
PASS density beside edges and corners, specular, exact engine: 0.9267(23), expected 0.9319(22), allowed ±0.017; worst of 5 points: distance = 0.9; the noisiest uses 70% of the resolution
PASS kT in every layer, specular, exact engine: 0.9958(23), expected 1, allowed ±0.014; worst of 25 points: bin = 0; the noisiest uses 66% of the resolution
PASS the flow in every zone, specular, exact engine: -0.0045(17), expected 0, allowed ±0.0099; worst of 15 points: zone and axis = 12; the noisiest uses 36% of the resolution
PASS density beside the sphere, bounce-back, exact engine: 0.8930(18), expected 0.8903(18), allowed ±0.013; worst of 5 points: distance = 0.7; the noisiest uses 52% of the resolution
PASS density beside the cylinder, bounce-back, exact engine: 1.0070(11), expected 1.0052(5), allowed ±0.0067; worst of 5 points and their means: distance from 0.1 to 0.9; the noisiest uses 39% of the resolution
PASS density beside the plate, bounce-back, exact engine: 1.1236(14), expected 1.1272(16), allowed ±0.013; worst of 5 points: distance = 0.3; the noisiest uses 33% of the resolution
PASS density beside the block&#39;s faces, bounce-back, exact engine: 0.9300(24), expected 0.9363(25), allowed ±0.017; worst of 5 points: distance = 0.5; the noisiest uses 66% of the resolution
PASS density beside edges and corners, bounce-back, exact engine: 0.9087(14), expected 0.9131(10), allowed ±0.0096; worst of 5 points and their means: distance from 0.5 to 0.9; the noisiest uses 64% of the resolution
PASS kT in every layer, bounce-back, exact engine: 0.9965(21), expected 1, allowed ±0.013; worst of 25 points: bin = 5; the noisiest uses 58% of the resolution
PASS the flow in every zone, bounce-back, exact engine: 0.0025(9), expected 0, allowed ±0.0054; worst of 15 points: zone and axis = 6; the noisiest uses 27% of the resolution
PASS density beside the sphere, thermal, fast engine, no plate: 1.486(3), expected 1.4959(29), allowed ±0.024; worst of 5 points: distance = 0.1; the noisiest uses 47% of the resolution
PASS density beside the cylinder, thermal, fast engine, no plate: 1.1357(24), expected 1.1309(16), allowed ±0.016; worst of 5 points: distance = 0.3; the noisiest uses 43% of the resolution
PASS density beside the block&#39;s faces, thermal, fast engine, no plate: 0.9597(28), expected 0.9537(26), allowed ±0.022; worst of 5 points: distance = 0.9; the noisiest uses 60% of the resolution
PASS density beside edges and corners, thermal, fast engine, no plate: 1.002(3), expected 0.991(3), allowed ±0.027; worst of 5 points: distance = 0.3; the noisiest uses 66% of the resolution
PASS kT in every layer, thermal, fast engine, no plate: 0.983(5), expected 1, allowed ±0.028; worst of 20 points: bin = 20; the noisiest uses 59% of the resolution
PASS the flow in every zone, thermal, fast engine, no plate: 0.0022(18), expected 0, allowed ±0.011; worst of 12 points: zone and axis = 3; the noisiest uses 42% of the resolution
</system-out>
</testcase>
<testcase classname="flows" name="flows/bead-in-channel" time="54.091">
<system-out>PASS mobility against Faxén&#39;s, width 5.5: 0.654(9), expected 0.641(4), allowed ±0.074
PASS mobility against the bulk&#39;s, width 5.5: 0.654(9), expected below 1, allowed ±0.042; must be below the expected value by more than chance allows
PASS mobility against Faxén&#39;s, width 8: 0.745(12), expected 0.746(3), allowed ±0.085
PASS mobility against the bulk&#39;s, width 8: 0.745(12), expected below 1, allowed ±0.052; must be below the expected value by more than chance allows
</system-out>
</testcase>
<testcase classname="flows" name="flows/shock" time="26.628">
<system-out>PASS the jump in density, Mach 1.94: 1.4938(17), expected 1.5, allowed ±0.024
PASS the jump in kT, Mach 1.94: 2.464(5), expected 2.44854, allowed ±0.052
PASS the shock&#39;s speed, Mach 1.94: 5.079(8), expected 5.07912, allowed ±0.095
PASS the jump in density, Mach 1.54: 1.3498(18), expected 1.35, allowed ±0.023
PASS the jump in kT, Mach 1.54: 1.755(4), expected 1.74712, allowed ±0.036
PASS the shock&#39;s speed, Mach 1.54: 4.050(14), expected 4.02855, allowed ±0.12
PASS the jump in density, Mach 2.67: 1.6454(20), expected 1.65, allowed ±0.027
PASS the jump in kT, Mach 2.67: 4.146(6), expected 4.11689, allowed ±0.074
PASS the shock&#39;s speed, Mach 2.67: 7.003(11), expected 6.9992, allowed ±0.13
</system-out>
</testcase>
<testcase classname="reference" name="reference/fluid-values" time="265.560">
<system-out>PASS p over the table&#39;s: 1.0014(5), expected 1, allowed ±0.0029; worst of 20 points: row = 16; the noisiest uses 49% of the resolution
PASS energy over the table&#39;s: 0.99973(11), expected 1, allowed ±0.00066; worst of 19 points: row = 6; the noisiest uses 63% of the resolution
PASS S(0) over the table&#39;s: 0.992(3), expected 1, allowed ±0.017; worst of 19 points: row = 19; the noisiest uses 44% of the resolution
PASS Γ over the table&#39;s: 0.9989(5), expected 1, allowed ±0.0028; worst of 20 points: row = 15; the noisiest uses 56% of the resolution
PASS ζ over the table&#39;s: 0.986(4), expected 1, allowed ±0.023; worst of 20 points: row = 7; the noisiest uses 33% of the resolution
PASS η over the table&#39;s, mean of the states: 0.998(4), expected 1, allowed ±0.021
PASS η_B over the table&#39;s, mean of the states: 1.008(8), expected 1, allowed ±0.039
PASS κ over the table&#39;s, mean of the states: 0.990(7), expected 1, allowed ±0.033
PASS η against the table, Maxwell, φ = 0.5: 0.7305(20), expected 0.7346(23), allowed ±0.024
PASS η_B against the table, Maxwell, φ = 0.5: 0.0667(4), expected 0.0665(5), allowed ±0.0039
PASS κ against the table, Maxwell, φ = 0.5: 2.340(11), expected 2.331(14), allowed ±0.12
PASS η against the table, SHSD, φ = 0.5: 0.7473(25), expected 0.7560(24), allowed ±0.026
PASS η_B against the table, SHSD, φ = 0.5: 0.3904(22), expected 0.3998(28), allowed ±0.022
PASS κ against the table, SHSD, φ = 0.5: 3.193(16), expected 3.211(15), allowed ±0.15
PASS η against the table, SHSD, φ = 1: 1.868(5), expected 1.891(6), allowed ±0.062
PASS η_B against the table, SHSD, φ = 1: 1.765(9), expected 1.791(10), allowed ±0.089
PASS κ against the table, SHSD, φ = 1: 7.70(3), expected 7.82(4), allowed ±0.35
</system-out>
</testcase>
<testcase classname="reference" name="reference/predictions" time="0.008">
<system-out>PASS shsd theory: number_density, against a second solver: 0.0381972, expected 0.0381972, allowed ±1.1e-05; worst of 9 points: fluid = 1
PASS shsd theory: phi, against a second solver: 0.9925, expected 0.9925, allowed ±0.0003; worst of 9 points and their means: fluid from 1 to 4
PASS shsd theory: compressibility_factor, against a second solver: 1.10057, expected 1.10058, allowed ±0.00033; worst of 9 points: fluid = 7
PASS shsd theory: excess_energy, against a second solver: 0.359585, expected 0.359586, allowed ±0.00011; worst of 9 points: fluid = 4
PASS shsd theory: s0, against a second solver: 0.204001, expected 0.204001, allowed ±6.1e-05; worst of 9 points: fluid = 6
PASS shsd theory: sound_speed, against a second solver: 1.45878, expected 1.45879, allowed ±0.00044; worst of 9 points: fluid = 7
PASS shsd theory: collision_rate, against a second solver: 5.95222, expected 5.95263, allowed ±0.0018; worst of 9 points: fluid = 7
PASS shsd theory: diffusion, against a second solver: 0.252007, expected 0.251989, allowed ±7.6e-05; worst of 9 points: fluid = 7
PASS shsd theory: shear_viscosity, against a second solver: 0.36373, expected 0.36374, allowed ±0.00011; worst of 9 points: fluid = 7
PASS shsd theory: bulk_viscosity, against a second solver: 0.389217, expected 0.389247, allowed ±0.00012; worst of 9 points: fluid = 7
PASS shsd theory: thermal_conductivity, against a second solver: 1.09114, expected 1.09115, allowed ±0.00033; worst of 9 points: fluid = 7
PASS shsd theory: schmidt, against a second solver: 2.51909, expected 2.51934, allowed ±0.00076; worst of 9 points: fluid = 7
PASS shsd theory: x2, against a second solver: 0.124424, expected 0.124424, allowed ±3.7e-05; worst of 9 points: fluid = 4
PASS shsd theory: x3, against a second solver: 0.114436, expected 0.114436, allowed ±3.4e-05; worst of 9 points: fluid = 4
PASS shsd theory: x4, against a second solver: 0.106035, expected 0.106035, allowed ±3.2e-05; worst of 9 points: fluid = 4
PASS shsd theory: virial_b2, against a second solver: -0.118551, expected -0.118551, allowed ±3.6e-05; worst of 9 points: fluid = 7
PASS shsd theory: virial_b3, against a second solver: 1.64439, expected 1.64439, allowed ±0.00049; worst of 9 points: fluid = 4
PASS shsd theory: chi, the linear core: 1.3, expected 1.3, allowed ±1.3e-12
PASS shsd theory: x2, against tabulated values: 0.304924, expected 0.304923, allowed ±6.1e-06; worst of 4 points: φ = 2
PASS shsd theory: x3, against tabulated values: 0.224148, expected 0.224147, allowed ±4.5e-06; worst of 4 points: φ = 1
PASS shsd theory: x4, against tabulated values: 0.171551, expected 0.17155, allowed ±3.4e-06; worst of 4 points: φ = 0.5
PASS shsd theory: compressibility_factor, against tabulated values: 6.69663, expected 6.69662, allowed ±0.00013; worst of 4 points: φ = 2
PASS shsd theory: s0, against tabulated values: 0.0789282, expected 0.078929, allowed ±1.6e-06; worst of 4 points: φ = 2
PASS shsd theory: diffusion, against tabulated values: 0.0605497, expected 0.06055, allowed ±1.2e-06; worst of 4 points: φ = 2
PASS shsd theory: bulk_viscosity, against tabulated values: 0.0121634, expected 0.012163, allowed ±1e-06; worst of 4 points: φ = 0.1
PASS shsd theory: shear_viscosity, against tabulated values: 6.11, expected 6.10999, allowed ±0.00012; worst of 4 points: φ = 2
PASS shsd theory: thermal_conductivity, against tabulated values: 24.2026, expected 24.2026, allowed ±0.00048; worst of 4 points: φ = 2
PASS shsd theory: compressibility_factor, the DPD fluid against SunlightHNC: 7.8548, expected 7.85472, allowed ±0.00016
PASS shsd theory: s0, the DPD fluid against SunlightHNC: 0.0647218, expected 0.0647218, allowed ±1.3e-06
PASS shsd theory: virial_b2, hard spheres in closed form: 2.0944, expected 2.0944, allowed ±2.1e-06
PASS shsd theory: virial_b3, hard spheres in closed form: 2.74156, expected 2.74156, allowed ±2.7e-05
PASS shsd theory: sound_speed, the ideal gas: 1.29099, expected 1.29099, allowed ±1.3e-09
PASS shsd theory: schmidt, the ideal gas: 0.833333, expected 0.833333, allowed ±8.3e-10
PASS shsd theory: compressibility_factor, the mean field: 3.99943, expected 4, allowed ±0.008
PASS shsd theory: excess_energy, the mean field: 2.99814, expected 3, allowed ±0.006
PASS shsd theory: s0, the mean field: 0.14287, expected 0.142857, allowed ±0.00029
</system-out>
</testcase>
<testcase classname="reference" name="reference/predicted-structure" time="0.000">
<system-out>PASS g(r) in shells: HNC: 0.488917, expected 0.488917, allowed ±0.0001; worst of 24 points: r = 0.688
PASS g(r) in shells: first order in density: 0.449497, expected 0.449496, allowed ±0.0001; worst of 24 points: r = 0.688
PASS g(r) in shells: zero density: 0.383946, expected 0.383946, allowed ±0.0001; worst of 24 points: r = 0.688
PASS g(r) at points: HNC: 1.26014, expected 1.26009, allowed ±0.00013; worst of 256 points: r = 1.08
PASS S(k): HNC: 0.757261, expected 0.757261, allowed ±7.6e-05; worst of 80 points: k = 0
PASS Enskog&#39;s viscosity with g = exp(−u): 0.356803, expected 0.356821, allowed ±0.00011
PASS the gap between HNC&#39;s two routes to the compressibility: 0.155077, expected 0.155102, allowed ±0.00031
</system-out>
</testcase>
<testcase classname="reference" name="reference/predicted-spectra" time="0.006">
<system-out>PASS shsd theory: density_spectrum, with Enskog&#39;s coefficients: 0.0673452, expected 0.0673452, allowed ±6.7e-07; worst of 4 points: ω = 3.1
PASS shsd theory: velocity_spectrum, with Enskog&#39;s coefficients: 0, expected -3.02505e-10, allowed ±1e-07; worst of 4 points: ω = 0
PASS shsd theory: temperature_spectrum, with Enskog&#39;s coefficients: 0.351944, expected 0.351944, allowed ±3.5e-06; worst of 4 points: ω = -2.5
PASS shsd theory: transverse_spectrum, with Enskog&#39;s coefficients: 0.146921, expected 0.146921, allowed ±1.5e-06; worst of 4 points: ω = 3.1
PASS shsd theory: density_velocity_spectrum, with Enskog&#39;s coefficients: 0.231967, expected 0.231967, allowed ±2.3e-06; worst of 4 points: ω = 3.1
PASS shsd theory: density_temperature_spectrum, with Enskog&#39;s coefficients: 0.133453, expected 0.133453, allowed ±1.3e-06; worst of 4 points: ω = 3.1
PASS shsd theory: velocity_temperature_spectrum, with Enskog&#39;s coefficients: 0.459671, expected 0.459671, allowed ±4.6e-06; worst of 4 points: ω = 3.1
PASS shsd theory: density_spectrum, with given coefficients: 0.0859844, expected 0.0859844, allowed ±8.6e-07; worst of 4 points: ω = 3.1
PASS shsd theory: velocity_spectrum, with given coefficients: 0, expected -2.35602e-10, allowed ±1e-07; worst of 4 points: ω = 0
PASS shsd theory: temperature_spectrum, with given coefficients: 0.343958, expected 0.343958, allowed ±3.4e-06; worst of 4 points: ω = -2.5
PASS shsd theory: transverse_spectrum, with given coefficients: 0.0866436, expected 0.0866436, allowed ±8.7e-07; worst of 4 points: ω = 3.1
PASS shsd theory: density_velocity_spectrum, with given coefficients: 0.296168, expected 0.296168, allowed ±3e-06; worst of 4 points: ω = 3.1
PASS shsd theory: density_temperature_spectrum, with given coefficients: 0.183305, expected 0.183305, allowed ±1.8e-06; worst of 4 points: ω = 3.1
PASS shsd theory: velocity_temperature_spectrum, with given coefficients: 0.631383, expected 0.631383, allowed ±6.3e-06; worst of 4 points: ω = 3.1
PASS the correlation in time: density: 0.0358127, expected 0.0358127, allowed ±1e-06; worst of 50 points: t = 1.2
PASS the correlation in time: velocity: -0.390873, expected -0.390873, allowed ±1e-06; worst of 50 points: t = -1
PASS the correlation in time: temperature: -0.0157231, expected -0.0157231, allowed ±1e-06; worst of 50 points: t = -0.8
PASS the correlation in time: transverse: 0.38307, expected 0.38307, allowed ±1e-06; worst of 50 points: t = 2.2
PASS the correlation in time: density_velocity: -0.224124, expected -0.224124, allowed ±1e-06; worst of 100 points: t = -0.6
PASS the correlation in time: density_temperature: -0.190715, expected -0.190715, allowed ±1e-06; worst of 100 points: t = -1
PASS the correlation in time: velocity_temperature: -0.234967, expected -0.234967, allowed ±1e-06; worst of 100 points: t = 1.4
PASS shsd theory: density_spectrum, against tabulated values: 0.711169, expected 0.711174, allowed ±7.1e-05; worst of 4 points: ω = 0
</system-out>
</testcase>
<testcase classname="reference" name="reference/predicted-bead" time="0.005">
<system-out>PASS shsd theory: bead_vacf, neutrally buoyant, no slip: 0.0411844, expected 0.0411844, allowed ±4.1e-07; worst of 4 points: t = 3
PASS shsd theory: bead_diffusion, neutrally buoyant, no slip: 0.0253134, expected 0.0253134, allowed ±2.5e-08
PASS shsd theory: bead_vacf, heavy, slip, given viscosities: 0.0347526, expected 0.0347526, allowed ±3.5e-07; worst of 4 points: t = 20
PASS shsd theory: bead_diffusion, heavy, slip, given viscosities: 0.0668718, expected 0.0668718, allowed ±6.7e-08
PASS shsd theory: bead_vacf, against tabulated values: 0.00344321, expected 0.00344321, allowed ±3.4e-07; worst of 4 points: t = 16
PASS the integral of C over a window: 0.371152, expected 0.371152, allowed ±3.7e-05
PASS the tail: 1.16541e-09, expected 1.16541e-09, allowed ±1.2e-13
PASS Langevin&#39;s decay: 0.675338, expected 0.675338, allowed ±6.8e-05
PASS Basset&#39;s drag with partial slip: 18.5857, expected 18.5857, allowed ±0.0019
PASS C in an inviscid fluid: 0.7375, expected 0.7375, allowed ±7.4e-05
</system-out>
</testcase>
<testcase classname="reference" name="reference/predicted-gases" time="0.000">
<system-out>PASS the Maxwell gas: diffusion: 0.527516, expected 0.527516, allowed ±5.3e-07; worst of 7 points: Δt = 0
PASS the Maxwell gas: shear viscosity: 0.95867, expected 0.95867, allowed ±9.6e-07; worst of 7 points: Δt = 0
PASS the Maxwell gas: bulk viscosity: 0.0844778, expected 0.0844778, allowed ±8.4e-08; worst of 7 points: Δt = 0
PASS the Maxwell gas: longitudinal viscosity: 1.19375, expected 1.19375, allowed ±1.2e-06; worst of 7 points: Δt = 0
PASS the Maxwell gas: thermal conductivity: 3.02479, expected 3.02479, allowed ±3e-06; worst of 7 points: Δt = 0
PASS shsd theory: diffusion, dilute hard spheres against Chapman and Enskog: 1.10778e+06, expected 1.10773e+06, allowed ±5.5e+02
PASS shsd theory: shear_viscosity, dilute hard spheres against Chapman and Enskog: 0.176309, expected 0.176314, allowed ±8.8e-05
PASS shsd theory: thermal_conductivity, dilute hard spheres against Chapman and Enskog: 0.66116, expected 0.661302, allowed ±0.00033
</system-out>
</testcase>
<testcase classname="reference" name="reference/predicted-mixtures" time="0.003">
<system-out>PASS shsd theory: excess_chemical_potential_A, the mean field: 5.30717, expected 5.30861, allowed ±0.021
PASS shsd theory: diffusion_A, the mean field: 0.157642, expected 0.157604, allowed ±0.00063
PASS shsd theory: excess_chemical_potential_B, the mean field: 5.89541, expected 5.89637, allowed ±0.024
PASS shsd theory: diffusion_B, the mean field: 0.070076, expected 0.0700647, allowed ±0.00028
PASS shsd theory: compressibility_factor, the mean field: 3.85967, expected 3.86002, allowed ±0.015
PASS shsd theory: excess_energy, the mean field: 2.85892, expected 2.86002, allowed ±0.011
PASS shsd theory: collision_rate, the mean field: 8.20641, expected 8.20821, allowed ±0.033
PASS shsd theory: sound_speed, the mean field: 1.95648, expected 1.95661, allowed ±0.0078
PASS shsd theory: s0_A_A, the mean field: 0.605816, expected 0.60572, allowed ±0.0024
PASS shsd theory: s0_A_B, the mean field: -0.26785, expected -0.267813, allowed ±0.0011
PASS shsd theory: s0_B_B, the mean field: 0.305407, expected 0.305386, allowed ±0.0012
PASS shsd theory: s0, the mean field: 0.150041, expected 0.150031, allowed ±0.0006
PASS shsd mc: pair_correlation_A_A, lone pairs: 1.0181(14), expected 1.01595, allowed ±0.0092; worst of 3 points: r = 1.5; the noisiest uses 49% of the resolution
PASS shsd mc: pair_correlation_A_B, lone pairs: 0.9985(6), expected 1, allowed ±0.0041; worst of 3 points and their means: r from 0.3 to 1.5; the noisiest uses 23% of the resolution
PASS shsd mc: pair_correlation_B_B, lone pairs: 0.8775(11), expected 0.876965, allowed ±0.0071; worst of 3 points and their means: r from 0.3 to 1.5; the noisiest uses 60% of the resolution
PASS shsd mc: pair_correlation, lone pairs: 0.9736(5), expected 0.974477, allowed ±0.0032; worst of 3 points and their means: r from 0.3 to 1.5; the noisiest uses 21% of the resolution
PASS shsd mc: species.P.particles, the ideal chain: 24, expected 24, allowed ±2.4e-11
PASS shsd mc: molecules, the ideal chain: 2, expected 2, allowed ±2e-12
PASS shsd mc: bonds, the ideal chain: 22, expected 22, allowed ±2.2e-11
PASS shsd theory: gyration_radius_squared, the ideal chain: 1.98611, expected 1.98611, allowed ±2e-09
PASS shsd mc: gyration_radius_squared, the ideal chain: 1.996(6), expected 1.98611, allowed ±0.036
PASS shsd theory: end_to_end_squared, the ideal chain: 11, expected 11, allowed ±1.1e-08
PASS shsd mc: end_to_end_squared, the ideal chain: 11.09(6), expected 11, allowed ±0.32
PASS shsd theory: bond_length_squared, the ideal chain: 1, expected 1, allowed ±1e-09
PASS shsd mc: bond_length_squared, the ideal chain: 1.0010(17), expected 1, allowed ±0.0095
PASS shsd theory: hydrodynamic_radius, the ideal chain: 1.36797, expected 1.36797, allowed ±1.4e-09
PASS shsd mc: hydrodynamic_radius, the ideal chain: 1.3705(18), expected 1.36797, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/periodic-images" time="0.000">
<system-out>PASS the diffusion that a box lacks: 0.0115079, expected 0.0115079, allowed ±1.2e-08
PASS the mobility in a box: no slip: 0.0207095, expected 0.0207095, allowed ±2.1e-08
PASS the flow in a box: no slip: 0.723555, expected 0.723555, allowed ±7.2e-06; worst of 6 points: y / L = 0
PASS the speed on a sphere without slip: 3.09233e-09, expected 0, allowed ±1e-07
PASS C of a very small bead in a box: 8.06444, expected 8.07183, allowed ±0.024; worst of 16 points: t = 4
PASS the integral of C in a box: no slip: 0.0193663, expected 0.0193689, allowed ±1.9e-05
PASS C(0) in a box: no slip: 0.948339, expected 0.948339, allowed ±9.5e-10
PASS the mobility in a box: partial slip: 0.0293363, expected 0.0293363, allowed ±2.9e-08
PASS the flow in a box: partial slip: 0.79389, expected 0.79389, allowed ±7.9e-06; worst of 6 points: y / L = 0
PASS the integral of C in a box: partial slip, incompressible: 0.0274378, expected 0.0274373, allowed ±2.7e-05
PASS C(0) in a box: partial slip, incompressible: 0.948339, expected 0.948339, allowed ±9.5e-10
</system-out>
</testcase>
<testcase classname="reference" name="reference/design" time="0.002">
<system-out>PASS shsd design: phi, by the sound speed, for c = 1.6 and η = 0.5: 1.6, expected 1.6, allowed ±0.00016
PASS shsd design: chi, by the viscosity, for c = 1.6 and η = 0.5: 0.5, expected 0.5, allowed ±5e-05
PASS shsd design: number_density, for c = 1.6 and η = 0.5: 0.338556, expected 0.338556, allowed ±3.4e-05
PASS shsd design: sound_speed, for c = 1.6 and η = 0.5: 1.6, expected 1.6, allowed ±0.00016
PASS shsd design: shear_viscosity, for c = 1.6 and η = 0.5: 0.5, expected 0.5, allowed ±5e-05
PASS shsd design: collision_rate, for c = 1.6 and η = 0.5: 1.05911, expected 1.05911, allowed ±0.00011
PASS shsd design: schmidt, for c = 1.6 and η = 0.5: 1.04278, expected 1.04278, allowed ±0.0001
PASS shsd design: phi, by the sound speed, for c = 2.5 and η = 1.5: 2.5, expected 2.5, allowed ±0.00025
PASS shsd design: chi, by the viscosity, for c = 2.5 and η = 1.5: 1.5, expected 1.5, allowed ±0.00015
PASS shsd design: number_density, for c = 2.5 and η = 1.5: 2.021, expected 2.021, allowed ±0.0002
PASS shsd design: sound_speed, for c = 2.5 and η = 1.5: 2.5, expected 2.5, allowed ±0.00025
PASS shsd design: shear_viscosity, for c = 2.5 and η = 1.5: 1.5, expected 1.5, allowed ±0.00015
PASS shsd design: collision_rate, for c = 2.5 and η = 1.5: 4.85456, expected 4.85456, allowed ±0.00049
PASS shsd design: schmidt, for c = 2.5 and η = 1.5: 2.40206, expected 2.40206, allowed ±0.00024
PASS shsd design: phi, by the sound speed, for c = 4.2 and η = 1.7: 4.2, expected 4.2, allowed ±0.00042
PASS shsd design: chi, by the viscosity, for c = 4.2 and η = 1.7: 1.7, expected 1.7, allowed ±0.00017
PASS shsd design: number_density, for c = 4.2 and η = 1.7: 1.63433, expected 1.63433, allowed ±0.00016
PASS shsd design: sound_speed, for c = 4.2 and η = 1.7: 4.2, expected 4.2, allowed ±0.00042
PASS shsd design: shear_viscosity, for c = 4.2 and η = 1.7: 1.7, expected 1.7, allowed ±0.00017
PASS shsd design: collision_rate, for c = 4.2 and η = 1.7: 12.4065, expected 12.4065, allowed ±0.0012
PASS shsd design: schmidt, for c = 4.2 and η = 1.7: 8.60335, expected 8.60335, allowed ±0.00086
</system-out>
</testcase>
<testcase classname="reference" name="reference/monte-carlo-sums" time="0.889">
<system-out>PASS g(r), the linear core: 0.998739, expected 0.998739, allowed ±1e-09; worst of 12 points: r = 1.72
PASS g(r), a small box: 1.00593, expected 1.00593, allowed ±1e-09; worst of 12 points: r = 1.32
PASS g(r), a stiff core, which has lists: 1.98486, expected 1.98486, allowed ±2e-09; worst of 12 points: r = 1.12
PASS g(r), a very steep core: 0.912216, expected 0.912216, allowed ±1e-09; worst of 12 points: r = 1.72
PASS g(r), hard spheres: 2.09724, expected 2.09724, allowed ±2.1e-09; worst of 12 points: r = 1.12
PASS g(r), the quadratic core: 1.01598, expected 1.01598, allowed ±1e-09; worst of 12 points: r = 1.58
PASS g(r), a table with a well: 0.964161, expected 0.964161, allowed ±1e-09; worst of 12 points: r = 1.58
PASS g(r), a short table: 0.991309, expected 0.991309, allowed ±1e-09; worst of 12 points: r = 1.23
PASS shsd mc: compressibility_factor, its value: 1.09241, expected 1.09239, allowed ±0.00011; worst of 8 points: fluid = 7
PASS shsd mc: compressibility_factor, its error: 0.0070378, expected 0.00703661, allowed ±0.00018; worst of 8 points: fluid = 7
PASS shsd mc: excess_energy, its value: 0.357562, expected 0.357562, allowed ±3.6e-05; worst of 8 points: fluid = 3
PASS shsd mc: excess_energy, its error: 2.44879e-06, expected 2.41063e-06, allowed ±1.3e-05; worst of 8 points: fluid = 4
PASS shsd mc: acceptance, its value: 0.355889, expected 0.355889, allowed ±3.6e-05; worst of 8 points: fluid = 1
PASS shsd mc: acceptance, its error: 0.00417013, expected 0.00417013, allowed ±0.0001; worst of 8 points: fluid = 4
PASS shsd mc: particles, a small box: 20, expected 20, allowed ±0
PASS shsd mc: sweeps, a small box: 2400, expected 2400, allowed ±0
PASS shsd mc: warmup_sweeps, a small box: 240, expected 240, allowed ±0
PASS shsd mc: phi, a small box: 0.5, expected 0.5, allowed ±5e-13
PASS shsd mc: number_density, a small box: 0.95493, expected 0.95493, allowed ±9.5e-13
PASS shsd mc: chi, a small box: 3, expected 3, allowed ±3e-12
PASS shsd mc: particles, the quadratic core: 150, expected 150, allowed ±0
PASS shsd mc: sweeps, the quadratic core: 300, expected 300, allowed ±0
PASS shsd mc: warmup_sweeps, the quadratic core: 50, expected 50, allowed ±0
PASS shsd mc: phi, the quadratic core: 0.8, expected 0.8, allowed ±8e-13
PASS shsd mc: number_density, the quadratic core: 1.52789, expected 1.52789, allowed ±1.5e-12
PASS shsd mc: chi, the quadratic core: 4, expected 4, allowed ±4e-12
</system-out>
</testcase>
<testcase classname="reference" name="reference/monte-carlo-sampling" time="0.929">
<system-out>PASS shsd mc: phi, two particles, the linear core: 0.12705, expected 0.12705, allowed ±1.3e-09
PASS shsd mc: compressibility_factor, less 1, two particles, the linear core: 0.18241(17), expected 0.182489, allowed ±0.00096
PASS shsd mc: acceptance, two particles, the linear core: 0.76509(15), expected 0.7653, allowed ±0.00084
PASS shsd mc: excess_energy, two particles, the linear core: 0.09353(14), expected 0.0935058, allowed ±0.00076
PASS shsd mc: phi, two particles, the quadratic core: 0.12705, expected 0.12705, allowed ±1.3e-09
PASS shsd mc: compressibility_factor, less 1, two particles, the quadratic core: 0.11359(10), expected 0.113664, allowed ±0.00054
PASS shsd mc: acceptance, two particles, the quadratic core: 0.83050(14), expected 0.830384, allowed ±0.00079
PASS shsd mc: excess_energy, two particles, the quadratic core: 0.05685(8), expected 0.0569091, allowed ±0.00046
PASS shsd mc: phi, two particles, a table with a well: 0.0376444, expected 0.0376444, allowed ±3.8e-10
PASS shsd mc: compressibility_factor, less 1, two particles, a table with a well: -0.00421(10), expected -0.00422563, allowed ±0.00056
PASS shsd mc: acceptance, two particles, a table with a well: 0.89529(14), expected 0.895333, allowed ±0.0008
PASS shsd mc: excess_energy, two particles, a table with a well: -0.02660(6), expected -0.0265037, allowed ±0.00034
PASS shsd mc: phi, two particles, hard spheres: 0.0341218, expected 0.0341218, allowed ±3.4e-10
PASS shsd mc: compressibility_factor, less 1, two particles, hard spheres: 0.0784(8), expected 0.0790302, allowed ±0.0044
PASS shsd mc: acceptance, two particles, hard spheres: 0.86337(13), expected 0.863513, allowed ±0.00073
PASS shsd mc: compressibility_factor, the linear core against LAMMPS: 3.6910(7), expected 3.6917(3), allowed ±0.011
PASS shsd mc: excess_energy, the linear core against LAMMPS: 2.0830(4), expected 2.0843(4), allowed ±0.0071
PASS shsd mc: compressibility_factor, the DPD fluid against LAMMPS: 7.8843(6), expected 7.8842(4), allowed ±0.015
PASS shsd mc: excess_energy, the DPD fluid against LAMMPS: 4.5444(6), expected 4.5448(4), allowed ±0.011
PASS the squared error of compressibility_factor against its variance over 1024 chains: 8.94(6)e-05, expected 7.7(3)e-05, allowed ±2.4e-05
PASS the squared error of excess_energy against its variance over 1024 chains: 0.0001221(17), expected 0.000118(5), allowed ±3.4e-05
PASS the squared error of acceptance against its variance over 1024 chains: 4.09(3)e-05, expected 3.75(16)e-05, allowed ±1.1e-05
PASS the acceptance that the warm-up aims at: 0.3474(14), expected 0.35, allowed ±0.0068
</system-out>
</testcase>
<testcase classname="reference" name="reference/channel-coefficients" time="0.000">
<system-out>PASS shsd run: shear_viscosity, off the law 0.8 n^0 kT^0, in Poiseuille flow: -5.55112e-16, expected 0, allowed ±1e-06
PASS shsd run: shear_viscosity_density, off the law 0.8 n^1 kT^0, in Poiseuille flow: -0.000428863, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity_kt, off the law 0.8 n^0 kT^1, in Poiseuille flow: -2.2517e-05, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity, off the law 0.8 n^1 kT^0.5, in Poiseuille flow: -0.000375386, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity, off the law 0.8 n^0 kT^0, in Couette flow: 3.44169e-14, expected 0, allowed ±1e-06
PASS shsd run: shear_viscosity_density, off the law 0.8 n^1 kT^0, in Couette flow: -0.000261955, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity_kt, off the law 0.8 n^0 kT^1, in Couette flow: -1.26224e-05, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity, off the law 0.8 n^1 kT^0.5, in Couette flow: -0.000227763, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity, off the law 0.8 n^0 kT^0, in flow under a specular wall: -1.11022e-16, expected 0, allowed ±1e-06
PASS shsd run: shear_viscosity_density, off the law 0.8 n^1 kT^0, in flow under a specular wall: -0.000175936, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity_kt, off the law 0.8 n^0 kT^1, in flow under a specular wall: -2.34584e-05, expected 0, allowed ±0.005
PASS shsd run: shear_viscosity, off the law 0.8 n^1 kT^0.5, in flow under a specular wall: -0.000221387, expected 0, allowed ±0.005
PASS shsd run: thermal_conductivity, off the law 0.8 n^0 kT^0, in conduction: 5.81535e-13, expected 0, allowed ±1e-06
PASS shsd run: thermal_conductivity_density, off the law 0.8 n^1 kT^0, in conduction: -0.000261955, expected 0, allowed ±0.005
PASS shsd run: thermal_conductivity_kt, off the law 0.8 n^0 kT^1, in conduction: -0.00137391, expected 0, allowed ±0.005
PASS shsd run: thermal_conductivity, off the law 0.8 n^1 kT^0.5, in conduction: -5.33794e-05, expected 0, allowed ±0.005
</system-out>
</testcase>
<testcase classname="reference" name="reference/precision-and-extrapolation" time="2.218">
<system-out>PASS shsd run: extrapolation, compressibility_factor against the exact engine: 3.6845(21), expected 3.6890(15), allowed ±0.017
PASS shsd run: extrapolation, collision_rate against the exact engine: 11.446(8), expected 11.456(5), allowed ±0.06
PASS shsd run: extrapolation, excess_energy against the exact engine: 2.0816(7), expected 2.0802(4), allowed ±0.0062
PASS the energy at the long step against the exact engine: 2.1222(11), expected above 2.0802(4), allowed ±0.0059; must be above the expected value by more than chance allows
PASS shsd run: extrapolation.order, extrapolated: 2, expected 2, allowed ±0
PASS shsd run: precision.relative_error, extrapolated: 0.00064, expected 0.00064, allowed ±6.4e-09
PASS shsd run: precision, the error of p over that asked for: 0.90586, expected 0, allowed ±1
PASS shsd run: precision, its time over that of the steps, less 1: -1.11022e-16, expected 0, allowed ±1e-12
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-set-up" time="0.008">
<system-out>PASS shsd run: particles, a given box: 88, expected 88, allowed ±8.8e-06
PASS shsd run: number_density, a given box: 1.34314, expected 1.34314, allowed ±1.3e-07
PASS shsd run: phi, a given box: 0.703268, expected 0.703268, allowed ±7e-08
PASS shsd run: box, x, a given box: 3.4, expected 3.4, allowed ±3.4e-07
PASS shsd run: box, y, a given box: 4.1, expected 4.1, allowed ±4.1e-07
PASS shsd run: box, z, a given box: 4.7, expected 4.7, allowed ±4.7e-07
PASS shsd run: chi, a given box: 1.3, expected 1.3, allowed ±1.3e-07
PASS shsd run: maxwell_chi, a given box: 0.4, expected 0.4, allowed ±4e-08
PASS shsd run: kt, a given box: 1.7, expected 1.7, allowed ±1.7e-07
PASS shsd run: dt, a given box: 0.03, expected 0.03, allowed ±3e-09
PASS shsd run: warmup_steps, a given box: 47, expected 47, allowed ±4.7e-06
PASS shsd run: steps, a given box: 61, expected 61, allowed ±6.1e-06
PASS shsd run: energy_drift, a given box: 0, expected 0, allowed ±1e-10
PASS kT of the first frame: 1.7, expected 1.7, allowed ±1.7e-07
PASS its mean velocity less the boost: 5.55112e-17, expected 0, allowed ±1e-10
PASS shsd run: box, x, a given number: 4.32819, expected 4.32819, allowed ±4.3e-07
PASS shsd run: box, y, a given number: 4.32819, expected 4.32819, allowed ±4.3e-07
PASS shsd run: box, z, a given number: 4.32819, expected 4.32819, allowed ±4.3e-07
PASS shsd run: phi, a given number: 0.193732, expected 0.193732, allowed ±1.9e-08
PASS shsd run: steps, a given number: 632, expected 632, allowed ±6.3e-05
PASS shsd run: box, x, beads that widen the box: 5.90504, expected 5.90504, allowed ±5.9e-07
PASS shsd run: box, y, beads that widen the box: 5.90504, expected 5.90504, allowed ±5.9e-07
PASS shsd run: box, z, beads that widen the box: 5.90504, expected 5.90504, allowed ±5.9e-07
PASS shsd run: number_density, beads that widen the box: 0.8, expected 0.8, allowed ±8e-08
PASS share of a slab&#39;s start that is on its sites: 0.7, expected 0.7, allowed ±7e-08
PASS shsd run: site_occupancy, three particles a site: 3, expected 3, allowed ±3e-07
PASS shsd run: site_occupancy_variance, three particles a site: 0, expected 0, allowed ±1e-10
PASS shsd run: box, x, a start in other units: 3.2, expected 3.2, allowed ±3.2e-07
PASS shsd run: box, y, a start in other units: 3.6, expected 3.6, allowed ±3.6e-07
PASS shsd run: box, z, a start in other units: 4, expected 4, allowed ±4e-07
PASS shsd run: velocity_x.u_x.0, a start in other units: 0.9, expected 0.9, allowed ±9e-08
PASS shsd run: temperature.kT.0, a start in other units: 0.563333, expected 0.563333, allowed ±5.6e-08
PASS shsd run: species.A.particles, copolymers in a mixture: 33, expected 33, allowed ±3.3e-06
PASS shsd run: species.B.particles, copolymers in a mixture: 47, expected 47, allowed ±4.7e-06
PASS shsd run: species.C.particles, copolymers in a mixture: 20, expected 20, allowed ±2e-06
PASS shsd run: species.B.mass, copolymers in a mixture: 2.5, expected 2.5, allowed ±2.5e-07
PASS shsd run: molecules, copolymers in a mixture: 5, expected 5, allowed ±5e-07
PASS shsd run: bonds, copolymers in a mixture: 25, expected 25, allowed ±2.5e-06
PASS shsd run: dt, --phi 0.35 --chi 4 --engine reference --temperature 100: 0.00076, expected 0.00076, allowed ±1e-10
PASS shsd run: dt, --phi 2 --chi 1 --engine reference --temperature 0.01: 0.12, expected 0.12, allowed ±1.2e-08
PASS shsd run: dt, --phi 1 --chi 1 --engine reference --temperature 1: 0.02, expected 0.02, allowed ±2e-09
PASS shsd run: dt, --phi 0.05 --chi 1 --engine reference --temperature 1: 0.023, expected 0.023, allowed ±2.3e-09
PASS shsd run: dt, --phi 1 --chi 1 --temperature 1: 0.1, expected 0.1, allowed ±1e-08
PASS shsd run: dt, --phi 1 --chi 1 --walls thermal --temperature 100: 0.0083, expected 0.0083, allowed ±8.3e-10
PASS shsd run: dt, --phi 1 --chi 1 --bead-radius 0.6 --temperature 1: 0.02, expected 0.02, allowed ±2e-09
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-pressure" time="0.056">
<system-out>PASS shsd run: compressibility_factor, fast engine, resumed: 3.31935, expected 3.31935, allowed ±3.3e-05
PASS shsd run: collision_rate, fast engine, resumed: 15.5365, expected 15.5365, allowed ±0.00016
PASS shsd run: kinetic_p_xx, fast engine, resumed: 1.00883, expected 1.00883, allowed ±1e-05
PASS shsd run: kinetic_p_xy, fast engine, resumed: -0.00444209, expected -0.00444209, allowed ±1e-07
PASS shsd run: kinetic_p_xz, fast engine, resumed: 0.00184585, expected 0.00184585, allowed ±1e-07
PASS shsd run: kinetic_p_yx, fast engine, resumed: -0.00444209, expected -0.00444209, allowed ±1e-07
PASS shsd run: kinetic_p_yy, fast engine, resumed: 0.988481, expected 0.988481, allowed ±9.9e-06
PASS shsd run: kinetic_p_yz, fast engine, resumed: -0.00516971, expected -0.00516971, allowed ±1e-07
PASS shsd run: kinetic_p_zx, fast engine, resumed: 0.00184585, expected 0.00184585, allowed ±1e-07
PASS shsd run: kinetic_p_zy, fast engine, resumed: -0.00516971, expected -0.00516971, allowed ±1e-07
PASS shsd run: kinetic_p_zz, fast engine, resumed: 1.00269, expected 1.00269, allowed ±1e-05
PASS shsd run: collisional_p_xx, fast engine, resumed: 2.32722, expected 2.32722, allowed ±2.3e-05
PASS shsd run: collisional_p_xy, fast engine, resumed: 0.0125383, expected 0.0125383, allowed ±1.3e-07
PASS shsd run: collisional_p_xz, fast engine, resumed: 0.0171826, expected 0.0171826, allowed ±1.7e-07
PASS shsd run: collisional_p_yx, fast engine, resumed: 0.0137285, expected 0.0137285, allowed ±1.4e-07
PASS shsd run: collisional_p_yy, fast engine, resumed: 2.33172, expected 2.33172, allowed ±2.3e-05
PASS shsd run: collisional_p_yz, fast engine, resumed: 0.0111054, expected 0.0111054, allowed ±1.1e-07
PASS shsd run: collisional_p_zx, fast engine, resumed: 0.0282413, expected 0.0282413, allowed ±2.8e-07
PASS shsd run: collisional_p_zy, fast engine, resumed: 0.00104042, expected 0.00104042, allowed ±1e-07
PASS shsd run: collisional_p_zz, fast engine, resumed: 2.30368, expected 2.30368, allowed ±2.3e-05
PASS error bars from compressibility_factor on, fast engine, resumed: 6.81778e-16, expected 0, allowed ±0.01
PASS places and times of collisions against the frames, fast engine: 2.14425e-15, expected 0, allowed ±1e-09
PASS places and times of collisions against the frames, exact engine: 2.14425e-15, expected 0, allowed ±1e-09
PASS places and times of collisions against the frames, reference engine: 1.77636e-15, expected 0, allowed ±1e-09
PASS shsd run: compressibility_factor, mixture with chains: 3.10108, expected 3.10108, allowed ±3.1e-05
PASS shsd run: collision_rate, mixture with chains: 13.5952, expected 13.5952, allowed ±0.00014
PASS shsd run: kinetic_p_xx, mixture with chains: 0.967181, expected 0.967181, allowed ±9.7e-06
PASS shsd run: kinetic_p_xy, mixture with chains: 0.0312841, expected 0.0312841, allowed ±3.1e-07
PASS shsd run: kinetic_p_xz, mixture with chains: 0.010823, expected 0.010823, allowed ±1.1e-07
PASS shsd run: kinetic_p_yx, mixture with chains: 0.0312841, expected 0.0312841, allowed ±3.1e-07
PASS shsd run: kinetic_p_yy, mixture with chains: 1.03245, expected 1.03245, allowed ±1e-05
PASS shsd run: kinetic_p_yz, mixture with chains: -0.00953982, expected -0.00953982, allowed ±1e-07
PASS shsd run: kinetic_p_zx, mixture with chains: 0.010823, expected 0.010823, allowed ±1.1e-07
PASS shsd run: kinetic_p_zy, mixture with chains: -0.00953982, expected -0.00953982, allowed ±1e-07
PASS shsd run: kinetic_p_zz, mixture with chains: 1.00037, expected 1.00037, allowed ±1e-05
PASS shsd run: collisional_p_xx, mixture with chains: 2.11668, expected 2.11668, allowed ±2.1e-05
PASS shsd run: collisional_p_xy, mixture with chains: 0.0432218, expected 0.0432218, allowed ±4.3e-07
PASS shsd run: collisional_p_xz, mixture with chains: -0.0463207, expected -0.0463207, allowed ±4.6e-07
PASS shsd run: collisional_p_yx, mixture with chains: 0.0432218, expected 0.0432218, allowed ±4.3e-07
PASS shsd run: collisional_p_yy, mixture with chains: 2.1833, expected 2.1833, allowed ±2.2e-05
PASS shsd run: collisional_p_yz, mixture with chains: 0.0265959, expected 0.0265959, allowed ±2.7e-07
PASS shsd run: collisional_p_zx, mixture with chains: -0.0463207, expected -0.0463207, allowed ±4.6e-07
PASS shsd run: collisional_p_zy, mixture with chains: 0.0265959, expected 0.0265959, allowed ±2.7e-07
PASS shsd run: collisional_p_zz, mixture with chains: 2.00326, expected 2.00326, allowed ±2e-05
PASS error bars from compressibility_factor on, mixture with chains: 6.13661e-16, expected 0, allowed ±0.01
PASS places and times of collisions against the frames, mixture, fast engine: 2.08081e-15, expected 0, allowed ±1e-09
PASS places and times of collisions against the frames, mixture, exact engine: 2.01055e-15, expected 0, allowed ±1e-09
PASS shsd run: compressibility_factor, Consistent Boltzmann: 1.16227, expected 1.16227, allowed ±1.2e-05
PASS shsd run: collision_rate, Consistent Boltzmann: 0.65847, expected 0.65847, allowed ±6.6e-06
PASS shsd run: kinetic_p_xx, Consistent Boltzmann: 0.979312, expected 0.979312, allowed ±9.8e-06
PASS shsd run: kinetic_p_xy, Consistent Boltzmann: -0.00722527, expected -0.00722527, allowed ±1e-07
PASS shsd run: kinetic_p_xz, Consistent Boltzmann: 0.0416492, expected 0.0416492, allowed ±4.2e-07
PASS shsd run: kinetic_p_yx, Consistent Boltzmann: -0.00722527, expected -0.00722527, allowed ±1e-07
PASS shsd run: kinetic_p_yy, Consistent Boltzmann: 0.978708, expected 0.978708, allowed ±9.8e-06
PASS shsd run: kinetic_p_yz, Consistent Boltzmann: -0.0560014, expected -0.0560014, allowed ±5.6e-07
PASS shsd run: kinetic_p_zx, Consistent Boltzmann: 0.0416492, expected 0.0416492, allowed ±4.2e-07
PASS shsd run: kinetic_p_zy, Consistent Boltzmann: -0.0560014, expected -0.0560014, allowed ±5.6e-07
PASS shsd run: kinetic_p_zz, Consistent Boltzmann: 1.04198, expected 1.04198, allowed ±1e-05
PASS shsd run: collisional_p_xx, Consistent Boltzmann: 0.168106, expected 0.168106, allowed ±1.7e-06
PASS shsd run: collisional_p_xy, Consistent Boltzmann: 0.00542663, expected 0.00542663, allowed ±1e-07
PASS shsd run: collisional_p_xz, Consistent Boltzmann: -0.00634979, expected -0.00634979, allowed ±1e-07
PASS shsd run: collisional_p_yx, Consistent Boltzmann: -0.00102969, expected -0.00102969, allowed ±1e-07
PASS shsd run: collisional_p_yy, Consistent Boltzmann: 0.155262, expected 0.155262, allowed ±1.6e-06
PASS shsd run: collisional_p_yz, Consistent Boltzmann: -0.0132431, expected -0.0132431, allowed ±1.3e-07
PASS shsd run: collisional_p_zx, Consistent Boltzmann: 0.0387955, expected 0.0387955, allowed ±3.9e-07
PASS shsd run: collisional_p_zy, Consistent Boltzmann: -0.00610984, expected -0.00610984, allowed ±1e-07
PASS shsd run: collisional_p_zz, Consistent Boltzmann: 0.164647, expected 0.164647, allowed ±1.6e-06
PASS error bars from compressibility_factor on, Consistent Boltzmann: 3.56888e-15, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-structure" time="0.964">
<system-out>PASS shsd run: excess_energy, linear core, resumed: 1.58699, expected 1.58699, allowed ±0.00032
PASS shsd run: structural_compressibility_factor, linear core, resumed: 3.31728, expected 3.31728, allowed ±0.00066
PASS shsd run: pair_correlation, linear core, resumed: 1.29445e-14, expected 0, allowed ±0.005
PASS x axes from pair_correlation on, linear core, resumed: 0, expected 0, allowed ±1e-09
PASS error bars from pair_correlation on, linear core, resumed: 9.74994e-15, expected 0, allowed ±0.01
PASS shsd run: structure_factor, linear core, resumed: 0.000260315, expected 0, allowed ±0.01
PASS x axes from structure_factor on, linear core, resumed: 5.39762e-16, expected 0, allowed ±1e-09
PASS error bars from structure_factor on, linear core, resumed: 0.000159387, expected 0, allowed ±0.01
PASS shsd run: excess_energy, quadratic core, large box: 1.49414, expected 1.49414, allowed ±1.5e-05
PASS shsd run: structural_compressibility_factor, quadratic core, large box: 3.73048, expected 3.73048, allowed ±3.7e-05
PASS error bars from excess_energy on, quadratic core, large box: 1.92507e-07, expected 0, allowed ±0.01
PASS shsd run: pair_correlation, quadratic core, large box: 4.13359e-05, expected 0, allowed ±0.01
PASS x axes from pair_correlation on, quadratic core, large box: 0, expected 0, allowed ±1e-09
PASS error bars from pair_correlation on, quadratic core, large box: 5.19234e-14, expected 0, allowed ±0.01
PASS shsd run: excess_energy, table in other units: 0.27005, expected 0.27005, allowed ±0.00027
PASS shsd run: structural_compressibility_factor, table in other units: 1.45974, expected 1.45974, allowed ±0.0015
PASS error bars from excess_energy on, table in other units: 5.26454e-05, expected 0, allowed ±0.01
PASS shsd run: pair_correlation, table in other units: 0.000209282, expected 0, allowed ±0.01
PASS x axes from pair_correlation on, table in other units: 0, expected 0, allowed ±1e-09
PASS error bars from pair_correlation on, table in other units: 8.24857e-15, expected 0, allowed ±0.01
PASS shsd run: structure_factor, table in other units: 0.00137722, expected 0, allowed ±0.01
PASS x axes from structure_factor on, table in other units: 1.45861e-15, expected 0, allowed ±1e-09
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-crystal" time="0.177">
<system-out>PASS shsd run: q6, slab of crystal: 0.346522, expected 0.346522, allowed ±0.0035
PASS shsd run: solid_fraction, slab of crystal: 0.59429, expected 0.59429, allowed ±0.0059
PASS shsd run: site_occupancy, slab of crystal: 3.24351, expected 3.24351, allowed ±0.032
PASS shsd run: site_occupancy_variance, slab of crystal: 2.52098, expected 2.52098, allowed ±0.025
PASS shsd run: occupancy_distribution, slab of crystal: 9.08e-16, expected 0, allowed ±0.01
PASS x axes from occupancy_distribution on, slab of crystal: 0, expected 0, allowed ±1e-09
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-transport" time="0.868">
<system-out>PASS shsd run: diffusion, stiff liquid, resumed: 0.0867286, expected 0.0867286, allowed ±8.7e-06
PASS shsd run: diffusion_lag, stiff liquid, resumed: 0.64, expected 0.64, allowed ±6.4e-05
PASS shsd run: shear_viscosity, stiff liquid, resumed: 2.48219, expected 2.48219, allowed ±0.00025
PASS shsd run: shear_viscosity_lag, stiff liquid, resumed: 0.48, expected 0.48, allowed ±4.8e-05
PASS shsd run: bulk_viscosity, stiff liquid, resumed: 3.8609, expected 3.8609, allowed ±0.00039
PASS shsd run: bulk_viscosity_lag, stiff liquid, resumed: 0.48, expected 0.48, allowed ±4.8e-05
PASS shsd run: thermal_conductivity, stiff liquid, resumed: 7.85807, expected 7.85807, allowed ±0.00079
PASS shsd run: thermal_conductivity_lag, stiff liquid, resumed: 0.48, expected 0.48, allowed ±4.8e-05
PASS shsd run: longitudinal_viscosity, stiff liquid, resumed: 7.17048, expected 7.17048, allowed ±0.00072
PASS shsd run: longitudinal_viscosity_lag, stiff liquid, resumed: 0.48, expected 0.48, allowed ±4.8e-05
PASS error bars from diffusion on, stiff liquid, resumed: 4.54139e-09, expected 0, allowed ±0.01
PASS shsd run: velocity_autocorrelation, stiff liquid, resumed: 1.22125e-15, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag, stiff liquid, resumed: 5.60019e-15, expected 0, allowed ±0.0001
PASS shsd run: shear_viscosity_by_lag, stiff liquid, resumed: 2.70508e-09, expected 0, allowed ±0.0001
PASS shsd run: bulk_viscosity_by_lag, stiff liquid, resumed: 3.59554e-09, expected 0, allowed ±0.0001
PASS shsd run: thermal_conductivity_by_lag, stiff liquid, resumed: 2.78818e-09, expected 0, allowed ±0.0001
PASS x axes from velocity_autocorrelation on, stiff liquid, resumed: 6.93889e-16, expected 0, allowed ±1e-09
PASS error bars from velocity_autocorrelation on, stiff liquid, resumed: 5.50197e-09, expected 0, allowed ±0.01
PASS shsd run: diffusion, gas, exact engine: 0.919495, expected 0.919495, allowed ±9.2e-05
PASS shsd run: diffusion_lag, gas, exact engine: 8.16, expected 8.16, allowed ±0.00082
PASS shsd run: shear_viscosity, gas, exact engine: 0.222669, expected 0.222669, allowed ±2.2e-05
PASS shsd run: shear_viscosity_lag, gas, exact engine: 8.16, expected 8.16, allowed ±0.00082
PASS shsd run: bulk_viscosity, gas, exact engine: 0.0122405, expected 0.0122405, allowed ±1.2e-06
PASS shsd run: bulk_viscosity_lag, gas, exact engine: 8.16, expected 8.16, allowed ±0.00082
PASS shsd run: thermal_conductivity, gas, exact engine: 0.797885, expected 0.797885, allowed ±8e-05
PASS shsd run: thermal_conductivity_lag, gas, exact engine: 10.88, expected 10.88, allowed ±0.0011
PASS shsd run: longitudinal_viscosity, gas, exact engine: 0.306562, expected 0.306562, allowed ±3.1e-05
PASS shsd run: longitudinal_viscosity_lag, gas, exact engine: 8.16, expected 8.16, allowed ±0.00082
PASS error bars from diffusion on, gas, exact engine: 8.22361e-08, expected 0, allowed ±0.01
PASS shsd run: velocity_autocorrelation, gas, exact engine: 3.68594e-14, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag, gas, exact engine: 1.25336e-14, expected 0, allowed ±0.0001
PASS shsd run: shear_viscosity_by_lag, gas, exact engine: 3.49238e-08, expected 0, allowed ±0.0001
PASS shsd run: bulk_viscosity_by_lag, gas, exact engine: 5.91954e-08, expected 0, allowed ±0.0001
PASS shsd run: thermal_conductivity_by_lag, gas, exact engine: 1.00337e-08, expected 0, allowed ±0.0001
PASS x axes from velocity_autocorrelation on, gas, exact engine: 5.71438e-15, expected 0, allowed ±1e-09
PASS error bars from velocity_autocorrelation on, gas, exact engine: 8.73322e-08, expected 0, allowed ±0.01
PASS shsd run: diffusion, Consistent Boltzmann: 0.420648, expected 0.420648, allowed ±4.2e-05
PASS shsd run: diffusion_lag, Consistent Boltzmann: 0.18, expected 0.18, allowed ±1.8e-05
PASS shsd run: shear_viscosity, Consistent Boltzmann: 0.229922, expected 0.229922, allowed ±2.3e-05
PASS shsd run: shear_viscosity_lag, Consistent Boltzmann: 0.18, expected 0.18, allowed ±1.8e-05
PASS shsd run: bulk_viscosity, Consistent Boltzmann: 0.0526308, expected 0.0526308, allowed ±5.3e-06
PASS shsd run: bulk_viscosity_lag, Consistent Boltzmann: 0.18, expected 0.18, allowed ±1.8e-05
PASS shsd run: thermal_conductivity, Consistent Boltzmann: 0.294665, expected 0.294665, allowed ±2.9e-05
PASS shsd run: thermal_conductivity_lag, Consistent Boltzmann: 0.18, expected 0.18, allowed ±1.8e-05
PASS shsd run: longitudinal_viscosity, Consistent Boltzmann: 0.297557, expected 0.297557, allowed ±3e-05
PASS shsd run: longitudinal_viscosity_lag, Consistent Boltzmann: 0.18, expected 0.18, allowed ±1.8e-05
PASS error bars from diffusion on, Consistent Boltzmann: 1.71776e-07, expected 0, allowed ±0.01
PASS shsd run: velocity_autocorrelation, Consistent Boltzmann: 3.55271e-15, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag, Consistent Boltzmann: 1.05573e-15, expected 0, allowed ±0.0001
PASS shsd run: shear_viscosity_by_lag, Consistent Boltzmann: 6.63256e-08, expected 0, allowed ±0.0001
PASS shsd run: bulk_viscosity_by_lag, Consistent Boltzmann: 2.03296e-08, expected 0, allowed ±0.0001
PASS shsd run: thermal_conductivity_by_lag, Consistent Boltzmann: 2.01704e-08, expected 0, allowed ±0.0001
PASS x axes from velocity_autocorrelation on, Consistent Boltzmann: 9.25186e-16, expected 0, allowed ±1e-09
PASS error bars from velocity_autocorrelation on, Consistent Boltzmann: 1.80077e-07, expected 0, allowed ±0.01
PASS shsd run: diffusion, more particles than are followed, two threads: 0.248504, expected 0.248504, allowed ±2.5e-05
PASS shsd run: diffusion_lag, more particles than are followed, two threads: 0.14, expected 0.14, allowed ±1.4e-05
PASS shsd run: shear_viscosity, more particles than are followed, two threads: 0.0723537, expected 0.0723537, allowed ±7.2e-06
PASS shsd run: shear_viscosity_lag, more particles than are followed, two threads: 0.14, expected 0.14, allowed ±1.4e-05
PASS shsd run: bulk_viscosity, more particles than are followed, two threads: 0.0307285, expected 0.0307285, allowed ±3.1e-06
PASS shsd run: bulk_viscosity_lag, more particles than are followed, two threads: 0.14, expected 0.14, allowed ±1.4e-05
PASS shsd run: thermal_conductivity, more particles than are followed, two threads: 0.0197938, expected 0.0197938, allowed ±2e-06
PASS shsd run: thermal_conductivity_lag, more particles than are followed, two threads: 0.14, expected 0.14, allowed ±1.4e-05
PASS shsd run: longitudinal_viscosity, more particles than are followed, two threads: 0.1272, expected 0.1272, allowed ±1.3e-05
PASS shsd run: longitudinal_viscosity_lag, more particles than are followed, two threads: 0.14, expected 0.14, allowed ±1.4e-05
PASS error bars from diffusion on, more particles than are followed, two threads: 1.39884e-07, expected 0, allowed ±0.01
PASS shsd run: velocity_autocorrelation, more particles than are followed, two threads: 5.06886e-14, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag, more particles than are followed, two threads: 3.35072e-16, expected 0, allowed ±0.0001
PASS shsd run: shear_viscosity_by_lag, more particles than are followed, two threads: 7.01665e-08, expected 0, allowed ±0.0001
PASS shsd run: bulk_viscosity_by_lag, more particles than are followed, two threads: 7.18537e-08, expected 0, allowed ±0.0001
PASS shsd run: thermal_conductivity_by_lag, more particles than are followed, two threads: 1.52224e-07, expected 0, allowed ±0.0001
PASS x axes from velocity_autocorrelation on, more particles than are followed, two threads: 1.98254e-16, expected 0, allowed ±1e-09
PASS error bars from velocity_autocorrelation on, more particles than are followed, two threads: 1.39884e-07, expected 0, allowed ±0.01
PASS shsd run: diffusion_A, mixture with chains, resumed: 0.158912, expected 0.158912, allowed ±1.6e-05
PASS shsd run: diffusion_lag_A, mixture with chains, resumed: 1.08, expected 1.08, allowed ±0.00011
PASS shsd run: diffusion_B, mixture with chains, resumed: 0.258366, expected 0.258366, allowed ±2.6e-05
PASS shsd run: diffusion_lag_B, mixture with chains, resumed: 1.44, expected 1.44, allowed ±0.00014
PASS shsd run: diffusion_C, mixture with chains, resumed: 0.217536, expected 0.217536, allowed ±2.2e-05
PASS shsd run: diffusion_lag_C, mixture with chains, resumed: 1.08, expected 1.08, allowed ±0.00011
PASS shsd run: diffusion, mixture with chains, resumed: 0.22522, expected 0.22522, allowed ±2.3e-05
PASS shsd run: diffusion_lag, mixture with chains, resumed: 1.44, expected 1.44, allowed ±0.00014
PASS shsd run: shear_viscosity, mixture with chains, resumed: 1.34517, expected 1.34517, allowed ±0.00013
PASS shsd run: shear_viscosity_lag, mixture with chains, resumed: 1.08, expected 1.08, allowed ±0.00011
PASS shsd run: bulk_viscosity, mixture with chains, resumed: 1.30351, expected 1.30351, allowed ±0.00013
PASS shsd run: bulk_viscosity_lag, mixture with chains, resumed: 1.08, expected 1.08, allowed ±0.00011
PASS shsd run: longitudinal_viscosity, mixture with chains, resumed: 3.09707, expected 3.09707, allowed ±0.00031
PASS shsd run: longitudinal_viscosity_lag, mixture with chains, resumed: 1.08, expected 1.08, allowed ±0.00011
PASS error bars from diffusion_A on, mixture with chains, resumed: 5.93017e-08, expected 0, allowed ±0.01
PASS shsd run: velocity_autocorrelation, mixture with chains, resumed: 3.88578e-15, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag_A, mixture with chains, resumed: 5.58798e-15, expected 0, allowed ±0.0001
PASS shsd run: velocity_autocorrelation_A, mixture with chains, resumed: 4.51693e-16, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag_B, mixture with chains, resumed: 7.17895e-15, expected 0, allowed ±0.0001
PASS shsd run: velocity_autocorrelation_B, mixture with chains, resumed: 8.32057e-15, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag_C, mixture with chains, resumed: 4.76049e-15, expected 0, allowed ±0.0001
PASS shsd run: velocity_autocorrelation_C, mixture with chains, resumed: 2.63815e-15, expected 0, allowed ±0.0001
PASS shsd run: diffusion_by_lag, mixture with chains, resumed: 5.6536e-15, expected 0, allowed ±0.0001
PASS shsd run: shear_viscosity_by_lag, mixture with chains, resumed: 2.71251e-08, expected 0, allowed ±0.0001
PASS shsd run: bulk_viscosity_by_lag, mixture with chains, resumed: 8.62078e-09, expected 0, allowed ±0.0001
PASS x axes from velocity_autocorrelation on, mixture with chains, resumed: 1.23358e-15, expected 0, allowed ±1e-09
PASS error bars from velocity_autocorrelation on, mixture with chains, resumed: 3.35359e-08, expected 0, allowed ±0.01
PASS shsd run: diffusion, diffusion alone, resumed: 0.210409, expected 0.210409, allowed ±2.1e-06
PASS shsd run: diffusion_lag, diffusion alone, resumed: 1.92, expected 1.92, allowed ±1.9e-05
PASS error bars from diffusion on, diffusion alone, resumed: 7.24463e-15, expected 0, allowed ±0.01
PASS shsd run: diffusion_by_lag, diffusion alone, resumed: 4.06483e-15, expected 0, allowed ±1e-05
PASS x axes from diffusion_by_lag on, diffusion alone, resumed: 5.78241e-16, expected 0, allowed ±1e-09
PASS error bars from diffusion_by_lag on, diffusion alone, resumed: 1.78552e-14, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-profiles" time="0.067">
<system-out>PASS shsd run: density, channel: 1.4991e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_x, channel: 1.12203e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_y, channel: 1.09766e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_z, channel: 1.20776e-15, expected 0, allowed ±1e-05
PASS shsd run: temperature, channel: 1.18673e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy, channel: 5.98341e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_kinetic, channel: 6.05378e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_collisional, channel: 6.10929e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy, channel: 8.08396e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_kinetic, channel: 1.44957e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_collisional, channel: 8.57689e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy, channel: 5.76344e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_kinetic, channel: 5.6648e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_collisional, channel: 1.47946e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux, channel: 8.2281e-16, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_kinetic, channel: 1.2233e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_collisional, channel: 8.28543e-16, expected 0, allowed ±1e-05
PASS x axes from density on, channel: 0, expected 0, allowed ±1e-09
PASS error bars from density on, channel: 8.91572e-15, expected 0, allowed ±0.01
PASS shsd run: density, periodic box, resumed: 1.77424e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_x, periodic box, resumed: 2.72219e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_y, periodic box, resumed: 2.43826e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_z, periodic box, resumed: 3.33869e-15, expected 0, allowed ±1e-05
PASS shsd run: temperature, periodic box, resumed: 6.06668e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy, periodic box, resumed: 2.1655e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_kinetic, periodic box, resumed: 9.02041e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_collisional, periodic box, resumed: 9.5861e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy, periodic box, resumed: 1.66362e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_kinetic, periodic box, resumed: 4.21262e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_collisional, periodic box, resumed: 5.5767e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy, periodic box, resumed: 1.94189e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_kinetic, periodic box, resumed: 3.3459e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_collisional, periodic box, resumed: 1.83499e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux, periodic box, resumed: 2.65279e-14, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_kinetic, periodic box, resumed: 6.134e-14, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_collisional, periodic box, resumed: 1.9871e-14, expected 0, allowed ±1e-05
PASS x axes from density on, periodic box, resumed: 0, expected 0, allowed ±1e-09
PASS error bars from density on, periodic box, resumed: 1.4385e-14, expected 0, allowed ±0.01
PASS shsd run: density_A, mixture with long bonds: 4.51063e-16, expected 0, allowed ±1e-05
PASS shsd run: density_B, mixture with long bonds: 4.58338e-16, expected 0, allowed ±1e-05
PASS shsd run: density_C, mixture with long bonds: 3.24765e-16, expected 0, allowed ±1e-05
PASS shsd run: density, mixture with long bonds: 9.36308e-16, expected 0, allowed ±1e-05
PASS shsd run: velocity_x, mixture with long bonds: 1.02297e-15, expected 0, allowed ±1e-05
PASS shsd run: velocity_y, mixture with long bonds: 7.13688e-16, expected 0, allowed ±1e-05
PASS shsd run: velocity_z, mixture with long bonds: 7.35979e-16, expected 0, allowed ±1e-05
PASS shsd run: temperature, mixture with long bonds: 1.52737e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy, mixture with long bonds: 2.06986e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_kinetic, mixture with long bonds: 1.56291e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_collisional, mixture with long bonds: 9.43553e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy, mixture with long bonds: 1.172e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_kinetic, mixture with long bonds: 4.28376e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_collisional, mixture with long bonds: 6.02968e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy, mixture with long bonds: 9.40453e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_kinetic, mixture with long bonds: 2.48511e-14, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_collisional, mixture with long bonds: 2.69053e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux, mixture with long bonds: 3.90949e-14, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_kinetic, mixture with long bonds: 8.66594e-14, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_collisional, mixture with long bonds: 2.43455e-14, expected 0, allowed ±1e-05
PASS x axes from density_A on, mixture with long bonds: 0, expected 0, allowed ±1e-09
PASS error bars from density_A on, mixture with long bonds: 2.02755e-14, expected 0, allowed ±0.01
PASS shsd run: density, frozen flights: 6.5771e-16, expected 0, allowed ±1e-05
PASS shsd run: velocity_x, frozen flights: 8.5238e-16, expected 0, allowed ±1e-05
PASS shsd run: velocity_y, frozen flights: 5.32082e-16, expected 0, allowed ±1e-05
PASS shsd run: velocity_z, frozen flights: 3.94176e-16, expected 0, allowed ±1e-05
PASS shsd run: temperature, frozen flights: 9.57614e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy, frozen flights: 2.73626e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_kinetic, frozen flights: 8.9592e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_xy_collisional, frozen flights: 1.07042e-15, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy, frozen flights: 2.34589e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_kinetic, frozen flights: 7.98259e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_yy_collisional, frozen flights: 5.56536e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy, frozen flights: 6.31097e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_kinetic, frozen flights: 2.27318e-16, expected 0, allowed ±1e-05
PASS shsd run: pressure_zy_collisional, frozen flights: 1.09839e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux, frozen flights: 3.03165e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_kinetic, frozen flights: 1.30411e-15, expected 0, allowed ±1e-05
PASS shsd run: heat_flux_collisional, frozen flights: 3.7063e-15, expected 0, allowed ±1e-05
PASS x axes from density on, frozen flights: 0, expected 0, allowed ±1e-09
PASS error bars from density on, frozen flights: 7.44763e-15, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-walls" time="5.449">
<system-out>PASS shsd run: lower_wall_stress_x, thermal walls, resumed: 0.628908, expected 0.628908, allowed ±6.3e-06
PASS shsd run: lower_wall_stress_y, thermal walls, resumed: -0.926306, expected -0.926306, allowed ±9.3e-06
PASS shsd run: lower_wall_stress_z, thermal walls, resumed: -0.263249, expected -0.263249, allowed ±2.6e-06
PASS shsd run: lower_wall_heat_flux, thermal walls, resumed: 1.59862, expected 1.59862, allowed ±1.6e-05
PASS shsd run: upper_wall_stress_x, thermal walls, resumed: -0.314221, expected -0.314221, allowed ±3.1e-06
PASS shsd run: upper_wall_stress_y, thermal walls, resumed: 0.752869, expected 0.752869, allowed ±7.5e-06
PASS shsd run: upper_wall_stress_z, thermal walls, resumed: 0.455641, expected 0.455641, allowed ±4.6e-06
PASS shsd run: upper_wall_heat_flux, thermal walls, resumed: -0.102309, expected -0.102309, allowed ±1e-06
PASS error bars from lower_wall_stress_x on, thermal walls, resumed: 1.58843e-15, expected 0, allowed ±0.01
PASS shsd run: from_lower_wall, thermal walls, resumed: 3.76011e-16, expected 0, allowed ±1e-06
PASS shsd run: from_upper_wall, thermal walls, resumed: 1.35662e-15, expected 0, allowed ±1e-06
PASS shsd run: from_force, thermal walls, resumed: 5.02311e-13, expected 0, allowed ±1e-06
PASS shsd run: energy_drift, thermal walls, resumed: 8.09229e-15, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, thermal walls, resumed: 5.75631e-14, expected 0, allowed ±1e-10
PASS lower_wall_stress_x for each crossing of a gas without collisions: 1.8006(14), expected 1.8, allowed ±0.0074
PASS lower_wall_stress_z for each crossing of a gas without collisions: -1.4003(13), expected -1.4, allowed ±0.0065
PASS lower_wall_heat_flux for each crossing of a gas without collisions: 4.800(4), expected 4.8, allowed ±0.018
PASS shsd run: lower_wall_stress_x, one bounce-back wall, exact engine: 0.907131, expected 0.907131, allowed ±9.1e-06
PASS shsd run: lower_wall_stress_y, one bounce-back wall, exact engine: -0.754146, expected -0.754146, allowed ±7.5e-06
PASS shsd run: lower_wall_stress_z, one bounce-back wall, exact engine: -0.61328, expected -0.61328, allowed ±6.1e-06
PASS shsd run: lower_wall_heat_flux, one bounce-back wall, exact engine: 2.51246, expected 2.51246, allowed ±2.5e-05
PASS shsd run: upper_wall_stress_x, one bounce-back wall, exact engine: -0.580883, expected -0.580883, allowed ±5.8e-06
PASS shsd run: upper_wall_stress_y, one bounce-back wall, exact engine: 0.560497, expected 0.560497, allowed ±5.6e-06
PASS shsd run: upper_wall_stress_z, one bounce-back wall, exact engine: 0.809094, expected 0.809094, allowed ±8.1e-06
PASS shsd run: upper_wall_heat_flux, one bounce-back wall, exact engine: 0, expected 2.16153e-15, allowed ±1e-07
PASS error bars from lower_wall_stress_x on, one bounce-back wall, exact engine: 5.0856e-09, expected 0, allowed ±0.01
PASS shsd run: from_lower_wall, one bounce-back wall, exact engine: 5.00264e-16, expected 0, allowed ±1e-06
PASS shsd run: from_upper_wall, one bounce-back wall, exact engine: 4.83193e-16, expected 0, allowed ±1e-06
PASS shsd run: from_force, one bounce-back wall, exact engine: 5.02311e-13, expected 0, allowed ±1e-06
PASS shsd run: energy_drift, one bounce-back wall, exact engine: -6.20691e-14, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, one bounce-back wall, exact engine: 4.91867e-14, expected 0, allowed ±1e-10
PASS shsd run: lower_wall_stress_x, a wide channel, two threads: 0.284906, expected 0.284906, allowed ±2.8e-06
PASS shsd run: lower_wall_stress_y, a wide channel, two threads: -1.01285, expected -1.01285, allowed ±1e-05
PASS shsd run: lower_wall_stress_z, a wide channel, two threads: -0.245553, expected -0.245553, allowed ±2.5e-06
PASS shsd run: lower_wall_heat_flux, a wide channel, two threads: 0.763202, expected 0.763202, allowed ±7.6e-06
PASS shsd run: upper_wall_stress_x, a wide channel, two threads: -0.768555, expected -0.768555, allowed ±7.7e-06
PASS shsd run: upper_wall_stress_y, a wide channel, two threads: 1.1215, expected 1.1215, allowed ±1.1e-05
PASS shsd run: upper_wall_stress_z, a wide channel, two threads: 0.651005, expected 0.651005, allowed ±6.5e-06
PASS shsd run: upper_wall_heat_flux, a wide channel, two threads: 0, expected -5.79239e-16, allowed ±1e-07
PASS error bars from lower_wall_stress_x on, a wide channel, two threads: 3.63805e-10, expected 0, allowed ±0.01
PASS shsd run: from_lower_wall, a wide channel, two threads: 5.32392e-16, expected 0, allowed ±1e-06
PASS shsd run: from_upper_wall, a wide channel, two threads: 8.26284e-16, expected 0, allowed ±1e-06
PASS shsd run: from_force, a wide channel, two threads: 2.65413e-12, expected 0, allowed ±1e-06
PASS shsd run: energy_drift, a wide channel, two threads: 2.02566e-16, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, a wide channel, two threads: 7.83274e-16, expected 0, allowed ±1e-10
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-obstacles" time="9.248">
<system-out>PASS shsd run: obstacle_1_force_x, resumed: 2.90688, expected 2.90688, allowed ±2.9e-05
PASS shsd run: obstacle_1_force_y, resumed: -2.86887, expected -2.86887, allowed ±2.9e-05
PASS shsd run: obstacle_1_force_z, resumed: 3.99371, expected 3.99371, allowed ±4e-05
PASS shsd run: obstacle_1_heat, resumed: 3.45278, expected 3.45278, allowed ±3.5e-05
PASS shsd run: obstacle_2_force_x, resumed: 6.45627, expected 6.45627, allowed ±6.5e-05
PASS shsd run: obstacle_2_force_y, resumed: -1.22447, expected -1.22447, allowed ±1.2e-05
PASS shsd run: obstacle_2_force_z, resumed: 1.82679, expected 1.82679, allowed ±1.8e-05
PASS shsd run: obstacle_2_heat, resumed: 0.46823, expected 0.46823, allowed ±4.7e-06
PASS error bars from obstacle_1_force_x on, resumed: 3.39688e-16, expected 0, allowed ±0.01
PASS shsd run: from_obstacles, resumed: 8.67856e-15, expected 0, allowed ±1e-06
PASS shsd run: energy_drift, resumed: -1.85571e-15, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, resumed: 7.56076e-15, expected 0, allowed ±1e-10
PASS shsd run: obstacle_1_force_x, a wide box, two threads: -9.67427, expected -9.67427, allowed ±9.7e-05
PASS shsd run: obstacle_1_force_y, a wide box, two threads: 6.71553, expected 6.71553, allowed ±6.7e-05
PASS shsd run: obstacle_1_force_z, a wide box, two threads: 2.16961, expected 2.16961, allowed ±2.2e-05
PASS shsd run: obstacle_1_heat, a wide box, two threads: -4.99262, expected -4.99262, allowed ±5e-05
PASS shsd run: obstacle_2_force_x, a wide box, two threads: 54.423, expected 54.423, allowed ±0.00054
PASS shsd run: obstacle_2_force_y, a wide box, two threads: -29.2398, expected -29.2398, allowed ±0.00029
PASS shsd run: obstacle_2_force_z, a wide box, two threads: 23.7148, expected 23.7148, allowed ±0.00024
PASS shsd run: obstacle_2_heat, a wide box, two threads: 75.6007, expected 75.6007, allowed ±0.00076
PASS error bars from obstacle_1_force_x on, a wide box, two threads: 5.96151e-14, expected 0, allowed ±0.01
PASS shsd run: from_obstacles, a wide box, two threads: 8.91344e-14, expected 0, allowed ±1e-06
PASS shsd run: energy_drift, a wide box, two threads: -2.86361e-18, expected 0, allowed ±1e-10
PASS shsd run: momentum_drift, a wide box, two threads: 1.75268e-16, expected 0, allowed ±1e-10
PASS the force of a gas without collisions on a dome: -37.56(5), expected -37.5587, allowed ±0.26
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-beads" time="0.216">
<system-out>PASS shsd run: bead_temperature, free beads, resumed: 1.52778, expected 1.52778, allowed ±1.5e-05
PASS error bars from bead_temperature on, free beads, resumed: 4.5599e-15, expected 0, allowed ±0.01
PASS shsd run: bead_velocity_autocorrelation, free beads, resumed: 1.27652e-15, expected 0, allowed ±1e-05
PASS shsd run: bead_square_displacement, free beads, resumed: 1.34778e-15, expected 0, allowed ±1e-05
PASS x axes from bead_velocity_autocorrelation on, free beads, resumed: 0, expected 0, allowed ±1e-09
PASS error bars from bead_velocity_autocorrelation on, free beads, resumed: 1.20651e-14, expected 0, allowed ±0.01
PASS a bead&#39;s mass, from its recoil: 3.64592, expected 3.64592, allowed ±3.6e-06
PASS relative error of kT in the last frames, free beads, resumed: 1.33227e-15, expected 0, allowed ±0.01
PASS nearest approach of a particle: 0.800004, expected 0.8, allowed ±0.008
PASS nearest approach of two beads: 1.30002, expected 1.3, allowed ±0.013
PASS shsd run: particles, free beads, resumed: 190, expected 190, allowed ±0.00019
PASS shsd run: number_density, free beads, resumed: 1.69836, expected 1.69836, allowed ±1.7e-06
PASS shsd run: bead_contact_density, one free bead: 1.76077, expected 1.76077, allowed ±0.018
PASS shsd run: bead_temperature, pulled beads: 0.704981, expected 0.704981, allowed ±7e-06
PASS shsd run: bead_velocity_x, pulled beads: 0.530319, expected 0.530319, allowed ±5.3e-06
PASS shsd run: bead_velocity_y, pulled beads: -0.234587, expected -0.234587, allowed ±2.3e-06
PASS shsd run: bead_velocity_z, pulled beads: 0.478847, expected 0.478847, allowed ±4.8e-06
PASS error bars from bead_temperature on, pulled beads: 7.73155e-15, expected 0, allowed ±0.01
PASS shsd run: bead_velocity_autocorrelation, pulled beads: 1.94615e-15, expected 0, allowed ±1e-05
PASS shsd run: bead_square_displacement, pulled beads: 2.16672e-15, expected 0, allowed ±1e-05
PASS shsd run: bead_density, pulled beads: 3.18661e-16, expected 0, allowed ±1e-05
PASS shsd run: bead_radial_flow, pulled beads: 1.56543e-15, expected 0, allowed ±1e-05
PASS shsd run: bead_tangential_flow, pulled beads: 2.52929e-15, expected 0, allowed ±1e-05
PASS x axes from bead_velocity_autocorrelation on, pulled beads: 9.25186e-17, expected 0, allowed ±1e-09
PASS error bars from bead_velocity_autocorrelation on, pulled beads: 4.95002e-15, expected 0, allowed ±0.01
PASS shsd run: from_force, pulled beads: 3.47276e-14, expected 0, allowed ±1e-06
PASS shsd run: from_bead_force, pulled beads: 1.79074e-15, expected 0, allowed ±1e-06
PASS shsd run: from_thermostat, pulled beads: 2.94442e-15, expected 0, allowed ±1e-06
PASS relative error of kT in the last frames, pulled beads: 0.00206459, expected 0, allowed ±0.01
PASS shsd run: bead_force_x, held beads in a gas: 1.42036, expected 1.42036, allowed ±1.4e-05
PASS shsd run: bead_force_y, held beads in a gas: 0.0779551, expected 0.0779551, allowed ±7.8e-07
PASS shsd run: bead_force_z, held beads in a gas: -0.858475, expected -0.858475, allowed ±8.6e-06
PASS error bars from bead_force_x on, held beads in a gas: 1.6115e-16, expected 0, allowed ±0.01
PASS shsd run: bead_contact_density, held beads in a gas: 0.972225, expected 0.972225, allowed ±0.0097
PASS shsd run: bead_force_x, held bead in a stream: 4.2901, expected 4.2901, allowed ±4.3e-05
PASS shsd run: bead_force_y, held bead in a stream: -1.2511, expected -1.2511, allowed ±1.3e-05
PASS shsd run: bead_force_z, held bead in a stream: 3.78829, expected 3.78829, allowed ±3.8e-05
PASS shsd run: bead_velocity_x, held bead in a stream: -0.218965, expected -0.218965, allowed ±2.2e-06
PASS shsd run: bead_velocity_y, held bead in a stream: 0.163964, expected 0.163964, allowed ±1.6e-06
PASS shsd run: bead_velocity_z, held bead in a stream: -0.131893, expected -0.131893, allowed ±1.3e-06
PASS shsd run: bead_far_density, held bead in a stream: 0.903559, expected 0.903559, allowed ±9e-06
PASS error bars from bead_force_x on, held bead in a stream: 5.53815e-14, expected 0, allowed ±0.01
PASS shsd run: bead_density, held bead in a stream: 8.2484e-17, expected 0, allowed ±1e-05
PASS shsd run: bead_radial_flow, held bead in a stream: 9.90427e-16, expected 0, allowed ±1e-05
PASS shsd run: bead_tangential_flow, held bead in a stream: 5.39712e-16, expected 0, allowed ±1e-05
PASS x axes from bead_density on, held bead in a stream: 0, expected 0, allowed ±1e-09
PASS error bars from bead_density on, held bead in a stream: 5.23428e-15, expected 0, allowed ±0.01
PASS relative error of kT in the last frames, held bead in a stream: 0, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-spectra" time="0.044">
<system-out>PASS shsd run: spectrum_1_-1_2_density, particles, resumed: 2.62454e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity, particles, resumed: 4.15083e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_temperature, particles, resumed: 2.00509e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_transverse, particles, resumed: 4.68182e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_velocity, particles, resumed: 5.24319e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_temperature, particles, resumed: 7.40689e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity_temperature, particles, resumed: 1.08855e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_velocity, particles, resumed: 1.18818e-06, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_temperature, particles, resumed: 2.75417e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_velocity_temperature, particles, resumed: 2.24555e-07, expected 0, allowed ±0.0001
PASS x axes from spectrum_1_-1_2_density on, particles, resumed: 0, expected 0, allowed ±1e-09
PASS error bars from spectrum_1_-1_2_density on, particles, resumed: 5.5247e-07, expected 0, allowed ±0.01
PASS shsd run: spectrum_1_-1_2_density, cells, reference engine: 6.07526e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity, cells, reference engine: 2.34473e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_temperature, cells, reference engine: 7.31685e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_transverse, cells, reference engine: 3.85031e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_velocity, cells, reference engine: 8.07702e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_temperature, cells, reference engine: 4.38201e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity_temperature, cells, reference engine: 5.69048e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_velocity, cells, reference engine: 1.77347e-06, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_temperature, cells, reference engine: 6.92223e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_velocity_temperature, cells, reference engine: 3.41705e-07, expected 0, allowed ±0.0001
PASS x axes from spectrum_1_-1_2_density on, cells, reference engine: 0, expected 0, allowed ±1e-09
PASS error bars from spectrum_1_-1_2_density on, cells, reference engine: 4.0877e-07, expected 0, allowed ±0.01
PASS shsd run: spectrum_1_-1_2_density, mixture: 9.41609e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity, mixture: 1.48661e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_temperature, mixture: 1.25436e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_transverse, mixture: 9.90625e-08, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_velocity, mixture: 1.08823e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_density_temperature, mixture: 1.06004e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_velocity_temperature, mixture: 2.09103e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_velocity, mixture: 4.16716e-07, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_density_temperature, mixture: 1.12052e-06, expected 0, allowed ±0.0001
PASS shsd run: spectrum_1_-1_2_imag_velocity_temperature, mixture: 4.04225e-07, expected 0, allowed ±0.0001
PASS x axes from spectrum_1_-1_2_density on, mixture: 0, expected 0, allowed ±1e-09
PASS error bars from spectrum_1_-1_2_density on, mixture: 8.64847e-07, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-mixture" time="0.103">
<system-out>PASS shsd run: temperature_A, three species, resumed: 1.73529, expected 1.73529, allowed ±1.7e-05
PASS shsd run: temperature_B, three species, resumed: 1.70081, expected 1.70081, allowed ±1.7e-05
PASS shsd run: temperature_C, three species, resumed: 1.62126, expected 1.62126, allowed ±1.6e-05
PASS shsd run: surface_tension, three species, resumed: -0.0708544, expected -0.0708544, allowed ±7.1e-07
PASS error bars from temperature_A on, three species, resumed: 6.61046e-16, expected 0, allowed ±0.01
PASS shsd run: excess_energy, three species, resumed: 1.51008, expected 1.51008, allowed ±0.0003
PASS shsd run: structural_compressibility_factor, three species, resumed: 2.76299, expected 2.76299, allowed ±0.00055
PASS shsd run: pair_correlation, three species, resumed: 1.51862e-14, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_A_A, three species, resumed: 1.3482e-15, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_A_B, three species, resumed: 1.92091e-15, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_A_C, three species, resumed: 4.35721e-16, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_B_B, three species, resumed: 3.83402e-15, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_B_C, three species, resumed: 5.60012e-16, expected 0, allowed ±0.01
PASS shsd run: pair_correlation_C_C, three species, resumed: 2.33557e-16, expected 0, allowed ±0.01
PASS x axes from pair_correlation on, three species, resumed: 0, expected 0, allowed ±1e-09
PASS error bars from pair_correlation on, three species, resumed: 1.72291e-14, expected 0, allowed ±0.01
PASS shsd run: structure_factor, three species, resumed: 0.000885316, expected 0, allowed ±0.02
PASS shsd run: structure_factor_A_A, three species, resumed: 0.000412654, expected 0, allowed ±0.02
PASS shsd run: structure_factor_A_B, three species, resumed: 0.000809122, expected 0, allowed ±0.02
PASS shsd run: structure_factor_A_C, three species, resumed: 0.00191293, expected 0, allowed ±0.02
PASS shsd run: structure_factor_B_B, three species, resumed: 0.00080281, expected 0, allowed ±0.02
PASS shsd run: structure_factor_B_C, three species, resumed: 0.000732354, expected 0, allowed ±0.02
PASS shsd run: structure_factor_C_C, three species, resumed: 0.00115145, expected 0, allowed ±0.02
PASS x axes from structure_factor on, three species, resumed: 1.49194e-16, expected 0, allowed ±1e-09
PASS shsd run: interfaces, two layers: 0, expected 0, allowed ±1e-09
PASS shsd run: interfaces, mixed: 0, expected 0, allowed ±1e-09
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-chains" time="0.158">
<system-out>PASS shsd run: gyration_radius_squared, copolymers, resumed: 3.30965, expected 3.30965, allowed ±3.3e-05
PASS shsd run: end_to_end_squared, copolymers, resumed: 17.4506, expected 17.4506, allowed ±0.00017
PASS shsd run: bond_length_squared, copolymers, resumed: 2.76814, expected 2.76814, allowed ±2.8e-05
PASS shsd run: hydrodynamic_radius, copolymers, resumed: 2.26493, expected 2.26493, allowed ±2.3e-05
PASS shsd run: gyration_xx, copolymers, resumed: 1.00698, expected 1.00698, allowed ±1e-05
PASS shsd run: gyration_yy, copolymers, resumed: 1.18562, expected 1.18562, allowed ±1.2e-05
PASS shsd run: gyration_zz, copolymers, resumed: 1.11706, expected 1.11706, allowed ±1.1e-05
PASS shsd run: gyration_xy, copolymers, resumed: 0.0242938, expected 0.0242938, allowed ±2.4e-07
PASS shsd run: gyration_xz, copolymers, resumed: 0.113106, expected 0.113106, allowed ±1.1e-06
PASS shsd run: gyration_yz, copolymers, resumed: -0.0684545, expected -0.0684545, allowed ±6.8e-07
PASS shsd run: chain_diffusion, copolymers, resumed: 0.203441, expected 0.203441, allowed ±2e-06
PASS shsd run: chain_diffusion_lag, copolymers, resumed: 1.92, expected 1.92, allowed ±1.9e-05
PASS error bars from gyration_radius_squared on, copolymers, resumed: 2.04444e-14, expected 0, allowed ±0.01
PASS shsd run: rouse_amplitude, copolymers, resumed: 1.2398e-15, expected 0, allowed ±1e-05
PASS shsd run: rouse_time, copolymers, resumed: 4.24074e-15, expected 0, allowed ±1e-05
PASS shsd run: rouse_correlation, copolymers, resumed: 2.0616e-15, expected 0, allowed ±1e-05
PASS shsd run: chain_diffusion_by_lag, copolymers, resumed: 2.31931e-15, expected 0, allowed ±1e-05
PASS x axes from rouse_amplitude on, copolymers, resumed: 2.31296e-16, expected 0, allowed ±1e-09
PASS error bars from rouse_amplitude on, copolymers, resumed: 2.27115e-14, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/spectrum-fits" time="0.006">
<system-out>PASS shsd run: spectrum_1_0_0_sound_speed, fitted to exact spectra: 3.61644, expected 3.61644, allowed ±0.0036
PASS shsd run: spectrum_1_0_0_sound_damping, fitted to exact spectra: 1.5699, expected 1.56989, allowed ±0.0016
PASS relative error of spectrum_1_0_0_sound_damping: 0.00195693, expected 0.00195597, allowed ±2e-05
PASS shsd run: spectrum_1_0_0_thermal_diffusivity, fitted to exact spectra: 1.2279, expected 1.2279, allowed ±0.0012
PASS relative error of spectrum_1_0_0_thermal_diffusivity: 0.00195747, expected 0.00195597, allowed ±2e-05
PASS shsd run: spectrum_1_0_0_shear_viscosity, fitted to exact spectra: 1.17028, expected 1.17027, allowed ±0.0012
PASS relative error of spectrum_1_0_0_shear_viscosity: 0.00195815, expected 0.00195597, allowed ±2e-05
PASS shsd run: spectrum_1_0_0_longitudinal_viscosity, fitted to exact spectra: 2.73065, expected 2.73064, allowed ±0.0027
PASS relative error of spectrum_1_0_0_longitudinal_viscosity: 0.0019568, expected 0.00195597, allowed ±2e-05
PASS shsd run: spectrum_1_0_0_thermal_conductivity, fitted to exact spectra: 4.42105, expected 4.42103, allowed ±0.0044
PASS relative error of spectrum_1_0_0_thermal_conductivity: 0.00195734, expected 0.00195597, allowed ±2e-05
PASS theory beside the spectrum of density: 6.23082e-15, expected 0, allowed ±1e-05
PASS theory beside the spectrum of velocity: 1.00065e-14, expected 0, allowed ±1e-05
PASS theory beside the spectrum of temperature: 6.5334e-15, expected 0, allowed ±1e-05
PASS theory beside the spectrum of transverse: 5.15502e-15, expected 0, allowed ±1e-05
PASS theory beside the spectrum of density_velocity: 1.22542e-14, expected 0, allowed ±1e-05
PASS theory beside the spectrum of density_temperature: 1.1732e-14, expected 0, allowed ±1e-05
PASS theory beside the spectrum of velocity_temperature: 1.18786e-14, expected 0, allowed ±1e-05
PASS fit beside the transverse spectrum: 5.77211e-15, expected 0, allowed ±1e-05
</system-out>
</testcase>
<testcase classname="reference" name="reference/run-output" time="0.002">
<system-out>PASS phi in the table: 0.701137, expected 0.701137, allowed ±7e-06
PASS number_density in the table: 1.33907, expected 1.33907, allowed ±1.3e-05
PASS chi in the table: 1.3, expected 1.3, allowed ±1.3e-05
PASS kt in the table: 1.7, expected 1.7, allowed ±1.7e-05
PASS box in the table: 4.3, expected 4.3, allowed ±4.3e-05
PASS dt in the table: 0.074, expected 0.074, allowed ±7.4e-07
PASS steps in the table: 405, expected 405, allowed ±0.0041
PASS compressibility_factor in the table: 0.193283, expected 0, allowed ±0.5
PASS collision_rate in the table: 0.47272, expected 0, allowed ±0.5
PASS excess_energy in the table: 0.1178, expected 0, allowed ±0.5
PASS g(r) in the table: 0.498574, expected 0, allowed ±0.5
PASS shsd run: pair_correlation, CSV file: 0, expected 0, allowed ±1e-05
PASS x axes from pair_correlation on, CSV file: 0, expected 0, allowed ±1e-09
PASS error bars from pair_correlation on, CSV file: 0, expected 0, allowed ±0.01
</system-out>
</testcase>
<testcase classname="reference" name="reference/analysis" time="0.001">
<system-out>PASS shsd analyze: particles, a sliding lattice: 27, expected 27, allowed ±5.4e-05
PASS shsd analyze: box.1, a sliding lattice: 2.4, expected 2.4, allowed ±4.8e-06
PASS shsd analyze: number_density, a sliding lattice: 1.95312, expected 1.95312, allowed ±3.9e-06
PASS shsd analyze: phi, a sliding lattice: 1.02265, expected 1.02265, allowed ±2e-06
PASS shsd analyze: chi, a sliding lattice: 1.5, expected 1.5, allowed ±3e-06
PASS shsd analyze: frames, a sliding lattice: 50, expected 50, allowed ±0.0001
PASS shsd analyze: frame_spacing, a sliding lattice: 0.158114, expected 0.158114, allowed ±3.2e-07
PASS shsd analyze: kinetic_temperature, a sliding lattice: 0.369231, expected 0.369231, allowed ±7.4e-07
PASS shsd analyze: excess_energy, a sliding lattice: 2.7, expected 2.7, allowed ±5.4e-06
PASS shsd analyze: structural_compressibility_factor, a sliding lattice: 4.6, expected 4.6, allowed ±9.2e-06
</system-out>
</testcase>
<testcase classname="reference" name="reference/input-files" time="0.008">
<system-out>PASS shsd theory: virial_b2, a LAMMPS table: 1.82681, expected 1.82681, allowed ±0.00018
PASS shsd theory: virial_b2, a LAMMPS table with R: 1.82681, expected 1.82681, allowed ±0.00018
PASS shsd theory: virial_b2, a LAMMPS table with RSQ: 1.82681, expected 1.82681, allowed ±0.00018
PASS shsd theory: virial_b2, a CSV file with titles: 1.82681, expected 1.82681, allowed ±0.00018
PASS shsd theory: virial_b2, chosen columns: 1.82681, expected 1.82681, allowed ±0.00018
PASS shsd run: number_density, start.xyz: 1.95312, expected 1.95312, allowed ±0.0002
PASS shsd run: excess_energy, start.xyz: 2.7, expected 2.7, allowed ±0.00027
PASS shsd run: temperature.kT.0, start.xyz: 1.37812, expected 1.37812, allowed ±0.00014
PASS shsd run: number_density, unwrapped.lammpstrj: 1.95313, expected 1.95312, allowed ±0.0002
PASS shsd run: excess_energy, unwrapped.lammpstrj: 2.7, expected 2.7, allowed ±0.00027
PASS shsd run: temperature.kT.0, unwrapped.lammpstrj: 1.37812, expected 1.37812, allowed ±0.00014
PASS shsd run: number_density, scaled.lammpstrj: 1.95313, expected 1.95312, allowed ±0.0002
PASS shsd run: excess_energy, scaled.lammpstrj: 2.7, expected 2.7, allowed ±0.00027
PASS shsd run: temperature.kT.0, scaled.lammpstrj: 1.37812, expected 1.37812, allowed ±0.00014
PASS shsd run: number_density, start.data: 1.95312, expected 1.95312, allowed ±0.0002
PASS shsd run: excess_energy, start.data: 2.7, expected 2.7, allowed ±0.00027
PASS shsd run: temperature.kT.0, start.data: 1.37812, expected 1.37812, allowed ±0.00014
PASS shsd analyze: number_density, frames.xyz: 1.95312, expected 1.95312, allowed ±0.0002
PASS shsd analyze: excess_energy, frames.xyz: 2.7, expected 2.7, allowed ±0.00027
PASS shsd analyze: frame_spacing, frames.xyz: 0.159476, expected 0.159476, allowed ±1.6e-05
PASS shsd analyze: kinetic_temperature, frames.xyz: 0.276543, expected 0.276543, allowed ±2.8e-05
PASS shsd analyze: number_density, frames.lammpstrj: 1.95313, expected 1.95312, allowed ±0.0002
PASS shsd analyze: excess_energy, frames.lammpstrj: 2.7, expected 2.7, allowed ±0.00027
PASS shsd analyze: frame_spacing, frames.lammpstrj: 0.159476, expected 0.159476, allowed ±1.6e-05
PASS shsd analyze: kinetic_temperature, frames.lammpstrj: 0.276543, expected 0.276543, allowed ±2.8e-05
</system-out>
</testcase>
<testcase classname="reference" name="reference/lattices" time="0.007">
<system-out>PASS shsd run: number_density, fcc: 2.76214, expected 2.76214, allowed ±0.00028
PASS shsd run: q6, fcc: 0.574524, expected 0.574524, allowed ±5.7e-05
PASS shsd run: solid_fraction, fcc: 1, expected 1, allowed ±0.0001
PASS shsd run: excess_energy, fcc: 5.9653, expected 5.9653, allowed ±0.0006
PASS shsd run: structural_compressibility_factor, fcc: 10.4577, expected 10.4577, allowed ±0.001
PASS shsd run: pair_correlation, fcc: 3.05889e-12, expected 0, allowed ±1e-06
PASS shsd run: structure_factor, first peak of fcc: 71.4763, expected 71.4286, allowed ±0.36
PASS shsd run: number_density, bcc: 2.53718, expected 2.53718, allowed ±0.00025
PASS shsd run: q6, bcc: 0.510688, expected 0.510688, allowed ±5.1e-05
PASS shsd run: solid_fraction, bcc: 1, expected 1, allowed ±0.0001
PASS shsd run: excess_energy, bcc: 5.35298, expected 5.35298, allowed ±0.00054
PASS shsd run: structural_compressibility_factor, bcc: 11.3555, expected 11.3555, allowed ±0.0011
PASS shsd run: pair_correlation, bcc: 1.7975e-11, expected 0, allowed ±1e-06
PASS shsd run: structure_factor, first peak of bcc: 143.879, expected 144, allowed ±0.72
PASS shsd run: number_density, simple cubic: 1.95313, expected 1.95312, allowed ±0.0002
PASS shsd run: q6, simple cubic: 0.265165, expected 0.265165, allowed ±2.7e-05
PASS shsd run: solid_fraction, simple cubic: 1, expected 1, allowed ±0.0001
PASS shsd run: excess_energy, simple cubic: 2.90539, expected 2.90539, allowed ±0.00029
PASS shsd run: structural_compressibility_factor, simple cubic: 7.92669, expected 7.9267, allowed ±0.00079
PASS shsd run: pair_correlation, simple cubic: 1.23457e-13, expected 0, allowed ±1e-06
PASS shsd run: structure_factor, first peak of simple cubic: 43.2012, expected 43.2, allowed ±0.22
PASS shsd run: number_density, hcp: 2.76214, expected 2.76214, allowed ±0.00028
PASS shsd run: q6, hcp: 0.484762, expected 0.484762, allowed ±4.8e-05
PASS shsd run: solid_fraction, hcp: 1, expected 1, allowed ±0.0001
PASS shsd run: excess_energy, hcp: 6.10219, expected 6.10219, allowed ±0.00061
PASS shsd run: structural_compressibility_factor, hcp: 10.2113, expected 10.2113, allowed ±0.001
PASS shsd run: pair_correlation, hcp: 1.6378e-10, expected 0, allowed ±1e-06
</system-out>
</testcase>
<testcase classname="reference" name="reference/error-bars" time="7.149">
<system-out>PASS squared error over the variance of the mean, 256 samples with a correlation of 0: 1.0140(9), expected 1, allowed ±0.034
PASS coverage of 95% intervals, 256 samples with a correlation of 0: 0.9499(9), expected 0.95, allowed ±0.0088
PASS squared error over the variance of the mean, 256 samples with a correlation of 0.5: 1.0007(15), expected 1, allowed ±0.037
PASS coverage of 95% intervals, 256 samples with a correlation of 0.5: 0.9494(11), expected 0.95, allowed ±0.0098
PASS squared error over the variance of the mean, 1500 samples with a correlation of 0.8: 1.0605(12), expected 1, allowed ±0.086
PASS coverage of 95% intervals, 1500 samples with a correlation of 0.8: 0.9563(9), expected 0.95, allowed ±0.017
</system-out>
</testcase>
<testcase classname="reference" name="reference/synthetic-series" time="7.401">
<system-out>PASS variance of a correlated mean: 1.0667(21), expected 1.058, allowed ±0.026
PASS variance of a curve&#39;s point with white noise: 1.0300(13), expected 1.032, allowed ±0.022
PASS variance of a curve&#39;s point with fast and slow noise: 1.0738(17), expected 1.073, allowed ±0.024
PASS variance of a ratio: 1.0614(17), expected 1.064, allowed ±0.024
PASS variance of a fitted slope: 1.0738(17), expected 1.073, allowed ±0.025
PASS variance of a ratio, in a case: 1.0377(12), expected 1.038, allowed ±0.021
PASS variance of a fitted slope, in a case: 1.0599(13), expected 1.06, allowed ±0.022
PASS variance of a ratio by the jackknife, in a case: 1.0377(12), expected 1.038, allowed ±0.021
PASS variance of a difference from a published value: 1.0072(5), expected 1.007, allowed ±0.018
PASS variance of a mean of replicas: 0.9995(8), expected 1, allowed ±0.0041
PASS scatter of the squared error bars, against their degrees of freedom: 1.304(9), expected 1.32, allowed ±0.094
PASS mean of the last point: 29.9997(6), expected 30, allowed ±0.0031
</system-out>
</testcase>
<testcase classname="run" name="spread of the scores" time="0">
<system-out>mean square 0.95, allowed 0.78 to 1.26, from 1613 scores worth 998 independent ones</system-out>
</testcase>
</testsuite>
</testsuites>
