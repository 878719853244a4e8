# Five terraced houses at Castelnuovo (San Pio delle Camere, AQ), after a 2010 thesis of the University
# of Florence, brought up to NTC 2018. docs/castelnuovo.md lists what was changed, and why.
# Bare numbers are in m, kN, kPa (loads, soil strength), MPa (materials), kN/m3, degrees, g, and mm for bars.
format: 1
name: Castelnuovo terrace
code: NTC2018

site:
  latitude: 42.294824
  longitude: 13.629411
  altitude: 860
  province: AQ
  seismicZone: 2
  soilCategory: B
  topography: T2
  terrainRoughness: B
  distanceToCoast: 50
  hazard:                      # optional: replaces the look-up in the national grid
    - { returnPeriod: 30, ag: 0.078, f0: 2.382, tcStar: 0.274 }
    - { returnPeriod: 50, ag: 0.103, f0: 2.326, tcStar: 0.282 }
    - { returnPeriod: 72, ag: 0.122, f0: 2.313, tcStar: 0.290 }
    - { returnPeriod: 101, ag: 0.142, f0: 2.296, tcStar: 0.298 }
    - { returnPeriod: 140, ag: 0.163, f0: 2.294, tcStar: 0.311 }
    - { returnPeriod: 201, ag: 0.189, f0: 2.314, tcStar: 0.319 }
    - { returnPeriod: 475, ag: 0.259, f0: 2.367, tcStar: 0.346 }
    - { returnPeriod: 975, ag: 0.332, f0: 2.403, tcStar: 0.363 }
    - { returnPeriod: 2475, ag: 0.450, f0: 2.460, tcStar: 0.382 }
  ground:                      # the thesis gives the first two values; the drained ones and the modulus are assumed
    - { name: clayey silt, thickness: 20, unitWeight: 20, undrainedStrength: 100, frictionAngle: 26, cohesion: 10, modulus: 20 }

use: { class: II, nominalLife: 50 }

materials:
  block: { kind: masonry, unit: clay, voids: 45%, fbk: 15, fbkHorizontal: 2.35, mortar: M5, unitWeight: 8.45 }
  rubble: { kind: masonry, typology: rubble, features: [goodMortar, headers], knowledgeLevel: LC2 }
  c25: { kind: concrete, class: C25/30 }
  fir: { kind: timber, class: C24 }

wallTypes:                     # reinforcement that is left out is designed
  ground:
    material: block
    thickness: 30 cm
    finishes: 0.5
    insulation: 60 mm
    ringBeam: { material: c25, depth: 0.45 }
  first: { like: ground }
  top: { like: ground }

floorTypes:
  dwelling:
    finishes: 1.62
    partitions: 1.60
    category: A
    timber:
      material: fir
      beams: { width: 200 mm, depth: 260 mm, spacing: 1.35 }
      joists: { width: 80 mm, depth: 80 mm, spacing: 0.35 }
      boards: { thickness: 30 mm }
      slab: { material: c25, thickness: 50 mm }
      connectors: { fk: 24.25, kser: 17200, ku: 7410, spacingMin: 100 mm, spacingMax: 200 mm }
  roof:
    finishes: 0.56
    category: H
    timber:
      material: fir
      beams: { width: 220 mm, depth: 280 mm, spacing: 1.30 }
      joists: { width: 80 mm, depth: 80 mm, spacing: 0.40 }
      boards: { thickness: 30 mm }
      slab: { material: c25, thickness: 50 mm }
      connectors: { fk: 24.25, kser: 17200, ku: 7410, spacingMin: 100 mm, spacingMax: 200 mm }

balconyTypes:
  balcony: { material: c25, thickness: 0.16, finishes: 1.6, heldBy: ringBeam }

