using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Concrete.Slabs.Strips;

namespace ReconstructionSuite.Services.Concrete.Slabs;

/// <summary>A bay as it spans one way. Its near end is the one farther back along <see cref="Heading"/>, or the root of an overhang.</summary>
internal sealed class FloorSpan
{
    /// <summary>The tip of a skew bay is taken as no shorter than this share of its longest span.</summary>
    private const double ShortestShare = 0.5;

    /// <param name="supports">One or two.</param>
    /// <param name="standing">Measured from the first support.</param>
    public FloorSpan(ModelFloor floor, FloorBay bay, Deck deck, bool across, IReadOnlyList<ModelLine> supports, IReadOnlyList<BayLoad> standing)
    {
        (Floor, Bay, Deck, IsAcross) = (floor, bay, deck, across);
        var typed = PointAlgebra.Heading(floor.Span + (across ? 90 : 0));

        // Floors that are typed in opposite senses still run on into each other.
        Heading = typed.X > 1e-6 || (typed.X > -1e-6 && typed.Y > 0) ? typed : -1 * typed;
        Lanes = [new(bay.Outline.Min(corner => corner.Dot(Heading.Left)), bay.Outline.Max(corner => corner.Dot(Heading.Left)))];
        Breadth = Lanes[0];
        var ordered = supports.OrderBy(support => Position(support, Breadth.Middle)).ToList();
        (Near, Far) = (new SpanEnd(this, ordered[0]), ordered.Count > 1 ? new SpanEnd(this, ordered[1]) : null);
        PointsBack = Far is null && PointAlgebra.Mean(bay.Outline).Dot(Heading) < Position(ordered[0], Breadth.Middle);
        Length = across ? Math.Max(Between(Breadth.Start), Between(Breadth.End)) : bay.Length;
        Standing = ordered[0] == supports[0] ? standing : [.. standing.Select(load => load with { Along = Length - load.Along })];
    }

    public ModelFloor Floor { get; }

    public FloorBay Bay { get; }

    public Deck Deck { get; }

    /// <summary>The second direction of a two-way slab.</summary>
    public bool IsAcross { get; }

    public Direction Direction => IsAcross ? Deck.Across : Deck.Along;

    public Point Heading { get; }

    /// <summary>Across the span.</summary>
    public Interval Breadth { get; }

    /// <summary>The parts of its breadth that no hole cuts.</summary>
    public List<Interval> Lanes { get; set; }

    /// <summary>A hole that leaves a part of the strips that it cuts.</summary>
    public Well? Well { get; set; }

    public SpanEnd Near { get; }

    public SpanEnd? Far { get; }

    public IEnumerable<SpanEnd> Ends => Far is null ? [Near] : [Near, Far];

    /// <summary>An overhang whose tip is behind its root.</summary>
    public bool PointsBack { get; }

    public bool IsOverhang => Far is null;

    /// <summary>The longest, between axes.</summary>
    public double Length { get; }

    public double Width => Breadth.Length;

    public double NearFace => Face(Near);

    public double FarFace => Far is null ? 0 : Face(Far);

    public IReadOnlyList<BayLoad> Standing { get; }

    public SpanLoadings Loadings => field ??= Direction.Loading.Of(this);

    /// <summary>From each distinct strip that runs through it.</summary>
    public List<SpanForces> Forces { get; } = [];

    /// <summary>Some strip through it has nothing to hold it up.</summary>
    public bool IsUnbalanced { get; set; }

    /// <summary>The support that it shares with the span before it along the heading, and with the one after.</summary>
    public SpanEnd? Back => PointsBack ? null : Near;

    /// <inheritdoc cref="Back"/>
    public SpanEnd? Front => PointsBack ? Near : Far;

    public double LengthAt(double lane) => Far is null ? Length : Math.Round(Math.Clamp(Between(lane), ShortestShare * Length, Length), 6);

    /// <summary>How far along the heading a support crosses a lane.</summary>
    public double Position(ModelLine support, double lane) =>
        (support.Axis.LinesMeet(new Segment(lane * Heading.Left, lane * Heading.Left + Heading)) ?? support.From).Dot(Heading);

    private double Between(double lane) => Position(Far!.Support, lane) - Position(Near.Support, lane);

    private double Face(SpanEnd end) => Math.Round(Math.Min(end.Support.Thickness / 2, Length / 4), 6);
}

/// <summary>Where a span meets a support.</summary>
internal sealed class SpanEnd(FloorSpan span, ModelLine support)
{
    public FloorSpan Span => span;

    public ModelLine Support => support;

    /// <summary>The ends of the spans on the other side, into which its top bars run.</summary>
    public HashSet<SpanEnd> Facing { get; } = [];

    /// <summary>The balconies that it holds.</summary>
    public List<HeldBalcony> Balconies { get; } = [];

    public Layer? Top { get; set; }
}
