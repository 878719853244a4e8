using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Infills;

/// <summary>A way in which an infill can span, hinged at both ends.</summary>
/// <param name="Upright">From floor to beam, and not from column to column.</param>
/// <param name="Length">m.</param>
/// <param name="Gathered">The width that loads the worst strip of wall, with half of each opening beside it, over the strip's own.</param>
internal sealed record InfillSpan(bool Upright, double Length, double Gathered)
{
    /// <summary>A narrower strip along a column, a beam or the floor is held by that, m.</summary>
    private const double NarrowestStrip = 0.5;

    public static List<InfillSpan> Of(ModelInfill infill, bool columnAtStart, bool columnAtEnd)
    {
        List<InfillSpan> spans = [];
        var along = infill.Openings.Select(opening => new Interval(opening.At, opening.At + opening.Width));
        if (infill.HeldAtTop && Worst(infill.Length, along, columnAtStart, columnAtEnd) is { } upright) spans.Add(new(true, infill.GreatestHeight, upright));

        var up = infill.Openings.Select(opening => new Interval(opening.Sill, opening.Sill + opening.Height));
        if (columnAtStart && columnAtEnd && Worst(infill.Height, up, true, infill.HeldAtTop) is { } level) spans.Add(new(false, infill.Length, level));

        // All that is left of a panel that is nearly all opening is a rim along its frame.
        if (spans.Count == 0 && infill.HeldAtTop && columnAtStart && columnAtEnd) spans.Add(new(true, infill.GreatestHeight, 1));
        return spans;
    }

    /// <returns>Null if the openings leave no strip that spans.</returns>
    private static double? Worst(double width, IEnumerable<Interval> openings, bool heldAtStart, bool heldAtEnd)
    {
        var gaps = Interval.Union(openings);
        if (gaps.Count == 0) return 1;

        return new Interval(0, width).Without(gaps).Where(strip => !IsHeld(strip))
            .Max(strip => (double?)(1 + gaps.Where(gap => gap.Contains(strip.Start) || gap.Contains(strip.End)).Sum(gap => gap.Length / 2) / strip.Length));

        bool IsHeld(Interval strip) =>
            strip.Length < NarrowestStrip && ((heldAtStart && strip.Start < Tolerances.Snap) || (heldAtEnd && strip.End > width - Tolerances.Snap));
    }
}
