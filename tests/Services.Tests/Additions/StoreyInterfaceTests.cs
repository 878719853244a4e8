using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Additions;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Xlam;
using ReconstructionSuite.Services.Concrete;
using ReconstructionSuite.Services.Steel;
using ReconstructionSuite.Services.Tests.Buildings;
using ReconstructionSuite.Services.Tests.Reporting;
using ReconstructionSuite.Services.Timber;

namespace ReconstructionSuite.Services.Tests.Additions;

public partial class StoreyInterfaceTests
{
    private static readonly ConcurrentDictionary<AnalysedBuilding, StageFindings> Designs = new(ReferenceEqualityComparer.Instance);

    [Theory]
    [InlineData(RaisedBox.Concrete, "addition.anchors")]
    [InlineData(RaisedBox.Steel, "addition.plate.bending")]
    [InlineData(RaisedBox.Timber, "addition.uplift.bars")]
    [InlineData(RaisedBox.Xlam, "addition.bearing")]
    public void Each_technology_is_anchored_with_nothing_left_unchecked(string storey, string expected)
    {
        var house = RaisedBox.With(storey);
        var checks = Checks(house);

        Assert.Contains(checks, check => check.Id == expected);
        Assert.Equal(4, checks.Count(check => check.Id == "addition.sliding"));
        Assert.Equal(checks.Count, checks.DistinctBy(check => (check.Element, check.Id)).Count());
        Assert.All(checks, check => Assert.True(check.Passed, $"{check.Id} {check.Element}"));
        checks.ForEach(WorkingTests.Verify);
        var stages = new[] { house.Analysis.Findings, Design(house), SteelStage.Run(house), TimberStage.Run(house, new()) };
        Assert.Empty(stages.SelectMany(stage => stage.NotChecked).Select(note => note.Text));
    }

    [Fact]
    public void A_corner_lifts_with_the_overturning_of_its_braces_times_the_factor_and_is_held_by_a_wedge()
    {
        var house = RaisedBox.With(RaisedBox.Steel);
        var weight = Checks(house).First(check => check.Id == "addition.uplift.weight");
        var (seat, top) = (house.Analysis.SeatEffects[weight.Element], house.Analysis.Storeys[1]);

        // Each of two braced sides takes half the shear, 3 m up.
        Assert.Equal(1, Math.Abs(seat.EarthquakeX.N) / (top.ShearX / 2 * 3 / 6), 0.1);
        Assert.Equal(1, Math.Abs(seat.EarthquakeY.N) / (top.ShearY / 2 * 3 / 5), 0.02);
        var (x, y) = (Math.Abs(seat.EarthquakeX.N) + Math.Abs(seat.TorsionX.N), Math.Abs(seat.EarthquakeY.N) + Math.Abs(seat.TorsionY.N));
        Assert.Equal(1.3 * (Math.Max(x, y) + 0.3 * Math.Min(x, y)) - seat.Cases[0].N - seat.Cases[1].N, weight.Demand, 1e-6);

        // Two half wedges of 0.4 m at 18 kN/m³; the second starts at the face of the first.
        var length = weight.Working.Single(step => step.Symbol == "L").Value;
        Assert.Equal(1, weight.Capacity / (0.9 * 0.4 * 18 * (length * length + Math.Pow(length - 0.2, 2)) / 2), 0.01);
        Assert.Contains(Design(house).Supplies, supply => supply is { Kind: SupplyKind.GroutedBar, Count: >= 2 } && supply.Length == length);
    }

    [Fact]
    public void Bars_that_are_given_too_short_fail_and_a_better_bond_does_not_help_them()
    {
        var house = RaisedBox.With(RaisedBox.Steel, "assessment: { anchorage: { barLength: 0.5, bondStrength: 4 } }");

        Assert.All(Checks(house).Where(check => check.Id == "addition.uplift.weight").DefaultIfEmpty(), check => Assert.False(check!.Passed));
        Assert.Contains(Design(house).Warnings, note => note.Key == "addition.warn.uplift");
    }

