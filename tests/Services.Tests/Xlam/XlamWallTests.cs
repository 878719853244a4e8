using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Services.Analysis.Xlam;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Timber;
using static ReconstructionSuite.Services.Tests.Xlam.XlamHouse;

namespace ReconstructionSuite.Services.Tests.Xlam;

public class XlamWallTests
{
    private const string West = "ground/west/pier-1";

    private static readonly AnalysedBuilding House = Of(Ground, First).Analyse();

    [Fact]
    public void A_house_passes_and_its_connectors_are_those_of_the_analysis()
    {
        var (findings, fixings) = (TimberStage.Run(House), House.Analysis.Fixings);
        findings.Passes();
        Assert.Empty(House.Analysis.Findings.NotChecked);
        Assert.All(House.Analysis.Findings.Checks.Where(check => check.Kind == CheckKind.Model), check => Assert.True(check.Passed, check.Id));
        Assert.Equal(fixings.Where(pier => pier.Key.StartsWith("ground", StringComparison.Ordinal)).Sum(pier => 2 * pier.Value.HoldDowns.Count),
            findings.Count(SupplyKind.HoldDown));
        Assert.Equal(fixings.Values.Sum(pier => pier.Brackets.Count + pier.HeadBrackets.Count), findings.Count(SupplyKind.AngleBracket));
        Assert.All(fixings, pier => Assert.Equal(pier.Value.Brackets.Count, findings.Find("xlam.pier.brackets", pier.Key).Value("n")));
    }

