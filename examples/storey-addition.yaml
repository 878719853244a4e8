# A storey added on a brick house of the 1960s, after chapter 5 of a handbook on storey additions (e.m.e., 2018).
# THE PLAN IS INFERRED, not surveyed: the handbook's drawings were not available. What it does not give is marked "assumed".
# docs/storey-addition.md lists the assumptions, and compares the house as it stands with the published results.
format: 1
name: Storey addition on a brick house (inferred plan)
code: NTC2018

site:
  latitude: 38.4250
  longitude: 15.8999
  altitude: 29
  province: RC
  seismicZone: 1
  soilCategory: C
  topography: T1
  terrainRoughness: B          # assumed: a town
  distanceToCoast: 2
  hazard:                      # from the national grid; the rows of 50 and 475 years match the published ones
    - { returnPeriod: 30, ag: 0.065, f0: 2.306, tcStar: 0.280 }
    - { returnPeriod: 50, ag: 0.087, f0: 2.278, tcStar: 0.299 }
    - { returnPeriod: 72, ag: 0.106, f0: 2.283, tcStar: 0.314 }
    - { returnPeriod: 101, ag: 0.126, f0: 2.309, tcStar: 0.321 }
    - { returnPeriod: 140, ag: 0.148, f0: 2.338, tcStar: 0.328 }
    - { returnPeriod: 201, ag: 0.176, f0: 2.360, tcStar: 0.339 }
    - { returnPeriod: 475, ag: 0.258, f0: 2.423, tcStar: 0.365 }
    - { returnPeriod: 975, ag: 0.348, f0: 2.462, tcStar: 0.390 }
    - { returnPeriod: 2475, ag: 0.496, f0: 2.505, tcStar: 0.438 }
  ground:
    - { name: soft clay, thickness: 30, unitWeight: 18, frictionAngle: 25, cohesion: 11, undrainedStrength: 15, modulus: 8 }

use: { class: II, nominalLife: 50 }

assessment: { planInferred: true, before: existing }

materials:                     # the brickwork has the handbook's values, which are those of the 2009 Circolare
  brick:
    { kind: masonry, typology: solidBrick, knowledgeLevel: LC1, compressiveStrength: 2.4, shearStrength: 0.06, elasticModulus: 1500, shearModulus: 500,
      unitWeight: 18 }
  old-concrete: { kind: concrete, class: C25/30, barYield: 315, knowledgeLevel: LC1 }   # Rck 30 and FeB32k
  block: { kind: masonry, unit: clay, voids: 45%, fbk: 15, mortar: M10, unitWeight: 13 }
  light-block: { kind: masonry, unit: clay, voids: 55%, fbk: 8, mortar: M5, unitWeight: 7 }
  c25: { kind: concrete, class: C25/30 }
  s275: { kind: steel, grade: S275 }
  glulam: { kind: timber, class: GL24h }
  fir: { kind: timber, class: C24 }

wallTypes:                     # assumed: the outer walls are the thick ones
  outer:
    existing: true
    material: brick
    thickness: 0.45
    ringBeam: { material: old-concrete, depth: 0.25, bars: { count: 4, diameter: 16 } }
  inner: { like: outer, thickness: 0.30 }
  added: { material: block, thickness: 0.30, ringBeam: { material: c25, depth: 0.25 } }

floorTypes:                    # the bars of the old floors are not published, so these are loads here
  dwelling:
    { existing: true, selfWeight: 3.25, finishes: 1.0, partitions: 1.0, category: A, depth: 0.25, diaphragm: rigid, connection: tied, designedElsewhere: true }
  terrace: { like: dwelling, partitions: null, category: H, imposed: 1.8 }
  stairs: { existing: true, selfWeight: 4.0, finishes: 1.0, category: A, depth: 0.25, designedElsewhere: true }
  roof: { finishes: 1.0, category: H, concrete: { material: c25, depth: 0.25, ribs: {} } }

