using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>A rectangle in plan, whose length lies along its heading.</summary>
internal readonly record struct FootingPlan(Point Centre, Point Heading, double Length, double Width)
{
    public double Area => Length * Width;

    public Segment Axis => new(Centre - Length / 2 * Heading, Centre + Length / 2 * Heading);

    public Point[] Outline => Axis.Band(new(0, Length), Width / 2);

    public static FootingPlan Along(Segment axis, Interval part, double width) => new(axis.At(part.Middle), axis.Direction, part.Length, width);

    /// <summary>The length of its shadow on a unit direction.</summary>
    public double Across(Point direction) => Length * Math.Abs(Heading.Dot(direction)) + Width * Math.Abs(Heading.Cross(direction));

    /// <summary>From its centre to its edge, along a unit direction.</summary>
    public double ToEdge(Point direction) => Math.Min(Length / 2 / Math.Abs(Heading.Dot(direction)), Width / 2 / Math.Abs(Heading.Cross(direction)));

    /// <summary>A vector of the plan, with X along the length.</summary>
    public Point Turn(Point vector) => new(Heading.Dot(vector), Heading.Cross(vector));

    public BaseForces Turn(BaseForces forces)
    {
        var (push, moment) = (Turn(new Point(forces.Hx, forces.Hy)), Turn(new Point(forces.Mx, forces.My)));
        return forces with { Hx = push.X, Hy = push.Y, Mx = moment.X, My = moment.Y };
    }

    public bool Covers(Point point, double margin = 0) =>
        Turn(point - Centre) is var local && Math.Abs(local.X) <= Length / 2 + margin && Math.Abs(local.Y) <= Width / 2 + margin;

    /// <summary>Touching is not overlapping.</summary>
    public bool Overlaps(FootingPlan other) =>
        !IsClearOf(other, Heading) && !IsClearOf(other, Heading.Left) && !IsClearOf(other, other.Heading) && !IsClearOf(other, other.Heading.Left);

    private bool IsClearOf(FootingPlan other, Point direction) =>
        Math.Abs((other.Centre - Centre).Dot(direction)) > (Across(direction) + other.Across(direction)) / 2 - Tolerances.Snap;
}
