# An invented bridge with nothing symmetric about it, to compare with OpenSeesPy.
format: 1
project: {title: Lopsided bridge, language: en}
site: {standard: EN1998-ES, a_gR: 0.16 g, K: 1.0, ground: C, C: 1.6, importance_class: II, fault_distance: 20 km}
deck:
  width: 12 m
  radius: -450 m
  E: 35 GPa
  weights: {self: 26000 kN, dead: 5600 kN, traffic_udl: 5600 kN}
  sections:
    - {at: 0 m, area: 7 m2, I_vertical: 3 m4, I_plan: 55 m4, J: 8 m4, centroid_height: 1.1 m}
    - {at: 133 m, area: 8.6 m2, I_vertical: 5.5 m4, I_plan: 66 m4, J: 12 m4, centroid_height: 1.5 m}
supports:
  - {name: E-1, at: 0 m, isolator: E, offsets: [-3.5 m, 1.5 m]}
  - {name: P-1, at: 22 m, isolator: P, offsets: [-2 m, 2 m], skew: 15 deg, pier: {height: 5 m, a: 1.2 m, b: 5.5 m, E: 33 GPa}}
  - name: P-2
    at: 59 m
    isolator: P
    offsets: [-2 m, 2 m]
    skew: -10 deg
    pier: {height: 17 m, a: 1.3 m, b: 5 m, E: 33 GPa, foundation: {stiffness_x: 900 MN/m, rocking_x: 20000 MN·m/rad}}
  - {name: P-3, at: 103 m, isolator: P, offsets: [-1 m, 2.4 m], pier: {height: 26 m, diameter: 2.4 m, E: 33 GPa}}
  - {name: E-2, at: 133 m, isolator: E, offsets: [-3 m, 0 m, 3 m]}
elastomer: {G_g: 0.9 MPa, G: {lower: 0.8 MPa, nominal: 1.1 MPa, upper: 1.8 MPa}}
isolators:
  E: {shape: rectangular, a: 500 mm, b: 650 mm, layers: 10, layer_thickness: 16 mm, plate_thickness: 5 mm, end_plate_thickness: 20 mm, side_cover: 5 mm, steel: S275, fixing: bolted}
  P: {shape: circular, diameter: 850 mm, layers: 9, layer_thickness: 16 mm, plate_thickness: 5 mm, end_plate_thickness: 20 mm, side_cover: 5 mm, steel: S275, fixing: bolted}
actions: {effects: actions.csv}