storeys:                       # walls are named by the handbook's nodes; the height, the openings, the spans and the stairwell are assumed
  - name: ground
    height: 3.2
    walls:
      - name: x12-15
        type: outer
        from: [0, 0]
        to: [15.7, 0]
        openings:
          - { at: 1.7, width: 1.9, height: 1.4, sill: 0.9 }
          - { at: 6.45, width: 1.2, height: 2.3 }
          - { at: 10.3, width: 1.2, height: 1.4, sill: 0.9 }
          - { at: 13.0, width: 1.2, height: 1.4, sill: 0.9 }
      - name: x7-10
        type: inner
        from: [0, 5.3]
        to: [14.7, 5.3]
        openings:
          - { at: 1.7, width: 1.9, height: 2.1 }
          - { at: 6.45, width: 1.2, height: 2.1 }
          - { at: 10.0, width: 1.1, height: 2.1 }
          - { at: 12.4, width: 1.1, height: 2.1 }
      - { name: x10-11, type: outer, from: [14.7, 5.3], to: [15.7, 5.3] }
      - { name: x1-2, type: outer, from: [0, 12.2], to: [5.3, 12.2], openings: [{ at: 1.7, width: 1.9, height: 1.4, sill: 0.9 }] }
      - { name: x5-6, type: outer, from: [5.3, 10.05], to: [8.8, 10.05], openings: [{ at: 1.15, width: 1.2, height: 1.4, sill: 0.9 }] }
      - name: x3-4
        type: outer
        from: [8.8, 11.65]
        to: [14.7, 11.65]
        openings: [{ at: 1.2, width: 1.1, height: 1.4, sill: 0.9 }, { at: 3.6, width: 1.1, height: 1.4, sill: 0.9 }]
      - name: y12-1
        type: outer
        from: [0, 0]
        to: [0, 12.2]
        openings: [{ at: 2.05, width: 1.2, height: 1.4, sill: 0.9 }, { at: 8.15, width: 1.2, height: 1.4, sill: 0.9 }]
      - { name: y13-5, type: inner, from: [5.3, 0], to: [5.3, 10.05], openings: [{ at: 2.1, width: 1.1, height: 2.1 }, { at: 7.1, width: 1.1, height: 2.1 }] }
      - { name: y5-2, type: outer, from: [5.3, 10.05], to: [5.3, 12.2] }
      - { name: y14-6, type: inner, from: [8.8, 0], to: [8.8, 10.05], openings: [{ at: 2.1, width: 1.1, height: 2.1 }, { at: 7.1, width: 1.1, height: 2.1 }] }
      - { name: y6-3, type: outer, from: [8.8, 10.05], to: [8.8, 11.65] }
      - { name: y10-4, type: outer, from: [14.7, 5.3], to: [14.7, 11.65], openings: [{ at: 2.5, width: 1.4, height: 1.4, sill: 0.9 }] }
      - { name: y15-11, type: outer, from: [15.7, 0], to: [15.7, 5.3], openings: [{ at: 2.0, width: 1.3, height: 1.4, sill: 0.9 }] }
    floors:                    # each room spans the short way
      - { name: west, type: dwelling, outline: [[0, 0], [8.8, 0], [8.8, 5.3], [5.3, 5.3], [5.3, 12.2], [0, 12.2]], span: 0 }
      - name: north-east
        type: dwelling
        outline: [[8.8, 5.3], [14.7, 5.3], [14.7, 11.65], [8.8, 11.65], [8.8, 10.05], [5.3, 10.05], [5.3, 8.75], [8.8, 8.75]]
        span: 0
      - { name: south-east, type: dwelling, outline: [[8.8, 0], [15.7, 0], [15.7, 5.3], [8.8, 5.3]], span: 90 }
    stairs:
      - { name: stairs, type: stairs, outline: [[5.3, 5.3], [8.8, 5.3], [8.8, 8.75], [5.3, 8.75]], span: 0 }
  - { name: first, like: ground }
  - name: added
    like: ground
    wallType: added
    floors:
      - { name: west, type: roof, outline: [[0, 0], [8.8, 0], [8.8, 10.05], [5.3, 10.05], [5.3, 12.2], [0, 12.2]], span: 0 }
      - { name: north-east, type: roof, outline: [[8.8, 5.3], [14.7, 5.3], [14.7, 11.65], [8.8, 11.65]], span: 0 }
      - { name: south-east, type: roof, outline: [[8.8, 0], [15.7, 0], [15.7, 5.3], [8.8, 5.3]], span: 90 }
    stairs: []

foundations:
  existing: true
  kind: strip
  material: old-concrete
  width: 0.60
  height: 1.00
  depth: 1.20
  bars: { count: 6, diameter: 18 }
  stirrups: { diameter: 8, spacing: 0.20 }
  stirrupLegs: 4
  subgradeModulus: 50000

