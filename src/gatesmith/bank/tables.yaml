# Typical values, for setting problems. They are not design data: each question states those that it uses.

# Wrought steels. Se is a corrected endurance limit in bending, about a third of Sut. Ssy is half of Syt.
steels:
  columns: {name: "", Sut: MPa, Syt: MPa, Ssy: MPa, Se: MPa, E: GPa, G: GPa, nu: ""}
  rows:
    - [mild steel, 380, 220, 110, 140, 200, 77, 0.3]
    - [mild steel, 400, 240, 120, 150, 200, 78, 0.28]
    - [mild steel, 420, 250, 125, 150, 205, 80, 0.28]
    - [mild steel, 440, 260, 130, 160, 210, 81, 0.3]
    - [plain carbon steel, 480, 280, 140, 170, 200, 77, 0.3]
    - [plain carbon steel, 500, 300, 150, 180, 205, 79, 0.3]
    - [plain carbon steel, 540, 320, 160, 190, 200, 80, 0.25]
    - [plain carbon steel, 560, 340, 170, 200, 210, 82, 0.28]
    - [plain carbon steel, 600, 360, 180, 210, 207, 80, 0.29]
    - [plain carbon steel, 620, 380, 190, 220, 200, 78, 0.28]
    - [plain carbon steel, 650, 400, 200, 230, 205, 79, 0.3]
    - [plain carbon steel, 680, 420, 210, 240, 210, 81, 0.3]
    - [plain carbon steel, 700, 450, 225, 240, 200, 77, 0.3]
    - [alloy steel, 720, 480, 240, 250, 207, 80, 0.29]
    - [alloy steel, 750, 520, 260, 260, 210, 82, 0.28]
    - [alloy steel, 800, 560, 280, 270, 205, 80, 0.28]
    - [alloy steel, 850, 600, 300, 280, 200, 77, 0.3]
    - [alloy steel, 900, 660, 330, 300, 210, 81, 0.3]
    - [alloy steel, 950, 700, 350, 310, 205, 79, 0.3]
    - [alloy steel, 1000, 780, 390, 320, 207, 80, 0.29]

# Ductile metals. alpha is the coefficient of thermal expansion, and w the weight of a unit volume.
metals:
  columns: {name: "", E: GPa, G: GPa, nu: "", Syt: MPa, Sut: MPa, alpha: 1/degC, w: kN/m^3}
  rows:
    - [steel, 200, 77, 0.3, 250, 420, 12e-6, 77]
    - [steel, 210, 82, 0.28, 360, 600, 11.5e-6, 77]
    - [stainless steel, 190, 73, 0.3, 260, 580, 17e-6, 78]
    - [aluminium alloy, 70, 26, 0.33, 240, 300, 23e-6, 27]
    - [aluminium alloy, 72, 27, 0.33, 320, 450, 22.5e-6, 27.5]
    - [brass, 105, 39, 0.34, 200, 380, 19e-6, 83]
    - [bronze, 110, 41, 0.34, 220, 400, 18e-6, 86]
    - [copper, 120, 45, 0.34, 210, 300, 17e-6, 88]
    - [titanium alloy, 114, 43, 0.33, 820, 900, 9e-6, 43.5]

# Grey cast irons. Suc is the ultimate strength in compression.
cast-irons:
  columns: {name: "", Sut: MPa, Suc: MPa, E: GPa}
  rows:
    - [grey cast iron, 150, 600, 100]
    - [grey cast iron, 180, 660, 105]
    - [grey cast iron, 200, 720, 114]
    - [grey cast iron, 220, 770, 120]
    - [grey cast iron, 260, 860, 128]
    - [grey cast iron, 300, 960, 135]
    - [grey cast iron, 350, 1080, 140]
