# A solar tracker of 26 modules at Cerignola (FG), after a preliminary calculation of 2022. docs/tracker.md compares the results with its own.
# The report gives the site, the loads and the piles' cage. What it leaves out is marked "inferred" (from its results) or "assumed".
format: 1
name: Cerignola solar tracker
code: NTC2018

site:
  latitude: 41.206667
  longitude: 15.562778
  datum: ED50
  altitude: 393
  province: FG
  soilCategory: B
  topography: T1
  terrainRoughness: A          # as published, although class A is for dense towns
  distanceToCoast: 45          # assumed: the published exposure V needs more than 40 km
  snowExposure: windswept      # inferred
  hazard:
    - { returnPeriod: 30, ag: 0.0476, f0: 2.449, tcStar: 0.290 }
    - { returnPeriod: 50, ag: 0.0606, f0: 2.558, tcStar: 0.320 }
    - { returnPeriod: 475, ag: 0.1915, f0: 2.462, tcStar: 0.409 }
    - { returnPeriod: 975, ag: 0.2684, f0: 2.394, tcStar: 0.420 }
  groundAssumed: true          # the report gives no soil data
  ground:
    - { name: assumed silty sand, thickness: 20, unitWeight: 19, frictionAngle: 32, modulus: 30 }

use: { class: II, nominalLife: 50 }

materials:
  s235: { kind: steel, grade: S235 }
  c25: { kind: concrete, class: C25/30, cover: 40 mm }   # cover inferred

memberTypes:                   # assumed, and strong enough not to govern; the maker designs the bearings and the posts' embedment
  post: { material: s235, profile: HEB140, details: { baseDesignedElsewhere: true, connectionsDesignedElsewhere: true } }
  tube: { material: s235, profile: SHS150x5, details: { connectionsDesignedElsewhere: true } }

floorTypes:                    # category H brings 0.5 kPa, where the report has 0.1
  panels: { selfWeight: 0.10, category: H, depth: 0.04, designedElsewhere: true }

wind:
  canopy: { blockage: 0, friction: 0.01 }

storeys:
  - name: tracker
    height: 1.15               # inferred: the published moment over the published shear
    columns:                   # spacing assumed; the webs lie across the row
      - { name: post-1, type: post, at: [1.1, 0], direction: 90 }
      - { name: post-2, type: post, at: [4.3, 0], direction: 90 }
      - { name: post-3, type: post, at: [7.5, 0], direction: 90 }
      - { name: post-4, type: post, at: [10.7, 0], direction: 90 }
      - { name: post-5, type: post, at: [13.9, 0], direction: 90 }
    beams:
      - { name: tube, type: tube, from: [0, 0], to: [15, 0] }
    floors:                    # two modules, 4.6 m, at the tilt that puts the upper edge at the published 2.05 m
      - name: panels
        type: panels
        outline: [[0, -2.12], [15, -2.12], [15, 2.12], [0, 2.12]]
        span: 90
        slope: { angle: 23, direction: 90, offset: -0.9 }

foundations:
  kind: piles
  material: c25
  depth: 0
  piles:
    installation: driven
    diameter: 0.20             # inferred
    length: 1.5
    perColumn: 1
    tied: false
    bars: { count: 6, diameter: 14 }
    hoops: { diameter: 8, spacing: 0.11 }

cost:                          # the modules and their drive are no part of the structure
  scope: [piles, columns, beams]

alternatives:
  - name: published
    description: The report's wind and piles. Its q of 3.3, which is for concrete frames, is left to the product.
  - name: corrected
    description: The wind of open farmland, and piles that carry it.
    wind: { exposure: II }
    foundations:
      piles: { installation: bored, diameter: 0.4, length: 4.5, bars: null, hoops: null }
