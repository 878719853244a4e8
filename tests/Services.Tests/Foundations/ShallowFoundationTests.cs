using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Services.Foundations;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;

namespace ReconstructionSuite.Services.Tests.Foundations;

/// <summary>Strips under columns and timber walls, pads and rafts.</summary>
public class ShallowFoundationTests
{
    private const string Corner = "s0/c0-0/footing", Middle = "s0/c1-0/footing";

    private static readonly TestFrame Grid = new(2, 1, 1) { Column = "{ material: c30, width: 0.3, depth: 0.5 }", InStorey = Infill(10, 0) };
    private static readonly AnalysedBuilding Frame = OnGravel(Grid.Yaml());
    private static readonly SoilLayer Sand = Frame.Basis.Site.Ground[0];

    private static readonly Foundation Strips = new() { Material = "c30", Width = 1.2, Height = 0.7, Depth = 1.2, SubgradeModulus = 30000 };
    private static readonly Foundation Pads = Strips with { Kind = FoundationKind.Pads, Width = 2.9, Length = 3.3, Height = 0.6 };
    private static readonly Foundation Raft = Strips with { Kind = FoundationKind.Raft, Width = 0, Height = 0.6 };
    private static readonly Dictionary<FoundationKind, Foundation> Kinds = new[] { Strips, Pads, Raft }.ToDictionary(footing => footing.Kind);
    private static readonly Dictionary<FoundationKind, StageFindings> Sound = Kinds.ToDictionary(kind => kind.Key, kind => Run(Frame, kind.Value));

    private static readonly Dictionary<string, Func<StageFindings>> Weakened = new()
    {
        ["foundation.overturning"] = () => Run(Frame, Pads with { Width = 0.8, Length = 0.8 }),
        ["foundation.uplift"] =
            () => Run(Frame with { Basis = Frame.Basis with { Site = Frame.Basis.Site with { WaterDepth = 0 } } }, Raft with { Depth = 5 }),
        ["foundation.bearing-undrained"] = () => Run(On(Sand with { Thickness = 1.5 }, Sand with { UndrainedStrength = 10 }), Pads),
        ["foundation.sliding-drained"] = () => Run(On(Sand with { FrictionAngle = 15 }), Pads),
        ["foundation.settlement"] = () => Run(On(Sand with { Modulus = 0.5 }), Raft),
        ["foundation.distortion"] = () => Run(On(Sand with { Modulus = 5 }), Pads with { DistortionLimit = 0.0002 }),
        ["foundation.punching"] = () => Run(Pressed(900), Raft with { Height = 0.3, Overhang = 0 }),
        ["foundation.punching-face"] = () => Run(Pressed(900), Pads with { Height = 0.2 }),
        ["foundation.slab-shear"] = () => Run(Pressed(900), Pads with { Height = 0.2 }),
        ["foundation.bending-bottom-along"] = () => Run(Frame, Pads with { Mesh = Mesh(6, 0.3) }),
        ["foundation.bending-top-along"] = () => Run(Frame, Raft with { Mesh = Mesh(6, 0.3) }),
        ["foundation.least-mesh"] = () => Run(Frame, Pads with { Mesh = Mesh(12, 0.2) }),
        ["foundation.mesh-spacing"] = () => Run(Frame, Pads with { Mesh = Mesh(26, 0.45) }),
        ["foundation.pad-tie"] = () => Run(Frame, Pads with { Height = 1.6, Mesh = Mesh(4, 0.4) }),
        ["foundation.tie-force"] = () => Run(Frame, Pads with { TieBeams = new() { Width = 0.3, Height = 0.3, Bars = new() { Count = 1, Diameter = 4 } } }),
        ["foundation.beam-bending"] = () => Run(Frame, Strips with { Bars = new() { Count = 2, Diameter = 12 } }),
    };

    public static TheoryData<FoundationKind> AllKinds() => [.. Kinds.Keys];

    public static TheoryData<string> Families() => [.. Weakened.Keys];