# Houses A (6.90 m) and B (5.50 m), a storey each. The drawings are lost: the plan is derived from the
# printed pier lengths, and the heights of the openings and the places of the balconies are assumed.
modules:
  a-ground:
    walls:
      - { name: front, type: ground, from: [0, 0], to: [6.9, 0], openings: [{ at: 4.44, width: 1.47, height: 2.1 }] }
      - { name: spine, type: ground, from: [0, 5.1], to: [6.9, 5.1], openings: [{ at: 2.96, width: 0.98, height: 2.1 }] }
      - { name: rear, type: ground, from: [0, 10.2], to: [6.9, 10.2] }
      - { name: west, type: ground, from: [0, 0], to: [0, 10.2] }
      - { name: east, type: ground, from: [6.9, 0], to: [6.9, 10.2] }
    floors:
      - { name: floor, type: dwelling, outline: [[0, 0], [6.9, 0], [6.9, 10.2], [0, 10.2]], span: 90 }
    balconies:
      - { name: entrance, type: balcony, from: [3.925, 0], to: [6.425, 0], projection: 1.35 }
  b-ground:                    # the party walls belong to the houses A on either side
    walls:
      - { name: front, type: ground, from: [0, 0], to: [5.5, 0], openings: [{ at: 1.5, width: 1.5, height: 2.1 }] }
      - { name: spine, type: ground, from: [0, 5.1], to: [5.5, 5.1], openings: [{ at: 2.5, width: 1, height: 2.1 }] }
      - { name: rear, type: ground, from: [0, 10.2], to: [5.5, 10.2] }
    floors:
      - { name: floor, type: dwelling, outline: [[0, 0], [5.5, 0], [5.5, 10.2], [0, 10.2]], span: 90 }
    balconies:
      - { name: entrance, type: balcony, from: [1, 0], to: [3.5, 0], projection: 1.35 }
  a-first:
    walls:
      - name: front
        type: first
        from: [0, 0]
        to: [6.9, 0]
        openings: [{ at: 1.97, width: 0.99, height: 1.2, sill: 0.9 }, { at: 4.44, width: 1.47, height: 2.1 }]
      - { name: spine, type: first, from: [0, 5.1], to: [6.9, 5.1], openings: [{ at: 2.96, width: 0.98, height: 2.1 }] }
      - name: rear
        type: first
        from: [0, 10.2]
        to: [6.9, 10.2]
        openings: [{ at: 0.99, width: 0.98, height: 1.2, sill: 0.9 }, { at: 4.44, width: 1.47, height: 2.1 }]
      - { name: west, type: first, from: [0, 0], to: [0, 10.2] }
      - { name: east, type: first, from: [6.9, 0], to: [6.9, 10.2] }
    floors:
      - { name: floor, type: dwelling, outline: [[0, 0], [6.9, 0], [6.9, 10.2], [0, 10.2]], span: 90 }
    balconies:
      - { name: rear-balcony, type: balcony, from: [3.925, 10.2], to: [6.425, 10.2], projection: 1.35 }
  b-first:
    walls:
      - { name: front, type: first, from: [0, 0], to: [5.5, 0], openings: [{ at: 1.5, width: 1.5, height: 2.1 }] }
      - { name: spine, type: first, from: [0, 5.1], to: [5.5, 5.1], openings: [{ at: 2.5, width: 1, height: 2.1 }] }
      - name: rear
        type: first
        from: [0, 10.2]
        to: [5.5, 10.2]
        openings: [{ at: 1, width: 1, height: 2.1 }, { at: 3.5, width: 1, height: 1.2, sill: 0.9 }]
    floors:
      - { name: floor, type: dwelling, outline: [[0, 0], [5.5, 0], [5.5, 10.2], [0, 10.2]], span: 90 }
    balconies:
      - { name: front-balcony, type: balcony, from: [1, 0], to: [3.5, 0], projection: 1.35 }
      - { name: rear-balcony, type: balcony, from: [0.25, 10.2], to: [2.75, 10.2], projection: 1.35 }
  a-top:
    walls:
      - name: front
        type: top
        from: [0, 0]
        to: [6.9, 0]
        openings: [{ at: 1.97, width: 0.99, height: 2.1 }, { at: 4.44, width: 1.47, height: 2.1 }]
      - { name: spine, type: top, from: [0, 5.1], to: [6.9, 5.1], openings: [{ at: 2.96, width: 0.98, height: 2.1 }] }
      - name: rear
        type: top
        from: [0, 10.2]
        to: [6.9, 10.2]
        openings: [{ at: 0.99, width: 0.98, height: 1.2, sill: 0.9 }, { at: 4.44, width: 1.47, height: 2.1 }]
      - { name: west, type: top, from: [0, 0], to: [0, 10.2] }
      - { name: east, type: top, from: [6.9, 0], to: [6.9, 10.2] }
    floors:                    # the beams lie level, from cross wall to cross wall
      - { name: front-roof, type: roof, outline: [[0, 0], [6.9, 0], [6.9, 5.1], [0, 5.1]], span: 0, slope: { angle: 15, direction: 90 } }
      - { name: rear-roof, type: roof, outline: [[0, 5.1], [6.9, 5.1], [6.9, 10.2], [0, 10.2]], span: 0, slope: { angle: 15, direction: 270 } }
  b-top:
    walls:
      - { name: front, type: top, from: [0, 0], to: [5.5, 0], openings: [{ at: 1.5, width: 1.5, height: 2.1 }] }
      - { name: spine, type: top, from: [0, 5.1], to: [5.5, 5.1], openings: [{ at: 2.5, width: 1, height: 2.1 }] }
      - name: rear
        type: top
        from: [0, 10.2]
        to: [5.5, 10.2]
        openings: [{ at: 1, width: 1, height: 2.1 }, { at: 3.5, width: 1, height: 1.2, sill: 0.9 }]
    floors:
      - { name: front-roof, type: roof, outline: [[0, 0], [5.5, 0], [5.5, 5.1], [0, 5.1]], span: 0, slope: { angle: 15, direction: 90 } }
      - { name: rear-roof, type: roof, outline: [[0, 5.1], [5.5, 5.1], [5.5, 10.2], [0, 10.2]], span: 0, slope: { angle: 15, direction: 270 } }

