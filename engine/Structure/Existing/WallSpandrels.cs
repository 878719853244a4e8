using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing;

/// <summary>What ties the spandrels of a wall. The ring beam and the rods stretch unequally, so the stronger counts alone.</summary>
/// <param name="Steel">Of the ring beam, mm².</param>
/// <param name="SteelStrength">Its fyd, MPa.</param>
/// <param name="Rods">The resistance of the rods or the belt, kN.</param>
public sealed record SpandrelTie(double Steel, double SteelStrength, double Rods)
{
    /// <summary>kN.</summary>
    public double Resistance => Math.Max(Units.BarForce(Steel, SteelStrength), Rods);
}

/// <summary>What ties the spandrels of the masonry walls, and what they rest on.</summary>
public sealed class WallSpandrels(Building building, BuildingModel model, CodeEdition edition)
{
    private readonly WallTies _ties = new(building, model, edition);

    /// <summary>mm². A new ring beam that is left to be designed has the code's least; an old one whose bars are not given has none.</summary>
    public static double RingBeamSteel(WallType type) => type.RingBeam switch
    {
        null => 0,
        { Bars: { } bars } => bars.Count * Units.BarArea(bars.Diameter),
        _ => type.Existing && !WallStrengthening.HasNewRingBeam(type) ? 0 : MasonryDetails.RingBeamSteel,
    };

    /// <param name="mean">For a pushover.</param>
    public SpandrelTie TieOf(ModelWall wall, bool mean = false)
    {
        var type = building.WallTypes[wall.Type];
        var strength = type.RingBeam is { } ring ? ConcreteProperties.Of((ConcreteMaterial)building.Materials[ring.Material]).Fyd : 0;
        return new(RingBeamSteel(type), strength, !type.Existing ? 0 : mean ? _ties.MeanResistance(wall) : _ties.DesignResistance(wall));
    }

    public LintelKind LintelOf(ModelWall wall, WallOpening opening) => !building.IsExisting(wall) ? LintelKind.Concrete
        : SteelOver(wall, opening) is not null ? LintelKind.Steel
        : Over(wall, opening).Lintels ?? LintelKind.Masonry;

    /// <summary>The frame round an opening, or else its new lintel; null if works give it neither.</summary>
    public OpeningSteel? SteelOver(ModelWall wall, WallOpening opening)
    {
        var works = building.WallTypes[wall.Type].Works;
        return works.OfType<OpeningFrame>().LastOrDefault(frame => Place(wall, Over(wall, opening), frame.Opening).Contains(opening.Extent.Middle))
            ?? (OpeningSteel?)works.OfType<NewLintels>().LastOrDefault();
    }

    /// <summary>The walls of the project file that were merged into this one.</summary>
    public IEnumerable<Wall> Typed(ModelWall wall) => OfType(wall).Where(typed => wall.Axis.DistanceTo(Middle(typed)) <= Tolerances.Snap);

    /// <summary>Where an opening of one of them lies along it.</summary>
    public Interval Place(ModelWall wall, Wall typed, Opening opening) =>
        wall.Axis.Shadow(Axis(typed).At(opening.At), Axis(typed).At(opening.At + opening.Width));

    private IEnumerable<Wall> OfType(ModelWall wall) => building.Storeys[wall.Storey].Walls.Where(typed => typed.Type == wall.Type);

    private Wall Over(ModelWall wall, WallOpening opening) => OfType(wall).MinBy(typed => Axis(typed).DistanceTo(wall.Axis.At(opening.Extent.Middle)))!;

    private Segment Axis(Wall typed) => new(typed.From - model.Origin, typed.To - model.Origin);

    private Point Middle(Wall typed) => Axis(typed).At(Axis(typed).Length / 2);
}
