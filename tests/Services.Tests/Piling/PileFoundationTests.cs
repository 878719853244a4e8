using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;

namespace ReconstructionSuite.Services.Tests.Piling;

public class PileFoundationTests
{
    private const string Typed = "{ kind: piles, material: c30, depth: 1.2, piles: { installation: bored, diameter: 0.4, length: 8 } }";

    private static readonly TestFrame Bay = new(1, 1) { Column = "{ material: c30, width: 0.3, depth: 0.5 }", Foundations = Typed };
    private static readonly AnalysedBuilding Frame = TestHouse.Analyse(Bay.Yaml());
    private static readonly AnalysedBuilding Room = (Box.Of(Box.Storey) with { Foundations = Frame.Building.Foundations with { Material = "c25" } }).Analyse();
    private static readonly SoilLayer Sand = Frame.Basis.Site.Ground[0];

    public static TheoryData<string, bool, PileInstallation> Cases => new()
    {
        { "frame", false, PileInstallation.Bored },
        { "frame", true, PileInstallation.Micropile },
        { "room", true, PileInstallation.Cfa },
    };

    [Theory, MemberData(nameof(Cases))]
    public void Designed_piles_pass_and_are_all_counted(string building, bool wetClay, PileInstallation installation)
    {
        var on = building == "frame" ? Frame : Room;
        var findings = Run(
            wetClay ? On(on, 2, Sand with { UndrainedStrength = 90, FrictionAngle = 27 }) : on,
            piles => piles with { Installation = installation, Length = 12, Diameter = installation == PileInstallation.Micropile ? 0.22 : 0.4 });

        Assert.Empty(findings.NotChecked);
        Assert.Empty(findings.Checks.Where(check => !check.Passed).Select(check => (check.Id, check.Element, check.Utilisation)));
        Assert.Equal(4, findings.Checks.Count(check => check.Id == "pile.pull-out-drained"));
        Assert.Equal(wetClay, findings.Checks.Any(check => check.Id == "pile.lateral-undrained"));
        Assert.Distinct(findings.Checks.Select(check => (check.Id, check.Element)));
        Assert.Equal(findings.Footings.Count(shape => shape.Id.Contains("/pile-", StringComparison.Ordinal)), Count(findings));
        Assert.All(findings.Checks, WorkingTests.Verify);
    }

    /// <summary>From the clauses alone: the statics of a rigid cap without the help or the harm of fixed heads, and the static formulas in dry sand.</summary>
    [Fact]
    public void Designed_groups_pass_an_independent_check_on_random_sands()
    {
        var random = new Random(11);
        for (var trial = 0; trial < 3; trial++)
        {
            var (friction, length, d) = (28 + 8 * random.NextDouble(), 5 + 5 * random.NextDouble(), 0.3 + 0.05 * random.Next(4));
            var findings = Run(On(Frame, null, Sand with { FrictionAngle = friction }), piles => piles with { Length = length, Diameter = d });
            var tip = (friction - 3) * Math.PI / 180;
            var bearing = Math.Pow(Math.Tan(Math.PI / 4 + tip / 2), 2) * Math.Exp(Math.PI * Math.Tan(tip)) * 19 * (1.2 + length);
            var shaft = Math.PI * d * length * 0.5 * Math.Tan(friction * Math.PI / 180) * 19 * (1.2 + length / 2);
            var resistance = (Math.PI * d * d / 4 * Math.Min(4000, bearing) / 1.35 + shaft / 1.15) / 1.7;
            foreach (var joint in Frame.Loads.Model.Joints.Where(joint => joint.Storey < 0))
            {
                var offsets = findings.Footings.Where(shape => shape.Id.StartsWith(joint.Id + "/pile-", StringComparison.Ordinal))
                    .Select(shape => new Point(shape.Outline.Average(at => at.X) - joint.At.X, shape.Outline.Average(at => at.Y) - joint.At.Y)).ToList();
                var effects = Frame.Analysis.BaseEffects[joint.Id];
                var gravity = Combine(effects, Frame.Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity));
                var heaviest = Frame.Loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate)
                    .Select(combination => Combine(effects, combination))
                    .Concat([gravity + 1.1 * effects.EarthquakeX, gravity + -1.1 * effects.EarthquakeX])
                    .Max(forces => forces.N / offsets.Count + Math.Abs(forces.Mx) * offsets.Max(at => at.X) / offsets.Sum(at => at.X * at.X));
                var check = findings.Checks.Single(check => check.Id == "pile.compression-drained" && check.Element == joint.Id);
                var bars = findings.Reinforcement.Single(set => set.Element == joint.Id && set.Role == "pile.bars.longitudinal");
                var hoops = findings.Reinforcement.Single(set => set.Element == joint.Id && set.Role == "pile.bars.hoops");

                Assert.InRange(check.Demand, heaviest + 25 * Math.PI * d * d / 4 * length, check.Capacity);
                Assert.InRange(check.Capacity, 0.75 * resistance, resistance * (1 + 1e-9));
                Assert.InRange(bars.Count / offsets.Count * Math.Pow(bars.Diameter / 1000 / d, 2), 0.003, 0.04);
                Assert.True(hoops.Diameter >= 8 && hoops.Spacing <= 8 * bars.Diameter / 1000);
            }

