# The town library of Deliceto (FG): two storeys of brick-coursed stone, about 8 x 29 m, as a table of piers.
# The figures are those of the SISMUR masonry report (2017, NTC 2008), assessed here to NTC 2018.
# docs/library.md lists what was changed, and why the results differ from the report's.
# Bare numbers are in m, m2, kN, kPa (loads, soil), MPa (materials), kN/m3, degrees and g.
format: 1
name: Deliceto library
code: NTC2018

site:
  latitude: 41.22222
  longitude: 15.38833
  altitude: 575
  province: FG
  seismicZone: 1
  soilCategory: B
  topography: T1
  terrainRoughness: B          # assumed: a small town
  distanceToCoast: 55
  interpolation: bilinear
  hazard:                      # from the national grid; the rows at 50 and 475 years agree with the report's
    - { returnPeriod: 30, ag: 0.0499, f0: 2.418, tcStar: 0.288 }
    - { returnPeriod: 50, ag: 0.0630, f0: 2.533, tcStar: 0.319 }
    - { returnPeriod: 72, ag: 0.0759, f0: 2.523, tcStar: 0.331 }
    - { returnPeriod: 101, ag: 0.0919, f0: 2.466, tcStar: 0.342 }
    - { returnPeriod: 140, ag: 0.1068, f0: 2.488, tcStar: 0.353 }
    - { returnPeriod: 201, ag: 0.1255, f0: 2.509, tcStar: 0.368 }
    - { returnPeriod: 475, ag: 0.1915, f0: 2.445, tcStar: 0.416 }
    - { returnPeriod: 975, ag: 0.2657, f0: 2.424, tcStar: 0.422 }
    - { returnPeriod: 2475, ag: 0.4040, f0: 2.350, tcStar: 0.443 }

use: { class: II, nominalLife: 50 }

materials:
  stone:
    kind: masonry
    typology: splitStone       # assumed; the values that count are all given
    knowledgeLevel: LC2
    compressiveStrength: 2.4
    shearStrength: 0.07
    elasticModulus: 1200
    shearModulus: 400
    unitWeight: 21
    gammaM: 2

wallTypes:
  stone: { material: stone, thickness: 0.8, existing: true }

floorTypes:
  first: { selfWeight: 7.0, finishes: 2.0, category: B2, diaphragm: flexible, existing: true }
  roof: { selfWeight: 5.0, imposed: 1.8, category: H, diaphragm: flexible, existing: true }

