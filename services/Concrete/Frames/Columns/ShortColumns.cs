using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>An infill that covers only part of a column's height leaves a short column beside it. NTC 7.4.4.2.1.</summary>
internal static class ShortColumns
{
    /// <summary>Masonry narrower than this, m, between a column and an opening restrains nothing.</summary>
    private const double Sliver = 0.3;

    /// <summary>A gap under the beam up to this, m, is only the joint of a full-height wall.</summary>
    private const double HeadJoint = 0.1;

    /// <summary>The shortest height over which the infills leave a column free to sway; null if none shortens it.</summary>
    public static double? FreeLength(ConcreteFrame frame, ModelMember column, Sway sway) => frame.InfillsBeside(column)
        .Where(infill => Math.Abs((infill.To - infill.From).Dot(ColumnAxes.Direction(column, sway))) > 0.5 * infill.Length)
        .SelectMany(infill => Gaps(column, infill))
        .Where(gap => gap > HeadJoint && gap < ColumnAxes.ClearHeight(column) - HeadJoint)
        .Min(gap => (double?)gap);

    private static IEnumerable<double> Gaps(ModelMember column, ModelInfill infill)
    {
        var atStart = column.Start.At.DistanceTo(infill.From) <= column.Start.At.DistanceTo(infill.To);
        var beside = infill.Openings.Where(opening => (atStart ? opening.At : infill.Length - opening.At - opening.Width) < Sliver)
            .Select(opening => Math.Min(opening.Height, ColumnAxes.ClearHeight(column) - opening.Sill));
        return infill.HeldAtTop ? beside : beside.Append(ColumnAxes.ClearHeight(column) - infill.GreatestHeight);
    }
}
