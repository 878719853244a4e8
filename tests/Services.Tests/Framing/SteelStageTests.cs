using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Results;
using ReconstructionSuite.Engine.Codes.Steel;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Reporting;
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Frames;
using static ReconstructionSuite.Services.Tests.Framing.LightFrames;

namespace ReconstructionSuite.Services.Tests.Framing;

public class SteelStageTests
{
    /// <summary>kPa, of S275.</summary>
    private const double Fy = 275e3, Fyd = Fy / 1.05, E = 210e6;

    private const string Posts = "one row of posts under a tilted plane", Lateral = "steel.member.lateral-buckling", Anchorage = "steel.base.anchorage";

    private static readonly Lazy<StageFindings> PinnedFindings = new(() => Run(Pinned.Yaml()));

    [Fact]
    public void A_steel_frame_passes_and_cannot_without_its_stage()
    {
        var project = TestHouse.Read(Welded.Yaml());
        var outcome = Pipeline.Outcome(project.Basis, project.Alternatives[0]);
        Verdict Judge(AlternativeOutcome judged) => Comparison.Of(project, TestHouse.Hazard(project.Basis), [judged]).Alternatives[0].Verdict;

        Assert.Contains(outcome.Steel!.Sound().Checks, check => check.Id == "steel.joint.panel");
        Assert.Equal((Verdict.Pass, Verdict.Incomplete), (Judge(outcome), Judge(outcome with { Steel = null })));
    }

    [Fact]
    public void A_simple_span_has_the_moment_and_the_deflection_of_the_textbook()
    {
        var building = TestHouse.Analyse(Pinned.Yaml());
        var (findings, section, loads) = (SteelStage.Run(building), Section("IPE270"), building.Loads);
        double Line(CombinationKind kind) => loads.Combinations.Where(combination => combination.Kind == kind)
            .Max(combination => loads.MemberLoads[Span].Sum(load => load.Forces.Zip(combination.Factors, (force, factor) => force * factor).Sum())) / 5;

        Assert.Equal(Line(CombinationKind.Ultimate) * 25 / 8 / (section.PlasticY * Fyd), findings.Of(Span, "steel.member.bending").Utilisation, 0.005);
        var bending = 1000 * 5 * Line(CombinationKind.Characteristic) * 625 / (384 * E * section.Iy);
        Assert.InRange(findings.Of(Span, "steel.member.deflection").Demand, bending, 1.04 * bending);
    }

    [Fact]
    public void A_floor_holds_only_the_flange_that_it_touches()
    {
        var loose = Run((Pinned with { Beam = Profile("IPE270", "ends: pinned, details: { heldByFloor: false }") }).Yaml()).Of(Span, Lateral);
        var stayed = Run((Pinned with { Beam = Profile("IPE270", "ends: pinned, details: { heldByFloor: false, restraintSpacing: 1 }") }).Yaml());
        var lifted = Run((Pinned with { Floor = Flexible, Beam = Profile("IPE270", "ends: pinned, details: { heldByFloor: true }") }).Yaml());

        // C1 = 1.13 and C2 = 0.46 for a spread load on the top flange give 72 kN·m.
        Assert.InRange(loose.Value("Mcr"), 0.93 * 72, 72 * 1.03);
        Assert.True(stayed.Of(Span, Lateral).Capacity > 2 * loose.Capacity);
        Assert.Equal(0.45 * 0.27 / 2 / 25, stayed.Of(Span, Lateral).Value("C2·zg"), 3e-4);
        Assert.DoesNotContain(PinnedFindings.Value.Checks, check => check is { Element: Span, Id: Lateral });
        Assert.True(lifted.Of(Span, Lateral).Demand > 1);
        Assert.True(Run(Welded.Yaml()).Of(Span, Lateral).Demand > 10);
    }

    [Fact]
    public void A_beam_in_a_rigid_floor_collects_the_force_of_its_brace()
    {
        var brace = PinnedFindings.Value.Of("s0/west", "steel.member.axial").Demand;

        Assert.Equal(brace * 4 / 5, PinnedFindings.Value.Of("s0/y0/span-1", "steel.member.axial").Demand, 0.05 * brace);
        Assert.DoesNotContain(PinnedFindings.Value.Checks, check => check is { Element: "s0/x1/span-1", Id: "steel.member.axial" });
    }

    [Fact]
    public void Posts_in_one_row_buckle_as_cantilevers_and_only_a_tube_takes_the_torque_of_their_panel()
    {
        var tube = Run(InSteel(AwkwardFrames.All[Posts], "SHS200x8"));

        var slenderness = tube.Of(Column, "steel.member.slenderness");
        Assert.Equal(2 * slenderness.Value("l0,y"), slenderness.Value("l0,z"), 1e-9);
        var torsion = tube.Of("s0/x0/span-2", "steel.member.torsion");
        Assert.Equal(2 * 0.192 * 0.192 * 0.008 * Fyd / Math.Sqrt(3), torsion.Capacity, 1.0);
        Assert.Equal(2000.0 / 250, tube.Of("s0/x0/span-1", "steel.member.deflection").Capacity, 1e-9);
        Assert.Empty(tube.NotChecked);
        Assert.Contains(Run(InSteel(AwkwardFrames.All[Posts], "IPE300")).NotChecked, note => note.Key == "steel.not-checked.warping");
    }