# The report's eccentricities are h/200, which every check adds by itself, so the rows give none.
storeys:
  - name: ground
    height: 4.3
    wallType: stone
    allPiers: { height: 3.8, floor: first, held: true }
    piers:
      - { name: p1, at: [3.90, 28.55], length: 7.84, thickness: 1.01, angle: 174, area: 11.2, height: 4.8, footing: { width: 1.21, length: 8.04 } }
      - { name: p2, at: [7.29, 27.63], length: 2.11, thickness: 1.00, angle: 90, area: 2.295, height: 4.8, footing: { width: 1.20, length: 2.31 } }
      - { name: p3, at: [0.64, 24.34], length: 10.14, thickness: 1.27, angle: 90, area: 11.475, height: 4.8, footing: { width: 1.47, length: 10.34 } }
      - { name: p4, at: [7.29, 24.14], length: 2.77, thickness: 1.00, angle: 90, area: 5.13, height: 4.8, footing: { width: 1.20, length: 2.97 } }
      - { name: p5, at: [7.28, 20.47], length: 2.47, thickness: 1.00, angle: 90, area: 3.3075, height: 4.8, footing: { width: 1.20, length: 2.67 } }
      - { name: p6, at: [1.37, 19.55], length: 2.72, thickness: 0.56, angle: 180, area: 7.205, height: 4.8, inner: true, footing: { width: 0.76, length: 2.92 } }
      - { name: p7, at: [6.55, 19.51], length: 2.45, thickness: 0.55, angle: 180, area: 7.205, height: 4.8, inner: true, footing: { width: 0.75, length: 2.65 } }
      - { name: p8, at: [0.58, 17.77], length: 3.00, thickness: 1.15, angle: 90, area: 2.921, height: 4.8, footing: { width: 1.35, length: 3.20 } }
      - { name: p9, at: [2.64, 16.62], length: 5.27, thickness: 0.72, angle: 180, area: 5.8039, height: 4.8, inner: true, footing: { width: 0.92, length: 5.47 } }
      - { name: p10, at: [6.98, 16.60], length: 1.62, thickness: 0.72, angle: 180, area: 1.3335, height: 4.8, inner: true, footing: { width: 0.92, length: 1.82 } }
      - { name: p11, at: [7.29, 16.51], length: 2.51, thickness: 1.01, angle: 90, area: 4.309, height: 4.8, footing: { width: 1.21, length: 2.71 } }
      - { name: p12, at: [0.62, 14.62], length: 3.31, thickness: 1.23, angle: 90, area: 3.5584, height: 4.8, footing: { width: 1.43, length: 3.51 } }
      - { name: p13, at: [7.31, 13.48], length: 1.28, thickness: 1.06, angle: 91, area: 2.5437, height: 4.8, footing: { width: 1.26, length: 1.48 } }
      - { name: p14, at: [1.71, 13.32], length: 3.40, thickness: 0.76, angle: 179, area: 3.003, height: 4.8, inner: true, footing: { width: 0.96, length: 3.60 } }
      - { name: p15, at: [6.27, 13.24], length: 3.13, thickness: 0.76, angle: 179, area: 3.003, height: 4.8, inner: true, footing: { width: 0.96, length: 3.33 } }
      - { name: p16, at: [7.40, 12.69], length: 0.89, thickness: 0.30, angle: 177, area: 1.1421, inner: true, footing: { width: 0.50, length: 1.09 } }
      - { name: p17, at: [7.00, 11.09], length: 1.74, thickness: 0.28, angle: 0, area: 3.4992, inner: true, footing: { width: 0.48, length: 1.94 } }
      - { name: p18, at: [3.69, 11.09], length: 0.88, thickness: 0.28, angle: 180, area: 1.887, inner: true, footing: { width: 0.48, length: 1.08 } }
      - { name: p19, at: [1.63, 10.94], length: 3.24, thickness: 0.56, angle: 180, area: 0.902, inner: true, footing: { width: 0.76, length: 3.44 } }
      - { name: p20, at: [7.42, 10.93], length: 1.24, thickness: 0.91, angle: 91, area: 1.887, footing: { width: 1.11, length: 1.44 } }
      - { name: p21, at: [2.98, 10.56], length: 1.33, thickness: 0.54, angle: 90, area: 2.0758, inner: true, footing: { width: 0.74, length: 1.53 } }
      - { name: p22, at: [0.51, 10.18], length: 5.56, thickness: 1.02, angle: 89, area: 4.7345, footing: { width: 1.22, length: 5.76 } }
      - { name: p23, at: [2.96, 8.89], length: 0.81, thickness: 0.52, angle: 90, area: 2.072, inner: true, footing: { width: 0.72, length: 1.01 } }
      - { name: p24, at: [7.46, 8.22], length: 1.48, thickness: 0.90, angle: 91, area: 3.696, footing: { width: 1.10, length: 1.68 } }
      - { name: p25, at: [3.22, 8.20], length: 2.35, thickness: 0.56, angle: 179, area: 2.214, inner: true, footing: { width: 0.76, length: 2.55 } }
      - { name: p26, at: [6.69, 8.17], length: 2.45, thickness: 0.55, angle: 180, area: 2.2356, inner: true, footing: { width: 0.75, length: 2.65 } }
      - { name: p27, at: [2.59, 8.02], length: 0.93, thickness: 0.57, angle: 90, area: 0.8004, inner: true, footing: { width: 0.77, length: 1.13 } }
      - { name: p28, at: [0.31, 7.05], length: 0.70, thickness: 0.61, angle: 90, area: 0.476, footing: { width: 0.81, length: 0.90 } }
      - { name: p29, at: [0.48, 6.27], length: 0.96, thickness: 0.86, angle: 180, area: 0.5762, footing: { width: 1.06, length: 1.16 } }
      - { name: p30, at: [7.50, 5.78], length: 1.46, thickness: 0.91, angle: 90, area: 2.73, footing: { width: 1.11, length: 1.66 } }
      - { name: p31, at: [2.56, 5.58], length: 1.05, thickness: 0.54, angle: 90, area: 1.7226, inner: true, footing: { width: 0.74, length: 1.25 } }
      - { name: p32, at: [7.44, 5.45], length: 1.03, thickness: 0.80, angle: 180, area: 4.662, inner: true, footing: { width: 1.00, length: 1.23 } }
      - { name: p33, at: [1.42, 5.44], length: 2.83, thickness: 0.79, angle: 180, area: 5.883, inner: true, footing: { width: 0.99, length: 3.03 } }
      - { name: p34, at: [0.56, 4.96], length: 1.75, thickness: 1.12, angle: 90, area: 0.5376, footing: { width: 1.32, length: 1.95 } }
      - { name: p35, at: [2.40, 4.66], length: 0.79, thickness: 0.33, angle: 90, area: 2.0925, inner: true, footing: { width: 0.53, length: 0.99 } }
      - { name: p36, at: [0.35, 3.58], length: 1.03, thickness: 0.70, angle: 90, area: 0.5768, footing: { width: 0.66, length: 1.23 } }
      - { name: p37, at: [7.61, 2.52], length: 5.05, thickness: 0.78, angle: 91, area: 5.04, footing: { width: 0.98, length: 5.25 } }
      - { name: p38, at: [2.40, 1.80], length: 1.91, thickness: 0.33, angle: 90, area: 3.591, inner: true, footing: { width: 0.53, length: 2.11 } }
      - { name: p39, at: [0.56, 1.53], length: 3.06, thickness: 1.12, angle: 90, area: 1.2376, footing: { width: 1.32, length: 3.26 } }
      - { name: p40, at: [2.75, 0.43], length: 1.03, thickness: 0.85, angle: 180, area: 1.512, footing: { width: 1.05, length: 1.23 } }
      - { name: p41, at: [0.56, 0.42], length: 1.12, thickness: 0.85, angle: 180, area: 0.09, footing: { width: 1.05, length: 1.32 } }
      - { name: p42, at: [5.27, 0.42], length: 1.05, thickness: 0.85, angle: 180, area: 2.5305, footing: { width: 1.05, length: 1.25 } }
      - { name: p43, at: [7.54, 0.42], length: 1.00, thickness: 0.85, angle: 180, area: 0.861, footing: { width: 1.05, length: 1.20 } }
  - name: upper
    height: 4.9
    wallType: stone
    allPiers: { height: 5.6, floor: roof, held: true }
    piers:
      - { name: p1, at: [3.86, 28.67], length: 7.76, thickness: 0.80, angle: 174, area: 2.7324, supportedBy: [p1] }
      - { name: p2, at: [7.37, 27.76], length: 1.85, thickness: 0.70, angle: 90, area: 5.1625, supportedBy: [p2] }
      - { name: p3, at: [7.36, 24.26], length: 2.45, thickness: 0.69, angle: 90, area: 11.3575, supportedBy: [p4] }
      - { name: p4, at: [0.56, 21.18], length: 16.49, thickness: 1.11, angle: 90, area: 40.5035, supportedBy: [p3, p3, p8, p12] }
      - { name: p5, at: [7.35, 20.39], length: 2.37, thickness: 0.70, angle: 90, area: 11.151, supportedBy: [p5] }
      - { name: p6, at: [7.34, 16.65], length: 2.41, thickness: 0.72, angle: 90, area: 11.092, supportedBy: [p11] }
      - { name: p7, at: [7.34, 13.44], length: 1.31, thickness: 0.74, angle: 90, area: 5.959, supportedBy: [p13, p13, p13, p16] }
      - { name: p8, at: [3.46, 13.28], length: 1.56, thickness: 0.74, angle: 180, area: 1.7841, inner: true, supportedBy: [p14] }
      - { name: p9, at: [6.77, 13.27], length: 1.89, thickness: 0.74, angle: 180, area: 2.7354, inner: true, supportedBy: [p15] }
      - { name: p10, at: [2.86, 9.51], length: 4.28, thickness: 0.45, angle: 90, area: 5.3768, inner: true, supportedBy: [p21, p23, p27, p27] }
      - { name: p11, at: [7.41, 9.45], length: 4.13, thickness: 0.72, angle: 91, area: 6.786 }   # on the piers under it
      - { name: p12, at: [0.45, 9.24], length: 7.38, thickness: 0.90, angle: 90, area: 4.059, floor: first }   # likewise
      - { name: p13, at: [3.02, 8.26], length: 0.76, thickness: 0.50, angle: 180, area: 1.3851, inner: true, supportedBy: [p25] }
      - { name: p14, at: [6.09, 8.25], length: 3.39, thickness: 0.50, angle: 180, area: 5.4036, inner: true, supportedBy: [p26] }
      - { name: p15, at: [2.86, 5.75], length: 1.23, thickness: 0.45, angle: 90, area: 1.6159, inner: true, supportedBy: [p31] }
      - { name: p16, at: [7.47, 5.69], length: 1.19, thickness: 0.71, angle: 91, area: 1.651, supportedBy: [p30] }
      - { name: p17, at: [2.74, 5.43], length: 1.41, thickness: 0.59, angle: 180, area: 2.656, inner: true, supportedBy: [p33] }
      - { name: p18, at: [6.22, 5.35], length: 3.23, thickness: 0.50, angle: 179, area: 4.96, inner: true, supportedBy: [p33, p32, p32, p32] }
      - { name: p19, at: [2.23, 3.59], length: 3.09, thickness: 0.27, angle: 90, area: 6.3812, inner: true, supportedBy: [p35, p35, p38, p38] }
      - { name: p20, at: [0.52, 2.83], length: 5.46, thickness: 1.04, angle: 90, area: 2.2516, supportedBy: [p34, p36, p39, p39] }
      - { name: p21, at: [7.52, 2.60], length: 4.99, thickness: 0.72, angle: 90, area: 5.16, supportedBy: [p37] }
      - { name: p22, at: [2.73, 0.45], length: 1.02, thickness: 0.70, angle: 180, area: 1.7388, supportedBy: [p40] }
      - { name: p23, at: [5.21, 0.45], length: 1.03, thickness: 0.70, angle: 180, area: 2.5596, supportedBy: [p42] }
      - { name: p24, at: [7.43, 0.45], length: 0.96, thickness: 0.70, angle: 180, area: 0.8856, supportedBy: [p43] }

