# An invented box viaduct with nothing symmetric about it, to compare with OpenSeesPy.
format: 1
project: {title: Lopsided box viaduct, language: en}
site: {standard: EN1998-ES, a_gR: 0.15 g, K: 1.0, vs30: 500 m/s, importance_class: III, fault_distance: 25 km}
deck:
  width: 11.6 m
  radius: -420 m
  E: 35 GPa
  weights: {self: 31000 kN, dead: 7700 kN, traffic_udl: 8100 kN}
  sections:
    - at: 0 m
      box: {depth: 2.6 m, soffit_width: 5.2 m, top_width: 6.2 m, top_slab: 0.28 m, bottom_slab: 0.25 m, web: 0.5 m, cantilever_root: 0.4 m, cantilever_tip: 0.2 m}
supports:
  - {name: E-1, at: 0 m, isolator: [G, L], offsets: [-2.4 m, 1.8 m], skew: 25 deg}
  - {name: P-1, at: 29 m, isolator: L, offsets: [-1.8 m, 1.8 m], pier: {height: 11 m, a: 2 m, b: 5 m, wall: 0.3 m, E: 33 GPa}}
  - name: P-2
    at: 81 m
    isolator: P
    offsets: [-1.5 m, 2 m]
    skew: -12 deg
    pier: {height: 34 m, a: 2.6 m, b: 5 m, wall: 0.35 m, E: 33 GPa, foundation: {stiffness_y: 2000 MN/m, rocking_x: 90000 MN·m/rad}}
  - {name: P-3, at: 128 m, isolator: P, offsets: [-1.2 m, 1.2 m], skew: 10 deg, pier: {height: 21 m, diameter: 3.6 m, wall: 0.4 m, E: 33 GPa}}
  - {name: P-4, at: 158 m, isolator: [L, G], offsets: [-1.8 m, 1.8 m], pier: {height: 15 m, a: 2 m, b: 5 m, wall: 0.3 m, E: 33 GPa}}
  - {name: E-2, at: 177 m, isolator: [P, L], offsets: [-2.2 m, 2.2 m], skew: -18 deg}
elastomer: {G_g: 0.9 MPa, G: {lower: 0.8 MPa, nominal: 1.1 MPa, upper: 1.8 MPa}}
isolators:
  G: {kind: sliding, guided: true, pressure: 30 MPa}
  L: {kind: sliding, pressure: 30 MPa}
  P: {shape: circular, diameter: 900 mm, layers: 8, layer_thickness: 20 mm, plate_thickness: 5 mm, end_plate_thickness: 20 mm, side_cover: 5 mm, steel: S275, fixing: bolted}
actions: {effects: actions.csv}
