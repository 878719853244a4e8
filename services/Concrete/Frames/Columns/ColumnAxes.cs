using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>The side of a column along which it sways. Along the depth it has My and Vz.</summary>
internal enum Sway { AlongDepth, AlongWidth }

internal static class ColumnAxes
{
    public static Sway[] Both { get; } = Enum.GetValues<Sway>();

    public static Sway Other(Sway sway) => sway == Sway.AlongDepth ? Sway.AlongWidth : Sway.AlongDepth;

    /// <summary>A unit vector in plan.</summary>
    public static Point Direction(ModelMember column, Sway sway) => sway == Sway.AlongDepth ? column.Heading : column.Heading.Left;

    public static Sway Nearest(ModelMember column, Point direction) =>
        Math.Abs(column.Heading.Dot(direction)) >= Math.Abs(column.Heading.Cross(direction)) ? Sway.AlongDepth : Sway.AlongWidth;

    /// <summary>Up to the soffit of the beams, which hang wholly under the floor although the analysis has them on its level.</summary>
    public static double ClearHeight(ModelMember column) => ClearHeight(column, 2 * column.End.Face);

    /// <summary>Under a beam of a depth.</summary>
    public static double ClearHeight(ModelMember column, double depth) => Math.Clamp(column.Length - depth, column.ClearLength / 2, column.ClearLength);

    public static double Side(FrameType type, Sway sway) => sway == Sway.AlongDepth ? type.Depth : type.Width;

    public static double Across(FrameType type, Sway sway) => Side(type, Other(sway));
}
