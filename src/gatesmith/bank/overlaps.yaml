# Questions that test one idea, or that give one another away. A paper takes one from each list where it can.
# A member is a template, or "template:question". The lists are model-labelled.
# bearings
bearing-load-life-law: [bearing-load-for-new-life, bearing-load-life-ratio, rolling-bearing-life,
  rolling-bearing-rating-needed, overhung-pulley-bearing-rating, "bearings-concepts:basis-of-the-rating",
  "ball-bearing-equivalent-load:L_h", "ball-bearing-equivalent-load:thrust-for-life",
  "ball-bearing-factors-from-table:L_h"]
bearing-life-exponent-given-away: ["bearings-concepts:basis-of-the-rating", "rolling-bearing-life:life-against-load",
  "rolling-bearing-life:L_10", "rolling-bearing-life:L_h", bearing-varying-work-cycle,
  "helical-shaft-bearing-loads:L_B", "tapered-roller-pair-thrust:L_10"]
bearing-equivalent-load: [ball-bearing-equivalent-load, ball-bearing-factors-from-table,
  "helical-shaft-bearing-loads:P_A", "tapered-roller-pair-thrust:L_10"]
cylindrical-roller-takes-no-thrust: ["bearings-concepts:unfit-for-helical-gear", "bearings-concepts:floating-bearing",
  helical-shaft-bearing-loads]
sommerfeld-number: ["journal-sommerfeld-number:B", "journal-sommerfeld-number:S", "journal-sommerfeld-number:mu_d",
  "journal-sommerfeld-number:number-after-scaling", "journal-bearing-ratios:r_S", "bearings-concepts:heavier-journal"]
petroff-friction: [petroff-journal-friction, couette-bearing-friction, "journal-bearing-ratios:r_P"]
journal-friction-power: ["journal-bearing-heat-balance:H_g", "petroff-journal-friction:P",
  "petroff-journal-friction:loss-after-change", "petroff-journal-friction:clearance-from-loss",
  "couette-bearing-friction:P"]
journal-projected-pressure: ["journal-sommerfeld-number:p", bearing-length-from-pressure]

# belts
belt-centrifugal-tension: [belt-centrifugal-tension, belt-greatest-power, belt-power-against-speed, "flat-belt-power:P",
  "flat-belt-power:T_slack", "flat-belt-width:b", "v-belt-drive:P1", "v-belt-drive:n"]
belt-power-at-slip: [flat-belt-power, flat-belt-width, belt-initial-tension, weighted-jockey-pulley,
  "belt-greatest-power:P", "v-belt-drive:P1", "v-belt-drive:n"]
belt-initial-tension: [belt-initial-tension, belt-tensions-from-power]
belt-slips-on-smaller-pulley: ["belts-concepts:where-slip-starts", "belt-drive-geometry:theta", "belt-drive-geometry:k"]
capstan-tension-ratio: ["belt-drive-geometry:k", "v-belt-drive:k", "band-brake-tensions:k", "band-brake-tensions:T1",
  "band-brake-tensions:wrap-for-ratio", "band-and-block-brake:k", tension-round-a-band, "flat-belt-power:light-belt",
  "flat-belt-power:T_slack", "belt-initial-tension:T1"]

# brakes-clutches
band-brake-lever: [simple-band-brake-force, simple-band-brake-torque, band-brake-holds-hoist,
  "differential-band-brake:F"]
band-brake-torque-from-tensions: ["band-brake-capacity:Tb", "band-brake-capacity:P",
  "band-brake-capacity:torque-in-symbols", "band-brake-capacity:torque-after-change", band-brake-tensions,
  simple-band-brake-torque, simple-band-brake-force, band-and-block-brake]
band-lining-pressure: [band-brake-capacity, "band-brake-tensions:p_max", tension-round-a-band]
block-brake-lever: [block-brake-force, block-brake-lever-size, block-brake-torque, block-brake-stops-flywheel,
  block-brake-self-locking, double-block-brake]
brake-self-locking: [block-brake-self-locking, brake-locking-verdict, "block-brake-torque:help-from-friction",
  "block-brake-torque:torque-in-symbols", "differential-band-brake:a_lock", "differential-band-brake:mu_lock",
  "differential-band-brake:locking-in-symbols", "differential-band-brake:locks-or-not"]
brake-stops-rotor: [brake-stopping-rotor, block-brake-stops-flywheel, hoist-brake-energy]
brake-lowers-hoist: [band-brake-holds-hoist, hoist-brake-energy]
clutch-slip-and-heat: [clutch-engagement, clutch-slip-history, clutch-starts-geared-load]
uniform-wear-pressure: ["brakes-clutches-concepts:constant-under-wear", clutch-face-pressure,
  "clutch-theories-compared:force_ratio", "clutch-theories-compared:peak_ratio",
  "clutch-theories-compared:capacity_ratio", "plate-clutch-from-force:p_max", plate-clutch-from-pressure,
  "caliper-disc-brake:p_max"]
plate-clutch-torque: [plate-clutch-from-force, plate-clutch-from-pressure, plate-clutch-size, multi-plate-clutch-discs,
  worn-clutch-springs, "brakes-clutches-concepts:why-narrow-lining", "clutch-theories-compared:torque_ratio",
  "clutch-theories-compared:capacity_ratio"]
annular-friction-radius: ["thrust-bearing-friction:flat-pivot", "thrust-bearing-friction:P",
  "thrust-bearing-friction:conical-pivot", "thrust-bearing-friction:pivot-in-symbols", "plate-clutch-from-force:T",
  "plate-clutch-from-force:P", "plate-clutch-from-force:force-for-power", "caliper-disc-brake:Tb",
  "clutch-theories-compared:torque_ratio"]
wear-against-uniform-pressure: [clutch-theories-compared, "cone-clutch-uniform-pressure:ratio"]
cone-friction-torque: [cone-clutch, cone-clutch-uniform-pressure, "thrust-bearing-friction:conical-pivot"]

# design-basics
stronger-steel-is-no-stiffer: ["design-basics-concepts:stiffer-shaft", "shafts-concepts:twists-too-much",
  "column-buckled-shapes:stronger-steel", "deflection-concepts:stronger-steel", "torsion-concepts:stronger-steel",
  "materials-facts:heat-treatment", "strength-or-stiffness:what-would-help",
  "modulus-of-resilience:after-heat-treatment"]
preferred-numbers: ["design-basics-concepts:r10-step", sizes-in-geometric-series]
direct-stress-factor-of-safety: [factor-of-safety-of-a-tie, bracket-tie-and-pin,
  "tensile-test-properties:sigma_safe_yield", "tensile-test-properties:sigma_safe_ultimate",
  "design-basics-concepts:brittle-basis"]
size-for-direct-stress: [factor-of-safety-of-a-tie, equal-area-square-bar, hollow-column-diameter,
  "axial-bar-deformation:sigma", strength-or-stiffness]