storeys:                       # the row is A-B-A-B-A
  - name: ground
    height: 3.0
    modules:
      - { name: a, module: a-ground, count: 3, step: [12.4, 0] }
      - { name: b, module: b-ground, at: [6.9, 0], count: 2, step: [12.4, 0] }
  - name: first
    height: 3.0
    modules:
      - { name: a, module: a-first, count: 3, step: [12.4, 0] }
      - { name: b, module: b-first, at: [6.9, 0], count: 2, step: [12.4, 0] }
  - name: top
    height: 2.61               # at the eaves
    modules:
      - { name: a, module: a-top, count: 3, step: [12.4, 0] }
      - { name: b, module: b-top, at: [6.9, 0], count: 2, step: [12.4, 0] }

foundations: { kind: strip, material: c25, width: 1.0, height: 0.6, depth: 1.2 }

envelope:                      # heat and sound: each bill gets the insulation that its walls lack
  degreeDays: 2680
  partyWalls: [west, east]
  crawlSpace: {}

alternatives:                  # each one is the project above with these values merged in; null removes a value
  - name: block
    description: Clay blocks, 30 cm
    wallTypes:
      ground: { envelope: { resistance: 1.47, soundIndex: 50.6 } }
  - name: stone
    description: Salvaged rubble stone, 90 to 60 cm
    wallTypes:
      ground: { material: rubble, thickness: 90 cm, insulation: 80 mm }
      first: { thickness: 75 cm }
      top: { thickness: 60 cm }
    foundations: { width: 1.6 }
  - name: concrete
    description: Lightly reinforced concrete, 20 cm, in insulating formwork
    wallTypes:
      ground: { material: c25, thickness: 20 cm, insulation: 0, formwork: insulating, ringBeam: null }
  - name: xlam
    description: X-LAM, 12 cm, with floors, roofs and balconies of the same
    wallTypes:
      ground: { material: fir, thickness: 120 mm, ringBeam: null }
    floorTypes:
      dwelling: { timber: null, xlam: { material: fir, thickness: 240 mm } }
      roof: { timber: null, xlam: { material: fir, thickness: 200 mm } }
    balconyTypes:
      balcony: { material: fir, thickness: 240 mm, heldBy: floor }
  - name: frame
    description: Concrete frame on the lines of the walls, with block infills and ribbed floors
    materials:
      c30: { kind: concrete, class: C30/37 }
    memberTypes:
      column: { material: c30, width: 0.50, depth: 0.50 }
      beam: { material: c30, width: 0.30, depth: 0.50 }
    wallTypes:
      ground: { ringBeam: null, infill: { columns: column, beams: beam }, envelope: { resistance: 1.47, soundIndex: 50.6 } }
    floorTypes:
      dwelling: { timber: null, concrete: { material: c30, depth: 0.24, ribs: {} } }
      roof: { timber: null, concrete: { material: c30, depth: 0.26, ribs: {} } }
    balconyTypes:
      balcony: { heldBy: floor }
