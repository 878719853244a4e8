using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Merging;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input;

public sealed record ProjectReading(Project Project, SourceMap SourceMap);

/// <summary>Reads a project file, in YAML or JSON.</summary>
public static class ProjectReader
{
    public const int Format = 1;

    private static readonly SourcePosition Start = new(1, 1);

    /// <inheritdoc cref="Read(string, Func{string, byte[]})"/>
    public static ProjectReading Read(ReadOnlySpan<byte> bytes, Func<string, byte[]?> readAttachedFile)
    {
        RefuseIfTooLarge(bytes.Length);
        return Read(TextDecoder.Decode(bytes), readAttachedFile);
    }

    /// <param name="readAttachedFile">Gives the bytes of a file that the project names, such as a price list; null if there is none.</param>
    /// <exception cref="BadInputException">With all the problems that could be found, each with its position.</exception>
    public static ProjectReading Read(string text, Func<string, byte[]?> readAttachedFile)
    {
        RefuseIfTooLarge(text.Length);
        var log = new ProblemLog();
        var root = Root(NodeParser.Parse(text.TrimStart('\uFEFF'), log));
        var project = (MapNode)new Merger(log, MergeMode.Override).Merge(null, root.Without(Keywords.Alternatives, Keywords.Schema), Shape.Project, "");

        var priceLists = new PriceLists(readAttachedFile);
        var bound = BindAlternatives(root, project, log);
        var names = bound.ConvertAll(each => each.Changes.Name);
        var readings = bound.ConvertAll(each => AlternativeReading.Of(each, names, priceLists));
        if (ProblemReport.Of(log.Problems, readings) is { Count: > 0 } problems) throw new BadInputException(problems);

        var file = readings[0].File;
        var sources = new OrderedDictionary<string, AlternativeSource>();
        foreach (var reading in readings) sources.Add(reading.Alternative.Name, reading.Source);

        var basis = new DesignBasis(file.Code, file.Site, file.Use);
        var alternatives = readings.ConvertAll(reading => reading.Alternative);
        return new ProjectReading(
            new Project(file.Name, file.Description, basis, [.. alternatives.Select(each => HeavierUse.Mark(each, alternatives, basis.Code))]),
            new SourceMap(sources));
    }

    /// <summary>All are merged, and then all are sized, before any is checked, which is far slower. So too large a project is refused quickly.</summary>
    private static List<BoundAlternative> BindAlternatives(MapNode root, MapNode project, ProblemLog log)
    {
        var merged = new List<MergedAlternative>();
        foreach (var alternative in AlternativeOverride.AllOf(root, log))
        {
            var own = new ProblemLog();
            if (log.PlanIsDamaged) own.MarkPlanDamaged();

            merged.Add(new MergedAlternative(alternative, alternative.ApplyTo(project, own), own));
            if (merged.Sum(each => each.Project.Size) > InputLimits.ValuesOfAllAlternatives)
            {
                throw ProblemLog.Fatal(
                    Keywords.Alternatives, alternative.Changes.Position, Messages.Get("input.limit.values", InputLimits.ValuesOfAllAlternatives));
            }
        }

        return [.. merged.Select((each, index) => BoundAlternative.Of(each.Changes, each.Project, each.Log, isFirst: index == 0))];
    }

    private static void RefuseIfTooLarge(int length)
    {
        if (length > InputLimits.FileBytes) throw ProblemLog.Fatal("", Start, Messages.Get("input.limit.size", InputLimits.FileBytes >> 20));
    }

    /// <summary>Nothing more is said about a file that is no project, or is in a format with other rules.</summary>
    private static MapNode Root(Node? node)
    {
        if (node is not MapNode root || !root.Keys.Any(key => Shape.Project.Fields.ContainsKey(key.ToLowerInvariant())))
        {
            throw ProblemLog.Fatal("", node?.Position ?? Start, Messages.Get("input.file.no-project"));
        }

        if (root[Keywords.Format] is ScalarNode format
            && !(NumberParser.TryParse(format.Text, DecimalMark.Point, out double version, out _) && version == Format))
        {
            throw ProblemLog.Fatal(Keywords.Format, format.Position, Messages.Get("input.file.format", Excerpt.Of(format.Text), Format));
        }

        return root;
    }

    private sealed record MergedAlternative(AlternativeOverride Changes, MapNode Project, ProblemLog Log);
}
