using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>A column on its way from the project file to the model.</summary>
/// <param name="Heading">Along its depth.</param>
internal sealed record PlacedColumn(string Name, string Path, string Type, Point At, Point Heading, double Width, double Depth)
{
    public Point[] Corners => new Segment(At, At + Heading).Band(new(-Depth / 2, Depth / 2), Width / 2);

    /// <summary>Half of its size along a unit direction.</summary>
    public double Half(Point direction) => (Depth * Math.Abs(direction.Dot(Heading)) + Width * Math.Abs(direction.Cross(Heading))) / 2;

    public bool Contains(Point point) =>
        Math.Abs((point - At).Dot(Heading)) <= Depth / 2 + Tolerances.Snap && Math.Abs((point - At).Cross(Heading)) <= Width / 2 + Tolerances.Snap;

    /// <summary>Whether an axis runs into its section, centred or not.</summary>
    public bool Meets(Segment axis) =>
        Math.Abs(axis.Offset(At)) <= Half(axis.Direction.Left) + Tolerances.Snap
        && Math.Abs(axis.Along(At) - axis.Nearest(At)) <= Half(axis.Direction) + Tolerances.Snap;
}
