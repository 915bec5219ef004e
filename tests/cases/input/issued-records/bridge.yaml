format: 1
project: {title: Prueba, date: 2025-10-20}
site: {standard: EN1998-ES, a_gR: 0.04 g, K: 1.0, ground: A, importance_class: II, fault_distance: 40 km, temperature: {min: -5 °C, max: 40 °C}}
deck:
  width: 10 m
  E: 33 GPa
  weights: {self: 6400 kN, dead: 1600 kN, traffic_udl: 1650 kN}
  shortening: {prestress: 0.15 mm/m, deferred: 0.5 mm/m}
  thermal: {contraction: 34 °C, expansion: 42 °C}
  sections: [{at: 0 m, area: 6.4 m2, I_vertical: 4 m4, I_plan: 32 m4, J: 2.1 m4, centroid_height: 0.6 m}]
supports:
  - {name: E-1, at: 0 m, isolator: E, offsets: [-2.5 m, 2.5 m]}
  - {name: E-2, at: 40 m, isolator: E, offsets: [-2.5 m, 2.5 m]}
elastomer: {G_g: 0.9 MPa, G: {lower: 0.9 MPa, nominal: 1.1 MPa, upper: 1.5 MPa}}
isolators:
  E: {shape: rectangular, a: 500 mm, b: 500 mm, layers: 5, layer_thickness: 12 mm, plate_thickness: 3 mm, end_plate_thickness: 20 mm, side_cover: 5 mm, steel: S235, fixing: bolted}
actions:
  effects: actions.csv
  braking: 400 kN
  wind: {transverse: 110 kN, transverse_with_traffic: 220 kN}
analysis:
  method: time_history
  records:
    - {x: ../records/vertical-first.csv}
    - {x: ../records/down-0.AT2, y: ../records/down-DN.AT2}
    - {x: ../records/g-tenths.txt, y: ../records/down-270.AT2}
