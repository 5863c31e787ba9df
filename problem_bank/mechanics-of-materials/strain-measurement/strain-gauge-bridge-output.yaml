id: strain-gauge-bridge-output
title: Output of a strain-gauge bridge
topic: strain-measurement
idea: "Each active arm unbalances the bridge by a quarter of its fractional change in resistance, and the arms are wired so that these add."
givens:
  Vs: {unit: V, choose: [2, 2.5, 3, 4, 5, 6, 8, 10, 12]}
  GF: {choose: [2, 2.05, 2.1, 2.15, 2.2], symbol: F}
  eps: {unit: microstrain, from: 200, to: 1000, step: 50, default: 0}
  kb: {choose: [1, 2, 4], default: 1}
  reading: {unit: mV, is: "strain_bridge_output(Vs, GF, eps, kb)", step: 0.05, symbol: Vo, default: 0}
  n: {choose: [1.5, 2, 3, 5], default: 1}
positive: [Vs, GF, kb]
steps:
  Vo:
    say: The changes in the $kb$ active arms add
    is: strain_bridge_output(Vs, GF, eps, kb)
    unit: mV
  eps_found:
    say: With $kb$ active arms, $Vo/Vs = kb*F*eps/4$
    is: 4 * reading / (kb * Vs * GF)
    unit: microstrain
    symbol: eps
mistakes:
  quarter-left-out:
    step: Vo
    is: 4 * Vo
    also: {eps_found: eps_found / 4}
    why: You left out the 4. Each active arm gives an output of only $Vs*delta_R/(4*R)$.
  factor-left-out:
    step: Vo
    is: Vo / GF
    also: {eps_found: eps_found * GF}
    why: You took $delta_R/R$ as equal to the strain. It is the gauge factor times the strain.
  one-arm-only:
    step: Vo
    is: Vo / kb
    when: kb == 4
    why: You counted one active arm. The outputs of all four add.
figure: {kind: strain-gauge-bridge, active: kb}
questions:
  - id: quarter
    ask: Vo
    difficulty: easy
    set: {kb: 1}
    idea: "One active arm unbalances the bridge by a quarter of its fractional change in resistance."
    text: >
      A strain gauge of gauge factor {{ GF }} on a tie bar forms one arm of a Wheatstone bridge, whose four arms have
      equal resistances at no load. The supply is {{ Vs }}. Find the magnitude of the open-circuit output
      at a strain of {{ eps }}.
  - id: half
    ask: Vo
    marks: 1
    set: {kb: 2}
    text: >
      Two like gauges of gauge factor {{ GF }}, on the top and bottom of a cantilever, see equal and opposite strains
      of {{ eps }}. They form adjacent arms of a Wheatstone bridge, whose four arms have equal resistances at no
      load. The supply is {{ Vs }}. Find the magnitude of the open-circuit output.
  - id: full
    ask: Vo
    marks: 1
    set: {kb: 4}
    text: >
      Four like gauges of gauge factor {{ GF }} form the Wheatstone bridge of a load cell. Two opposite arms see a
      tensile strain of {{ eps }}, and the other two an equal compressive strain. The supply is {{ Vs }}. Find the
      magnitude of the open-circuit output.
  - id: strain
    ask: eps_found
    marks: 1
    set: {kb: 1}
    idea: "One active arm unbalances the bridge by a quarter of its fractional change in resistance."
    text: >
      A strain gauge of gauge factor {{ GF }} on a crane boom forms one arm of a Wheatstone bridge, whose four arms
      have equal resistances at no load. The supply is {{ Vs }}. Under load, the open-circuit output is
      {{ reading }}. Find the magnitude of the strain.
  - id: output-after-change
    ask: Vo
    set: {kb: 1}
    change: {kb: 4 * kb, Vs: Vs / n}
    figure: none
    text: >
      A cantilever load cell has one active gauge in its Wheatstone bridge. It is rewired with four like gauges at that
      section, two on top and two below, so that their effects add. The supply voltage is divided by {{ n }}. By what factor
      is the output under the same load multiplied?
