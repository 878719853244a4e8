using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Input.Expansion;

/// <summary>Tells when two copies of modules put up the same wall or member, as neighbours in a terrace do.</summary>
internal static class SharedWalls
{
    public static bool Coincide(StoreyElement first, StoreyElement second) => (first, second) switch
    {
        (Wall a, Wall b) => SameEnds(a.From, a.To, b.From, b.To),
        (Parapet a, Parapet b) => SameEnds(a.From, a.To, b.From, b.To),
        (StoreyColumn a, StoreyColumn b) => Near(a.At, b.At),
        (StoreyBeam a, StoreyBeam b) => SameEnds(a.From, a.To, b.From, b.To),
        (StoreyBrace a, StoreyBrace b) => a.Crossed || b.Crossed ? SameEnds(a.From, a.To, b.From, b.To) : Near(a.From, b.From) && Near(a.To, b.To),
        _ => false,
    };

    /// <summary>Whether two that coincide are alike in all else, so that it does not matter which is kept.</summary>
    public static bool Agree(StoreyElement first, StoreyElement second) => (first, second) switch
    {
        (Wall a, Wall b) => a == b with { Name = a.Name, From = a.From, To = a.To, Openings = a.Openings } && SameOpenings(a, b),
        (Parapet a, Parapet b) => a == b with { Name = a.Name, From = a.From, To = a.To },
        (StoreyColumn a, StoreyColumn b) => a.Type == b.Type && (a.Direction - b.Direction) % 180 == 0,
        (StoreyBeam a, StoreyBeam b) => a.Type == b.Type,
        (StoreyBrace a, StoreyBrace b) => a.Type == b.Type && a.Crossed == b.Crossed,
        _ => false,
    };

    private static bool SameEnds(Point a1, Point a2, Point b1, Point b2) => (Near(a1, b1) && Near(a2, b2)) || (Near(a1, b2) && Near(a2, b1));

    private static bool Near(Point a, Point b) => (a - b).Norm <= Tolerances.Snap;

    private static bool SameOpenings(Wall a, Wall b)
    {
        var length = (b.To - b.From).Norm;
        var alongA = Near(a.From, b.From) ? b.Openings : b.Openings.Select(opening => opening with { At = length - opening.At - opening.Width });
        return a.Openings.Count == b.Openings.Count && a.Openings.OrderBy(opening => opening.At).Zip(alongA.OrderBy(opening => opening.At))
            .All(pair => Math.Abs(pair.First.At - pair.Second.At) <= Tolerances.Snap && pair.First == pair.Second with { At = pair.First.At });
    }
}