    [Theory]
    [InlineData("secondary beam and cantilevers")]
    [InlineData("skew beam and turned column")]
    [InlineData("column on a beam")]
    [InlineData("sloping roof with eaves")]
    public void Every_member_of_an_awkward_frame_is_checked(string name)
    {
        var building = TestHouse.Analyse(InSteel(AwkwardFrames.All[name], "RHS300x200x10"));

        var findings = SteelStage.Run(building).Sound();

        Assert.All(building.Loads.Model.Members, member => Assert.InRange(findings.Of(member.Id, "steel.member.bending").Utilisation, 1e-4, 2));
        Assert.Empty(findings.NotChecked);
    }

    [Theory]
    [InlineData("profile: IPE270", "profile: thin", "steel.not-checked.class")]
    [InlineData("storeys:", "analysis: { ductility: B }\nstoreys:", "steel.not-checked.dissipative")]
    [InlineData("{ material: s275, profile: HEB200 }", "{ material: c30, width: 0.3, depth: 0.3 }", "steel.not-checked.foreign")]
    [InlineData("width: 1, height: 0.8", "width: 0.3, height: 0.8", "steel.not-checked.small-footing")]
    public void What_is_not_covered_is_named(string before, string after, string key)
    {
        var frame = Welded with { More = "catalogue: { profiles: { thin: { shape: I, height: 500, width: 300, thickness: 4, flangeThickness: 8 } } }" };

        Assert.Contains(Run(frame.Yaml().With(before, after)).NotChecked, note => note.Key == key);
    }

    [Fact]
    public void A_base_plate_counts_only_on_the_concrete_round_its_own_column()
    {
        static StageFindings On(string foundation) => Run(Welded.Yaml().With("width: 1,", foundation + ","));

        var piled = On("kind: piles, width: 2, piles: { installation: bored, diameter: 0.4, length: 10, perColumn: 2 }");

        Assert.Equal(On("width: 0.8").Of(Column, Anchorage).Value("ψ"), piled.Of(Column, Anchorage).Value("ψ"));
        Assert.Contains(On("kind: raft, overhang: 0.05").NotChecked, note => note is { Element: Column, Key: "steel.not-checked.small-footing" });
    }

    [Fact]
    public void The_web_of_a_beam_takes_the_moment_of_a_column_that_stands_on_it()
    {
        var findings = Run(InSteel(AwkwardFrames.All["column on a beam"], "IPE400"));

        var panel = findings.Of("s1/post/start", "steel.joint.panel");
        Assert.Equal(0.24 - 0.017, panel.Value("z"), 1e-9);
        Assert.True(panel.Demand > 10);
    }

    [Fact]
    public void Connections_that_are_designed_elsewhere_are_listed_and_not_billed()
    {
        const string Left = "details: { connectionsDesignedElsewhere: true, baseDesignedElsewhere: true }";

        var findings =
            Run((Welded with { Column = Profile("HEB200", Left), Beam = Profile("IPE270", "details: { connectionsDesignedElsewhere: true }") }).Yaml());

        Assert.Equal(12, findings.DesignedElsewhere.Count);
        Assert.Empty(findings.Supplies);
        Assert.All(findings.Checks, check => Assert.StartsWith("steel.member.", check.Id, StringComparison.Ordinal));
    }

