using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>The members of one bay: their spans, their slopes and what loads them.</summary>
internal sealed class Framing
{
    private const double Along = 0, Across = 90;

    public Framing(Deck deck, FloorBay bay)
    {
        (Deck, Bay, Placed) = (deck, bay, new PlacedLoads(deck, bay));
        var timber = deck.Timber;
        Beam = FrameBeam();
        Joists = timber.Joists is { } joists ? FrameJoists(joists) : null;
        Boards = FrameBoards();

        // An overhang hogs, which puts the slab in tension: its timber works alone.
        if (timber is { Slab: { } slab, Connectors: { } connectors } && !IsOverhang)
        {
            var width = CompositeSlab.EffectiveWidth(timber.Beams.Spacing, bay.ClearLength);
            var gap = (timber.Joists?.Depth ?? 0) + timber.Boards.Layers * timber.Boards.Thickness;
            Composite = new(Beam.Member, new(slab.Thickness, width, gap, deck.Slab!.ElasticModulus, deck.Slab.Fcd, slab.CreepCoefficient), connectors);
        }
    }

    public Deck Deck { get; }

    public FloorBay Bay { get; }

    public PlacedLoads Placed { get; }

    public LoadedMember Beam { get; }

    public LoadedMember? Joists { get; }

    public LoadedMember Boards { get; }

    public CompositeBeam? Composite { get; }

    public string Id => Bay.Id;

    public bool IsOverhang => Bay.Supports.Count == 1;

    /// <summary>The slab between the members under the boards, and the width of it that a concentrated load engages as its spacing.</summary>
    public LoadedMember SlabStrip(double thickness)
    {
        var pitch = Deck.PitchOf(Joists is null ? Across : Along);
        var span = Between(Deck.Timber.Joists ?? Deck.Timber.Beams, pitch);
        var width = ToppingMesh.LoadedWidth(thickness, span.Length);
        var strip = Boards.Member with { Span = span, Spacing = width };
        return new(Deck, Id, MemberRules.Boards, strip, loadCase => Placed.OnDeck(span, Joists is null, width, loadCase),
            span.Anywhere(Deck.Loads.Concentrated));
    }

    private static MemberSpan Between(TimberMembers supports, Pitch pitch) =>
        BaySpan.Simple(Math.Max(supports.Spacing - supports.Width, supports.Spacing / 10), supports.Spacing, pitch);

    private LoadedMember FrameBeam()
    {
        var (beams, pitch) = (Deck.Timber.Beams, Deck.PitchOf(Along));
        if (Deck.Timber.Connectors is not null && !IsOverhang) pitch = pitch with { Lateral = 0 }; // The slab takes it, in its own plane.

        var layout = new BaySpan(Deck, Bay, pitch);
        var span = layout.Span;
        var beam = new TimberMember(Deck.Section(beams.Width, beams.Depth), span, beams.Spacing, pitch);
        var thinnest = Bay.Supports.Min(wall => Deck.Line(wall).Thickness);
        return new(Deck, Id, MemberRules.Beam, beam, loadCase => layout.Placed(beam, loadCase), span.Anywhere(Deck.Loads.Concentrated))
        {
            Bearing = IsOverhang ? thinnest : Math.Min(Deck.Type.Bearing ?? thinnest, thinnest),
        };
    }

    /// <summary>A slab spreads a concentrated load over half the span of the joists.</summary>
    private LoadedMember FrameJoists(TimberMembers joists)
    {
        var pitch = Deck.PitchOf(Across);
        var span = Between(Deck.Timber.Beams, pitch);
        var reach = Deck.Slab is null ? joists.Spacing : Math.Max(joists.Spacing, span.Length / 2);
        var share = joists.Spacing / reach;
        var joist = new TimberMember(Deck.Section(joists.Width, joists.Depth), span, joists.Spacing, pitch);
        return new(Deck, Id, MemberRules.Joist, joist, loadCase => share * Placed.OnDeck(span, true, reach, loadCase),
            span.Anywhere(share * Deck.Loads.Concentrated))
        {
            Bearing = Deck.Timber.Beams.Width / 2,
        };
    }

    /// <summary>Crossed layers span on the diagonal and share the distributed load. Under a slab, concentrated loads do not reach the boards.</summary>
    private LoadedMember FrameBoards()
    {
        var (boards, pitch) = (Deck.Timber.Boards, Deck.PitchOf(Joists is null ? Across : Along));
        var span = new MemberSpan(Between(Deck.Timber.Joists ?? Deck.Timber.Beams, pitch).Length * Math.Sqrt(boards.Layers));
        var board = new TimberMember(Deck.Section(boards.Width, boards.Thickness), span, boards.Width / boards.Layers, pitch);
        return Deck.Slab is null
            ? new(Deck, Id, MemberRules.Boards, board, loadCase => Placed.OnDeck(span, Joists is null, boards.Width, loadCase),
                span.Anywhere(Deck.Loads.Concentrated))
            : new(Deck, Id, MemberRules.Boards, board, _ => default, default);
    }
}