size-for-strength-and-stiffness: [strength-or-stiffness, shaft-strength-and-stiffness,
  hollow-shaft-strength-and-stiffness]

# failure-theories
brittle-torsion-fracture: ["failure-theories-concepts:cast-iron-twisted", "materials-facts:torsion-fracture",
  "torsion-concepts:chalk-fracture", "brittle-fracture-theories:T"]
coulomb-mohr: [brittle-fracture-theories, "failure-envelope-shapes:coulomb-mohr"]
yield-in-pure-shear: [pure-torsion-fos, von-mises-shear-yield, "failure-theories-concepts:greatest-gap",
  "failure-theories-concepts:rankine-on-steel", "missing-stress-at-yield:shear-in-symbols"]
tresca-against-von-mises: ["failure-envelope-shapes:tresca", "failure-envelope-shapes:von-mises",
  "failure-theories-concepts:greatest-gap", which-state-yields-first, "plane-stress-fos:which-predict-yield",
  "plane-stress-fos:which-theories-predict-yield", "triaxial-failure-theories:which-predict-yield"]
von-mises-in-plane-stress: [von-mises-biaxial, "plane-stress-fos:fos_von_mises", "plane-stress-fos:sigma_vm",
  "plane-stress-fos:which-predict-yield", "plane-stress-fos:which-theories-predict-yield",
  "proportional-stresses-at-yield:biaxial", "proportional-stresses-at-yield:s_von_mises",
  "missing-stress-at-yield:tau_von_mises", "missing-stress-at-yield:sigma_c",
  "missing-stress-at-yield:shear-in-symbols", "which-state-yields-first:first-by-von-mises",
  "which-state-yields-first:compare-pairs", "biaxial-fatigue-fos:sigma_a"]
tresca-in-plane-stress: ["plane-stress-fos:fos_tresca", "plane-stress-fos:strength-needed",
  "plane-stress-fos:which-predict-yield", "plane-stress-fos:which-theories-predict-yield",
  "proportional-stresses-at-yield:s_tresca", "missing-stress-at-yield:tau_tresca",
  "which-state-yields-first:first-by-tresca", "which-state-yields-first:compare-pairs",
  "triaxial-failure-theories:fos_tresca"]
von-mises-of-three-stresses: ["triaxial-failure-theories:fos_von_mises", "triaxial-failure-theories:u_distortion",
  "principal-stresses-3d:sigma_vm", von-mises-biaxial, block-in-die-yield,
  "failure-theories-concepts:hydrostatic-added"]
hydrostatic-stress-has-no-shear: ["failure-theories-concepts:hydrostatic-added",
  "principal-stresses-concepts:all-round-pressure"]
rankine-unsafe-for-steel: ["failure-theories-concepts:rankine-on-steel", "plane-stress-fos:fos_rankine",
  "shaft-combined-load-fos:fos_rankine", "shaft-torque-capacity:T_rankine", "triaxial-failure-theories:fos_rankine",
  "shaft-diameter-failure-theories:d_rankine", "bolt-tension-shear-diameter:d_rankine", "thin-cylinder-fos:fos_rankine"]
st-venant-theory: ["bolt-tension-shear-diameter:d_strain", "shaft-diameter-failure-theories:d_strain",
  "triaxial-failure-theories:fos_strain", "thin-cylinder-fos:fos_strain"]
haigh-theory: ["bolt-tension-shear-diameter:d_energy", "shaft-diameter-failure-theories:d_energy",
  "triaxial-failure-theories:fos_energy", "triaxial-failure-theories:u_total", "thin-cylinder-fos:fos_energy"]
shaft-yield-under-bending-and-torsion: [cranked-bar-yield, shaft-combined-load-fos, shaft-torque-capacity,
  shaft-von-mises-resize, shaft-diameter-failure-theories, hollow-shaft-bending-torsion-diameter,
  "transmission-shaft-design:whole-design", "transmission-shaft-design:d_tresca", shaft-shock-fatigue-factors]
bolt-in-tension-and-shear: [bolt-tension-shear-diameter, "tilting-bracket-bolts:tau_max", "tilting-bracket-bolts:d_c"]
cranked-bar: [cranked-bar-yield, cranked-cantilever-deflection, hand-crank-design, overhung-crank-design]
thin-cylinder-yield: [pressurised-tube-yield, thin-cylinder-fos, thin-cylinder-thickness]

# fatigue
soderberg-line: ["axial-soderberg-fos:fos", axial-soderberg-size, soderberg-fos, cam-driven-strip,
  notched-bar-fatigue-design, sphere-soderberg-thickness, "torsion-soderberg-diameter:d", "torsion-soderberg-fos:fos",
  "beam-fluctuating-load-capacity:P_soderberg", "greatest-stress-for-infinite-life:sigma_soderberg",
  "required-ultimate-strength:Sut_soderberg"]
goodman-line: [goodman-fos, lever-link-fatigue, shouldered-shaft-fatigue, "sphere-goodman-fos:fos",
  "sphere-goodman-fos:larger-bottle", "beam-fluctuating-load-capacity:P_goodman",
  "greatest-stress-for-infinite-life:sigma_goodman", "greatest-stress-for-infinite-life:peak-in-symbols",
  "required-ultimate-strength:Sut_goodman", "rectangular-cantilever-fatigue-fos:fos",
  "cantilever-modified-goodman-diameter:d", "cantilever-modified-goodman-diameter:Sa", bending-torsion-fatigue-fos,
  "biaxial-fatigue-fos:fos"]
goodman-line-applied: ["goodman-fos:fos", "greatest-stress-for-infinite-life:peak-in-symbols",
  "bolt-fluctuating-load:fos", "spring-fluctuating-load:fos_goodman", "spring-fluctuating-load:fos_pulsating",
  holed-link-finite-life, "life-from-sn-chart:sigma_max"]
mean-stress-criteria-compared: ["fatigue-concepts:most-cautious", mean-stress-line-shapes,
  "goodman-fos:which-predict-failure", "goodman-fos:which-limit-governs", "goodman-fos:fos_modified", gerber-fos,
  asme-elliptic-fos, "required-ultimate-strength:Sut_gerber"]
fatigue-by-distortion-energy: [bending-torsion-fatigue-fos, biaxial-fatigue-fos]
sphere-under-cycling-pressure: [sphere-goodman-fos, sphere-soderberg-thickness]
fluctuating-torque: [torsion-soderberg-diameter, torsion-soderberg-fos]
stress-cycle-parameters: [stress-cycle-from-mean, stress-cycle-parameters, "axial-soderberg-fos:sigma_a",
  "torsion-soderberg-fos:tau_a", "rectangular-cantilever-fatigue-fos:sigma_a", "sphere-goodman-fos:sigma_m",
  "sphere-goodman-fos:sigma_a", "rotating-shaft-stress-cycle:R", "spring-fluctuating-load:tau_a"]
