using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Services.Concrete.Walls;

namespace ReconstructionSuite.Services.Concrete.Beams;

/// <summary>The concrete over an opening of a concrete wall (trave di accoppiamento). In a new wall its steel is always designed.</summary>
internal static class CouplingBeamDesign
{
    /// <summary>From this span over depth a beam is slender, and needs no diagonal bars.</summary>
    private const double Slender = 3;

    /// <summary>A deep beam works over no more depth than its span, or than this, m.</summary>
    private const double LeastWorkingDepth = 0.5;

    public static Beam Over(ConcreteBuilding building, ModelWall wall, WallOpening opening) => new(
        ConcreteRules.Coupling, opening.SpandrelId, building.MixOf(building.Typed.WallTypes[wall.Type].Material), wall.Thickness,
        Math.Min(opening.SpandrelDepth, Math.Max(opening.Width, LeastWorkingDepth)),
        new OpeningActions(building, wall, opening).OfMember(opening.SpandrelId, building.ShearAmplification));

    public static void Run(ConcreteBuilding building, ModelWall wall, WallOpening opening, WallCatalogue catalogue, WallSteel mesh)
    {
        var beam = Over(building, wall, opening);
        var (id, mix) = (beam.Element, beam.Mix);
        var enough = catalogue.Groups.Where(bars => Rebar.Area(bars) >= beam.LeastSteel).DefaultIfEmpty(catalogue.Groups[^1]).ToList();
        var bars = Trial.Choose(null, enough, candidate => [beam.Bending(Rebar.Area(candidate))]);
        building.Add([beam.Bending(Rebar.Area(bars))]);
        building.Add(id, ReinforcedPart.Lintel, "concrete.bars.longitudinal", bars with { Count = 2 * bars.Count },
            opening.Width + 2 * mix.Concrete.AnchorageLength(bars.Diameter), true);

        // The wall's vertical bars, closed over and under the beam, are its stirrups where they suffice.
        var meshServes = mesh.Vertical.Spacing <= 0.8 * beam.EffectiveDepth;
        var stirrups = Trial.Choose(
            null, [.. meshServes ? [mesh.Vertical] : Array.Empty<SpacedBars>(), .. beam.StirrupCatalogue(ConcreteWall.WidestSpacing)], beam.Shear);
        building.Add(beam.Shear(stirrups));
        var length = ReferenceEquals(stirrups, mesh.Vertical)
            ? 2 * (wall.Thickness + 2 * mix.Concrete.AnchorageLength(stirrups.Diameter))
            : Beam.StirrupLength(wall.Thickness, opening.SpandrelDepth, mix.Cover);
        building.Add(id, ReinforcedPart.Lintel, "concrete.bars.stirrups", stirrups, opening.Width, length, true);

        if (building.Dissipative && building.Analysis.Effects.ContainsKey(id)) Diagonals(building, opening, beam, catalogue);
    }

    private static void Diagonals(ConcreteBuilding building, WallOpening opening, Beam beam, WallCatalogue catalogue)
    {
        var worst = beam.Actions.MaxBy(action => action.V);
        if (worst.V <= beam.UncrackedShear || opening.Width >= Slender * beam.Depth) return;

        var rise = 2 * beam.EffectiveDepth - beam.Depth;
        var (diagonal, concrete) = (double.Hypot(opening.Width, rise), beam.Mix.Concrete);
        var bars = Trial.Choose(null, [.. catalogue.Groups.Where(group => group.Count >= 4)], candidate => [Check(candidate)]);
        building.Add([Check(bars)]);
        building.Add(beam.Element, ReinforcedPart.Lintel, "concrete.bars.diagonals", bars with { Count = 2 * bars.Count },
            diagonal + 2 * concrete.LapLength(bars.Diameter), true);

        Trial Check(CountedBars candidate)
        {
            var resistance = 2 * Units.BarForce(Rebar.Area(candidate), concrete.Fyd) * rise / diagonal;
            return new(ConcreteRules.CouplingDiagonals, beam.Element, worst.Combination, worst.V, resistance, () => new Working()
                .Given("As", Rebar.Area(candidate), "mm²", "concrete.symbol.diagonal-steel")
                .Given("fyd", concrete.Fyd, "MPa", "concrete.symbol.fyd")
                .Given("sinφ", rise / diagonal, "", "concrete.symbol.diagonal-slope")
                .Step("VRd", "2 · {As} · {fyd} / 1000 · {sinφ}", resistance, "kN", "concrete.symbol.shear-resistance"));
        }
    }
}
