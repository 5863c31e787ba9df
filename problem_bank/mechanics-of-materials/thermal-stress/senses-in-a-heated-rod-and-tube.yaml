id: senses-in-a-heated-rod-and-tube
title: Which of a joined rod and tube is in tension
topic: thermal-stress
givens:
  n: {choose: [0.5, 0.6, 0.7, 1.4, 1.6, 2]}
  s: {choose: [0.4, 0.5, 0.75, 1.5, 2, 3]}
  delta_T: {unit: degC, from: -80, to: 80, step: 10, skip: [-10, 0, 10], temperature: difference}
positive: [n, s]
figure: {kind: rod-in-tube}
questions:
  - id: sense-and-size
    text: >
      A rod and a tube are joined to free, rigid plates at both ends, with no stress. The tube has {{ n }} times the rod's
      coefficient of expansion, and {{ s }} times its area. Both are {% if delta_T > 0 %}heated{% else %}cooled{% endif %}
      by {{ delta_T | abs }}. The stress in the rod is then
    options:
      - {say: "tensile, and larger in size than the tube's", is: (n - 1) * delta_T > 0 and s > 1, why: "That needs a rod that would end up shorter than the tube if free, and that has the smaller area, since the forces balance."}
      - {say: "tensile, and smaller in size than the tube's", is: (n - 1) * delta_T > 0 and s < 1, why: "That needs a rod that would end up shorter than the tube if free, and that has the larger area, since the forces balance."}
      - {say: "compressive, and larger in size than the tube's", is: (n - 1) * delta_T < 0 and s > 1, why: "That needs a rod that would end up longer than the tube if free, and that has the smaller area, since the forces balance."}
      - {say: "compressive, and smaller in size than the tube's", is: (n - 1) * delta_T < 0 and s < 1, why: "That needs a rod that would end up longer than the tube if free, and that has the larger area, since the forces balance."}