rotation-reverses-bending: ["fatigue-concepts:axle-cycle", "shafts-concepts:stress-cycle-in-rotation",
  rotating-shaft-stress-cycle, "bending-torsion-fatigue-fos:rotating-shaft", "pulley-shaft-reversed-bending:d",
  "pulley-shaft-reversed-bending:longer-span", shouldered-shaft-fatigue]
corrected-endurance-limit: [corrected-endurance-limit, "cantilever-modified-goodman-diameter:Se",
  "torsion-soderberg-diameter:Sse", reversed-plate-thickness, reversed-axial-rod-diameter,
  "fatigue-stress-concentration-factor:sigma_a", "fatigue-stress-concentration-factor:amplitude-in-symbols"]
size-for-reversed-load: [reversed-axial-rod-diameter, reversed-plate-thickness, "pulley-shaft-reversed-bending:d",
  "pulley-shaft-reversed-bending:longer-span", "notch-sensitivity-from-chart:fos"]

# finite-life
miners-rule: [miner-life-from-fractions, miner-remaining-cycles, finite-life-block-loading,
  "finite-life-concepts:order-of-blocks", "power-law-life:occasional-overload"]
sn-line-on-log-axes: [basquin-law, sn-life, sn-fatigue-strength, power-law-life, holed-link-finite-life,
  "finite-life-concepts:geometric-middle", "finite-life-block-loading:design"]
sn-curve-shape: [sn-curve-shapes, life-from-sn-chart, sn-life, sn-fatigue-strength, holed-link-finite-life]

# gears
spur-tooth-forces: [spur-gear-tooth-forces, spur-gear-power-from-tooth-force, "two-stage-reducer-forces:F_n",
  "idler-gear-shaft-load:R", "idler-gear-shaft-load:load-in-symbols", "gear-shaft-between-bearings:RA",
  "gear-shaft-between-bearings:power-from-bearing-load", "helical-gear-tooth-forces:F_r",
  "helical-gear-tooth-forces:radial-in-symbols"]
helical-gear-thrust: ["helical-gear-tooth-forces:F_a", "helical-gear-tooth-forces:F_r",
  "helical-gear-tooth-forces:radial-in-symbols", "helical-gear-tooth-forces:power-for-thrust", countershaft-net-thrust,
  helical-gear-shaft-loads, helical-shaft-bearing-loads, "gears-concepts:helical-shaft-actions",
  "gears-concepts:no-net-thrust"]
thrust-of-inclined-teeth: ["bevel-gear-tooth-forces:F_a", "bevel-gear-tooth-forces:F_ag",
  "bevel-gear-tooth-forces:power-from-thrust", "helical-gear-tooth-forces:F_a",
  "helical-gear-tooth-forces:power-for-thrust"]
lewis-equation: [lewis-tooth-bending-stress, lewis-gear-power-rating, lewis-factor-from-table,
  gear-module-from-beam-strength, gear-strength-ratios, weaker-of-pinion-and-gear, "gears-concepts:lewis-model",
  "buckingham-dynamic-load:fos"]
gear-wear-and-hardness: [buckingham-gear-wear-strength, "gears-concepts:against-pitting"]
gear-centre-distance: [gear-teeth-from-centre-distance, "spur-gear-pair-geometry:a", "worm-gear-drive:a",
  "helical-gear-tooth-forces:d"]
involute-base-circle: ["gears-concepts:centres-moved-apart", "spur-gear-pair-geometry:d_b",
  "spur-gear-pair-geometry:module-from-base-circle"]
tooth-sliding: [sliding-along-contact-path, "spur-gear-contact-ratio:v_s"]
gear-train-torque: ["two-stage-reducer-forces:N4", "two-stage-reducer-forces:T4", "idler-gear-shaft-load:T_C",
  "geared-shafts-twist:tau_2"]
worm-efficiency-and-forces: [worm-drive-reversibility, "worm-gear-drive:eta", "worm-gear-drive:T2",
  "gears-concepts:forces-of-a-worm"]

# joints
thread-self-locking: [screw-self-locking, "joints-concepts:self-locking-efficiency", "power-screw-torque:eta",
  "power-screw-torque:T_l", worm-drive-reversibility]
thread-efficiency: [power-screw-torque, "worm-gear-drive:eta", "worm-gear-drive:T2"]
preloaded-joint-load-sharing: [preloaded-bolt-load, bolt-force-against-load, bolt-fluctuating-load,
  joint-constant-from-chart, "bolted-joint-stiffness:C", "joints-concepts:softer-bolt", "cylinder-cover-bolts:sigma_b",
  "cylinder-cover-bolts:p0", "cylinder-cover-bolts:preload-against-leakage"]
slender-bolt-shank: ["joints-concepts:softer-bolt", "energy-methods-facts:shock-bolt"]
nut-tightened-on-sleeve: [bolted-joint-stiffness, nut-tightened-on-heated-sleeve]
eccentric-fastener-group: [fastener-circle-eccentric-load, fastener-grid-eccentric-load, fastener-group-slanting-load,
  three-bolt-eccentric-load, "joints-concepts:secondary-shear"]
fastener-force-grows-with-radius: ["joints-concepts:secondary-shear", coupling-with-two-bolt-circles,
  "fastener-grid-eccentric-load:secondary"]
eccentric-weld-group: [weld-group-eccentric-load, weld-group-slanting-load]
fillet-weld-direct-load: [parallel-fillet-welds, transverse-fillet-weld, welded-angle-lengths]
weld-under-a-moment: [fillet-welds-in-bending, "butt-weld-strength:sigma_max"]
weld-in-torsion: [circular-fillet-weld-torsion, weld-group-eccentric-load]
riveted-joint-strength: [rivet-pitch-and-tearing, riveted-joint-efficiency, riveted-tie-strength, rivets-for-a-tie]
weakest-mode-of-a-joint: ["cotter-joint:weakest-mode", "cotter-joint:P_max", "riveted-joint-efficiency:weakest-mode",
  "riveted-joint-efficiency:P", "sunk-key-torque-capacity:what-governs", "riveted-tie-strength:P",
  "knuckle-joint-pin:P_max"]
pin-in-shear: ["knuckle-joint-pin:tau", "knuckle-joint-pin:d_min", "knuckle-joint-pin:P_max", bell-crank-pivot-pin,
  "cotter-joint:tau", bracket-tie-and-pin, shaft-shear-pin, "rivets-for-a-tie:d_min"]

# shafts
bonded-core-and-sleeve: [composite-shaft, shear-across-a-sleeved-shaft, "torsion-concepts:bonded-sleeve"]
strain-continuous-across-a-bond: ["composite-shaft:across-the-bond", "torsion-concepts:bonded-sleeve",
  shear-across-a-sleeved-shaft, "bending-facts:bonded-layers", "elasticity-facts:series-and-parallel"]