    [Theory, MemberData(nameof(AllKinds))]
    public void Frame_passes_with_every_column_checked_and_every_working_adding_up(FoundationKind kind)
    {
        var findings = Sound[kind];

        Assert.Empty(findings.NotChecked);
        Assert.Empty(findings.Checks.Where(check => !check.Passed).Select(check => $"{check.Id} {check.Utilisation}"));
        AssertComplete(Frame, findings);
    }

    [Theory, MemberData(nameof(Families))]
    public void Weakened_foundation_fails_that_check(string id)
    {
        var findings = Weakened[id]();

        Assert.Contains(findings.Checks, check => check.Id == id && !check.Passed);
        AssertComplete(Frame, findings);
    }

    [Theory]
    [InlineData("skew beam and turned column")]
    [InlineData("infills, loads and a stairwell")]
    [InlineData("beam and post in a masonry house")]
    public void Awkward_frame_is_covered_by_every_kind(string name)
    {
        var building = TestHouse.Analyse(AwkwardFrames.All[name]);
        foreach (var findings in Kinds.Values.Select(footing => Run(building, footing with { Length = null })))
        {
            Assert.Empty(findings.NotChecked);
            AssertComplete(building, findings);
        }
    }

    [Fact]
    public void Foundation_turned_a_quarter_with_its_frame_gives_the_same_checks_and_steel()
    {
        var turned = OnGravel((Grid with { BaysX = 1, BaysY = 2, SpanX = 4, SpanY = 5, InStorey = Infill(0, 10) }).Yaml()
            .With("type: column,", "type: column, direction: 90,").With("span: 90", "span: 0"));
        foreach (var (kind, footing) in Kinds)
        {
            var findings = Run(turned, footing);

            Assert.Equal(Utilisations(Sound[kind]), Utilisations(findings), (a, b) => a.Id == b.Id && Math.Abs(a.Utilisation - b.Utilisation) < 1e-4);
            Assert.Equal(Steel(Sound[kind]), Steel(findings), 1e-2);
        }

        static IEnumerable<(string Id, double Utilisation)> Utilisations(StageFindings findings) =>
            findings.Checks.Select(check => (check.Id, check.Utilisation)).Order();
        static double Steel(StageFindings findings) => findings.Reinforcement.Sum(bars => bars.Count * bars.Length * bars.Diameter);
    }

