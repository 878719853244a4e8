using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>Reads new beams and columns back from the bars that the concrete stage scheduled. Stirrups count with two legs unless more are given.</summary>
public static class ScheduledBars
{
    private static readonly Roles[] BySide =
    [
        new("rc.bars.top-start", "rc.bars.bottom-start", "rc.bars.stirrups-start", "rc.bars.hoops-foot"),
        new("rc.bars.top-middle", "rc.bars.bottom-middle", "rc.bars.stirrups-middle", "rc.bars.hoops-middle"),
        new("rc.bars.top-end", "rc.bars.bottom-end", "rc.bars.stirrups-end", "rc.bars.hoops-head"),
    ];

    public static FrameCapacities Capacities(AnalysedBuilding analysed, IEnumerable<BarSet> bars)
    {
        var sets = bars.ToLookup(set => set.Element);
        return new(analysed.Building, analysed.Loads.Model, designed: (member, side) =>
            sets.Contains(member.Id) ? Of(member, side, sets[member.Id], analysed.Building.MemberTypes[member.Type].Reinforcement?.Legs) : null);
    }

    private static MemberReinforcement Of(ModelMember member, MemberSide side, IEnumerable<BarSet> sets, int? legs)
    {
        var (roles, isColumn) = (BySide[(int)side], member.Kind == MemberKind.Column);
        var (stirrups, middle) = (Spaced(roles), Spaced(BySide[(int)MemberSide.Middle]));

        // A short member has no middle zone, and may have only one end's.
        stirrups ??= middle ?? BySide.Select(Spaced).FirstOrDefault(found => found is not null);
        return isColumn
            ? new() { Bars = Counted("rc.bars.column"), Stirrups = middle ?? stirrups, EndStirrups = stirrups }
            : new() { Top = Counted("rc.bars.top", roles.Top), Bottom = Counted("rc.bars.bottom", roles.Bottom), Stirrups = stirrups, Legs = legs };

        SpacedBars? Spaced(Roles zone) => sets.FirstOrDefault(set => set.Role == (isColumn ? zone.Hoops : zone.Stirrups)) is { Spacing: { } spacing } found
            ? new() { Diameter = found.Diameter, Spacing = spacing }
            : null;

        CountedBars? Counted(params string[] names) => sets.Where(set => names.Contains(set.Role)).ToList() is [var first, ..] all
            ? new() { Diameter = first.Diameter, Count = (int)all.Sum(set => set.Count) }
            : null;
    }

    private sealed record Roles(string Top, string Bottom, string Stirrups, string Hoops);
}