works:                         # for the steel and the timber storey; the other alternatives change a few
  - { name: parapets, kind: demolition, of: brickwork, amount: 5.3 }
  - { name: terrace, kind: demolition, of: roofCovering, amount: 174 }
  - { name: plaster, kind: reinforcedPlaster, connectors: 4 }
  - { name: grout, kind: groutInjection, types: [inner], storeys: [ground], injectable: true }
  - { name: west-door, kind: closeOpening, walls: [x7-10], opening: 1, toothed: true }
  - { name: east-door, kind: closeOpening, walls: [x7-10], opening: 3, toothed: true }
  - { name: stair-door, kind: closeOpening, walls: [y14-6], opening: 2, toothed: true }
  - { name: north-window, kind: closeOpening, walls: [x3-4], opening: 1, toothed: true }
  - { name: south-window, kind: closeOpening, walls: [x12-15], opening: 3, toothed: true }
  - { name: inner-ribbons, kind: camRibbons, types: [inner], pitch: 0.6, ribbons: 3, strength: 150, anchored: true }
  - { name: outer-ribbons, kind: camRibbons, walls: [x12-15, x1-2, x3-4, x5-6, y12-1, y10-4, y15-11],
      pitch: 0.6, ribbons: 4, strength: 150, anchored: true }
  - { name: top-beam, kind: ringBeam, storeys: [first], material: c25, depth: 0.45 }
  - { name: stair-beam, kind: ringBeam, storeys: [ground], walls: [y13-5], material: c25, depth: 0.25 }
  # Assumed: repeated grouting swells the bulb to 1.5 times the hole, and the clay grips it with its whole cu. Poured piles fail. Load tests must confirm it.
  - { name: piles, kind: micropiles, grouting: repeated, material: c25, jacked: true }

