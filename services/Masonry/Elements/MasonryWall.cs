using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Masonry;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Elements;

internal sealed class MasonryWall
{
    /// <summary>The net pressure coefficient near the end of a free-standing wall with return corners, EN 1991-1-4 Tab. 7.9.</summary>
    public const double FreeStandingPressure = 2.1;

    public MasonryWall(MasonryBuilding building, ModelWall model, MasonryType type)
    {
        (Building, Model, Type) = (building, model, type);
        CrossWallSpacing = Spacing();
        Piers = [.. model.Piers.Select((pier, index) => new MasonryPier(this, pier, index))];
    }

    public MasonryBuilding Building { get; }

    public ModelWall Model { get; }

    public MasonryType Type { get; }

    public IReadOnlyList<MasonryPier> Piers { get; }

    public string Id => Model.Id;

    /// <summary>a, the widest panel. Null unless the wall has no openings and is stiffened at both ends (NTC 4.5.6.2).</summary>
    public double? CrossWallSpacing { get; }

    public SpandrelTie Tie => field ??= Building.Spandrels.TieOf(Model);

    public bool ResistsEarthquake => Model.Piers.Any(pier => !pier.GravityOnly);

    /// <summary>Characteristic, kPa.</summary>
    public double WindPressure => Model.OuterFaceLength <= Tolerances.Snap ? Climate.InnerWallWind
        : Model.OuterFaceLength < 1.5 * Model.Length ? Climate.OuterWallWind
        : Math.Max(Climate.OuterWallWind, FreeStandingPressure * Climate.PeakWindPressure);

    private Climate Climate => Building.Loads.Climate;

    /// <summary>The pier at a position, or the nearest on each side if an opening is there.</summary>
    public IEnumerable<MasonryPier> PiersAt(double position) =>
        Grouping.Nearest(Piers, pier => Math.Abs(pier.Model.Extent.Clamp(position) - position));

    private double? Spacing()
    {
        if (Model.Openings.Count > 0 || !Model.Bonded) return null;

        var stiffened = Model.Crossings
            .Where(crossing => crossing.Holds && Building.OthersAt(Model, crossing).Any(other => Stiffens(other, crossing)))
            .Select(crossing => crossing.At).ToList();
        return stiffened is [var first, .., var last] && first <= Model.Reach && last >= Model.Length - Model.Reach
            ? stiffened.Zip(stiffened.Skip(1), (a, b) => b - a).Max()
            : null;
    }

    /// <summary>It must be solid for some way from this wall's face, on at least one side.</summary>
    private bool Stiffens(ModelWall other, WallCrossing crossing)
    {
        var at = other.Axis.Nearest(Building.JunctionOf(crossing).At);
        var needed = HingedWall.MinStiffenerLength(Model.Piers[0].ClearHeight, Building.Edition) + Model.Thickness / 2;
        return Building.Typed.Materials[Building.Typed.WallTypes[other.Type].Material] is not TimberMaterial
            && other.Bonded && other.Thickness >= HingedWall.MinStiffenerThickness && !other.Axis.IsParallelTo(Model.Axis.Direction)
            && other.Piers.Any(pier => pier.Extent.Contains(at) && Math.Max(at - pier.Start, pier.End - at) >= needed - Tolerances.Rounding);
    }
}
