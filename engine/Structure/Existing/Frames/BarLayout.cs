using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>Places bars on the rectangle of their axes, whose sides are in m.</summary>
internal readonly record struct BarLayout(double Width, double Depth, bool IsAdded)
{
    /// <param name="alongDepth">On each deep face, with the corners. Left out, the gaps are as even as they can be.</param>
    public IEnumerable<PlacedBar> Round(CountedBars bars, int? alongDepth = null)
    {
        var gaps = bars.Count / 2;
        var deep = alongDepth - 1 ?? Math.Clamp((int)Math.Round(gaps * Depth / (Width + Depth)), 1, gaps - 1);
        foreach (var sense in (int[])[1, -1])
        {
            for (var i = 0; i < deep; i++) yield return Bar(sense * Width / 2, sense * Depth * ((double)i / deep - 0.5), bars);
            for (var i = 0; i < gaps - deep; i++) yield return Bar(sense * Width * (0.5 - (double)i / (gaps - deep)), sense * Depth / 2, bars);
        }
    }

    /// <param name="inner">Bars of a second diameter, which lie in the same row.</param>
    public IEnumerable<PlacedBar> Row(bool top, CountedBars outer, CountedBars? inner = null)
    {
        var height = (top ? 1 : -1) * Depth / 2;
        for (var i = 0; i < outer.Count; i++) yield return Bar(outer.Count == 1 ? 0 : Width * (i / (outer.Count - 1.0) - 0.5), height, outer);
        for (var i = 0; i < inner?.Count; i++) yield return Bar(Width * ((i + 1.0) / (inner.Count + 1) - 0.5), height, inner);
    }

    private PlacedBar Bar(double y, double z, CountedBars bars) => new(y, z, bars.Diameter, Units.BarArea(bars.Diameter), IsAdded);
}