coupling-bolts-in-shear: [flange-coupling-bolts, coupling-with-two-bolt-circles, shaft-shear-pin]
sunk-key: [sunk-key-stresses, sunk-key-torque-capacity, "shafts-concepts:square-key-stresses"]
shaft-bent-in-two-planes: [shaft-bending-in-two-planes, shaft-bent-in-two-planes, shaft-with-two-belt-pulls,
  gear-shaft-between-bearings, helical-gear-shaft-loads]
helical-gear-shaft: [helical-gear-shaft-loads, helical-shaft-bearing-loads, "gears-concepts:helical-shaft-actions",
  kinds-of-load-on-a-shaft]
loads-that-a-shaft-carries: [kinds-of-load-on-a-shaft, "shafts-concepts:stress-cycle-in-rotation",
  "fatigue-concepts:axle-cycle"]
pulley-shaft-loads: [overhung-pulley-shaft, overhung-pulley-bearing-rating, transmission-shaft-design,
  pulley-shaft-reversed-bending, shaft-with-two-belt-pulls]
shaft-diameter-by-equivalent-torque: ["gear-shaft-between-bearings:d", "overhung-pulley-shaft:d_min",
  "overhung-pulley-shaft:tau_max", "shaft-bending-in-two-planes:d", "shaft-with-two-belt-pulls:d",
  shaft-shock-fatigue-factors, "shaft-diameter-failure-theories:d_tresca",
  "shaft-diameter-failure-theories:diameter-in-symbols", "transmission-shaft-design:d_tresca",
  hollow-shaft-bending-torsion-diameter, hand-crank-design, "overhung-crank-design:loads-and-diameter",
  "shaft-bending-torsion-stresses:Te", "shaft-bending-torsion-stresses:tau_max",
  "shaft-bending-torsion-stresses:torque-for-limit"]
torque-along-a-shaft: [line-shaft-take-offs, line-shaft-torque-diagram, shaft-with-two-torques]

# springs
helical-spring-stiffness: [helical-spring-deflection, "helical-spring-scaling:r_k",
  "helical-spring-scaling:new-coil-diameter", "helical-spring-scaling:new-wire", "helical-spring-design:n",
  "helical-spring-design:wire-and-coils", spring-from-test-chart, "lever-held-by-helical-spring:delta",
  cut-spring-stiffness]
helical-spring-stress: [helical-spring-stress, "helical-spring-design:d_min", "helical-spring-design:wire-and-coils",
  "helical-spring-scaling:r_tau", "lever-held-by-helical-spring:tau", spring-fluctuating-load,
  spring-wire-stress-profile]
spring-stress-peaks-inside: ["springs-concepts:critical-point", spring-wire-stress-profile,
  "helical-spring-stress:tau_s", "helical-spring-stress:tau_w", "helical-spring-stress:P_safe"]
springs-in-series-and-parallel: [springs-series-parallel, concentric-springs, "cut-spring-stiffness:k_p",
  "springs-concepts:series-energy", block-between-preloaded-springs]
spring-engages-or-lets-go: [springs-that-engage-in-turn, block-between-preloaded-springs, "concentric-springs:P_i"]
kinked-load-graph: ["block-between-preloaded-springs:load-curve", "springs-that-engage-in-turn:load-curve",
  "bolt-force-against-load:bolt-force-graph", "bolt-force-against-load:clamping-force-graph"]
leaf-spring: [leaf-spring, leaf-spring-full-length-leaves]
leaf-spring-nipping: ["springs-concepts:nipping", leaf-spring-full-length-leaves]
spring-absorbs-a-blow: [spring-buffer, spring-falling-mass, "springs-that-engage-in-turn:v"]
hinged-bar-on-elastic-supports: [hinged-bar-on-springs, hinged-rigid-bar-on-rods, hinged-bar-with-heated-rod,
  rigid-bar-cord-over-pulleys]
rigid-bar-on-elastic-supports: [rigid-bar-on-two-springs, rigid-bar-on-two-rods, rigid-bar-on-three-rods]

# stress-concentration
notch-sensitivity: [fatigue-stress-concentration-factor, notch-sensitivity, notch-sensitivity-from-chart,
  "stress-concentration-concepts:stronger-steel", notched-bar-fatigue-design, reversed-plate-thickness]
peak-stress-on-net-section: [plate-hole-max-stress, hole-factor-from-chart, stepped-plate-with-hole]
small-hole-in-a-wide-plate: [elliptical-hole-kt, stress-beside-a-hole, small-hole-in-tube, hole-factor-from-chart]
tip-radius-and-peak-stress: [elliptical-hole-kt, "stress-concentration-concepts:drilled-crack-tip"]

# beams
beam-determinacy: [beam-determinacy, "beams-concepts:three-rollers"]
beam-with-internal-hinge: [beam-internal-hinge, hinged-beam-diagram-shapes, hinged-beam-deflection,
  "beams-concepts:at-a-hinge"]
moment-is-area-of-shear: ["beams-concepts:area-of-shear", load-from-shear-diagram, moment-from-shear-chart,
  loading-from-shear-shape]
load-from-slope-of-moment: [load-from-moment-diagram, load-from-moment-function, loading-from-moment-shape,
  "beams-concepts:cubic-moment"]
loading-from-a-diagram: [loading-from-moment-shape, loading-from-shear-shape, "load-from-shear-diagram:w",
  "load-from-shear-diagram:P", load-from-moment-diagram]
cantilever-triangular-load: [cantilever-triangular-load, cantilever-diagram-shapes, wall-water-both-sides,
  "beams-concepts:cubic-moment"]
cantilever-shear-and-moment: [cantilever-mixed-loads, cantilever-triangular-load, loading-from-moment-shape]
simple-beam-varying-load: [simple-beam-triangular-load, simple-beam-power-load, simple-beam-sine-load,
  load-from-moment-function]
simple-beam-with-a-couple: ["simple-beam-load-and-couple:couple-reaction", "simple-beam-load-and-couple:couple-moment",
  "simple-beam-load-and-couple:bracket", simple-beam-moment-diagram, beam-with-bracket, simple-beam-distributed-couple]
simple-beam-peak-moment: [simple-beam-mixed-loads, simple-beam-partial-load, "simple-beam-uniform-load:M_max",
  "simple-beam-triangular-load:x0", "simple-beam-triangular-load:M_max"]
simple-beam-point-loads: ["simple-beam-load-and-couple:point-load", axle-central-load-diameter,
  shaft-two-loads-diameter, "pulley-shaft-reversed-bending:M", "transmission-shaft-design:M"]
equal-overhangs: [double-overhang-beam, overhang-governing-section]
four-point-bending: ["beams-concepts:four-point-bending", "double-overhang-beam:end-loads"]
one-overhang: [overhang-point-loads, overhang-uniform-load, overhang-diagram-shapes]
point-of-contraflexure: [overhang-governing-section, "overhang-point-loads:x_c", "overhang-uniform-load:x_c",
  "deflection-concepts:fixed-beam-contraflexure"]
