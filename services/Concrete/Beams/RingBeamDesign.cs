using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>The ring beam (cordolo) of one masonry wall, with one cage along its whole length.</summary>
internal sealed class RingBeamDesign(ConcreteBuilding building, ModelWall wall, RingBeam given, IReadOnlyDictionary<string, RingBeamTwist> twists)
{
    private const double LeastStirrup = 6, WidestSpacing = 0.25;

    /// <summary>Bars are sold in this length, and lapped beyond it, m.</summary>
    private const double StockLength = 12;

    private static readonly IReadOnlyList<CountedBars> Cages =
        [.. Rebar.Counted([14, 16, 18, 20, 22, 24], [4, 6, 8]).Where(bars => Rebar.Area(bars) >= MasonryDetails.RingBeamSteel)];

    private readonly Mix _mix = building.MixOf(given.Material);

    /// <summary>Sideways only the corner bars are sure to lie on a face.</summary>
    public static IEnumerable<Trial> Bending(List<Beam> upright, List<Beam> sideways, CountedBars cage) =>
        upright.Select(span => span.Bending(cage.Count / 2 * Units.BarArea(cage.Diameter)))
            .Concat(sideways.Select(span => span.Bending(Math.Min(2, cage.Count / 2) * Units.BarArea(cage.Diameter))));

    public void Run()
    {
        var ways = new RingBeamSpans(building, wall, given, twists);
        var (spans, sideways) = (ways.Upright().ToList(), ways.Sideways().ToList());
        if (!twists[wall.Id].IsHeld) building.Findings.NotChecked(wall.RingBeamId, "concrete.ring-beam.twist-not-held");

        var bars = Trial.Choose(given.Bars, Cages, cage => Bending(spans, sideways, cage));
        var plain = new Beam(ConcreteRules.RingBeam, wall.RingBeamId, _mix, wall.Thickness, given.Depth, []);
        var stirrups = Trial.Choose(given.Stirrups, plain.StirrupCatalogue(WidestSpacing), Shear);
        building.Add(Bending(spans, sideways, bars).Concat(Shear(stirrups)).Concat(ways.Overturning()));
        building.Add(
        [
            Trial.AtLeast(ConcreteRules.RingBeamSteel, wall.RingBeamId, Rebar.Area(bars), MasonryDetails.RingBeamSteel),
            Trial.AtLeast(ConcreteRules.RingBeamStirrupSize, wall.RingBeamId, stirrups.Diameter, LeastStirrup),
            Trial.AtMost(ConcreteRules.RingBeamStirrupSpacing, wall.RingBeamId, stirrups.Spacing,
                spans.Count + sideways.Count > 0 ? plain.WidestStirrups(WidestSpacing) : WidestSpacing),
        ]);

        var laps = Math.Floor(wall.Length / StockLength + 1e-9) * _mix.Concrete.LapLength(bars.Diameter) + 2
            * _mix.Concrete.AnchorageLength(bars.Diameter);
        building.Add(wall.RingBeamId, ReinforcedPart.RingBeam, "concrete.bars.longitudinal", bars, wall.Length + laps, given.Bars is null);
        building.Add(
            wall.RingBeamId, ReinforcedPart.RingBeam, "concrete.bars.stirrups", stirrups, wall.Length,
                Beam.StirrupLength(wall.Thickness, given.Depth, _mix.Cover), given.Stirrups is null);

        IEnumerable<Trial> Shear(SpacedBars candidate) => spans.Concat(sideways).SelectMany(span => span.Shear(candidate));
    }
}
