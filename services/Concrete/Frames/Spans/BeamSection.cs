using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Services.Concrete.Frames.Spans;

internal enum Face { Top, Bottom }

/// <summary>A beam's rectangle with the bars of its two faces. Those that do not fit in one layer go in a second.</summary>
internal sealed class BeamSection
{
    public const int MostLayers = 2;

    public BeamSection(FrameType type, CountedBars top, CountedBars bottom)
    {
        (Type, Top, Bottom) = (type, top, bottom);
        Shape = ConcreteSection.Rectangle(type.Width, type.Depth, Placed(Face.Top).Concat(Placed(Face.Bottom)));
    }

    public FrameType Type { get; }

    public CountedBars Top { get; }

    public CountedBars Bottom { get; }

    public ConcreteSection Shape { get; }

    /// <summary>The smaller of the two.</summary>
    public double EffectiveDepth => Type.Depth - Math.Max(AxisDistance(Face.Top), AxisDistance(Face.Bottom));

    /// <summary>Between the two outer layers.</summary>
    public double BarDistance => Type.Depth - 2 * Type.BarCover - (Top.Diameter + Bottom.Diameter) / 2000;

    public double ThinnestBar => Math.Min(Top.Diameter, Bottom.Diameter);

    public CountedBars this[Face face] => face == Face.Top ? Top : Bottom;

    public static Face Opposite(Face face) => face == Face.Top ? Face.Bottom : Face.Top;

    /// <summary>The sign of the moment My that stretches a face.</summary>
    public static int Sense(Face face) => face == Face.Top ? -1 : 1;

    public static int BarsInLayer(FrameType type, double diameter) =>
        Math.Max(2, (int)((type.Width - 2 * type.BarCover + Gap(diameter)) / (diameter / 1000 + Gap(diameter)) + 1e-9));

    /// <summary>The width that the bars of a face need, in as many layers as are allowed.</summary>
    public double WidthNeeded(Face face)
    {
        var count = Math.Max(2, (this[face].Count + MostLayers - 1) / MostLayers);
        return 2 * Type.BarCover + count * this[face].Diameter / 1000 + (count - 1) * Gap(this[face].Diameter);
    }

    /// <summary>From a face to the centroid of its bars.</summary>
    public double AxisDistance(Face face) =>
        Inset(face, 0) + (Inset(face, 1) - Inset(face, 0)) * (this[face].Count - InOuterLayer(face)) / this[face].Count;

    public CrackBars CrackBars(Face face) =>
        new(1000 * Type.BarCover, this[face].Diameter, 1000 * (Type.Width - 2 * Inset(face, 0)) / (InOuterLayer(face) - 1));

    /// <summary>With more steel, mm², at the level of the top bars.</summary>
    public ConcreteSection WithSlabBars(double area) => area == 0 ? Shape : ConcreteSection.Rectangle(
        Type.Width, Type.Depth, [.. Placed(Face.Top), .. Placed(Face.Bottom), new(Type.Width / 2, Type.Depth - Inset(Face.Top, 0), area)]);

    private static double Gap(double diameter) => Math.Max(FrameType.BarGap, diameter / 1000);

    private int InOuterLayer(Face face) => Math.Min(this[face].Count, BarsInLayer(Type, this[face].Diameter));

    private double Inset(Face face, int layer) => Type.BarCover + this[face].Diameter / 2000 + layer * (this[face].Diameter / 1000 + Gap(this[face].Diameter));

    private IEnumerable<SectionBar> Placed(Face face)
    {
        var (area, side) = (Rebar.Area(this[face]) / this[face].Count, Inset(face, 0));
        for (var layer = 0; layer < MostLayers; layer++)
        {
            var count = layer == 0 ? InOuterLayer(face) : this[face].Count - InOuterLayer(face);
            var y = face == Face.Top ? Type.Depth - Inset(face, layer) : Inset(face, layer);
            for (var i = 0; i < count; i++) yield return new(double.Lerp(side, Type.Width - side, count == 1 ? 0.5 : (double)i / (count - 1)), y, area);
        }
    }
}