    [Theory]
    [InlineData(FoundationKind.Strip)]
    [InlineData(FoundationKind.Raft)]
    public void Friction_under_the_foundation_follows_from_the_weight_of_the_frame_its_infills_and_the_concrete_billed(FoundationKind kind)
    {
        var findings = Run(Frame, Kinds[kind] with { Depth = Kinds[kind].Height });
        var concrete = findings.Supplies.Where(supply => supply.Kind == SupplyKind.FootingConcrete)
            .Sum(supply => supply.Length * supply.Width * supply.HeightOrWeight);
        var area = kind == FoundationKind.Raft ? (10 + 0.5 + 0.6) * (4 + 0.3 + 0.6) : 2 * 11.2 * 1.2 + 3 * 2.8 * 1.2;

        Assert.Equal(area * Kinds[kind].Height, concrete!.Value, 0.01 * concrete.Value);
        Assert.Equal(
            (Frame.Loads.SeismicWeight + 25 * concrete.Value) * Math.Tan(double.DegreesToRadians(Sand.FrictionAngle!.Value)) / 1.1,
            findings.Checks.Single(check => check.Id == "foundation.sliding-drained").Capacity, 0.1);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Designed_pad_passes_a_check_by_hand_in_bending_shear_and_punching(int seed)
    {
        var random = new Random(seed);
        var (length, width, load) = (2.4 + random.NextDouble(), 2 + random.NextDouble(), 600 + 300 * random.NextDouble());
        var findings = Run(Pressed(load), Pads with { Length = length, Width = width });
        var pressure = 1.3 * load / (length * width);
        foreach (var (role, overhang) in new[] { ("foundation.bars.bottom-along", (length - 0.5) / 2), ("foundation.bars.bottom-across", (width - 0.3) / 2) })
        {
            var bars = findings.Reinforcement.Single(bars => bars.Element == Corner && bars.Role == role);
            var (area, depth) = (Math.PI * bars.Diameter * bars.Diameter / 4 / bars.Spacing!.Value, 0.56 - 1.5 * bars.Diameter / 1000);
            var (pull, size) = (area * 0.3913, 1 + Math.Sqrt(0.2 / depth));
            var strength = 1000 * Math.Max(0.12 * size * Math.Cbrt(area / depth / 1e4 * 30), 0.035 * Math.Pow(size, 1.5) * Math.Sqrt(30));

            Assert.InRange(pull * (depth - pull / 17000 / 2), pressure * overhang * overhang / 2, double.MaxValue);
            Assert.InRange(strength * depth, pressure * (overhang - depth), double.MaxValue);
            Assert.InRange(
                2 * strength * depth * (1.6 + 2 * Math.PI * depth), 1.3 * load - pressure * (0.15 + 1.6 * depth + Math.PI * depth * depth), double.MaxValue);
            Assert.Equal(1.015,
                Find(findings, role.Replace("bars.", "bending-", StringComparison.Ordinal), Corner).Demand / (pressure * overhang * overhang / 2), 0.015);
        }
    }

    [Fact]
    public void Tie_beam_takes_the_pull_of_the_code_and_the_weight_of_its_infill()
    {
        var gravity = Frame.Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity).Factors;
        var mean =
            new[] { Corner, Middle }.Average(joint => Frame.Analysis.BaseEffects[joint].Cases.Zip(gravity, (forces, factor) => factor * forces.N).Sum());
        var (hazard, findings) = (Frame.Hazard.LimitStates[LimitState.SLC], Sound[FoundationKind.Pads]);
        var perMetre = 1.3 * 25 * 0.3 * 0.5 + 1.5 * Frame.Loads.InfillWeights[Frame.Loads.Model.Infills[0].Id] / Frame.Loads.Model.Infills[0].Length;
        var small = Run(Frame, Pads with { Length = 1 });

        Assert.Equal(SoilCategory.B, Frame.Hazard.Soil);
        Assert.Equal(0.3 * mean * hazard.Ag * hazard.S, Find(findings, "foundation.tie-force", "s0/x0/tie-1").Demand, 1e-6);
        Assert.Equal(perMetre * 4.5 / 2, Find(small, "foundation.beam-shear", "s0/x0/tie-1").Demand, 1.5);
    }

    [Theory]
    [InlineData(Ductility.None, 1.0)]
    [InlineData(Ductility.B, 1.1)]
    [InlineData(Ductility.A, 1.3)]
    public void Earthquake_on_a_pad_is_raised_by_the_overstrength_of_its_class(Ductility ductility, double overstrength)
    {
        var pulled = Pressed(100, new BaseForces(1000, 0, 0, 0, 0, 0));
        var building = pulled with { Analysis = pulled.Analysis with { Behaviour = pulled.Analysis.Behaviour with { Ductility = ductility, Q = 1.5 } } };

        Assert.Equal(overstrength * 1000 - 100, Find(Run(building, Pads), "foundation.uplift", Corner).Demand, 1e-6);
    }

    [Fact]
    public void Edition_of_2008_keeps_the_higher_factor_on_seismic_bearing()
    {
        var earlier = Run(Frame with { Basis = Frame.Basis with { Code = CodeEdition.NTC2008 } }, Pads);

        Assert.Equal(
            2.3 / 1.8,
            Find(Sound[FoundationKind.Pads], "foundation.bearing-drained", Corner).Capacity / Find(earlier, "foundation.bearing-drained", Corner).Capacity, 1e-9);
    }

