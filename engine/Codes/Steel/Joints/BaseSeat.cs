using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Codes.Steel.Joints;

/// <summary>What stands on a base plate, in m: a rectangle that presses on it along two strips, at the ends of its depth.</summary>
/// <param name="Strip">The thickness of each.</param>
/// <param name="Reach">From a corner of the rectangle to the nearest steel that can lift the plate.</param>
public sealed record ColumnFoot(double Depth, double Width, double Strip, double Reach = 0)
{
    /// <summary>Of the rectangle's sides, the share that presses.</summary>
    public double Pressing { get; init; } = 1;

    /// <summary>A round tube presses as the square of the same perimeter.</summary>
    public static ColumnFoot Of(SteelSection section) => section.Shape == ProfileShape.RoundTube
        ? new(section.Height, section.Height, section.Flange, (Math.Sqrt(2) - 1) * section.Height / 2) { Pressing = Math.PI / 4 }
        : new(section.Height, section.Width, section.Flange);
}

/// <summary>A column's foot, the steel of its plate, and the square block of concrete that is known to lie under it.</summary>
public sealed record BaseSeat(ColumnFoot Foot, SteelGrade Steel, ConcreteProperties Concrete, double BlockWidth, double BlockHeight);
