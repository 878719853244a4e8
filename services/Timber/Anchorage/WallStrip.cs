using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>The part of a wall that a floor holds out of plane: the upper half of it, the lower half of the wall above, and any parapet or infill.</summary>
internal static class WallStrip
{
    /// <summary>kN/m, with no openings deducted.</summary>
    public static double Weight(AnalysedBuilding building, ModelLine wall)
    {
        var model = building.Loads.Model;
        var above = model.Walls.Where(other => other.Storey == wall.Storey + 1 && StandsOn(other.Axis))
            .Select(other => PerArea(other.Type) * other.Height / 2)
            .Concat(model.Parapets.Where(parapet => parapet.Storey == wall.Storey && StandsOn(new(parapet.From, parapet.To)))
                .Select(parapet => PerArea(parapet.Type) * parapet.Height));
        var infills = model.Infills.Where(infill => infill.Storey - wall.Storey is 0 or 1 && StandsOn(new(infill.From, infill.To)))
            .GroupBy(infill => infill.Storey).Sum(storey => storey.Max(infill => PerArea(infill.Type) * infill.Height / 2));
        return (wall is ModelWall own ? Own(own) : 0) + infills + above.DefaultIfEmpty().Max();

        double Own(ModelWall own)
        {
            var type = building.Building.WallTypes[own.Type];
            var ring = type.RingBeam is { } beam ? beam.Depth * own.Thickness * Math.Max(0, UnitWeight(beam.Material) - UnitWeight(type.Material)) : 0;
            return PerArea(own.Type) * own.Height / 2 + ring;
        }

        double UnitWeight(string material) => ElasticMaterial.Of(building.Building.Materials[material], building.Basis.Code).UnitWeight;

        double PerArea(string name)
        {
            var wallType = building.Building.WallTypes[name];
            return wallType.Thickness * UnitWeight(wallType.Material) + wallType.Finishes;
        }

        bool StandsOn(Segment other) => wall.Axis.IsParallelTo(other.Direction)
            && Math.Abs(wall.Axis.Offset(other.From)) <= wall.Reach
            && wall.Axis.Shadow(other.From, other.To).Overlap(new(0, wall.Length)) > Tolerances.Snap;
    }
}
