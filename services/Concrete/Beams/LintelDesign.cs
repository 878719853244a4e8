using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Structure.Existing;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>The concrete lintel over an opening in masonry. Under a ring beam it carries the masonry between them; without one, everything.</summary>
internal static class LintelDesign
{
    /// <summary>Less masonry than this under a ring beam is cast with it, m.</summary>
    private const double Shallowest = 0.1;

    private static readonly IReadOnlyList<CountedBars> Faces = Rebar.Counted([10, 12, 14, 16], [2, 3, 4]);

    public static void Run(ConcreteBuilding building, ModelWall wall, WallOpening opening, RingBeam? ringBeam)
    {
        var depth = Lintel.Depth(opening.DepthInStorey - (ringBeam?.Depth ?? 0));
        if (ringBeam is not null && depth < Shallowest - 1e-6) return;

        if ((ringBeam?.Material ?? building.Typed.LintelConcrete()) is not { } material)
        {
            building.Findings.NotChecked(opening.SpandrelId, "existing-rc.not-checked.lintel");
            return;
        }

        var (id, mix) = (opening.SpandrelId, building.MixOf(material));
        var actions = new OpeningActions(building, wall, opening);
        var beam = new Beam(ConcreteRules.Lintel, id, mix, wall.Thickness, depth, ringBeam is null ? actions.OfMember(id, 1) : actions.OfOwnWeight());
        var bars = Trial.Choose(null, Faces, candidate => [beam.Bending(Rebar.Area(candidate))]);
        var stirrups = Trial.Choose(null, beam.StirrupCatalogue(ConcreteWall.WidestSpacing), beam.Shear);
        building.Add(beam.Shear(stirrups).Prepend(beam.Bending(Rebar.Area(bars))));

        var length = opening.Width + 2 * Lintel.Bearing;
        building.Add(id, ReinforcedPart.Lintel, "concrete.bars.longitudinal", bars with { Count = 2 * bars.Count }, length, true);
        building.Add(id, ReinforcedPart.Lintel, "concrete.bars.stirrups", stirrups, length, Beam.StirrupLength(wall.Thickness, depth, mix.Cover), true);
    }
}
