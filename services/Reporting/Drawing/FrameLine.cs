using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Reporting.Drawing;

/// <summary>The members that stand in one upright plane, over all the storeys.</summary>
/// <param name="Heading">A unit vector in plan, towards +X or +Y.</param>
/// <param name="Offset">From the model's origin, to the left of the heading, m.</param>
internal sealed record FrameLine(Point Heading, double Offset, IReadOnlyList<ModelMember> Members)
{
    /// <summary>Lines this close are drawn as one, m.</summary>
    private const double Thickness = 0.15;

    public bool Holds(Point point) => Math.Abs(Heading.Cross(point) - Offset) <= Thickness;

    /// <summary>Each line of beams or braces with its columns. A column that is in none is drawn in a line along X.</summary>
    public static List<FrameLine> All(BuildingModel model)
    {
        var columns = model.Members.Where(member => member.Kind == MemberKind.Column).ToList();
        var lines = model.Members.Where(member => member.Kind != MemberKind.Column).GroupBy(member => Direction(member.Heading)).OrderBy(alike => alike.Key)
            .SelectMany(alike => Parallel(Forwards(alike.First().Heading), alike, columns)).ToList();
        HashSet<string> drawn = [.. lines.SelectMany(line => line.Members).Select(member => member.Id)];
        return [.. lines, .. Parallel(new(1, 0), columns.Where(column => !drawn.Contains(column.Id)), [])];
    }

    private static Point Forwards(Point heading) => (Math.Abs(heading.X) > Tolerances.Parallel ? heading.X : heading.Y) < 0 ? -1 * heading : heading;

    private static double Direction(Point heading) => Math.Round(double.RadiansToDegrees(Math.Atan2(Forwards(heading).Y, Forwards(heading).X)));

    private static IEnumerable<FrameLine> Parallel(Point heading, IEnumerable<ModelMember> members, IEnumerable<ModelMember> columns)
    {
        double Offset(ModelMember member) => heading.Cross(member.Start.At);
        var lines = new List<List<ModelMember>>();
        foreach (var member in members.OrderBy(Offset))
        {
            if (lines.Count == 0 || Offset(member) - Offset(lines[^1][0]) > Thickness) lines.Add([]);
            lines[^1].Add(member);
        }

        var byStrip = columns.ToLookup(column => (long)Math.Floor(Offset(column) / Thickness));
        var planes = lines.Select(own =>
        {
            var (line, strip) = (new FrameLine(heading, Offset(own[0]), own), (long)Math.Floor(Offset(own[0]) / Thickness));
            var near = byStrip[strip - 1].Concat(byStrip[strip]).Concat(byStrip[strip + 1]);
            return line with { Members = [.. own, .. near.Where(column => line.Holds(column.Start.At))] };
        });

        // To the left of +Y, x falls.
        return Math.Abs(heading.X) > Tolerances.Parallel ? planes : planes.Reverse();
    }
}