beam-end-on-a-spring: ["beams-concepts:spring-for-roller", beam-on-spring-support]
shear-centre-and-flange-flow: [channel-shear-centre, "transverse-shear-concepts:angle-shear-centre",
  "transverse-shear-concepts:flange-flow"]

# bending
bending-stress-scaling: [beam-scaling-ratios, bending-ratios, "simple-beam-uniform-load:safe-load-after-change",
  "hollow-shaft-bending-stress:scaled-up", "beam-shapes-compared:against-solid-round",
  "beam-shapes-compared:strength_ratio", "beam-shapes-compared:weight_ratio"]
size-for-bending-stress: ["axle-central-load-diameter:d", "shaft-two-loads-diameter:d", cantilever-rectangle-size,
  cantilever-i-section-size, "pulley-arm-ellipse:minor", "pulley-arm-ellipse:major", "simple-beam-uniform-load:h_min"]
bent-to-a-radius: [bent-strip, wire-on-a-drum, "bending-facts:stiffer-material", "bending-facts:pure-bending-shape",
  "bending-load-from-strain:R"]
square-on-its-corner: ["bending-facts:square-on-its-corner", section-properties-square]
beam-of-two-layers: [flitched-beam, "bending-facts:bonded-layers", stacked-planks]
cantilever-of-varying-section: [cantilever-of-uniform-strength, tapered-cantilever-stress]
plastic-moment-and-shape-factor: ["bending-facts:shape-factor", "bending-facts:shape-factor-depends-on",
  plastic-bending-rectangle, "plastic-moment-of-a-tee:M_p", "plastic-collapse-uniform-load:w",
  "plastic-collapse-uniform-load:modulus-for-load", "plastic-collapse-point-load:P",
  "plastic-collapse-point-load:yield-stress-from-test"]
plastic-neutral-axis: ["bending-facts:plastic-neutral-axis", plastic-moment-of-a-tee,
  "plastic-stress-profiles:fully-plastic"]
stress-across-a-yielded-beam: [plastic-stress-profiles, plastic-bending-rectangle, "bending-facts:strain-beyond-yield"]
plastic-collapse: [plastic-collapse-point-load, plastic-collapse-uniform-load]
properties-of-solid-sections: [section-properties-circle, section-properties-ellipse, section-properties-rectangle,
  section-properties-square, section-properties-triangle, section-properties-trapezoid]
properties-of-built-up-sections: [section-properties-channel, section-properties-t, section-properties-cross,
  section-properties-h, section-properties-i, section-properties-parallel-plates, section-properties-hollow-rectangle]
properties-of-hollow-sections: [section-properties-hollow-ellipse, section-properties-hollow-rectangle,
  hollow-shaft-bending-stress]
elliptical-section: [section-properties-ellipse, section-properties-hollow-ellipse, "pulley-arm-ellipse:minor",
  "pulley-arm-ellipse:major"]
i-section-modulus: [section-properties-i, "cantilever-i-section-size:t"]
t-section-centroid: [section-properties-t, eccentric-t-bracket, transverse-shear-t-section]
round-section-modulus: ["section-properties-circle:Z", "hollow-shaft-bending-stress:bored-out",
  "hollow-shaft-bending-stress:Z", "axle-central-load-diameter:d"]

# columns
euler-end-conditions: [column-end-conditions, "column-buckled-shapes:first-mode",
  "column-buckled-shapes:effective-length", "column-buckled-shapes:greatest-moment", "column-buckled-shapes:sway-frame",
  "column-buckled-shapes:spring-at-the-top", column-braced-in-one-plane]
effective-length-given-away: ["column-buckled-shapes:effective-length", column-end-conditions,
  "column-slenderness-limit:lam", "column-slenderness-limit:L_min", "column-slenderness-limit:P_f",
  rectangular-column-buckling, tubular-column-buckling, euler-buckling-fos, column-least-size]
euler-load-of-a-strut: [euler-buckling-fos, rectangular-column-buckling, tubular-column-buckling, column-least-size,
  "column-braced-in-one-plane:P", column-size-ratio]
euler-load-and-section: [column-shape-ratio, column-size-ratio, "column-buckled-shapes:best-section"]
euler-load-ignores-strength: ["column-buckled-shapes:stronger-steel", "column-size-ratio:d_same",
  "column-curves:ideal-curve", "rectangular-column-buckling:load-in-symbols"]
buckling-about-weak-axis: [column-braced-in-one-plane, rectangular-column-buckling,
  "column-buckled-shapes:angle-section", "column-shape-ratio:P_rectangle"]
slenderness-ratio: ["column-slenderness-limit:lam", "rectangular-column-buckling:lam", "tubular-column-buckling:lam",
  "column-curves:from-chart", "column-curves:from-table"]
limit-of-euler-formula: ["column-slenderness-limit:lam_c", "column-slenderness-limit:L_min",
  "column-slenderness-limit:P_f", column-curves, johnson-column-load, rankine-column-load]
buckling-of-a-frame-member: [beam-on-a-slender-prop, cable-stayed-strut-buckling, square-truss-buckling,
  two-bar-frame-buckling]
thermal-buckling: [column-buckling-by-heating, heated-strut-with-a-gap]
rigid-bar-buckling: [rigid-bar-spring-buckling, rigid-links-on-a-spring, post-leaning-on-a-cantilever]
imperfect-column: [eccentric-column-secant-formula, "column-buckled-shapes:initial-bow"]

# curved-beams
curved-beam-stress: [crane-hook-design, curved-beam-circle, curved-beam-i-section, curved-beam-rectangle,
  curved-beam-t-section-load, curved-beam-trapezoid, curved-beam-triangle, curved-beam-stress-pattern]

# deflection
cantilever-tip-load-deflection: [cantilever-end-load-deflection, cantilever-intermediate-load-deflection,
  cantilever-superposition, "deflection-ratios:r_round", "beam-strain-energy:end-load",
  "spring-propped-cantilever:deflection-in-symbols"]
cantilever-force-and-couple: [cantilever-couple-deflection, "cantilever-superposition:point-and-couple",
  "cantilever-superposition:M_level", cantilever-tip-movement, cantilever-with-return-arm, loads-from-elastic-curve,
  "beam-strain-energy:end-couple"]
cantilever-uniform-load-deflection: [cantilever-distributed-load-deflection,
  "cantilever-superposition:point-and-uniform", "cantilever-superposition:theta",
  "cantilever-intermediate-load-deflection:y_tip"]
