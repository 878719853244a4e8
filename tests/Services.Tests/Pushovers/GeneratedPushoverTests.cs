using System.Globalization;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Properties;

namespace ReconstructionSuite.Services.Tests.Pushovers;

/// <summary>Set <c>RECON_TEST_PUSHOVERS</c> to try more buildings than twelve.</summary>
public class GeneratedPushoverTests
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("RECON_TEST_PUSHOVERS") ?? "12", CultureInfo.InvariantCulture);

    /// <summary>Those that the pipeline pushes, after those on which a long step once ended on another branch.</summary>
    public static TheoryData<int> Seeds =>
    [
        .. ((int[])[398, 695, 710]).Union(Enumerable.Range(0, 4 * Count).Where(seed => seed % 3 != 0))
            .Where(seed => Stiffened(GeneratedBuilding.Of(seed)).Analyse().Analysis.Method == AnalysisMethod.Pushover).Take(Count),
    ];

    public static IEnumerable<TheoryDataRow<int, string>> Retypings() =>
        from seed in (int[])[1, 5] from way in Retyping.All.Keys select new TheoryDataRow<int, string>(seed, way);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_curve_ends_for_a_structural_reason_in_equilibrium_and_half_the_step_gives_the_same_index(int seed)
    {
        var building = Stiffened(GeneratedBuilding.Of(seed)).Analyse();

        var (usual, finer) = (building.Push(), building.Push(stepScale: 0.5));

        Assert.Equal(24, usual.Curves.Count);
        Assert.All(usual.Curves.Concat(finer.Curves), curve => Assert.NotEqual(CurveEnd.NotConverged, curve.End));
        Assert.All([usual, finer], result => Assert.True(result.Findings.Checks.Single(check => check.Id == "pushover.equilibrium").Passed));
        Assert.All(usual.Footings, state => Assert.Equal(1, state.Piers.Values.Sum(forces => forces.N) / building.Loads.SeismicWeight, 4));
        Assert.InRange(usual.Curves.Min(Pushed.Index) / finer.Curves.Min(Pushed.Index), 0.98, 1.02);
    }

    /// <summary>Where part of a frame is unstable, rounding can change the steps that the solver takes. So the bound is that of halving them.</summary>
    [Theory]
    [MemberData(nameof(Retypings))]
    public void Retyping_the_plan_gives_the_same_peaks_and_the_same_index(int seed, string way)
    {
        var building = GeneratedBuilding.Of(seed);

        var (expected, actual) = (Analysed(building).Push().Curves, Analysed(Retyping.All[way](building)).Push().Curves);

        Assert.All(expected.Select(Pushed.Peak).Order().Zip(actual.Select(Pushed.Peak).Order()), pair => Assert.InRange(pair.First / pair.Second, 0.98, 1.02));
        Assert.InRange(expected.Min(Pushed.Index) / actual.Min(Pushed.Index), 0.98, 1.02);
    }

    private static AnalysedBuilding Analysed(Building building) => Stiffened(building).Analyse().Forced();

    /// <summary>Every floor has some stiffness.</summary>
    private static Building Stiffened(Building building)
    {
        var floors = building.FloorTypes.ToDictionary(type => type.Key, type =>
            type.Value.ShearStiffness == 0 ? type.Value with { ShearStiffness = 20_000 } : type.Value);
        return building with { FloorTypes = floors, Analysis = new() };
    }
}