    [Fact]
    public void A_frame_turned_a_quarter_with_its_columns_has_the_same_checks()
    {
        var along = Run(Welded.Yaml());
        var across = Run((Welded with { SpanX = 4, SpanY = 5 }).Yaml().With("span: 90", "span: 0").With("type: column,", "type: column, direction: 90,"));

        Assert.All(along.Checks.GroupBy(check => check.Id), kind => Assert.Equal(
            kind.Max(check => check.Utilisation), across.Checks.Where(check => check.Id == kind.Key).Max(check => check.Utilisation), 0.002));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void What_passes_in_a_generated_frame_passes_a_check_of_its_own(int seed)
    {
        var random = new Random(seed);
        var (column, beam) = (random.GetItems(["HEA140", "HEB180", "HEB240"], 1)[0], random.GetItems(["IPE200", "IPE300", "IPE400"], 1)[0]);
        var frame = Braced(new(1, 1, random.Next(1, 3))
        {
            SpanX = random.Next(4, 8),
            SpanY = random.Next(3, 7),
            Column = Profile(column, seed % 2 == 0 ? "ends: pinned" : ""),
            Beam = Profile(beam, "ends: pinned"),
        });
        var building = TestHouse.Analyse(frame.Yaml());
        var findings = SteelStage.Run(building).Sound();
        List<Contracts.Analysis.StationForces> Forces(string id, Index station)
        {
            var actions = new MemberActions(building.Loads, building.Analysis, building.Loads.Model.Members.Single(member => member.Id == id));
            return [.. actions.Static(CombinationKind.Ultimate).Concat(actions.Seismic()).Select(diagram => diagram.Forces[station])];
        }

        // The brace, on curve c.
        var (section, length) = (Section(column), double.Hypot(frame.SpanX, frame.Height));
        var slenderness = length / Math.Sqrt(section.Iz / section.Area) / (Math.PI * Math.Sqrt(E / Fy));
        var phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness * slenderness);
        var buckling = section.Area * Fyd / (phi + Math.Sqrt(phi * phi - slenderness * slenderness));
        Assert.InRange(findings.Of(Diagonal, "steel.member.buckling").Utilisation - Forces(Diagonal, 0).Max(at => at.N) / buckling, -1e-9, 0.25);

        // The bolts of a fin plate, one by one.
        var (bolts, plate) = (findings.Sizes("s0/x1/span-1", "steel.supply.bolts"), findings.Sizes("s0/x1/span-1", "steel.supply.fin-plate"));
        var places = (from level in Enumerable.Range(0, (int)bolts[1])
                      from line in Enumerable.Range(0, (int)bolts[2])
                      select (X: (line - (bolts[2] - 1) / 2) * bolts[3] / 1000, Z: (level - (bolts[1] - 1) / 2) * bolts[3] / 1000)).ToList();
        var shear = Forces("s0/x1/span-1", 0).Max(at => at.Vz);
        var twist = shear * (section.Height / 2 + plate[0] / 2000) / places.Sum(place => place.X * place.X + place.Z * place.Z);
        var worst = places.Max(place => double.Hypot(twist * place.Z, shear / places.Count + twist * place.X));
        var resistance = Math.Min(0.6 * 800 * Thread(bolts[0]), 2.5 * 2 / 3 * 430 * bolts[0] * Math.Min(plate[2], 1000 * Section(beam).Web)) / 1250;
        Assert.True(worst <= resistance || !findings.Of("s0/x1/span-1", "steel.connection.bolts").Passed);

        // The anchors, with the foot turning about the edge of its plate, or lifted clear.
        var (anchors, foot) = (findings.Sizes(Column, "steel.supply.anchors"), building.Analysis.BaseEffects[Column + "/footing"]);
        var gravity = BaseActions.Combine(foot, building.Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity));
        var (edge, row) = (findings.Sizes(Column, "steel.supply.base-plate")[0] / 2000, section.Height / 2 + anchors[2] / 1000);
        var pull = BaseActions.Peaks(foot).Select(peak => gravity + peak.Forces)
            .Max(at => Math.Min((Math.Abs(at.Mx) - at.N * edge) / (edge + row), Math.Abs(at.Mx) / (2 * row) - at.N / 2)) / anchors[1];
        Assert.True(pull <= findings.Of(Column, "steel.base.plate").Value("Ft") + 1e-9);
        Assert.True(pull <= 0.9 * 800 * Thread(anchors[0]) / 1250 || !findings.Of(Column, "steel.base.anchors").Passed);

        static double Thread(double diameter) => 0.82 * Math.PI * diameter * diameter / 4;
    }

    [Theory]
    [InlineData("grade: S275", "grade: S999", "materials.s275.grade", "S235, S275, S355")]
    [InlineData("profile: IPE270", "profile: IEP270", "memberTypes.beam.profile", "did you mean 'IPE270'")]
    [InlineData("profile: IPE270", "profile: IPE270, width: 0.2", "memberTypes.beam.width", "from its profile")]
    [InlineData(", profile: IPE270", "", "memberTypes.beam.profile", "is required")]
    [InlineData("profile: IPE270", "profile: IPE270, details: { serviceClass: 2 }", "memberTypes.beam.details.serviceClass", "timber")]
    [InlineData("storeys:", "catalogue: { profiles: { p: { shape: I, height: 200, width: 90, thickness: 5 } } }\nstoreys:",
        "catalogue.profiles.p.flangeThickness", "required")]
    public void Bad_input_is_refused_at_its_place(string before, string after, string path, string words)
    {
        var problem = Assert.Single(Assert.Throws<BadInputException>(() => TestHouse.Read(Welded.Yaml().With(before, after))).Problems);

        Assert.Equal(path, problem.Path);
        Assert.Contains(words, problem.Message.Text, StringComparison.Ordinal);
    }

    private static StageFindings Run(string yaml) => SteelStage.Run(TestHouse.Analyse(yaml)).Sound();

    private static SteelSection Section(string name) => SteelSections.Find(name, new())!;

    private static string InSteel(string yaml, string beam) => yaml.With(new TestFrame().Column, Profile("HEB240")).With(new TestFrame().Beam, Profile(beam));
}
