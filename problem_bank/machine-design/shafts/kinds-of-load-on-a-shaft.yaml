id: kinds-of-load-on-a-shaft
title: Kinds of load that a shaft carries
topic: shafts
tables:
  cases:
    columns: {case: "", bent: "", twisted: "", thrust: ""}
    rows:
      - ["a shaft carries a helical gear midway between its bearings. The power leaves through a flexible coupling, and the bearing on the coupling's side takes any thrust. Consider the length between that bearing and the gear", 1, 1, 1]
      - ["a shaft carries a straight bevel gear that overhangs its bearings. The power leaves through a flexible coupling beyond the bearings. Consider the length between the gear and the nearer bearing", 1, 1, 1]
      - ["a shaft carries a spur gear midway between its bearings. The power leaves through a flexible coupling beyond one bearing. Consider the length between that bearing and the gear", 1, 1, 0]
      - ["a shaft carries a spur gear midway between its bearings. The power leaves through a flexible coupling beyond one bearing. Consider the length between the other bearing and the gear", 1, 0, 0]
      - ["an idler spur gear is keyed midway along a shaft that turns freely in two bearings. Consider the length between the gear and a bearing", 1, 0, 0]
      - ["a shaft carries a flat-belt pulley that overhangs its bearings. The power enters through a flexible coupling beyond the bearings. Consider the length between the pulley and the nearer bearing", 1, 1, 0]
      - ["a short shaft joins a motor to a pump through a flexible coupling at each end. The couplings slide freely along the axis. Consider the middle of that shaft", 0, 1, 0]
      - ["a shaft carries a spur gear between its bearings. The power leaves through a flexible coupling that slides freely along the axis, beyond one bearing. Consider the length between that bearing and the coupling", 0, 1, 0]
givens:
  case: {table: cases}
  bent: {table: cases, told_by: case}
  twisted: {table: cases, told_by: case}
  thrust: {table: cases, told_by: case}
questions:
  - id: kinds
    text: In a drive that runs under load, {{ case }}. Neglecting weights, friction and transverse shear, what does it carry?
    options:
      - {say: Torsion alone, is: bent == 0, why: A length is free of bending only if no transverse force acts beyond it.}
      - {say: Bending alone, is: twisted == 0, why: Torque passes only along the length between the places where power enters and leaves.}
      - {say: Bending and torsion alone, is: bent == 1 and twisted == 1 and thrust == 0, why: "This needs a transverse force and a flow of power, with no thrust. Spur gears and belts give no thrust."}
      - {say: "Bending, torsion and axial load", is: thrust == 1, why: "Helical and bevel teeth push along the axis as well as across it. Spur gears, belts and sliding couplings do not."}
