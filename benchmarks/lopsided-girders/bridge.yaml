# An invented girder bridge with nothing symmetric about it, to compare with OpenSeesPy.
format: 1
project: {title: Lopsided girder bridge, language: en}
site: {standard: EN1998-ES, a_gR: 0.17 g, K: 1.0, vs30: 380 m/s, importance_class: II, fault_distance: 22 km}
deck:
  width: 12.8 m
  radius: 380 m
  E: 37 GPa
  weights: {self: 13000 kN, dead: 3900 kN, traffic_udl: 4700 kN}
  girders:
    offsets: [-4.8 m, -2 m, 1.6 m, 4.4 m]
    depth: 1.5 m
    area: 0.5 m2
    I_vertical: 0.15 m4
    I_plan: 0.012 m4
    J: 0.008 m4
    centroid_height: 0.7 m
    slab: {thickness: 0.25 m, E: 33 GPa}
supports:
  - {name: E-1, at: 0 m, isolator: [E, P, P, E], offsets: &line [-4.9 m, -2 m, 1.6 m, 4.5 m], skew: 8 deg, lines: [0.5 m]}
  - name: P-1
    at: 18 m
    isolator: P
    offsets: *line
    skew: 28 deg
    lines: [-0.5 m, 0.8 m]
    continuity: link_slab
    pier: {height: 6 m, a: 0.9 m, b: 1.8 m, E: 33 GPa, columns: [-3.5 m, 2.5 m], cap: &cap {a: 2.4 m, depth: 1.4 m, length: 12 m}}
  - name: P-2
    at: 49 m
    isolator: E
    offsets: *line
    skew: -15 deg
    lines: [-0.6 m, 0.6 m]
    pier:
      height: 13 m
      diameter: 1.2 m
      E: 33 GPa
      columns: [-4 m, 0.5 m, 4 m]
      cap: *cap
      foundation: {stiffness_x: 900 MN/m, stiffness_y: 1400 MN/m, rocking_x: 9000 MN·m/rad, rocking_y: 60000 MN·m/rad}
  - name: P-3
    at: 76 m
    isolator: [P, P, E, E]
    offsets: *line
    lines: [-0.7 m, 0.55 m]
    continuity: link_slab
    pier: {height: 9 m, diameter: 2.2 m, wall: 0.4 m, E: 33 GPa, cap: *cap}
  - {name: E-2, at: 100 m, isolator: E, offsets: *line, skew: -20 deg}
elastomer: {G_g: 0.9 MPa, G: {lower: 0.8 MPa, nominal: 1.1 MPa, upper: 1.8 MPa}}
isolators:
  E: {shape: rectangular, a: 350 mm, b: 450 mm, layers: 8, layer_thickness: 12 mm, plate_thickness: 4 mm, end_plate_thickness: 18 mm, side_cover: 5 mm, steel: S235, fixing: bolted}
  P: {shape: circular, diameter: 500 mm, layers: 7, layer_thickness: 12 mm, plate_thickness: 4 mm, end_plate_thickness: 18 mm, side_cover: 5 mm, steel: S235, fixing: bolted}
actions: {effects: actions.csv}