    [Fact]
    public void A_row_of_anchors_has_the_resistance_worked_out_by_hand()
    {
        var row = new AnchorRow(new(new ConcreteProperties(20), 0.25), Edge: 0.2, Count: 3, Diameter: 16, AreBars: false);

        // V0 = 1.7 · 16^0.098 · 192^0.0603 · √20 · 200^1.5 = 38.75 kN; A/A0 = 1000 · 250 / 180000; ψh = 1.095.
        Assert.Equal(0.85 * 38.75 * 1.389 * 1.095 / 1.5, row.BreakOut, 0.1);
        Assert.Equal(row.Usage(0, 20) / 2, row.Usage(20, 0), 1e-9);
    }

    [Fact]
    public void X_LAM_fixings_on_masonry_take_the_factor_and_get_no_hoops_in_the_old_ring_beam()
    {
        var house = RaisedBox.With(RaisedBox.Xlam);
        var (timber, wall) =
            (TimberStage.Run(house, new()), XlamWallModel.All(house.Basis.Code, house.Building, house.Loads.Model).Single(found => found.Wall.Id == "top/west"));
        var analysed = new XlamPier(wall, wall.Wall.Piers[0], new(house)).Foot.Max(state => Math.Abs(state.Forces.V));

        var brackets = timber.Checks.Single(check => check is { Id: "xlam.pier.brackets", Element: "top/west/pier-1" });
        Assert.Equal(1.3, brackets.Working.Single(step => step.Symbol == "V").Value / analysed, 0.02);
        Assert.DoesNotContain(timber.Reinforcement, bars => bars.Part == ReinforcedPart.RingBeam);
    }

    [Theory]
    [InlineData(RaisedBox.Masonry)]
    [InlineData(RaisedBox.Steel)]
    public void A_storey_on_walls_with_no_ring_beam_is_not_admissible(string storey)
    {
        var house = RaisedBox.Of(RaisedBox.Yaml.With(", ringBeam: { material: old, depth: 0.25, bars: { count: 4, diameter: 16 } }", "") + storey);

        Assert.Equal(4, Design(house).NotAdmissible.Count(note => note.Key == "addition.no-ring-beam"));
    }

    [Fact]
    public void A_column_over_a_door_is_carried_by_the_ring_beam_alone()
    {
        var house = RaisedBox.Of(RaisedBox.Yaml + RaisedBox.Steel.With("braces:", "columns: [{ name: mid, type: column, at: [3, 0] }]\n        braces:")
            .With("- name: top", "- name: top\n        walls: [{ name: south, openings: [] }]"));
        var bending = Checks(house).Single(check => check.Id == "addition.opening.bending");

        Assert.Equal("top/mid/foot", bending.Element);
        Assert.Equal(2 * 402.1 * 360 / 1.2 / 1.15 / 1000 * 0.17, bending.Capacity, 0.02);
        Assert.True(bending.Demand > house.Analysis.SeatEffects["top/mid/foot"].Cases[1].N * 1.2 / 4);
        Checks(house).ForEach(WorkingTests.Verify);
    }

    [Fact]
    public void Sizes_of_an_anchorage_are_refused_where_they_would_be_ignored()
    {
        var error = Assert.Throws<BadInputException>(() => RaisedBox.With(RaisedBox.Masonry, "assessment: { anchorage: { barLength: 2 } }"));

        Assert.Contains("new top storey", Assert.Single(error.Problems).Message.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_quarter_turn_changes_no_check_of_the_interface()
    {
        var turned = Points().Replace(RaisedBox.Yaml + RaisedBox.Steel, "[-$2, $1]").With("span: 90", "span: 0");

        Assert.Equal(Utilisations(RaisedBox.With(RaisedBox.Steel)), Utilisations(RaisedBox.Of(turned)), (one, other) => Math.Abs(one - other) < 0.01);

        static IEnumerable<double> Utilisations(AnalysedBuilding house) =>
            Checks(house).OrderBy(check => check.Id, StringComparer.Ordinal).ThenBy(check => check.Utilisation).Select(check => check.Utilisation);
    }

    private static StageFindings Design(AnalysedBuilding house) => Designs.GetOrAdd(house, ConcreteStage.Run);

    private static List<Check> Checks(AnalysedBuilding house) =>
        [.. Design(house).Checks.Where(check => check.Id.StartsWith("addition.", StringComparison.Ordinal))];

    [GeneratedRegex(@"\[(\d), (\d)\]")]
    private static partial Regex Points();
}
