id: finite-life-concepts
title: Concepts of finite fatigue life
topic: finite-life
statements:
  - about: regimes
    is: true
    say: A fatigue failure after a few hundred cycles is classed as low-cycle fatigue.
    why: So short a life needs stresses high enough to cause plastic strain in every cycle.
  - about: [regimes, plastic]
    is: false
    say: High-cycle fatigue is marked by large plastic strain throughout the part in every cycle.
    why: That marks low-cycle fatigue. In high-cycle fatigue the part as a whole stays elastic.
  - about: [plastic, coffin]
    is: true
    say: Low-cycle fatigue life is better related to the strain amplitude than to the stress amplitude.
    why: Beyond yield, a small change of stress goes with a large change of strain, and plastic strain does the damage.
  - about: coffin
    is: false
    say: The Coffin-Manson relation links low-cycle fatigue life to the elastic, rather than
      the plastic, strain amplitude.
    why: It rests on the plastic strain amplitude. Basquin's equation covers the elastic part.
  - about: basquin
    is: true
    say: Basquin's equation plots as a straight line when both stress amplitude and life are on logarithmic scales.
    why: It is the power law $S = a*N^b$, so the logarithm of $S$ is linear in that of $N$.
  - about: [basquin, halving]
    is: false
    say: By Basquin's equation, the fatigue strength falls by equal amounts for equal increases in the number of cycles.
    why: "It is a power law: multiplying the life by a fixed factor divides the strength by a fixed factor."
  - about: [halving, basquin, strength]
    is: true
    say: In Basquin's equation $S = a*N^b$ for the fatigue strength of a metal at $N$ cycles, the exponent is negative.
    why: The strength falls as the life grows. For steels $b$ is typically near −0.1.
  - about: [halving, basquin]
    is: false
    say: On the sloping part of the S-N curve of a steel, halving the stress amplitude about doubles the life.
    why: Life varies as a high inverse power of stress, so it grows many times over.
  - about: halving
    is: true
    say: On an S-N line with $S = a*N^(-0.1)$, a 10% rise in stress amplitude cuts the life by more than half.
    why: Life goes as the inverse tenth power of stress, and 1.1 to the power 10 is about 2.6.
  - about: [midpoint, basquin]
    is: true
    say: On a straight log-log S-N line, the strength at 10⁴ cycles is the geometric mean of those at 10³ and 10⁵.
    why: The life 10⁴ is midway on a logarithmic scale, so the logarithms of the strengths are averaged.
  - about: [midpoint, basquin]
    is: false
    say: On a straight log-log S-N line, the point halfway between 10³ and 10⁵ cycles is at about 50,000 cycles.
    why: The logarithms are averaged, and not the lives, so the midpoint is at 10⁴ cycles.
  - about: [strength, endurance]
    is: true
    say: The fatigue strength of a steel at 10⁴ cycles is higher than its endurance limit.
    why: The S-N curve falls until its knee, so a part that needs a short life can carry more stress.
  - about: strength
    is: false
    say: The fatigue strength of an aluminium alloy is a single value that does not depend on the life required.
    why: Its S-N curve keeps falling, so a fatigue strength must be quoted with its number of cycles.
  - about: miner
    is: true
    say: By Miner's rule, failure is expected when the fractions of life used at each stress level add up to 1.
    why: Each block of $n$ cycles uses $n/N$ of the life, where $N$ is the life at that level alone.
  - about: [miner, equal, mean-life]
    is: false
    say: By Miner's rule, a cycle at a high stress amplitude does the same damage as a cycle at a low one.
    why: A cycle does the damage $1/N$, and the life $N$ is much shorter at the high amplitude.
  - about: order
    is: true
    say: For given blocks of load, Miner's rule always predicts the same total damage, whatever their order.
    why: It is a plain sum of cycle ratios. Real parts do feel the order, which is a weakness of the rule.
  - about: [order, linear]
    is: false
    say: By Miner's rule, a cycle late in life does more damage than one of the same stress early in life.
    why: "The rule is linear: every cycle at one level does the same damage, whatever came before."
  - about: [miner, exact, order]
    is: false
    say: Fatigue tests under varying amplitude always end in failure at a Miner's sum of 1 or more.
    why: Measured sums scatter on both sides of 1, so the rule can err on the unsafe side.
  - about: [miner, linear, remaining]
    is: true
    say: By Miner's rule, a part that has used 40% of its life at one stress has 60% of its life left at another.
    why: Damage is carried over as a fraction of life, and not as a number of cycles.
  - about: [miner, mean-life, remaining]
    is: false
    say: By Miner's rule, a part with half its cycles at each of two stresses lasts for the
      arithmetic mean of the two lives.
    why: The damages $1/N$ are averaged, which gives the harmonic mean. The shorter life dominates.
  - about: [endurance, equal]
    is: true
    say: With an S-N curve that is flat at the endurance limit, cycles below that limit add nothing to Miner's sum.
    why: The life at such a stress is infinite, so the ratio $n/N$ is zero.
  - about: scatter
    is: false
    say: Identical specimens tested at one stress amplitude have fatigue lives within a few per cent of one another.
    why: Lives often differ by a factor of several, so an S-N curve is drawn for a stated chance of survival.
  - about: mean
    is: true
    say: At a given stress amplitude, a tensile mean stress shortens the finite fatigue life of a steel part.
    why: It holds cracks open, so the cycle acts like a completely reversed one of larger amplitude.
  - about: notch
    is: false
    say: A notch lowers the fatigue strength of a ductile steel more at 10³ cycles than at 10⁶ cycles.
    why: At short lives local yielding relieves the peak stress, so the notch does most harm at long lives.
