using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Xlam.Floors;

/// <summary>A hole within one panel. The cross layers at its ends hang the strips that it cuts on those beside it.</summary>
/// <param name="Width">Across the span, m.</param>
/// <param name="Length">Along it, on plan.</param>
/// <param name="Side">The width of panel on each side that takes the load.</param>
internal sealed record FloorHole(string Id, FloorBay Bay, double Width, double Length, double Side)
{
    /// <summary>A hole up to this width, m, is one for pipes.</summary>
    private const double ForPipes = 0.3;

    /// <summary>Of the span, so that the rest still joins the two sides.</summary>
    private const double LongestShare = 0.7;

    /// <summary>m.</summary>
    private const double NarrowestSide = 0.5, WidestSide = 1, HeaderWidth = 0.5;

    private static readonly CheckRule Header = new("xlam.floor.header", CheckKind.Strength, "NTC 4.4.8.1.6, C4.4.8.1.9", "-");

    /// <summary>The load on the strips beside it over their own.</summary>
    public double Gathered => 1 + Width / (2 * Side);

    /// <summary>The shear flow in the plane of the floor past it, over the mean.</summary>
    public double Narrowing => Bay.Length / (Bay.Length - Length);

    /// <summary>Those that can be checked, at most one in a bay. Any other is named.</summary>
    public static List<FloorHole> Of(XlamDeck deck, FindingsBuilder findings)
    {
        var (floor, holes) = (deck.Floor, new List<FloorHole>());
        var span = PointAlgebra.Heading(floor.Span);
        foreach (var (index, shape) in floor.Holes.Select(Region.Of).Index())
        {
            var (across, length) = (shape.Extent(span.Left), shape.Extent(span).Length);
            if (across.Length <= ForPipes + Tolerances.Rounding) continue;

            var side = Math.Min(WidestSide, (deck.Options.PanelWidth * deck.PitchOf(90).PlanRatio - across.Length) / 2);
            var bay = floor.Bays.FirstOrDefault(bay => Region.Of(bay.Outline).Intersect(shape).Area > 0.999 * shape.Area);
            if (bay is { Supports.Count: 2 } && side >= NarrowestSide - Tolerances.Rounding && length <= LongestShare * bay.Length
                && holes.All(other => other.Bay != bay) && (bay.SideWalls.Count == 2 || HasSides(Region.Of(bay.Outline).Extent(span.Left), across, side)))
            {
                holes.Add(new(FormattableString.Invariant($"{floor.Id}/hole-{index + 1}"), bay, across.Length, length, side));
                findings.Assume(null, "xlam.assume.hole");
            }
            else
            {
                findings.NotChecked(floor.Id, "xlam.floor.hole", LongestShare, 2 * NarrowestSide);
            }
        }

        return holes;
    }

    /// <summary>The whole strip's reaction stands for that of a cut one, which is shorter.</summary>
    public Check CheckHeader(XlamStrip strip)
    {
        var (panel, metre, section) = (strip.Panel, strip.Span.Member, strip.Panel.Turned.Rigid());
        var worst = strip.Span.Ultimate.MaxBy(combination => metre.Forces(combination.Load).Reaction / panel.Kmod(combination.Duration))!;
        var (working, span) = (new MemberWorking(metre, worst).Reaction(), new MemberSpan(Width / metre.Spacing));
        var bending = working.Forces.Reaction * span.Moment / (HeaderWidth * section.Modulus);

        // A lone cross layer has no rolling shear, and counts as a plain board.
        var area = double.IsFinite(section.RollingArea) ? section.RollingArea : panel.Layers.Across / 1.5;
        var shear = working.Forces.Reaction * span.Shear / (HeaderWidth * area);
        var ratio = Math.Max(bending / panel.Design(panel.Boards.Fmk, worst.Duration), shear / panel.Design(panel.Frk, worst.Duration));
        working.Steps.Given("c", span.Length, "m", "xlam.symbol.hole-width").Given("bh", HeaderWidth, "m", "xlam.symbol.header-width")
            .Given("Wnet", section.Modulus, "dm³/m", "xlam.symbol.modulus").Given("AR", area, "mm", "xlam.symbol.rolling-area")
            .Step("σm", "{R} · {c}^2 / (8 · {bh} · {Wnet})", bending, "MPa", "timber.symbol.bending-stress")
            .Step("τR", "{R} · {c} / (2 · {bh} · {AR})", shear, "MPa", "xlam.symbol.rolling-stress")
            .Factors(panel, worst.Duration).Strength("fm", panel.Boards.Fmk, panel, worst.Duration).Strength("fR", panel.Frk, panel, worst.Duration)
            .Step("η", "max({σm} / {fmd}, {τR} / {fRd})", ratio, "-", "xlam.symbol.interaction");
        return Header.Apply(Id, worst.Name, ratio, 1, working.Steps);
    }

    private static bool HasSides(Interval bay, Interval hole, double side) =>
        Math.Min(hole.Start - bay.Start, bay.End - hole.End) >= side - Tolerances.Rounding;
}
