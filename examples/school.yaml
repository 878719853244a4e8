# Block L of a secondary school in Faenza, a concrete frame of about 1965, after a thesis of the Università Politecnica delle Marche (2022).
# The site, the materials and the floor loads are published. The plan and the bars are not: THIS FRAME IS A STAND-IN, and says nothing
# certain of the real school. docs/school.md tells which input is which.
format: 1
name: School in Faenza (stand-in frame)
code: NTC2018

site:
  latitude: 44.2924
  longitude: 11.8762
  altitude: 34
  province: RA
  seismicZone: 2
  soilCategory: B
  topography: T1
  terrainRoughness: B
  hazard:
    - { returnPeriod: 30, ag: 0.067, f0: 2.401, tcStar: 0.261 }
    - { returnPeriod: 50, ag: 0.085, f0: 2.392, tcStar: 0.270 }
    - { returnPeriod: 72, ag: 0.100, f0: 2.390, tcStar: 0.276 }
    - { returnPeriod: 101, ag: 0.116, f0: 2.406, tcStar: 0.280 }
    - { returnPeriod: 140, ag: 0.132, f0: 2.427, tcStar: 0.281 }
    - { returnPeriod: 201, ag: 0.152, f0: 2.438, tcStar: 0.286 }
    - { returnPeriod: 475, ag: 0.205, f0: 2.450, tcStar: 0.303 }
    - { returnPeriod: 975, ag: 0.257, f0: 2.508, tcStar: 0.314 }
    - { returnPeriod: 2475, ag: 0.334, f0: 2.586, tcStar: 0.327 }

use: { class: III, nominalLife: 50 }

assessment:
  school: true
  planInferred: true
  foundationsSound: true
  neighbours:                  # which block lies at which end is assumed
    - { name: LA, direction: 180, gap: 2 cm }
    - { name: LC, direction: 0, gap: 2 cm }

analysis: { crackedStiffness: 1 }

materials:
  old: { kind: concrete, meanStrength: 4.89, barYield: 388.3, barSurface: smooth, knowledgeLevel: LC2 }

memberTypes:
  column:
    material: old
    existing: true
    width: 0.30
    depth: 0.40
    reinforcement: { bars: { count: 4, diameter: 14 }, stirrups: { diameter: 6, spacing: 0.15 }, barAxis: 0.025 }
  facade:
    material: old
    existing: true
    width: 0.40
    depth: 0.28
    reinforcement:
      top: { count: 4, diameter: 14 }
      bottom: { count: 2, diameter: 12 }
      midspan: { top: { count: 2, diameter: 12 }, bottom: { count: 4, diameter: 14 } }
      bentUp: { count: 2, diameter: 14 }   # two of the four that go from the bottom at mid-span to the top at the ends
      stirrups: { diameter: 6, spacing: 0.15 }
      barAxis: 0.025
  inner:
    like: facade
    width: 0.30
    depth: 0.50
    reinforcement:
      top: { count: 4, diameter: 16 }
      bottom: { count: 2, diameter: 14 }
      midspan: { top: { count: 2, diameter: 14 }, bottom: { count: 4, diameter: 16 } }
      bentUp: { count: 2, diameter: 16 }
  gable:
    like: facade
    width: 0.30
    depth: 0.60
    reinforcement:
      top: { count: 3, diameter: 12 }
      bottom: { count: 2, diameter: 10 }
      midspan: { top: { count: 2, diameter: 10 }, bottom: { count: 3, diameter: 12 } }
      bentUp: null
  strip: { like: gable, width: 0.50, depth: 0.28, weightless: true }   # stands for the joists beside a line of columns

floorTypes:                    # loads only: the thesis does not check the floors
  classroom: { existing: true, selfWeight: 3.59, finishes: 1.86, partitions: 0.8, category: C1, depth: 0.26, diaphragm: rigid, designedElsewhere: true }
  attic: { existing: true, selfWeight: 3.59, finishes: 2.19, category: H, depth: 0.26, diaphragm: rigid, designedElsewhere: true }

grids:
  x:
    - { name: A, at: 0 }
    - { name: B, at: 3.9 }
    - { name: C, at: 7.8 }
    - { name: D, at: 11.7 }
    - { name: E, at: 15.6 }
    - { name: F, at: 19.5 }
    - { name: G, at: 23.4 }
    - { name: H, at: 27.3 }
    - { name: I, at: 31.2 }
    - { name: J, at: 35.1 }
    - { name: K, at: 39 }
    - { name: L, at: 42.9 }
  y: [{ name: 1, at: 0 }, { name: 2, at: 6.5 }, { name: 3, at: 9.9 }, { name: 4, at: 16.4 }]