deflection-scaling: [deflection-ratios, "cantilever-end-load-deflection:stiffness-after-change",
  "cantilever-distributed-load-deflection:own-weight-scaled", "simple-beam-deflection:longer-same-total",
  "simple-beam-deflection:slope-after-change", "fixed-ended-beam:longer-and-stiffer",
  "beam-shapes-compared:deflection_ratio", "leaf-spring:thicker-leaves", "strain-energy-ratios:r_beam"]
simple-beam-deflection: [simple-beam-deflection, simple-beam-deflection-limit, rigidity-from-test-chart,
  beam-on-spring-support, simple-beam-offset-load-deflection, "deflection-ratios:r_joist"]
simple-beam-off-centre-load: [simple-beam-offset-load-deflection, "beam-strain-energy:simple-point-load"]
simple-beam-end-couples: ["simple-beam-couple-deflection:theta_B", "simple-beam-couple-deflection:delta_one",
  "simple-beam-couple-deflection:delta_both", end-couples-deflected-shape]
propped-cantilever: [propped-cantilever-reactions, propped-cantilever-shapes, "deflection-concepts:prop-sinks",
  "energy-methods-facts:redundant", "spring-propped-cantilever:R"]
cantilever-on-an-elastic-prop: [spring-propped-cantilever, cantilever-hung-from-rod, cantilever-on-simple-beam,
  two-cantilevers-joined-at-tips, torsion-bar-with-propped-arm]
beam-on-three-supports: [simple-beam-central-prop, beam-closing-a-gap, two-span-beam-one-span-loaded]
sinking-support: [beam-support-settlement, "deflection-concepts:prop-sinks", "simple-beam-central-prop:R_sunk",
  beam-closing-a-gap]
built-in-beam: [fixed-ended-beam, "deflection-concepts:fixed-beam-contraflexure",
  "plastic-collapse-uniform-load:moment-diagram"]
overhang-deflection: [overhang-deflection, overhang-deflected-shape]
choosing-a-deflected-shape: [overhang-deflected-shape, end-couples-deflected-shape, "propped-cantilever-shapes:shape"]
moment-area-method: [moment-area-cantilever, stepped-cantilever-deflection]
derivatives-of-elastic-curve: ["deflection-concepts:third-derivative", "deflection-concepts:guided-end",
  loads-from-elastic-curve]
reciprocal-theorem: ["deflection-concepts:reciprocal-points", reciprocal-deflections,
  "cantilever-intermediate-load-deflection:delta_tip", "cantilever-intermediate-load-deflection:y_inner"]

# eccentric-loads
kern-of-a-section: ["eccentric-stress-patterns:across-the-section", "eccentric-stress-patterns:corners-in-tension",
  "eccentric-stress-patterns:kern-of-a-round-section", "eccentric-stress-patterns:shape-of-the-kern",
  "eccentric-hollow-column:e_max", "eccentric-rectangular-strut:e_max", biaxial-eccentric-pier, wall-in-the-wind,
  beam-with-a-tendon]
eccentric-thrust-stress: [eccentric-rectangular-strut, eccentric-hollow-column, biaxial-eccentric-pier,
  "eccentric-stress-patterns:across-the-section", "eccentric-stress-patterns:corners-in-tension",
  "eccentric-stress-patterns:larger-thrust"]
offset-pull-stress: [bar-cut-away-on-one-side, offset-link-depth, c-clamp-rectangular, eccentric-channel-link,
  eccentric-t-bracket, "eccentric-rectangular-strut:sigma_near", "eccentric-rectangular-strut:sigma_far"]
cantilever-pull-and-bending: [cantilever-axial-plus-bending, inclined-load-bracket]
line-of-zero-stress: ["cantilever-axial-plus-bending:y0", "eccentric-stress-patterns:larger-thrust"]
pull-and-bending-from-two-gauges: [eccentricity-from-two-gauges, eccentric-pull-from-two-gauges, what-a-bridge-measures]

# elasticity
elastic-constant-relations: [elastic-constants-from-e-nu, elastic-constants-from-g-k, "poisson-ratio-from-tests:nu_G",
  "poisson-ratio-from-tests:nu_K", "poisson-ratio-from-tests:G_bar", "elasticity-facts:incompressible"]
lateral-contraction: ["axial-bar-deformation:delta_d", "axial-bar-deformation:contraction-in-symbols",
  "bar-load-from-strain:P_lateral", "poisson-ratio-from-tests:nu", "poisson-ratio-from-tests:G_bar",
  "elasticity-facts:pulled-rod"]
hookes-law-in-a-tie: ["axial-bar-deformation:strain", "axial-bar-deformation:delta_L",
  "axial-bar-deformation:extension-after-change", "axial-bar-deformation:diameter-for-extension",
  "bar-load-from-strain:P", "tensile-test-properties:E", "reading-a-tensile-curve:modulus", "strength-or-stiffness:d"]
three-dimensional-hookes-law: [volumetric-strain, which-way-a-block-changes, "plane-stress-plate-strains:eps_x",
  "plane-stress-plate-strains:eps_z", "plane-stress-plate-strains:delta_t",
  "plane-stress-plate-strains:thicker-or-thinner", "plane-strain-stresses:eps_x",
  "plane-strain-stresses:strain-in-symbols"]
change-of-volume: ["volumetric-strain:eps_v", "volumetric-strain:delta_V", which-way-a-block-changes,
  "elasticity-facts:incompressible", "elasticity-facts:pure-shear", "elasticity-facts:pulled-rod",
  "elastic-constants-from-e-nu:K", "elastic-constants-from-e-nu:bulk-in-symbols"]
laterally-confined-block: [laterally-confined-block, block-in-die-yield, plane-strain-stresses]
loaded-bar-between-walls: [bar-fixed-at-both-ends, bar-with-gap-under-load, stepped-bar-any-supports,
  "bar-under-spread-axial-load:between-walls"]
stepped-bar-axial-force: [stepped-bar-axial-loads, stepped-bar-any-supports, bar-energy-under-two-loads]
rod-and-tube-share-a-load: [compound-bar-under-load, rod-and-tube-of-unequal-length, rod-in-tube-past-yield,
  which-of-two-bars-yields, "elasticity-facts:series-and-parallel"]
bar-under-its-own-weight: [hanging-wire-elongation, hanging-rod-strain-energy, "elasticity-facts:cone"]
axial-force-varies-along-a-bar: [bar-under-spread-axial-load, hanging-wire-elongation, spinning-rod]
centrifugal-stress: [thin-rotating-ring, spinning-rod, belt-centrifugal-tension]

# energy-methods
axial-strain-energy: [tie-bar-strain-energy, stepped-bar-strain-energy, bar-energy-under-two-loads,
  "strain-energy-ratios:r_bar", two-rods-compared-by-energy, hanging-rod-strain-energy, "suddenly-applied-load:U",
  "suddenly-applied-load:energy-in-symbols"]
energies-do-not-superpose: ["energy-methods-facts:together", "strain-energy-ratios:U", bar-energy-under-two-loads,
  "reciprocal-deflections:U", "hanging-rod-strain-energy:U", "tie-bar-strain-energy:energy-after-change"]
