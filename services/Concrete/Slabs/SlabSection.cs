using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Slabs;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>Equal bars in one face of a floor.</summary>
/// <param name="PerMetre">How many there are in a metre of its width.</param>
internal sealed record Layer(double Diameter, double PerMetre)
{
    /// <summary>mm² in each metre.</summary>
    public double Area { get; } = PerMetre * Units.BarArea(Diameter);

    public static Layer Of(SpacedBars bars) => new(bars.Diameter, 1 / bars.Spacing);
}

/// <summary>The part of a floor that a moment compresses: the topping, the underside of the ribs, or the underside of a solid band.</summary>
internal enum Compressed { Top, Ribs, Solid }

/// <summary>A metre of floor with one layer of bars in tension.</summary>
internal sealed record BentSection(Layer Bars, RectangularSection Section, BendingResistance Ultimate, CrackedTee Cracked);

/// <summary>A metre's width of a ribbed or solid floor in one direction, and the bars that it may have.</summary>
internal sealed class SlabSection
{
    /// <summary>The step of a solid band and of the sections that are checked, m.</summary>
    public const double Step = 0.1;

    /// <summary>The outer bars that a layer across the span lies inside are taken to be this thick, m.</summary>
    private const double OuterBars = 0.016;

    private readonly double _cover;
    private readonly Dictionary<(Layer, Compressed), BentSection> _bent = [];

    /// <param name="inner">For the bars across the span.</param>
    public SlabSection(ConcreteFloor slab, Mix mix, bool inner)
    {
        (Depth, Ribs, Mix, _cover) = (slab.Depth, slab.Ribs, mix, mix.Cover + (inner ? OuterBars : 0));
        if (slab.Ribs is { } ribs)
        {
            (GivenBottom, GivenTop) = (InRibs(ribs.Bottom), InRibs(ribs.Top));
            Catalogue = [.. Rebar.Counted([8, 10, 12, 14, 16, 18, 20], ribs.Width >= 0.15 ? [1, 2, 3] : [1, 2])
                .Where(bars => SlabLimits.WidthForBars(bars.Count, bars.Diameter) <= ribs.Width).Select(bars => InRibs(bars)!)];
        }
        else
        {
            var (bottom, top) = inner ? (slab.CrossBottom, slab.CrossTop) : (slab.Bottom, slab.Top);
            (GivenBottom, GivenTop) = (bottom is null ? null : Layer.Of(bottom), top is null ? null : Layer.Of(top));
            Catalogue = [.. Rebar.Spaced([8, 10, 12, 14, 16, 20], [0.25, 0.2, 0.15, 0.1]).Where(bars => bars.Spacing <= WidestSpacing).Select(Layer.Of)];
        }

        Layer? InRibs(CountedBars? bars) => bars is null ? null : new(bars.Diameter, bars.Count / slab.Ribs!.Spacing);
    }

    public double Depth { get; }

    public FloorRibs? Ribs { get; }

    public Mix Mix { get; }

    public ConcreteProperties Concrete => Mix.Concrete;

    public Layer? GivenBottom { get; }

    public Layer? GivenTop { get; }

    /// <summary>The lightest first.</summary>
    public IReadOnlyList<Layer> Catalogue { get; }

    /// <summary>Of the ribs in a metre, m.</summary>
    public double Web => Ribs is { } ribs ? ribs.Width / ribs.Spacing : 1;

    public double Topping => Ribs?.Topping ?? Depth;

    /// <summary>Of the main bars of a solid slab. EN 1992-1-1 9.3.1.1.</summary>
    public double WidestSpacing => Math.Min(2 * Depth, 0.25);

    /// <summary>What concrete in the place of the blocks adds to the floor's weight, kPa.</summary>
    public double Filling => Ribs is { } ribs ? Math.Max(0, (Depth - ribs.Topping) * (1 - Web) * (Mix.UnitWeight - ribs.BlockWeight)) : 0;

    public double EffectiveDepth(Layer bars) => Math.Max(Depth / 100, Depth - _cover - bars.Diameter / 2000);

    /// <summary>The widths that a solid band may have, the narrowest first. One wider than an eighth of the span would be a solid slab.</summary>
    public double[] Bands(double span) =>
        Ribs is null ? [0] : Ribs.SolidBand is { } given ? [given] : [.. Enumerable.Range(0, (int)(span / 8 / Step + 1e-6) + 1).Select(i => i * Step)];

    /// <summary>The mean width of the zone that is in tension before it cracks, in a metre. [4.1.45].</summary>
    public double TensionWidth(bool atTop)
    {
        var centroid = (Web * Depth * Depth + (1 - Web) * Topping * Topping) / (2 * (Web * Depth + (1 - Web) * Topping));
        return atTop ? Web + (1 - Web) * Math.Min(1, Topping / centroid) : Web;
    }

    public BentSection Bent(Layer bars, Compressed side)
    {
        if (_bent.TryGetValue((bars, side), out var known)) return known;

        var (depth, flanged) = (EffectiveDepth(bars), side == Compressed.Top && Ribs is not null);
        var width = side == Compressed.Ribs ? Web : 1;
        var strong = flanged ? SlabLimits.ThinSlabFactor(Topping) : width;

        // Steel that would bring the neutral axis below the topping is not counted.
        var counted = flanged ? Math.Min(bars.Area, 1e6 * 0.8 * strong * Topping * Concrete.Fcd / Concrete.Fyd) : bars.Area;
        var section = new RectangularSection(strong, Depth, [new(depth, counted)]);
        return _bent[(bars, side)] = new(
            bars, section, SectionBending.Resistance(section, Concrete, 0), CrackedTee.Of(width, Topping, flanged ? Web : width, depth, bars.Area));
    }
}