alternatives:
  - name: existing
    description: The house as it stands, on an inferred plan
    assessment: { foundationsSound: true }
    works: []
    storeys: &standing
      - name: first
        floors: [{ name: west, type: terrace, snow: 0 }, { name: north-east, type: terrace, snow: 0 }, { name: south-east, type: terrace, snow: 0 }]
        lineLoads:             # the parapet
          - { from: [0, 0], to: [15.7, 0], permanent: 1.17 }
          - { from: [15.7, 0], to: [15.7, 5.3], permanent: 1.17 }
          - { from: [15.7, 5.3], to: [14.7, 5.3], permanent: 1.17 }
          - { from: [14.7, 5.3], to: [14.7, 11.65], permanent: 1.17 }
          - { from: [14.7, 11.65], to: [8.8, 11.65], permanent: 1.17 }
          - { from: [8.8, 11.65], to: [8.8, 10.05], permanent: 1.17 }
          - { from: [8.8, 10.05], to: [5.3, 10.05], permanent: 1.17 }
          - { from: [5.3, 10.05], to: [5.3, 12.2], permanent: 1.17 }
          - { from: [5.3, 12.2], to: [0, 12.2], permanent: 1.17 }
          - { from: [0, 12.2], to: [0, 0], permanent: 1.17 }
      - { name: added, remove: true }
  - name: existing-lc2
    description: What if tests confirmed LC2. The house as it stands, with the middle of the same table, on an inferred plan
    assessment: { foundationsSound: true, before: null }
    materials:
      brick: { knowledgeLevel: LC2, compressiveStrength: 3.2, shearStrength: 0.076 }
    works: []
    storeys: *standing
  - name: masonry
    description: A storey of reinforced clay blocks under a ribbed concrete roof, on an inferred plan
    wallTypes:
      added: { reinforcement: {} }
    storeys:                   # the roof spares the long inner walls
      - { name: added, floors: [{ name: west, span: 90 }] }
    works:
      - { name: east-door, opening: 4 }
      - { name: piles, length: 27.5, tube: { diameter: 219.1, thickness: 16 }, under: [x12-15, x10-11, x1-2, x5-6, x3-4, y12-1, y5-2, y6-3, y10-4, y15-11] }
      - { name: inner-piles, kind: micropiles, grouting: repeated, under: [x7-10, y13-5, y14-6], material: c25, jacked: true, spacing: 1.0 }
  - name: concrete
    description: A concrete frame with light infills and a ribbed roof, on an inferred plan
    memberTypes:
      column: { material: c25, width: 0.55, depth: 0.55 }
      beam: { material: c25, width: 0.30, depth: 0.75 }
    wallTypes:
      added: { material: light-block, thickness: 0.20, ringBeam: null, infill: { beams: beam } }
    analysis: { ductility: B, q: 1.6 }
    works:
      - { name: north-window, remove: true }
      - { name: south-window, remove: true }
      - { name: outer-ribbons, walls: [x12-15, x1-2, x3-4, x5-6, y10-4, y15-11] }
      - { name: piles, under: [x12-15, x10-11, x1-2, x5-6, x3-4, y12-1, y5-2, y6-3, y10-4, y15-11] }
      - { name: inner-piles, kind: micropiles, grouting: repeated, under: [x7-10, y13-5, y14-6], material: c25, jacked: true, spacing: 1.3 }
    storeys:
      - name: added
        columns:
          - { name: c1, type: column, at: [0, 12.2] }
          - { name: c2, type: column, at: [5.3, 12.2] }
          - { name: c3, type: column, at: [8.8, 11.65] }
          - { name: c4, type: column, at: [14.7, 11.65] }
          - { name: c5, type: column, at: [5.3, 10.05] }
          - { name: c6, type: column, at: [8.8, 10.05] }
          - { name: c7, type: column, at: [0, 5.3] }
          - { name: c8, type: column, at: [5.3, 5.3] }
          - { name: c9, type: column, at: [8.8, 5.3] }
          - { name: c11, type: column, at: [15.7, 5.3] }
          - { name: c12, type: column, at: [0, 0] }
          - { name: c13, type: column, at: [5.3, 0] }
          - { name: c14, type: column, at: [8.8, 0] }
          - { name: c15, type: column, at: [15.7, 0] }
  - name: steel
    description: A braced steel frame with light infills and an X-LAM roof, on an inferred plan
    memberTypes:
      column: { material: s275, profile: HEA140 }
      beam: { material: s275, profile: IPE270, ends: pinned }
      brace: { material: s275, profile: SHS120x5 }
    wallTypes:
      added: { material: light-block, thickness: 0.20, ringBeam: null, infill: { columns: column, beams: beam } }
    floorTypes:
      roof: { concrete: null, xlam: { material: fir, thickness: 180 mm } }
    storeys:
      - name: added
        braces: &braces
          - { name: b12-13, type: brace, from: [0, 0], to: [5.3, 0], crossed: true }
          - { name: b14-15, type: brace, from: [8.8, 0], to: [15.7, 0], crossed: true }
          - { name: b1-2, type: brace, from: [0, 12.2], to: [5.3, 12.2], crossed: true }
          - { name: b3-4, type: brace, from: [8.8, 11.65], to: [14.7, 11.65], crossed: true }
          - { name: b12-7, type: brace, from: [0, 0], to: [0, 5.3], crossed: true }
          - { name: b7-1, type: brace, from: [0, 5.3], to: [0, 12.2], crossed: true }
          - { name: b10-4, type: brace, from: [14.7, 5.3], to: [14.7, 11.65], crossed: true }
          - { name: b15-11, type: brace, from: [15.7, 0], to: [15.7, 5.3], crossed: true }
  - name: timber
    description: A braced glulam frame with light infills and an X-LAM roof, on an inferred plan
    memberTypes:
      column: { material: glulam, width: 0.24, depth: 0.24 }
      beam: { material: glulam, width: 0.20, depth: 0.48 }
      brace: { material: glulam, width: 0.20, depth: 0.20 }
    wallTypes:
      added: { material: light-block, thickness: 0.20, ringBeam: null, infill: { columns: column, beams: beam } }
    floorTypes:
      roof: { concrete: null, xlam: { material: fir, thickness: 180 mm } }
    storeys:
      - { name: added, braces: *braces }
  - name: xlam
    description: X-LAM walls and roof, on an inferred plan
    wallTypes:
      added: { material: fir, thickness: 100 mm, finishes: 0.4, ringBeam: null }
    floorTypes:
      roof: { concrete: null, xlam: { material: fir, thickness: 180 mm } }
    works:
      - { name: inner-ribbons, remove: true }
      - { name: outer-ribbons, remove: true }