# The material, the height and the depth are assumed. Each pier gives the size of its own footing.
foundations: { existing: true, material: stone, width: 1.0, height: 0.5, depth: 0.5, bearingPressure: 480 }

assessment:
  heritage: {}

alternatives:
  - name: existing
    description: The library as it stands
  - name: design
    description: The upper storey lowered to 3.70 m, a light roof over its north half, four piers removed and three lengthened
    floorTypes:
      light-roof: { selfWeight: 1.5, imposed: 1.8, category: H, diaphragm: flexible }
    works:
      - { name: lowering, kind: demolition, of: stonework, amount: 131 }
    storeys:
      - name: ground
        piers:
          - { name: p27, at: [2.59, 7.66], length: 1.65 }
          - { name: p31, remove: true }
          - { name: p41, remove: true }
      - name: upper
        height: 3.7
        allPiers: { height: 3.7 }
        piers:
          - { name: p1, floor: light-roof }
          - { name: p2, floor: light-roof }
          - { name: p3, floor: light-roof }
          - { name: p4, floor: light-roof }
          - { name: p5, floor: light-roof }
          - { name: p6, floor: light-roof }
          - { name: p7, floor: light-roof }
          - { name: p10, at: [2.86, 9.19], length: 4.92 }
          - { name: p13, remove: true }
          - { name: p14, at: [5.21, 8.25], length: 5.15 }
          - { name: p15, remove: true }
