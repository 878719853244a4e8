using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Services.Tests.ExistingFootings;

public class ExistingFloorTests
{
    private const string Bay = "ground/floor/bay-1";
    private const string Joisted = "timber: { material: fir, beams: { width: 0.14, depth: 0.18, spacing: 0.6 }, boards: { thickness: 0.04 } }";
    private const string Ribbed = "concrete: { material: old, depth: 0.2, ribs: { bottom: { count: 2, diameter: 10 }, mesh: { diameter: 6, spacing: 0.2 } } }";
    private const string Loose = "{ name: t, kind: floorTopping, material: c25 }";
    private const string Connected = "{ name: t, kind: floorTopping, material: c25, connectors: { fk: 20, kser: 15000, spacingMin: 0.15 } }";
    private const string Fibres = "{ name: f, kind: floorFrp, width: 0.1, thickness: 0.33, elasticModulus: 230000, strength: 3000 }";
    private const string Plates = "{ name: p, kind: floorPlates, width: 0.1, thickness: 3 }";

    // Under an added storey the floor is indoors.
    private static readonly OldHouse House = new() { AddsStorey = true };

    [Fact]
    public void A_floor_with_no_data_is_named_with_the_fields_that_it_lacks()
    {
        var note = Assert.Single(Timber("selfWeight: 3").NotChecked);

        Assert.Contains("provenLoad", note.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_proven_load_is_set_against_all_that_the_floor_now_carries()
    {
        const string Floor = "selfWeight: 3, provenLoad: 3.5";

        Assert.Equal(1 + 2, Of(Timber(Floor), "floor.proven-load").Demand, 9);
        Assert.Equal(1 + 2 + 0.05 * 25, Of(Timber(Floor, Loose), "floor.proven-load").Demand, 9);
        Assert.Contains(Timber(Floor, Fibres).Warnings, note => note.Key == "floor.warn.no-section");
    }

    [Fact]
    public void Old_timber_has_its_confidence_factor_and_only_its_strength_counts()
    {
        var findings = Timber(Joisted + ", diaphragm: rigid");

        Assert.Equal(1.5 * 1.2, Of(findings, "timber.beam.bending").Working.Single(step => step.Symbol == "γM").Value, 9);
        Assert.All(findings.Checks, check => Assert.Equal(CheckKind.Strength, check.Kind));
        Assert.Contains(findings.WaivedChecks, check => check.Id == "timber.beam.final-deflection");
        Assert.Empty(findings.Reinforcement);
        Assert.Contains(findings.Warnings, note => note.Key == "floor.warn.not-rigid");
    }

    [Fact]
    public void A_connected_topping_stiffens_and_strengthens_a_timber_floor_and_a_loose_one_only_weighs()
    {
        var (bare, loose, connected) = (Analyse(Joisted), Analyse(Joisted, Loose), Analyse(Joisted, Connected));
        var before = Of(TimberStage.Run(bare), "timber.beam.bending").Utilisation;

        Assert.Equal(bare.Loads.AreaLoads["ground/floor"].G1 + 1.25, loose.Loads.AreaLoads["ground/floor"].G1, 9);
        Assert.Equal(loose.Loads.SeismicWeight, connected.Loads.SeismicWeight, 6);
        Assert.Equal(Diaphragm.Flexible, loose.Loads.Model.Floors[0].Diaphragm);
        Assert.Equal(Diaphragm.Rigid, connected.Loads.Model.Floors[0].Diaphragm);
        Assert.True(Of(TimberStage.Run(loose), "timber.beam.bending").Utilisation > before);
        Assert.True(Of(OldHouse.Verified(TimberStage.Run(connected)), "timber.composite.timber").Utilisation < before);
    }

    [Theory]
    [InlineData(Fibres)]
    [InlineData(Plates)]
    public void Strips_and_plates_raise_the_bending_strength_of_timber_but_not_its_shear(string work)
    {
        var (bare, bonded) = (Timber(Joisted), Timber(Joisted, work));

        Assert.True(Of(bonded, "floor.bonded-beam").Utilisation < Of(bare, "timber.beam.bending").Utilisation);
        Assert.Equal(Of(bare, "timber.beam.shear").Utilisation, Of(bonded, "timber.beam.shear").Utilisation);
    }

    [Fact]
    public void A_concrete_floor_with_no_top_bars_is_a_simple_span_and_its_diaphragm_has_a_limit()
    {
        var building = Analyse(Ribbed);
        var findings = ConcreteStage.Run(building);
        var check = Of(findings, "slab.sagging");

        Assert.Equal((1.3 * building.Loads.AreaLoads["ground/floor"].G1 + 1.5 * 3) * 4 * 4 / 8, check.Demand, 6);
        Assert.InRange(check.Capacity / (314 * 380 / 1.2 / 1.15 / 1000), 0.15, 0.18);
        Assert.DoesNotContain(findings.Reinforcement, bars => bars.Element.StartsWith("ground/floor", StringComparison.Ordinal));
        Assert.DoesNotContain(findings.Checks, other => other.Element == "materials/old");
        Assert.Contains(findings.Limits, limit => limit is { Family: FailureFamily.Floor, Check: "slab.diaphragm" });
    }

    [Fact]
    public void Missing_bars_of_a_concrete_floor_are_named_and_not_designed() => Assert.Contains(
        ConcreteStage.Run(Analyse("concrete: { material: old, depth: 0.2, ribs: {} }")).NotChecked, note => note.Key == "floor.not-checked.bars");

    [Theory]
    [InlineData(Fibres, "floor.bonded-slab")]
    [InlineData(Plates, "floor.bonded-slab")]
    [InlineData(Connected, "slab.sagging")]
    public void Works_raise_the_bending_strength_of_a_concrete_floor_by_at_most_a_half(string work, string id)
    {
        var bare = Of(ConcreteStage.Run(Analyse(Ribbed)), "slab.sagging").Capacity;
        var findings = ConcreteStage.Run(Analyse(Ribbed, work));

        OldHouse.Verified(findings with { Checks = [.. findings.Checks.Where(check => check.Element == Bay)] });
        Assert.InRange(Of(findings, id).Capacity / bare, 1.1, 1.5 + 1e-9);
    }

    [Theory]
    [InlineData(Fibres)]
    [InlineData(Plates)]
    public void Nothing_bonded_to_weak_concrete_counts(string work)
    {
        var yaml = (House with { Floor = Ribbed, Works = work }).Yaml.Replace("meanStrength: 20", "meanStrength: 12", StringComparison.Ordinal);

        var findings = ConcreteStage.Run(Buildings.TestHouse.Analyse(yaml));

        Assert.DoesNotContain(findings.Checks, check => check.Id == "floor.bonded-slab");
        Assert.Contains(findings.Warnings, note => note.Key == "floor.warn.no-gain");
    }

    private static Contracts.Analysis.AnalysedBuilding Analyse(string floor, string works = "") => (House with { Floor = floor, Works = works }).Analyse();

    private static StageFindings Timber(string floor, string works = "") => OldHouse.Verified(TimberStage.Run(Analyse(floor, works)));

    private static Check Of(StageFindings findings, string id) => findings.Checks.Single(check => check.Id == id && check.Element == Bay);
}
