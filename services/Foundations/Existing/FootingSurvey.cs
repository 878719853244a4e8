using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Contracts.Projects.Works;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Pads;
using ReconstructionSuite.Services.Foundations.Ties;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>Where the footings of an existing building lie, and the sizes that each may have, the smallest first.</summary>
internal sealed class FootingSurvey
{
    /// <summary>m: of a cap beam, which holds the thickest micropile, and the least height of a new footing.</summary>
    private const double CapWidth = 0.5, LowestNew = 0.5;

    /// <summary>For each metre of its height, how much wider than its wall a footing with no bars may be counted. EN 1992-1-1 12.9.3.</summary>
    private const double PlainSpread = 1;

    private static readonly double[] Deepenings = [0.6, 1, 1.5, 2, 2.5, 3];

    private readonly Building typed;
    private readonly Foundation given;

    public FootingSurvey(FootingDesign design)
    {
        (typed, given, Added) = (design.Building.Building, design.Footing, new AddedLoad(design.Building));
        if (given.Kind == FoundationKind.Raft) return;

        var members = design.Model.Members.ToDictionary(member => member.Id);
        var walls = GroundLines.Of(design.Model, design.Feet).Where(line => line.Wall is not null).ToList();
        var onWalls = walls.SelectMany(line => line.Columns).Select(foot => foot.Id).ToHashSet();
        Padded = [.. design.Feet.Where(foot => !onWalls.Contains(foot.Id) && (given.Kind == FoundationKind.Pads || IsNew(foot)))];
        Ties = given.Kind == FoundationKind.Pads ? new TieBeamGrid(design.Building, foot => PadFoundation.PlanOf(design, foot)) : null;
        Lines = Ties is null ? GroundLines.Of(design.Model, [.. design.Feet.Except(Padded)]) : walls;
        foreach (var line in Lines) Choices[Strip.IdOf(line.Id)] = [.. Under(line)];
        foreach (var foot in Padded) Choices[foot.Id] = [.. IsNew(foot) ? New(foot.Id, Math.Max(foot.Depth, foot.Width) + 0.4, 0.2) : [OldPad(foot)]];

        bool IsNew(ColumnFoot foot) => !typed.IsExisting(members[foot.Column]);
    }

    public AddedLoad Added { get; }

    /// <summary>Those that have a strip.</summary>
    public IReadOnlyList<GroundLine> Lines { get; } = [];

    public IReadOnlyList<ColumnFoot> Padded { get; } = [];

    /// <summary>Between existing pads. They carry the infills.</summary>
    public TieBeamGrid? Ties { get; }

    /// <summary>By the id of a strip or a pad.</summary>
    public Dictionary<string, FootingScheme[]> Choices { get; } = [];

    private static IEnumerable<double> Steps(double from, double to, double step) =>
        Enumerable.Range(0, 1 + Math.Max(0, (int)((to - from) / step + 1e-6))).Select(k => Math.Round(from + k * step, 3));

    private T? WorkUnder<T>(params IEnumerable<string> elements)
        where T : FootingWork =>
        typed.Works.OfType<T>().FirstOrDefault(work => work.Under.Count == 0 || elements.Select(FootingSizes.ColumnName).Any(work.Under.Contains));

    private FootingScheme OldPad(ColumnFoot foot)
    {
        var (length, width) = FootingSizes.Pad(given, foot.Column);
        var pad = given with { Length = length, Width = width };
        return new(foot.Id, pad, pad, Added.Overall) { Resin = WorkUnder<ResinInjection>(foot.Column) };
    }

    private IEnumerable<FootingScheme> New(string id, double narrowest, double step)
    {
        var asked = typed.Foundations.NewFootings!;
        var footing = given with
        {
            Existing = false,
            Material = asked.Material,
            Height = asked.Height ?? Math.Max(LowestNew, given.Height),
            Length = null,
            Bars = null,
            Stirrups = null,
            Mesh = null,
        };
        return (asked.Width is { } width ? [width] : Steps(Math.Ceiling(10 * narrowest - 1e-6) / 10, 4, step))
            .Select(side => footing with { Width = side }).Select(sized => new FootingScheme(id, sized, sized, new(1, 1)));
    }

    private IEnumerable<FootingScheme> Under(GroundLine line)
    {
        var (id, wall) = (Strip.IdOf(line.Id), line.Wall);
        if (wall is not null && !typed.IsExisting(wall)) return New(id, wall.Thickness + 0.2, 0.1);

        var (size, row) = (given.Strips.FirstOrDefault(own => own.Walls.Contains(FootingSizes.ColumnName(line.Id))), wall is null ? null : typed.RowOf(wall));
        var breadth = row?.Footing?.Width ?? size?.Width ?? given.Width;
        var old = given with { Width = breadth, Height = size?.Height ?? given.Height, Length = row?.Footing?.Length };
        var standing = line.Columns.Select(foot => foot.Column).Concat(wall is null ? [] : [wall.Id]).ToList();
        var scheme = new FootingScheme(id, old, old, Added.On(line))
        {
            Work = (FootingWork?)WorkUnder<SideBeamWork>(standing) ?? WorkUnder<Underpinning>(standing),
            Resin = WorkUnder<ResinInjection>(standing),
        };
        return scheme.Work switch
        {
            FootingWidening work => (work.SideWidth is { } side ? [side] : Steps(0.3, 1.5, 0.1)).Select(width => Beside(work, width)),
            Micropiles work => [Beside(work, CapWidth)],
            Underpinning work => Deepened(old, work).Select(deeper => scheme with { Base = deeper }),
            _ when old.Bars is null && wall is not null =>
                [scheme with { Base = old with { Width = Math.Min(old.Width, wall.Thickness + PlainSpread * old.Height) } }],
            _ => [scheme],
        };

        FootingScheme Beside(SideBeamWork work, double side) => scheme with { Base = old with { Material = work.Material, Width = old.Width + 2 * side } };
    }

    /// <summary>The new block has no bars, so it gains width only with depth.</summary>
    private static IEnumerable<Foundation> Deepened(Foundation old, Underpinning work)
    {
        var least = Math.Max(0, (work.Width ?? 0) - old.Width) / PlainSpread;
        return
            from block in work.Depth is { } depth ? [depth - old.Depth] : Deepenings.Select(step => Math.Max(step, least)).Distinct()
            let widest = old.Width + PlainSpread * block
            from width in work.Width is { } side ? [Math.Min(side, widest)] : work.Depth is null ? [widest] : Steps(old.Width, widest, 0.2)
            select old with { Material = work.Material, Width = width, Depth = old.Depth + block, Height = old.Height + block };
    }
}
