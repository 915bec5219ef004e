# The three-span overpass of the Dirección General de Carreteras' worked example (2025),
# with the isolators of its section 9.4. Values marked "assumed" are not printed in the guide.
format: 1

project:
  title: Paso superior de tres vanos en Murcia
  code: PS-01
  revision: A
  date: 2025-06-01
  language: es

site:
  standard: EN1998-ES
  a_gR: 0.23 g
  K: 1.0
  ground: C
  C: 1.8
  importance_class: II
  fault_distance: 15 km  # assumed; the guide says more than 10 km
  temperature: {min: -11 °C, max: 48 °C}

deck:
  width: 10 m
  E: 35 GPa
  weights: {self: 11964 kN, dead: 3030 kN, traffic_udl: 3030 kN}
  shortening: {prestress: 0.16 mm/m, deferred: 0.553 mm/m}
  thermal: {contraction: 34.2 °C, expansion: 51.9 °C}
  sections:  # assumed: a 4 m core, 0.9 to 1.7 m deep, with two 3 m cantilevers
    - {at: 0 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}
    - {at: 7.5 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}
    - {at: 13.75 m, area: 6.7 m2, I_vertical: 1.06 m4, I_plan: 26.4 m4, J: 2.36 m4, centroid_height: 0.77 m}
    - {at: 20 m, area: 8.3 m2, I_vertical: 2.29 m4, I_plan: 28.6 m4, J: 4.83 m4, centroid_height: 0.98 m}
    - {at: 26.25 m, area: 6.7 m2, I_vertical: 1.06 m4, I_plan: 26.4 m4, J: 2.36 m4, centroid_height: 0.77 m}
    - {at: 32.5 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}
    - {at: 45 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}
    - {at: 51.25 m, area: 6.7 m2, I_vertical: 1.06 m4, I_plan: 26.4 m4, J: 2.36 m4, centroid_height: 0.77 m}
    - {at: 57.5 m, area: 8.3 m2, I_vertical: 2.29 m4, I_plan: 28.6 m4, J: 4.83 m4, centroid_height: 0.98 m}
    - {at: 63.75 m, area: 6.7 m2, I_vertical: 1.06 m4, I_plan: 26.4 m4, J: 2.36 m4, centroid_height: 0.77 m}
    - {at: 70 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}
    - {at: 77.5 m, area: 5.1 m2, I_vertical: 0.363 m4, I_plan: 24.3 m4, J: 0.865 m4, centroid_height: 0.55 m}

supports:
  - {name: E-1, at: 0 m, isolator: E, offsets: [-3 m, 3 m], uplift_restraint: true}
  - {name: P-1, at: 20 m, isolator: P, pier: {height: 9.0 m, diameter: 1.2 m, E: 33 GPa}}
  - {name: P-2, at: 57.5 m, isolator: P, pier: {height: 9.3 m, diameter: 1.2 m, E: 33 GPa}}
  - {name: E-2, at: 77.5 m, isolator: E, offsets: [-3 m, 3 m], uplift_restraint: true}

elastomer:
  G_g: 0.9 MPa
  alpha: {min: 1.0, nominal: 1.25, max: 1.4}
  damping: 5 %
  variability:
    ageing: {min: 1.0, max: 1.1, psi: 1.0}
    temperature: {min: 1.0, max: 1.4, psi: 0.7}
    production: {min: 0.8, max: 1.2, psi: 0.7}

isolators:
  E:
    shape: rectangular
    a: 500 mm
    b: 500 mm
    layers: 11
    layer_thickness: 12 mm
    plate_thickness: 4 mm
    end_plate_thickness: 18 mm
    side_cover: 5 mm
    steel: S235
    fixing: bolted
  P:
    shape: circular
    diameter: 900 mm
    layers: 12
    layer_thickness: 20 mm
    plate_thickness: 5 mm
    end_plate_thickness: 18 mm
    side_cover: 5 mm
    steel: S235
    fixing: recessed

actions:
  effects: good.xls
  braking: 570 kN
  wind: {transverse: 220 kN, transverse_with_traffic: 440 kN}  # assumed