uniform-bar-absorbs-more: ["energy-methods-facts:shock-bolt", "stepped-bar-strain-energy:same_load",
  "stepped-bar-strain-energy:same_stress", two-rods-compared-by-energy]
bending-strain-energy: [beam-strain-energy, "strain-energy-ratios:r_beam", "l-frame-deflection:U",
  "quarter-ring-deflection:U", "cranked-cantilever-deflection:U", "shaft-strain-energy:U_with_moment"]
torsional-strain-energy: [shaft-strain-energy, "cranked-cantilever-deflection:U", "cranked-cantilever-deflection:delta"]
castigliano-on-a-bent-bar: [l-frame-deflection, l-frame-under-two-loads, guided-l-frame, quarter-ring-deflection,
  "cranked-cantilever-deflection:U", "cranked-cantilever-deflection:delta"]
castigliano-stated: ["energy-methods-facts:derivative", "energy-methods-facts:redundant", "l-frame-deflection:theta",
  guided-l-frame]
energy-of-pinned-bars: [two-bar-bracket-deflection, two-bar-hanger-deflection, three-bar-hanger]
falling-or-sudden-load: [impact-on-beam, impact-on-rod, suddenly-applied-load, spring-falling-mass]

# materials
resilience-and-toughness: [modulus-of-resilience, modulus-of-toughness, two-curves-compared, bilinear-curve-energy,
  "reading-an-unloading-curve:resilience"]
elastic-energy-density: [modulus-of-resilience, "tie-bar-strain-energy:u", "tie-bar-strain-energy:sigma_stored",
  "elastic-recovery-on-unloading:u"]
elastic-unloading: [bilinear-hardening-unloading, elastic-recovery-on-unloading, "reading-an-unloading-curve:reloading",
  "reading-an-unloading-curve:elastic-strain", "reading-an-unloading-curve:plastic-strain",
  "reading-a-tensile-curve:proof-stress", "reading-a-tensile-curve:load-for-set"]
reading-a-stress-strain-curve: [reading-a-tensile-curve, reading-an-unloading-curve]
idealised-material-models: [idealised-stress-strain-curves, bilinear-hardening-unloading, bilinear-curve-energy,
  modulus-of-toughness]
true-stress-and-strain: [true-stress-and-strain, engineering-from-true-values, true-stress-at-neck,
  "power-law-necking:e_u", "power-law-necking:Sut", "power-law-necking:strength-in-symbols"]
reduction-in-area: ["tensile-test-properties:area_reduction", "engineering-from-true-values:q",
  "true-stress-at-neck:from-reduction"]
power-law-hardening: [power-law-flow-and-work, power-law-from-two-points, power-law-necking]
onset-of-necking: ["materials-facts:necking", power-law-necking]
indentation-hardness: [brinell-hardness-test, vickers-hardness-test]
charpy-test: [pendulum-impact-energy, "materials-facts:transition"]
residual-stress-after-yield: ["rod-in-tube-past-yield:sigma_res", "plastic-bending-rectangle:sigma_r",
  "plastic-stress-profiles:residual"]

# pressure-vessels
thin-cylinder-hoop-stress: ["thin-cylinder-stress-strain:sigma_hoop", "thin-cylinder-stress-strain:sigma_long",
  "thin-cylinder-stress-strain:tau_inplane", thin-vessel-ratios, air-receiver-design,
  "thin-cylinder-thickness:t_rankine", "thin-cylinder-fos:fos_rankine", tank-under-liquid-head,
  "pressure-vessels-concepts:how-a-pipe-bursts"]
thin-cylinder-strain: ["thin-cylinder-stress-strain:eps_hoop", "thin-cylinder-stress-strain:delta_d",
  "thin-cylinder-stress-strain:growth-in-symbols", "thin-cylinder-stress-strain:growth-after-change",
  "thin-cylinder-stress-strain:pressure-from-growth", thin-cylinder-from-strain, thin-vessel-volume-change,
  "air-receiver-design:delta_d", "air-receiver-design:plate-and-growth", cylinder-with-hemispherical-ends,
  "vessel-with-gas-and-liquid:eps_h", "thin-cylinder-between-walls:delta_d"]
thin-wall-greatest-shear: ["thin-cylinder-stress-strain:tau_inplane", "thin-cylinder-stress-strain:tau_abs",
  "thin-cylinder-stress-strain:absolute-shear-in-symbols", "thin-cylinder-fos:fos_tresca",
  "thin-cylinder-thickness:t_tresca", "pressure-vessels-concepts:sphere-in-plane-shear",
  "vessel-with-gas-and-liquid:tau", mohr-circle-of-a-loaded-part]
thin-sphere-stress: [thin-sphere-thickness, "thin-vessel-ratios:r_p", cylinder-with-hemispherical-ends,
  sphere-goodman-fos, sphere-soderberg-thickness, "pressure-vessels-concepts:sphere-in-plane-shear",
  "thin-vessel-volume-change:delta_Vs", "thin-vessel-volume-change:sphere-after-change"]
vessel-under-liquid-head: [tank-under-liquid-head, vessel-with-gas-and-liquid]
pressure-with-a-second-load: [thin-cylinder-combined-loads, pressurised-tube-yield]
thick-cylinder: [thick-cylinder-stresses, "pressure-vessels-concepts:thick-wall-constant"]
shrink-fit: ["pressure-vessels-concepts:shrink-fit", shrunk-on-thin-ring]
no-axial-strain-under-pressure: [thin-cylinder-between-walls, "plane-strain-stresses:sigma_z",
  "laterally-confined-block:slot-pressure"]

# principal-stresses
stress-on-an-inclined-plane: [glued-scarf-joint, thin-cylinder-inclined-weld, "plane-stress-transformation:sigma_theta",
  "plane-stress-transformation:tau_theta", "plane-stress-transformation:missing-normal-stress", mohr-circle-point]
in-plane-principal-stresses: ["plane-stress-transformation:sigma_1", "plane-stress-transformation:sigma_2",
  "plane-stress-transformation:tau_inplane", "plane-stress-transformation:theta_p", mohr-circle-of-an-element,
  missing-stress-from-principal, two-uniaxial-stresses-superposed, "thin-cylinder-combined-loads:sigma_1",
  "thin-cylinder-combined-loads:R", "thin-cylinder-combined-loads:least-principal-stress"]
mohr-circle: [element-from-mohr-circle, mohr-circle-of-an-element, mohr-circle-of-a-loaded-part, mohr-circle-point,
  "principal-stresses-concepts:normal-stress-at-greatest-shear"]
stress-invariants: ["principal-stresses-concepts:unchanged-by-rotation", "principal-stresses-3d:I2",
  "principal-stresses-3d:I3", missing-stress-from-principal, "mohr-circle-of-an-element:signs-of-principal-stresses"]
