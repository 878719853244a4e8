using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>The model's elements as plane figures.</summary>
public static class ModelShapes
{
    extension(ModelLine wall)
    {
        public Segment Axis => new(wall.From, wall.To);

        /// <summary>How far from its axis something still bears on the wall.</summary>
        public double Reach => wall.Thickness / 2 + Tolerances.Snap;
    }

    extension(Pier pier)
    {
        public Interval Extent => new(pier.Start, pier.End);
    }

    extension(WallOpening opening)
    {
        public Interval Extent => new(opening.Start, opening.End);
    }

    extension(ModelFloor floor)
    {
        public Region Shape => Region.Of(floor.Outline, floor.Holes);
    }

    extension(BuildingModel model)
    {
        /// <summary>A point of the project file in the model's coordinates.</summary>
        public Point Local(Point typed) => new PlanOrigin(model.Origin).Local(typed);

        public List<ModelWall> WallsOf(int storey) => [.. model.Walls.Where(wall => wall.Storey == storey)];

        /// <summary>Its walls and beams.</summary>
        public List<ModelLine> LinesOf(int storey) => [.. model.Walls.Concat<ModelLine>(model.Beams).Where(line => line.Storey == storey)];

        /// <summary>Its floors and roofs, without the stairs.</summary>
        public List<ModelFloor> DecksOf(int storey) => [.. model.Floors.Where(floor => floor.Storey == storey && !floor.IsStair)];
    }
}