    [Fact]
    public void Named_column_gets_its_own_pad_and_pads_that_overlap_are_named()
    {
        var findings = Run(Frame, Pads with { Pads = [new() { Columns = ["c1-0"], Width = 2, Length = 7 }] });
        var outline = findings.Footings.Single(shape => shape.Id == Middle).Outline;

        Assert.Equal((1.5, 8.5, 1), (outline.Min(corner => corner.X), outline.Max(corner => corner.X), outline.Max(corner => corner.Y)));
        Assert.Equal([Corner, Middle], findings.NotChecked.Where(note => note.Key == "foundation.not-checked.overlap").Select(note => note.Element));
        Assert.Contains(
            "no column 'c9'", Assert.Throws<BadInputException>(() => Run(Frame, Pads with { Pads = [new() { Columns = ["c9"], Width = 2 }] })).Message);
    }

    [Fact]
    public void Columns_with_no_beams_are_linked_to_their_neighbours_and_a_distant_one_is_named()
    {
        var model = Frame.Loads.Model;
        var bare = Frame with
        {
            Loads = Frame.Loads with
            {
                Model = model with
                {
                    Beams = [],
                    Infills = [],
                    Joints = [.. model.Joints.Select(joint => joint.Id == Corner ? joint with { At = new(-20, 0) } : joint)],
                },
            },
        };
        var (onStrips, onPads) = (Run(bare, Strips), Run(bare, Pads));

        Assert.Equal(4, onStrips.Footings.Count);
        Assert.Equal(Corner, onStrips.NotChecked.Single(note => note.Key == "foundation.not-checked.no-strip").Element);
        Assert.Equal(Corner, onPads.NotChecked.Single(note => note.Key == "foundation.not-checked.untied").Element);
    }

    [Fact]
    public void Row_of_posts_twists_its_strip_and_loads_it_off_centre()
    {
        var row = TestHouse.Analyse(AwkwardFrames.All["one row of posts under a tilted plane"]);
        var (narrow, wide) = (Run(row, Strips), Run(row, Strips with { Width = 3, Height = 1 }));

        Assert.False(Find(narrow, "foundation.bearing-drained", Corner).Passed);
        Assert.DoesNotContain(wide.Checks, check => !check.Passed);
        Assert.InRange(Find(wide, "foundation.torsion-stirrups", "s0/x0/footing").Demand,
            row.Analysis.BaseEffects[Middle].Cases.Max(forces => Math.Abs(forces.My)), 1000);
        AssertComplete(row, wide);
    }

    [Fact]
    public void Strip_under_a_timber_wall_bends_between_its_hold_down_and_its_toe()
    {
        var box = Box.Of(Box.Storey).Analyse();
        var materials = new Dictionary<string, Material>(box.Building.Materials) { ["block"] = new TimberMaterial { Class = "C24" } };
        var effects = box.Analysis.FootingEffects.ToDictionary(
            pier => pier.Key, pier => new SectionEffects(SectionPlace.Base, [], new(0, 0, pier.Key.Contains("south") ? 102 : 0), default, default, default));
        var timber = FoundationsStage.Run(
            box with { Building = box.Building with { Materials = materials }, Analysis = box.Analysis with { FootingEffects = effects } });

        Assert.DoesNotContain(FoundationsStage.Run(box).Checks, check => check.Id == "foundation.beam-bending");
        Assert.Contains(timber.Checks, check => check is { Id: "foundation.beam-bending", Element: "ground/south/footing", Demand: > 5, Passed: true });
        Assert.DoesNotContain(timber.Checks, check => !check.Passed);
        Assert.Empty(timber.Supplies);
    }