questions:
  - id: one-true
    types: mcq
    difficulty: easy
    text: Which one of the following statements about finite fatigue life is TRUE?
  - id: one-false
    types: mcq
    find: false
    difficulty: easy
    text: Which one of the following statements about finite fatigue life is FALSE?
  - id: all-true
    types: msq
    text: Which of the following statements about finite fatigue life is/are TRUE?
  - id: laws
    text: Match each law of fatigue with what it describes.
    headings: [Name, What it describes]
    pairs:
      - left: Basquin
        right: Power law between stress amplitude and life
        why: Basquin's equation is the straight S-N line on logarithmic axes.
      - left: Coffin-Manson
        right: Power law between plastic strain amplitude and life
        why: The Coffin-Manson relation governs low-cycle fatigue.
      - left: Palmgren-Miner
        right: Linear summing of damage from several stress levels
        why: The Palmgren-Miner rule adds the cycle ratios $n/N$ until they reach 1.
      - left: Paris
        right: Growth of a crack in each cycle
        why: Paris's law gives the rate of growth from the range of the stress intensity factor.
      - left: Goodman
        right: Effect of mean stress on the allowable amplitude
        why: Goodman's line lowers the amplitude linearly, to zero at the ultimate strength.
  - id: order-of-blocks
    text: >
      Two like parts get the same two blocks of cycles, both above the endurance limit. One gets the higher stress first,
      and the other gets it last. Miner's rule gives a total damage that is
    options:
      - {say: the same for both parts, is: true, why: "It only adds the ratios $n/N$, so it is blind to their order. Real parts are not."}
      - {say: greater if the higher is first, is: false, why: "Tests often show this, but the rule cannot predict it."}
      - {say: greater if the higher is last, is: false, why: A sum does not depend on the order of its terms.}
      - {say: set by the higher stress alone, is: false, why: Every block above the endurance limit adds damage.}
  - id: geometric-middle
    text: >
      An S-N curve is straight on log-log axes, from $S_1$ at 10⁴ cycles to $S_2$ at 10⁶ cycles. The strength at 10⁵ cycles is
    options:
      - {say: $sqrt(S_1*S_2)$, is: true, why: "The life is midway in its logarithm, so the strength is too."}
      - {say: $(S_1 + S_2)/2$, is: false, why: That holds only if the stress axis is linear.}
      - {say: $(10*S_1 + S_2)/11$, is: false, why: That holds only if both axes are linear.}
      - {say: $2*S_1*S_2/(S_1 + S_2)$, is: false, why: "That averages the reciprocals, not the logarithms."}
  - id: low-cycle-measure
    difficulty: easy
    text: A part yields at a notch in every cycle, and lasts a few hundred cycles. Its life is best predicted from the
    options:
      - {say: range of plastic strain, is: true, why: "This is low-cycle fatigue, which the Coffin-Manson relation describes."}
      - {say: corrected endurance limit, is: false, why: That concerns lives of a million cycles or more.}
      - {say: range of nominal stress, is: false, why: "Once the metal yields, the stress changes little while the strain changes much."}
      - {say: frequency of the loading, is: false, why: "At room temperature the number of cycles matters, and their rate hardly does."}