            Assert.DoesNotContain(findings.Checks, check => check.Capacity < 0);
        }

        static BaseForces Combine(BaseEffects effects, LoadCombination combination) =>
            effects.Cases.Zip(combination.Factors, (a, b) => b * a).Aggregate((a, b) => a + b);
    }

    [Fact]
    public void Frame_turned_a_quarter_has_the_same_piles()
    {
        var turned = TestHouse.Analyse((Bay with { SpanX = 4, SpanY = 5 }).Yaml().With("span: 90", "span: 0")
            .With("type: column,", "type: column, direction: 90,"));

        Assert.Equal(Summary(Frame), Summary(turned));

        static List<(string, double)> Summary(AnalysedBuilding building) =>
        [
            .. Run(building, piles => piles with { PerColumn = 6 }).Checks.Where(check => check.Id.StartsWith("pile.", StringComparison.Ordinal))
                .GroupBy(check => check.Id).Select(same => (same.Key, Math.Round(same.Max(check => check.Utilisation), 3))).Order(),
        ];
    }

    [Fact]
    public void What_is_given_is_checked_and_a_failure_says_what_to_change()
    {
        var weak = Run(Frame, piles => piles with
        {
            PerColumn = 2,
            Length = 2,
            GroupSpacing = 0.8,
            Bars = new() { Count = 4, Diameter = 8 },
            Hoops = new() { Diameter = 6, Spacing = 0.3 },
        });

        Assert.Superset(
            new HashSet<string> { "pile.compression-drained", "pile.bending", "pile.least-bars", "pile.hoop-diameter", "pile.hoop-spacing", "pile.spacing" },
            weak.Checks.Where(check => !check.Passed).Select(check => check.Id).ToHashSet());
        Assert.Contains(weak.Warnings, note => note.Key == "pile.warn.no-fit");
    }

    [Fact]
    public void Column_wider_than_its_single_pile_is_not_checked() =>
        Assert.Contains(Run(Frame, piles => piles with { PerColumn = 1 }).NotChecked, note => note.Key == "pile.not-checked.wide-column");

    [Fact]
    public void Cap_of_nine_piles_punches_inside_the_eight_round_its_column()
    {
        var checks = Run(Frame, piles => piles with { PerColumn = 9 }).Checks;
        var (punching, crushing) = (checks.First(check => check.Id == "pile.cap-punching"), checks.First(check => check.Id == "pile.cap-crushing"));

        Assert.True(punching.Passed);
        Assert.InRange(punching.Working.Single(step => step.Symbol == "V").Value / crushing.Demand, 6.0 / 9, 1.1);
        WorkingTests.Verify(punching);
    }

    [Fact]
    public void Soft_layer_just_under_the_tips_lowers_the_base_and_adds_settlement()
    {
        var soft = Sand with { FrictionAngle = 20, Modulus = 2 };
        var (firm, weak) = (Run(Frame, Four), Run(On(Frame, null, Sand with { Thickness = 10 }, soft), Four));

        Assert.True(Of(weak, "pile.compression-drained").Capacity < 0.7 * Of(firm, "pile.compression-drained").Capacity);
        Assert.True(Of(weak, "pile.settlement").Demand > 3 * Of(firm, "pile.settlement").Demand);

        static Piles Four(Piles piles) => piles with { PerColumn = 4 };

        static Check Of(StageFindings findings, string id) => findings.Checks.First(check => check.Id == id);
    }

    [Fact]
    public void Missing_soil_data_are_named()
    {
        Assert.Contains("pile.not-checked.ground", Gaps());
        Assert.Contains("pile.not-checked.ground", Gaps(Sand with { Thickness = 10 }));
        Assert.Contains("pile.not-checked.modulus", Gaps(Sand with { Modulus = null }));
        Assert.Contains("pile.not-checked.friction", Gaps(Sand with { FrictionAngle = null, UndrainedStrength = 80 }));

        static IEnumerable<string> Gaps(params SoilLayer[] layers) =>
            Run(On(Frame, null, layers), piles => piles with { PerColumn = 4 }).NotChecked.Select(note => note.Key);
    }

    [Theory]
    [InlineData("length: 8", "length: 8, perColumn: 5", "foundations.piles.perColumn")]
    [InlineData("length: 8", "length: 1", "foundations.piles.length")]
    [InlineData("length: 8", "length: 8, tube: { diameter: 100, thickness: 8 }", "foundations.piles.tube")]
    [InlineData("bored", "micropile", "foundations.piles.diameter")]
    [InlineData("kind: piles", "width: 1, height: 1", "foundations.piles")]
    [InlineData("depth: 1.2", "depth: 1.2, method: vesic", "foundations.method")]
    public void Contradictory_fields_are_refused_by_name(string before, string after, string path) => Assert.Contains(
        Assert.Throws<BadInputException>(() => TestHouse.Read((Bay with { Foundations = Typed.With(before, after) }).Yaml())).Problems, problem =>
            problem.Path == path);

    private static double Count(StageFindings findings) =>
        findings.Supplies.Where(supply => supply.Kind is >= SupplyKind.BoredPile and <= SupplyKind.Micropile).Sum(supply => supply.Count!.Value);

    private static AnalysedBuilding On(AnalysedBuilding building, double? water, params SoilLayer[] layers) =>
        building with { Basis = building.Basis with { Site = building.Basis.Site with { WaterDepth = water, Ground = layers } } };

    private static StageFindings Run(AnalysedBuilding building, Func<Piles, Piles> change)
    {
        var foundation = building.Building.Foundations;
        foundation = foundation with { Piles = change(foundation.Piles!) };
        return FoundationsStage.Run(building with { Building = building.Building with { Foundations = foundation } });
    }
}
