# yaml-language-server: $schema=template.schema.json
#
# A starter template. It works as it is: change one thing at a time, and run `gatesmith check` on this file.
id: ID
title: Stress in a tie rod
topic: my-problems

# The inputs. Each is drawn from a grid, from a list, or from a row of a table.
givens:
  P: {unit: kN, from: 10, to: 90, step: 2}
  d: {unit: mm, choose: [16, 18, 20, 22, 25, 28, 32, 36, 40]}
  Syt: {unit: MPa, table: steels}

# What is physically possible. `solve` refuses anything else.
positive: [d, Syt]

# A draw that breaks one of these is thrown away.
require:
  - 1.5 <= fos <= 6

# The solution, a line at a time. Values carry their units, so write no conversion factors.
steps:
  A:
    say: Area of the section
    is: pi * d^2 / 4
    unit: mm^2
  sigma:
    say: Direct stress
    is: P / A
    unit: MPa
  fos:
    say: Factor of safety against yielding
    is: Syt / sigma

# What students get wrong. Each replaces one step, and becomes an MCQ option and a diagnosis.
mistakes:
  diameter-as-radius:
    step: A
    is: pi * d^2
    why: You used the diameter as the radius.
  pull-counted-twice:
    step: sigma
    is: 2 * P / A
    why: You added the pulls at the two ends. Each section carries $P$ once.

# Optional: a drawing from the kit.
figure: {kind: member, length: 1, shaft: true, short: true, diameter: d, pull: P}

# The stem opens every question. {{ d }} prints a given with its unit, and $...$ typesets maths.
stem: A steel tie rod of diameter {{ d }} carries a pull of {{ P }}.
questions:
  - ask: sigma
    marks: 1
    difficulty: easy
    text: Find the tensile stress in it.
  - ask: fos
    types: [nat, mcq]
    marks: 2
    difficulty: medium
    text: >
      The yield strength is $Syt$ = {{ Syt }}. Find the factor of safety against yielding.