storeys:
  - name: basement
    height: 3.08
    columns:
      - { name: A1, type: column, at: A/1 }
      - { name: A2, type: column, at: A/2 }
      - { name: A3, type: column, at: A/3 }
      - { name: A4, type: column, at: A/4 }
      - { name: B1, type: column, at: B/1 }
      - { name: B2, type: column, at: B/2 }
      - { name: B3, type: column, at: B/3 }
      - { name: B4, type: column, at: B/4 }
      - { name: C1, type: column, at: C/1 }
      - { name: C2, type: column, at: C/2 }
      - { name: C3, type: column, at: C/3 }
      - { name: C4, type: column, at: C/4 }
      - { name: D1, type: column, at: D/1 }
      - { name: D2, type: column, at: D/2 }
      - { name: D3, type: column, at: D/3 }
      - { name: D4, type: column, at: D/4 }
      - { name: E1, type: column, at: E/1 }
      - { name: E2, type: column, at: E/2 }
      - { name: E3, type: column, at: E/3 }
      - { name: E4, type: column, at: E/4 }
      - { name: F1, type: column, at: F/1 }
      - { name: F2, type: column, at: F/2 }
      - { name: F3, type: column, at: F/3 }
      - { name: F4, type: column, at: F/4 }
      - { name: G1, type: column, at: G/1 }
      - { name: G2, type: column, at: G/2 }
      - { name: G3, type: column, at: G/3 }
      - { name: G4, type: column, at: G/4 }
      - { name: H1, type: column, at: H/1 }
      - { name: H2, type: column, at: H/2 }
      - { name: H3, type: column, at: H/3 }
      - { name: H4, type: column, at: H/4 }
      - { name: I1, type: column, at: I/1 }
      - { name: I2, type: column, at: I/2 }
      - { name: I3, type: column, at: I/3 }
      - { name: I4, type: column, at: I/4 }
      - { name: J1, type: column, at: J/1 }
      - { name: J2, type: column, at: J/2 }
      - { name: J3, type: column, at: J/3 }
      - { name: J4, type: column, at: J/4 }
      - { name: K1, type: column, at: K/1 }
      - { name: K2, type: column, at: K/2 }
      - { name: K3, type: column, at: K/3 }
      - { name: K4, type: column, at: K/4 }
      - { name: L1, type: column, at: L/1 }
      - { name: L2, type: column, at: L/2 }
      - { name: L3, type: column, at: L/3 }
      - { name: L4, type: column, at: L/4 }
    beams:
      - { name: south, type: facade, from: A/1, to: L/1 }
      - { name: corridor-south, type: inner, from: A/2, to: L/2 }
      - { name: corridor-north, type: inner, from: A/3, to: L/3 }
      - { name: north, type: facade, from: A/4, to: L/4 }
      - { name: west, type: gable, from: A/1, to: A/4 }
      - { name: east, type: gable, from: L/1, to: L/4 }
      - { name: strip-B, type: strip, from: B/1, to: B/4 }
      - { name: strip-C, type: strip, from: C/1, to: C/4 }
      - { name: strip-D, type: strip, from: D/1, to: D/4 }
      - { name: strip-E, type: strip, from: E/1, to: E/4 }
      - { name: strip-F, type: strip, from: F/1, to: F/4 }
      - { name: strip-G, type: strip, from: G/1, to: G/4 }
      - { name: strip-H, type: strip, from: H/1, to: H/4 }
      - { name: strip-I, type: strip, from: I/1, to: I/4 }
      - { name: strip-J, type: strip, from: J/1, to: J/4 }
      - { name: strip-K, type: strip, from: K/1, to: K/4 }
    floors:
      - { name: floor, type: classroom, outline: [A/1, L/1, L/4, A/4], span: 90 }
    lineLoads:                 # the infills, as weight only
      - { name: south-infill, from: A/1, to: L/1, permanent: 8 }
      - { name: north-infill, from: A/4, to: L/4, permanent: 8 }
      - { name: west-infill, from: A/1, to: A/4, permanent: 8 }
      - { name: east-infill, from: L/1, to: L/4, permanent: 8 }
  - { name: ground, like: basement, height: 3.85 }
  - name: first
    like: ground
    floors: [{ name: floor, type: attic }]
    lineLoads: []

foundations: { existing: true, designedElsewhere: true, material: old, width: 1.0, height: 0.8, depth: 1.5 }

alternatives:
  - name: published
    description: With the concrete strength of the thesis
  - name: 16-mpa
    description: As it stands, if its concrete had 16 MPa. Nothing is published for this
    materials:
      old:
        meanStrength: 16
        survey: { permanentLoadFactor: 1.1 }   # assumed, by NTC 8.5.5. With 1.3 and 1.5 the facade beams fail under gravity, by 19 %
  - name: strengthened
    description: The 16 MPa variant with jackets on its columns, joints and outer beams, and wider gaps to its neighbours
    assessment: { before: 16-mpa }
    materials:
      old: { meanStrength: 16, survey: { permanentLoadFactor: 1.1 } }
      c30: { kind: concrete, class: C30/37 }
    works:
      - name: columns
        kind: concreteJacket
        members: [B1, B2, B3, B4, C1, C2, C3, C4, D1, D2, D3, D4, E1, E2, E3, E4, F1, F2, F3, F4,
                  G1, G2, G3, G4, H1, H2, H3, H4, I1, I2, I3, I4, J1, J2, J3, J4, K1, K2, K3, K4]
        material: c30
        thickness: 0.10
        bars: { count: 8, diameter: 14 }
        stirrups: { diameter: 14, spacing: 0.08 }
        continuous: true
        joints: true
      - name: gable-columns
        kind: concreteJacket
        members: [A1, A2, A3, A4, L1, L2, L3, L4]
        material: c30
        thickness: 0.18
        bars: { count: 12, diameter: 18 }
        stirrups: { diameter: 16, spacing: 0.08 }
        continuous: true
        joints: true
      - name: facades            # they are too weak for the full factors on the floor loads
        kind: concreteJacket
        types: [facade]
        storeys: [basement, ground]
        material: c30
        thickness: 0.07
        top: { count: 2, diameter: 14 }
        bottom: { count: 2, diameter: 14 }
        stirrups: { diameter: 8, spacing: 0.15 }
        continuous: true
      - name: gables             # they become the frames across the block, which has none
        kind: concreteJacket
        types: [gable]
        material: c30
        thickness: 0.10
        top: { count: 3, diameter: 16 }
        bottom: { count: 3, diameter: 16 }
        stirrups: { diameter: 10, spacing: 0.1 }
        continuous: true
      - { name: west-joint, kind: jointWidening, neighbour: LA, gap: 10 cm, length: 71 }
      - { name: east-joint, kind: jointWidening, neighbour: LC, gap: 10 cm, length: 71 }
