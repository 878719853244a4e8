using System.Globalization;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Properties;

namespace ReconstructionSuite.Services.Tests.Pushovers;

/// <summary>Set <c>RECON_TEST_OLD_PUSHOVERS</c> to try more buildings than one.</summary>
public class GeneratedOldPushoverTests
{
    private static readonly int Count = int.Parse(Environment.GetEnvironmentVariable("RECON_TEST_OLD_PUSHOVERS") ?? "1", CultureInfo.InvariantCulture);

    private static readonly Work[][] Works =
    [
        [],
        [new TieRods { Name = "rods" }],
        [new FrpStrips { Name = "strips", Width = 0.1, UnitStrength = 20, VerticalSpacing = 0.5, HorizontalSpacing = 0.5, Anchored = true }],
        [new CamRibbons { Name = "ribbons", Pitch = 0.6, Anchored = true }],
        [new SteelFrame { Name = "frames", Material = "s275", Profile = "HEA160", Anchors = new() { Diameter = 20, Spacing = 0.25 } }],
    ];

    public static TheoryData<int> Seeds =>
    [
        .. Enumerable.Range(0, 4 * Count).Where(seed => seed % 3 != 0 && Aged(seed).Analyse().Analysis.Method == AnalysisMethod.Pushover).Take(Count),
    ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_curve_of_an_old_building_ends_for_a_structural_reason_in_equilibrium(int seed)
    {
        var building = Aged(seed).Analyse();

        var result = building.Push();

        if (result.Findings.Checks.Any(check => check.Id == "pushover.stands"))
        {
            // Old masonry may well be too weak for a pier over an opening.
            Assert.Contains(building.Loads.Model.Walls.SelectMany(wall => wall.Openings), opening => opening.CarriesPier);
            return;
        }

        Assert.NotEmpty(result.Curves);
        Assert.All(result.Curves, curve => Assert.NotEqual(CurveEnd.NotConverged, curve.End));
        Assert.True(result.Findings.Checks.Single(check => check.Id == "pushover.equilibrium").Passed);
        Assert.All(result.Findings.Limits, limit => Assert.InRange(limit.Index, 0, 10));
        Assert.All(result.Footings, state => Assert.Equal(1, state.Piers.Values.Sum(forces => forces.N) / building.Loads.SeismicWeight, 3));
    }

    /// <summary>Of brick or stone, with old ring beams or none, and with one kind of work on every wall.</summary>
    private static Building Aged(int seed)
    {
        var (building, random) = (GeneratedBuilding.Of(seed), new Random(seed));
        var ringBeam = new RingBeam { Material = "found", Depth = 0.25, Bars = new() { Count = 4, Diameter = 12 } };
        return WorksPlan.Apply(building with
        {
            Materials = new Dictionary<string, Material>(building.Materials)
            {
                ["block"] = new MasonryMaterial { Typology = random.Next(2) == 0 ? MasonryTypology.SolidBrick : MasonryTypology.SplitStone },
                ["found"] = new ConcreteMaterial { MeanStrength = 15, BarYield = 320 },
                ["s275"] = new SteelMaterial { Grade = "S275" },
            },
            WallTypes = building.WallTypes.ToDictionary(
                type => type.Key, type => type.Value with { Existing = true, Reinforcement = null, RingBeam = random.Next(2) == 0 ? null : ringBeam }),
            Works = Works[random.Next(Works.Length)],
            Analysis = new(),
        });
    }
}