absolute-maximum-shear: ["plane-stress-transformation:tau_abs",
  "plane-stress-transformation:which-stresses-govern-shear", "principal-stresses-3d:tau_max",
  "thin-cylinder-stress-strain:tau_abs", "thin-cylinder-stress-strain:absolute-shear-in-symbols",
  "triaxial-failure-theories:plane-of-first-slip", "triaxial-failure-theories:fos_tresca"]
principal-stresses-in-a-shaft: [shaft-bending-torsion-stresses, shaft-axial-bending-torsion-points,
  hollow-shaft-thrust-bending-torsion, overhung-crank-design, hand-crank-design,
  "cranked-cantilever-deflection:tau_max", "overhung-pulley-shaft:tau_max", "shaft-combined-load-fos:fos_tresca",
  "shaft-combined-load-fos:fos_rankine"]

# strain-measurement
rosettes-and-strain-transformation: [delta-rosette, rectangular-rosette, strain-transformation,
  "strain-measurement-concepts:fewest-gauges"]
gauge-factor: [gauge-resistance-change, gauge-strain-from-resistance, strain-gauge-bridge-output]
wheatstone-bridge: [strain-gauge-bridge-output, what-a-bridge-measures, "strain-measurement-concepts:dummy-gauge"]
gauge-in-pure-shear: [shaft-torque-from-gauge, gauge-on-side-of-beam,
  "strain-measurement-concepts:axial-gauge-in-torsion"]
gauge-at-an-angle: [inclined-gauge-on-tie, "strain-transformation:eps_theta", gauge-on-side-of-beam]
plane-stress-hookes-law: [plane-stress-plate-strains, stresses-from-measured-strains, "delta-rosette:sigma_1",
  "rectangular-rosette:sigma_1", thin-cylinder-from-strain]
load-from-an-axial-gauge: [bar-load-from-strain, "gauge-strain-from-resistance:sigma", "gauge-strain-from-resistance:P",
  "gauge-resistance-change:stress-from-resistance", "eccentric-pull-from-two-gauges:P", "bending-load-from-strain:W",
  "bending-load-from-strain:M", "bending-load-from-strain:reading-for-load"]
volumetric-strain-as-a-sum: ["displacement-field-strains:eps_v", "volumetric-strain:eps_v", "volumetric-strain:delta_V"]

# thermal-stress
heated-bar-between-walls: [restrained-bar-thermal-stress, "thermal-stress-facts:strain-and-stress", heated-bar-with-gap,
  heated-bar-against-spring, bar-with-varying-temperature, restrained-block-thermal-stress]
heated-bar-closes-a-gap: [heated-bar-with-gap, heated-strut-with-a-gap, "free-thermal-expansion:T_close",
  "heated-bars-in-series:sigma_2"]
heated-bars-in-series: [heated-bars-in-series, which-way-the-joint-moves]
two-metals-heated-together: [heated-rod-in-tube, senses-in-a-heated-rod-and-tube, nut-tightened-on-heated-sleeve,
  "thermal-stress-facts:bimetal"]
free-thermal-expansion: [free-thermal-expansion, "thermal-stress-facts:hole", "thermal-stress-facts:determinate",
  "shrunk-on-thin-ring:T"]
restraint-in-several-directions: [restrained-block-thermal-stress, laterally-confined-block]
restrained-heating-applied: [restrained-bar-thermal-stress, column-buckling-by-heating,
  "thin-cylinder-between-walls:heated", "thin-cylinder-between-walls:delta_T0"]

# torsion
torsional-stress-and-size: [shaft-diameter-from-power, shaft-diameter-from-torque, shaft-stress-from-diameter,
  shaft-size-then-twist, "torsion-ratios:r_tau", "torsion-ratios:r_P", "torsion-ratios:r_d", "torsion-test-modulus:tau",
  "handwheel-load-and-twist:W", "handwheel-load-and-twist:force-and-twist", "line-shaft-take-offs:tau_max",
  "line-shaft-take-offs:d_min", pure-torsion-fos]
twist-of-a-uniform-shaft: ["torsion-test-modulus:G", "torsion-test-modulus:gamma", shear-modulus-from-twist-chart,
  shaft-power-from-twist, "handwheel-load-and-twist:theta", "handwheel-load-and-twist:force-and-twist",
  "torsion-ratios:r_theta", "shaft-size-then-twist:theta", "shaft-size-then-twist:size-and-twist"]
shaft-sized-for-stress-and-twist: [shaft-strength-and-stiffness, hollow-shaft-strength-and-stiffness,
  shaft-size-then-twist, "shafts-concepts:twists-too-much"]
hollow-against-solid-shaft: [hollow-vs-solid-shaft, propeller-shaft-design, "shaft-diameter-from-power:d_o",
  "shaft-diameter-from-power:d_i"]
twists-add-in-series: [shafts-in-series, stepped-shaft-equal-twist, "geared-shafts-twist:theta_A",
  "geared-shafts-twist:theta_B", "line-shaft-take-offs:theta", "shaft-with-two-torques:phi",
  "shaft-strain-energy:U_stepped"]
shaft-fixed-at-both-ends: [shafts-in-parallel, shaft-with-slack-coupling, shaft-with-two-torques,
  "shaft-with-varying-torque:TA", "shaft-with-varying-torque:xi"]
distributed-torque: [shaft-distributed-torque, shaft-with-varying-torque]
rectangular-bar-in-torsion: [rectangular-bar-torsion, rectangular-bar-factor-from-table,
  "torsion-concepts:rectangle-greatest-shear"]
thin-walled-torsion: [thin-walled-tube-torsion, "torsion-concepts:stiffest-section"]

# transverse-shear
shear-in-a-rectangle: [transverse-shear-rectangle, shear-to-bending-stress, timber-beam-shear-or-bending,
  "transverse-shear-concepts:timber-splits", "c-clamp-rectangular:back-and-jaw", gauge-on-side-of-beam]
peak-to-mean-shear: [transverse-shear-circle, "transverse-shear-rectangle:tau_max",
  "transverse-shear-concepts:thin-tube-peak", "shear-to-bending-stress:stress-in-symbols"]
shear-in-a-flanged-section: [transverse-shear-i-section, transverse-shear-t-section, web-share-of-shear,
  shear-stress-profiles, box-beam-shear-stress]
shear-peak-off-the-neutral-axis: ["transverse-shear-concepts:triangle-peak", "shear-stress-profiles:cross",
  "transverse-shear-t-section:axis-in-flange", "transverse-shear-t-section:where-greatest"]
shear-flow-at-a-joint: [built-up-beam-fastener-spacing, glued-beam-joint-stress]
pure-shear-on-the-neutral-axis: ["transverse-shear-concepts:neutral-axis-state", gauge-on-side-of-beam,
  mohr-circle-of-a-loaded-part]