    [Fact]
    public void The_period_of_one_storey_is_that_of_its_panels_and_connections_in_series()
    {
        var house = Of(Box.Storey).With(Bearing with { Xlam = new() { PanelWidth = 6 } }).Analyse();
        var (fixings, products) = (house.Analysis.Fixings[West], XlamCatalogue.Connectors(new()));
        double Stiffness(Fixing fixing) => fixing.Count * products[fixing.Product].Kser;
        var arm = 4 - Math.Max(0.2, 0.075 * (fixings.HoldDowns.Count + 1)) - 2 * fixings.Toe;
        var flexibility = 3 / (574.3 * 120 * 4) + 4 * 27 / (11000.0 * 80 * 64) + 1 / Stiffness(fixings.Brackets) + 1 / Stiffness(fixings.HeadBrackets)
            + fixings.Lift * 9 / (arm * arm * Stiffness(fixings.HoldDowns));

        var period = 2 * Math.PI * Math.Sqrt(house.Loads.StoreyWeights[0] / 9.81 * flexibility / 2);
        Assert.Equal(period, house.Analysis.PeriodY, 0.01 * period);
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3), InlineData(4), InlineData(5), InlineData(6)]
    public void Chosen_connectors_hold_by_an_independent_check_or_the_pier_is_said_to_fail(int seed)
    {
        var random = new Random(seed);
        var storey = Box.Storey.With(Box.Wall("south", 0, 0, 6, 0, Box.Door(0.3 + 2 * random.NextDouble(), 0.8 + 2 * random.NextDouble())));
        var building = Of([.. Enumerable.Range(0, 1 + seed % 3).Select(i => storey with { Name = $"s{i}" })])
            .With(Dwelling with { Finishes = 8 * random.NextDouble() });
        var house = (building with { Analysis = new() { Ductility = seed % 2 == 0 ? Ductility.B : Ductility.None } }).Analyse();
        var (findings, actions, products) = (TimberStage.Run(house), new DesignActions(house.Loads, house.Analysis), XlamCatalogue.Connectors(new()));

        // A ring nail of 4 x 60 through 3 mm of steel has 1.69 kN by EN 1995-1-1 (8.9) and (8.10).
        var nail = 1.1 * 1.69 / 1.5 * (house.Analysis.Behaviour.Dissipative ? 0.8 : 1);
        double Resistance(Fixing fixing) => fixing.Count * Math.Min(nail * products[fixing.Product].Nails, products[fixing.Product].SteelResistance / 1.25);
        Assert.All(findings.Checks, check => Assert.True(check.Capacity >= 0, check.Id));
        var held = house.Loads.Model.Walls.SelectMany(wall => wall.Piers).Where(pier => findings.Warnings.All(note => note.Element != pier.Id)).ToList();
        Assert.NotEmpty(held);
        foreach (var pier in held)
        {
            var fixings = house.Analysis.Fixings[pier.Id];
            foreach (var (n, v, m) in actions.Seismic(pier.Id).Where(at => at.Place == SectionPlace.Base).Select(at => at.Forces))
            {
                var restoring = (n * (1 - fixings.Toe) / 2 + Resistance(fixings.HoldDowns) * (0.95 - fixings.Toe / 2)) * pier.Length;
                Assert.True(Math.Abs(m) <= 1.01 * restoring && Math.Abs(v) <= 1.01 * Resistance(fixings.Brackets), pier.Id);
                Assert.True(Math.Abs(v) <= 1.01 * Resistance(fixings.HeadBrackets) / 0.8, pier.Id);
            }
        }
    }

    [Fact]
    public void A_quarter_turn_changes_no_utilisation()
    {
        static Point Turn(Point point) => new(-point.Y, point.X);
        static Storey Turned(Storey storey) => storey.EachWall(wall => wall with { From = Turn(wall.From), To = Turn(wall.To) }) with
        {
            Floors = [.. storey.Floors.Select(floor => floor with { Outline = [.. floor.Outline.Select(Turn)], Span = floor.Span + 90 })],
        };
        static Dictionary<string, double> Worst(StageFindings findings) =>
            findings.Checks.GroupBy(check => check.Id).ToDictionary(kind => kind.Key, kind => kind.Max(check => check.Utilisation));

        var turned = Worst(Of(Turned(Ground), Turned(First)).Design());
        Assert.All(Worst(TimberStage.Run(House)), kind => Assert.Equal(kind.Value, turned[kind.Key], 1e-3));
    }

    [Fact]
    public void Fixings_that_never_settle_are_not_checked()
    {
        var (heavy, pass) = (Of(Ground, First).With(Dwelling with { Finishes = 15 }).Analyse().Analysis, 0);
        var effects = heavy.Effects.ToDictionary(pier => pier.Key, IReadOnlyList<SectionEffects> (pier) => [.. pier.Value.Select(Still)]);
        var light = heavy with { Effects = effects };
        static SectionEffects Still(SectionEffects section) => section with { EarthquakeX = default, EarthquakeY = default };

        var result = FixingChoice.Settle(House.Basis, House.Building, House.Hazard, House.Loads, _ => pass++ % 2 == 0 ? heavy : light);
        Assert.Contains(result.Findings.NotChecked, note => note.Key == "xlam.unsettled");
    }

    [Fact]
    public void A_hold_down_whose_steel_fails_first_serves_only_a_non_dissipative_design()
    {
        var brittle = XlamCatalogue.Connectors(new())["HD45"] with { SteelResistance = 60 };
        var house = Of(Ground).With(Bearing with { Xlam = new() { Connectors = ["mine"] } }) with
        {
            Catalogue = new() { Connectors = new Dictionary<string, NailedConnector> { ["mine"] = brittle } },
        };
        var findings = house.Design();
        Assert.False(findings.Find("xlam.pier.hold-down-overstrength", West).Passed);
        Assert.Contains(findings.Warnings, note => note is { Key: "xlam.pier.no-fit", Element: West });

        var elastic = (house with { Analysis = new() { Ductility = Ductility.None } }).Design();
        elastic.Passes();
        Assert.Equal(48, elastic.Find("xlam.pier.hold-downs", West).Capacity, 6);
    }

    [Fact]
    public void Given_brackets_are_checked_and_not_replaced()
    {
        var heavy = Of(Ground, First).With(Dwelling with { Finishes = 15 });
        var check = heavy.With(Bearing with { Xlam = new() { Connectors = ["AB12"], BracketSpacing = 1.5 } }).Design().Find("xlam.pier.brackets", West);
        Assert.Equal((3, false), (check.Value("n"), check.Passed));
    }

    [Fact]
    public void A_thin_wall_gets_plasterboard_against_a_fire_that_it_would_not_stand_bare()
    {
        var wall = Bearing with { Thickness = 0.09, Xlam = new() { FireResistance = 60 } };
        var lined = Of(Ground, First).With(wall).Design();
        lined.Passes();
        Assert.Contains(lined.Supplies, supply => supply.Kind == SupplyKind.Plasterboard);

        var bare = Of(Ground, First).With(wall with { Xlam = wall.Xlam with { Plasterboard = 0 } }).Design();
        Assert.Contains(bare.Checks, check => check is { Id: "xlam.pier.fire", Passed: false });
    }

    [Fact]
    public void A_pier_that_ends_over_an_opening_loads_its_lintel()
    {
        const string Lintel = "ground/south/spandrel-1";
        var shifted = Of(Ground, First.With(Box.Wall("south", 0, 0, 6, 0, Box.Door(1.5, 0.7)))).Design();
        Assert.All(shifted.Checks, Reporting.WorkingTests.Verify);
        Assert.True(shifted.Find("xlam.lintel.shear", Lintel).Demand > 1.5 * TimberStage.Run(House).Find("xlam.lintel.shear", Lintel).Demand);
    }

    [Fact]
    public void Anchors_near_the_edge_of_a_narrow_strip_are_not_checked()
    {
        var house = Of(Ground);
        var findings = (house with { Foundations = house.Foundations with { Width = 0.4 } }).Design();
        Assert.Contains(findings.NotChecked, note => note is { Key: "xlam.pier.near-edge", Element: West });
    }

    [Fact]
    public void A_wall_that_is_partly_indoors_burns_on_both_faces()
    {
        var porch = Box.Floor("wing", 6, 0, 9, 2);
        Wall[] wing = [Box.Wall("wing-s", 6, 0, 9, 0), Box.Wall("wing-e", 9, 0, 9, 2), Box.Wall("wing-n", 9, 2, 6, 2)];
        var findings = Of(Box.Storey with { Walls = [.. Box.Storey.Walls, .. wing], Floors = [.. Box.Storey.Floors, porch] }).Design();
        double Faces(string wall) => findings.Find("xlam.pier.fire", $"ground/{wall}/pier-1").Value("nf");
        Assert.Equal((2, 1), (Faces("east"), Faces("west")));
    }

    [Fact]
    public void A_wall_on_bare_masonry_is_not_checked()
    {
        var house = Of(Ground.EachWall(wall => wall with { Type = "bare" }), First);
        house = house with { WallTypes = new Dictionary<string, WallType>(house.WallTypes) { ["bare"] = new() { Material = "block", Thickness = 0.3 } } };
        Assert.Contains(house.Design().NotChecked, note => note is { Key: "xlam.wall.unseated", Element: "first/west" });
    }
}