    [Fact]
    public void Springs_lengthen_the_periods_keep_the_balance_and_tend_to_a_fixed_base()
    {
        foreach (var (building, footing) in new[] { (Frame, Pads), (Frame, Strips), (Box.Of(Box.Storey).Analyse(), Raft with { Material = "c25" }) })
        {
            var (soft, stiff) = (Sprung(10000), Sprung(1e11));

            Assert.True(soft.PeriodX > 1.01 * building.Analysis.PeriodX && soft.PeriodY > 1.01 * building.Analysis.PeriodY);
            Assert.Equal(1, stiff.PeriodY / building.Analysis.PeriodY, 0.01);
            Assert.True(soft.Findings.Checks.Single(check => check.Id == "analysis.equilibrium").Passed);
            Assert.Equal(Weight(building.Analysis), Weight(soft), 1e-4);

            AnalysisResult Sprung(double modulus) =>
                TestHouse.Analyse(
                    building.Basis, building.Building with { Foundations = footing with { Springs = true, SubgradeModulus = modulus } }).Analysis;
        }

        static double Weight(AnalysisResult analysis) =>
            analysis.BaseEffects.Values.Sum(effects => effects.Cases[0].N) + analysis.FootingEffects.Values.Sum(effects => effects.Cases[0].N);
    }

    [Theory]
    [InlineData("kind: raft, width: 1, height: 0.5", "foundations.width: has no use with kind: raft")]
    [InlineData("kind: pads, height: 0.5", "foundations.width: the required key")]
    [InlineData("width: 1, height: 0.5, tieBeams: { width: 0.3, height: 0.4 }", "foundations.tieBeams: has no use with kind: strip")]
    [InlineData("width: 1, height: 0.5, springs: true", "foundations.subgradeModulus: is required")]
    [InlineData("kind: piles, springs: true", "foundations.springs: has no use with kind: piles")]
    [InlineData("kind: pads, width: 2, height: 0.5, pads: [{ columns: [c0-0], width: 1 }, { columns: [c0-0], width: 3 }]",
        "'c0-0' is given more than one size")]
    public void Field_that_does_not_suit_the_kind_is_refused(string fields, string expected) => Assert.Contains(
        expected, Assert.Throws<BadInputException>(
            () => TestHouse.Read((Grid with { Foundations = $"{{ material: c30, depth: 1, {fields} }}" }).Yaml())).Message);

    private static void AssertComplete(AnalysedBuilding building, StageFindings findings)
    {
        var model = building.Loads.Model;
        var elements = model.Joints.Where(joint => joint.Storey < 0).Select(joint => joint.Id).Concat(model.Walls.Select(wall => wall.Id + "/footing"));

        Assert.Empty(elements.Except(findings.Checks.Where(check => check.Kind == CheckKind.Strength).Select(check => check.Element)));
        Assert.Distinct(findings.Checks.Select(check => (check.Id, check.Element)));
        Assert.DoesNotContain(findings.Checks, check => check.Capacity < 0);
        Assert.All(findings.Checks.OrderByDescending(check => check.Utilisation).DistinctBy(check => check.Id), Reporting.WorkingTests.Verify);
    }

    private static AnalysedBuilding OnGravel(string yaml) => TestHouse.Analyse(yaml.With("frictionAngle: 32", "frictionAngle: 38"));

    private static string Infill(double x, double y) => FormattableString.Invariant($"walls: [{{ type: infill, from: [0, 0], to: [{x}, {y}] }}]");

    private static SpacedBars Mesh(double diameter, double spacing) => new() { Diameter = diameter, Spacing = spacing };

    private static StageFindings Run(AnalysedBuilding building, Foundation footing) =>
        FoundationsStage.Run(building with { Building = building.Building with { Foundations = footing } });

    private static Check Find(StageFindings findings, string id, string element) =>
        findings.Checks.Single(check => check.Id == id && check.Element == element);

    private static AnalysedBuilding On(params SoilLayer[] ground) =>
        Frame with { Basis = Frame.Basis with { Site = Frame.Basis.Site with { Ground = ground } } };

    /// <summary>The bare frame, with only a structural weight and one earthquake on each column.</summary>
    private static AnalysedBuilding Pressed(double load, BaseForces earthquake = default) => Frame with
    {
        Loads = Frame.Loads with { Model = Frame.Loads.Model with { Infills = [] } },
        Analysis = Frame.Analysis with
        {
            BaseEffects = Frame.Analysis.BaseEffects.ToDictionary(
                joint => joint.Key, _ => new BaseEffects([new(load, 0, 0, 0, 0, 0)], earthquake, default, default, default)),
        },
    };
}
