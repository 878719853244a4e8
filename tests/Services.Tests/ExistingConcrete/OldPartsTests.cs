using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.ExistingConcrete;

/// <summary>Existing ring beams, concrete walls, balconies and parapets.</summary>
public class OldPartsTests
{
    private const string RingBeam = "ringBeam: { material: old, depth: 0.25, bars: { count: 4, diameter: 12 }, stirrups: { diameter: 6, spacing: 0.35 } }";
    private const string Mesh = "reinforcement: { vertical: { diameter: 8, spacing: 0.35 }, horizontal: { diameter: 6, spacing: 0.35 } }";
    private const string Bars = ", bars: { diameter: 10, spacing: 0.3 }";

    private const string House = OldFrame.Site + $$"""
        analysis: { method: modal }
        materials:
          old: { kind: concrete, meanStrength: 16, barYield: 320, knowledgeLevel: LC2 }
          c25: { kind: concrete, class: C25/30 }
          brick: { kind: masonry, typology: solidBrick }
        wallTypes:
          outer: { existing: true, material: brick, thickness: 0.4, {{RingBeam}} }
          upstand: { existing: true, material: old, thickness: 0.15, {{Mesh}} }
        floorTypes:
          slab: { existing: true, selfWeight: 3, finishes: 1.5, category: A, depth: 0.2, diaphragm: rigid, connection: tied, designedElsewhere: true }
        balconyTypes:
          ledge: { existing: true, material: old, thickness: 0.15{{Bars}} }
        storeys:
          - name: ground
            height: 3.2
            walls:
              - { name: south, type: outer, from: [0, 0], to: [6, 0], openings: [{ at: 2.4, width: 1.2, height: 2.2 }] }
              - { name: east, type: outer, from: [6, 0], to: [6, 5] }
              - { name: north, type: outer, from: [6, 5], to: [0, 5] }
              - { name: west, type: outer, from: [0, 5], to: [0, 0] }
            floors: [{ name: floor, type: slab, outline: [[0, 0], [6, 0], [6, 5], [0, 5]], span: 90 }]
            balconies: [{ name: ledge, type: ledge, from: [2, 5], to: [4, 5], projection: 0.8 }]
            parapets: [{ name: upstand, type: upstand, from: [0, 5], to: [6, 5], height: 0.9 }]

        """;

    [Fact]
    public void What_stands_gets_strength_checks_and_no_rule_no_lintel_and_no_bars_to_buy()
    {
        var house = new OldFrame(House);

        Assert.Empty(house.Findings.Reinforcement);
        Assert.Empty(house.Findings.NotChecked);
        Assert.All(house.Findings.Checks, check => Assert.Equal(CheckKind.Strength, check.Kind));
        Assert.All(house.Findings.Checks, WorkingTests.Verify);
        Assert.DoesNotContain(house.Findings.Checks, check => check.Id.StartsWith("concrete.lintel", StringComparison.Ordinal));
        Assert.Contains(house.Findings.Limits, limit => limit is { Element: "ground/upstand", Family: FailureFamily.NonStructural });
        Assert.Contains(house.Findings.Limits, limit => limit is { Element: "ground/south/ring-beam-1", Family: FailureFamily.Bending });

        // 262 mm² in each metre at 320 / 1.2 / 1.15 MPa, 0.115 m deep.
        Assert.Equal(261.8 * 0.2319 * (0.115 - 0.0035), house.Check("ground/ledge", "concrete.cantilever.bending").Capacity, 0.05);
    }

    [Fact]
    public void Bars_that_are_not_given_are_asked_for_and_never_designed()
    {
        var findings = new OldFrame(House.With(RingBeam, "ringBeam: { material: old, depth: 0.25 }").With(", " + Mesh, "").With(Bars, "")).Findings;

        Assert.Empty(findings.Reinforcement);
        Assert.All(["wallTypes.outer.ringBeam.bars", "wallTypes.upstand.reinforcement.vertical", "balconyTypes.ledge.bars"], field =>
            Assert.Contains(findings.NotChecked, note => note.Text.Contains(field, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_ring_beam_that_a_work_adds_is_designed_as_a_new_one()
    {
        var findings = new OldFrame(House + "works: [{ name: crown, kind: ringBeam, walls: [south], material: c25, depth: 0.25 }]").Findings;

        Assert.NotEmpty(findings.Reinforcement);
        Assert.All(findings.Reinforcement, bars => Assert.True(bars is { Element: "ground/south/ring-beam", Designed: true }));
        Assert.Contains(findings.Checks, check => check is { Id: "concrete.ring-beam.steel", Passed: true });
    }

    [Fact]
    public void A_new_wall_over_masonry_footings_has_a_lintel_of_new_concrete()
    {
        var findings = new OldFrame(House.With("designedElsewhere: true, material: old,", "designedElsewhere: true, kind: strip, material: brick,")
            .With("wallTypes:\n", "wallTypes:\n  fresh: { material: brick, thickness: 0.4 }\n").With("south, type: outer", "south, type: fresh")).Findings;

        Assert.Contains(findings.Checks, check => check.Id == "concrete.lintel.bending");
        Assert.Contains(findings.Checks, check => check.Element == "materials/c25");
    }

    [Fact]
    public void An_old_concrete_wall_is_checked_with_its_light_mesh_and_has_limits()
    {
        var findings = new OldFrame(House.With($"material: brick, thickness: 0.4, {RingBeam}", $"material: old, thickness: 0.2, {Mesh}")).Findings;

        Assert.Empty(findings.Reinforcement);
        Assert.All(findings.Checks, check => Assert.Equal(CheckKind.Strength, check.Kind));
        Assert.All(findings.Checks, WorkingTests.Verify);
        Assert.Contains(findings.Checks, check => check.Id == "concrete.coupling.bending");
        Assert.Contains(findings.Limits, limit => limit is { Check: "concrete.wall.shear-web", Family: FailureFamily.Shear, Index: > 0 });
    }
}
