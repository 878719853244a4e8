using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Input.Shapes;
using ReconstructionSuite.Engine.Input.Syntax;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Input.Binding;

/// <summary>Reads a point that is written as the crossing of two grid lines, such as <c>B/2</c>.</summary>
internal sealed class GridPoints(MapNode project)
{
    private readonly Dictionary<string, double> alongX = Lines(project, "x"), alongY = Lines(project, "y");

    public bool IsEmpty => alongX.Count + alongY.Count == 0;

    public Point? Find(string text) =>
        text.Split('/', StringSplitOptions.TrimEntries) is [var first, var second] && alongX.TryGetValue(first, out var x) && alongY.TryGetValue(second, out var y)
            ? new Point(x, y)
            : null;

    public Message Unknown(string text) => Messages.Get("input.grid.unknown", Excerpt.Of(text), Names.Listed(alongX.Keys), Names.Listed(alongY.Keys));

    /// <summary>A faulty line is reported where it is defined.</summary>
    private static Dictionary<string, double> Lines(MapNode project, string axis)
    {
        var lines = new Dictionary<string, double>(StringComparer.Ordinal);
        foreach (var line in ((project["grids"] as MapNode)?[axis] as ListNode)?.Items.OfType<MapNode>() ?? [])
        {
            if (line.Name is { } name) lines[name] = QuantityReader.Read(line.Text("at") ?? "", PointShape.Coordinate).Value ?? 0;
        }

        return lines;
    }
}
