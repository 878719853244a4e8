using ReconstructionSuite.Engine.Codes.Timber;

namespace ReconstructionSuite.Services.Timber.Members;

/// <summary>The most heavily loaded board, joist or beam of a bay, with its actions.</summary>
internal sealed class LoadedMember(
    Deck deck, string element, MemberRules rules, TimberMember member, Func<int, PointEffects> placed, PointEffects concentrated)
    : SpanLoading(deck.Building, deck.Loads, DeckAssumptions.SnowDuration(deck), member, placed, concentrated)
{
    public Deck Deck { get; } = deck;

    public string Element => element;

    public MemberRules Rules => rules;
}
