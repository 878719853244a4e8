using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Frames.Columns;

/// <summary>Equal bars round a column, each held by the hoop or by a tie. All the columns of a type share its cages, and so their surfaces.</summary>
internal sealed class ColumnCage
{
    private static readonly double[] Diameters = [12, 14, 16, 18, 20, 22, 24], Gaps = [0.3, 0.25, 0.2, 0.15, 0.125, 0.1, 0.08];

    private readonly int _alongDepth, _alongWidth;
    private readonly Lazy<InteractionSurface>[] _surfaces;
    private readonly PlaneSections[] _solvers;

    /// <param name="alongDepth">The gaps between bars along each side of that length.</param>
    private ColumnCage(FrameType type, double diameter, int alongDepth, int alongWidth)
    {
        (Type, _alongDepth, _alongWidth) = (type, alongDepth, alongWidth);
        Bars = new() { Count = 2 * (alongDepth + alongWidth), Diameter = diameter };
        Shape = ConcreteSection.Rectangle(
            type.Width, type.Depth,
            from i in Enumerable.Range(0, alongWidth + 1)
            from j in Enumerable.Range(0, alongDepth + 1)
            where i % alongWidth == 0 || j % alongDepth == 0
            select new SectionBar(AxisDistance + i * Gap(Sway.AlongWidth), AxisDistance + j * Gap(Sway.AlongDepth), Units.BarArea(diameter)));
        _solvers = Array.ConvertAll(Enum.GetValues<SectionLimit>(), limit => new PlaneSections(Shape, type.Laws, limit));
        _surfaces = Array.ConvertAll(_solvers, solver => new Lazy<InteractionSurface>(() => new(solver, type.Width, type.Depth)));
    }

    public FrameType Type { get; }

    public CountedBars Bars { get; }

    public ConcreteSection Shape { get; }

    /// <summary>mm².</summary>
    public double Steel => Rebar.Area(Bars);

    public double AxisDistance => Type.BarCover + Bars.Diameter / 2000;

    public double WidestGap => Math.Max(Gap(Sway.AlongDepth), Gap(Sway.AlongWidth));

    public double NarrowestGap => Math.Min(Gap(Sway.AlongDepth), Gap(Sway.AlongWidth));

    /// <summary>The least distance between the axes of two bars.</summary>
    public double GapNeeded => Bars.Diameter / 1000 + Math.Max(FrameType.BarGap, Bars.Diameter / 1000);

    public TorsionTube Tube => TorsionTube.Of(Type.Width, Type.Depth, AxisDistance);

    /// <summary>The bars that the file gives, spread as evenly as they can be; or else every cage worth trying, the lightest first.</summary>
    public static IReadOnlyList<ColumnCage> Catalogue(FrameType type, CapacityDesign design)
    {
        if (type.Given.Bars is { Count: var count, Diameter: var given })
        {
            return [Enumerable.Range(1, count / 2 - 1).Select(gaps => new ColumnCage(type, given, gaps, count / 2 - gaps))
                .MinBy(cage => (Math.Round(cage.WidestGap, 6), -cage.NarrowestGap))!];
        }

        var all = (from diameter in Diameters
                   from gap in Gaps
                   where gap <= ColumnRules.WidestGap(design)
                   select (diameter, Depth: GapsAlong(type.Depth, diameter, gap), Width: GapsAlong(type.Width, diameter, gap)))
            .Distinct().Select(cage => new ColumnCage(type, cage.diameter, cage.Depth, cage.Width)).OrderBy(cage => Math.Round(cage.Weight, 6)).ToList();
        var allowed = all.FindAll(cage => cage.NarrowestGap >= cage.GapNeeded && cage.Steel <= ColumnRules.MostRatio * type.Area * 1e6);
        return allowed.Count > 0 ? allowed : all[..1];

        int GapsAlong(double side, double diameter, double gap) => Math.Max(1, (int)Math.Ceiling((side - 2 * type.BarCover - diameter / 1000) / gap - 1e-9));
    }

    public PlaneSections Solver(SectionLimit limit) => _solvers[(int)limit];

    public double UtilisationBound(in SectionAction action) => _surfaces[(int)action.Limit].Value.UtilisationBound(action.N, action.My, action.Mz);

    /// <summary>Between the outer bars.</summary>
    public double BarDistance(Sway sway) => ColumnAxes.Side(Type, sway) - 2 * AxisDistance;

    /// <summary>The legs of one set of hoop and ties that lie along a sway.</summary>
    public int Legs(Sway sway) => 1 + (sway == Sway.AlongDepth ? _alongWidth : _alongDepth);

    public ConfinedCore Core(SpacedBars hoops)
    {
        var inset = 2 * Type.Mix.Cover + hoops.Diameter / 1000;
        var (width, depth) = (Type.Width - inset, Type.Depth - inset);
        var squares = 2 * (_alongDepth * Math.Pow(Gap(Sway.AlongDepth), 2) + _alongWidth * Math.Pow(Gap(Sway.AlongWidth), 2));
        return new(width, depth, squares, hoops.Spacing, hoops.Diameter, Legs(Sway.AlongDepth) * depth + Legs(Sway.AlongWidth) * width);
    }

    /// <summary>Of the hoop and all the ties of one set, with their hooks.</summary>
    public double CutLength(SpacedBars hoops) => Core(hoops).HoopLength + (_alongDepth + _alongWidth - 1) * BarLengths.Hooks(hoops.Diameter);

    /// <summary>As mm² of longitudinal bar, with hoops and ties of 8 mm at ten bar diameters.</summary>
    private double Weight => Steel + CutLength(new() { Diameter = 8, Spacing = 1 }) * Units.BarArea(8) / (0.01 * Math.Min(Bars.Diameter, 20));

    private double Gap(Sway sway) => BarDistance(sway) / (sway == Sway.AlongDepth ? _alongDepth : _alongWidth);
}
