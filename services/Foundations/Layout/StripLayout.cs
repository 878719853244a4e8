using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>Lays a strip along each line, rigid under the piers that are stiff enough to keep it straight, and joins those that meet.</summary>
internal sealed class StripLayout
{
    /// <summary>m, under a wall and elsewhere.</summary>
    private const double LongestCell = 0.3, LongestFreeCell = 0.5;

    /// <summary>Points along and across a cell at which to count the strips that cover it.</summary>
    private const int Samples = 8;

    /// <summary>m. Lines that come this near each other meet.</summary>
    private const double Touch = 0.16;

    private readonly FootingDesign design;
    private readonly IReadOnlyList<GroundLine> lines;
    private readonly List<Meeting>[] meetings;
    private readonly Band[] bands;

    public StripLayout(FootingDesign design, IReadOnlyList<GroundLine> lines)
    {
        (this.design, this.lines) = (design, lines);
        meetings =
        [
            .. lines.Select(line => (line.Wall?.Crossings ?? []).Select(crossing => new Meeting(crossing.Junction, crossing.At))
                .Concat(line.Columns.Select(foot => new Meeting(foot.Id, line.Axis.Nearest(foot.At)))).ToList()),
        ];
        for (var first = 0; first < lines.Count; first++)
        {
            for (var second = 0; second < first && lines[first].Wall is null; second++) Meet(first, second);
        }

        bands = [.. lines.Select((line, k) => Band.Under(line.Axis, meetings[k], design.Under(line).Footing.Width))];
    }

    /// <param name="weights">Each goes to the nearest strip.</param>
    public IReadOnlyList<Footprint> Footprints(IReadOnlyList<PlacedWeight> weights)
    {
        var byJunction = meetings.SelectMany((ofLine, line) => ofLine.Select(meeting => (line, meeting.Junction)))
            .ToLookup(met => met.Junction, met => met.line);
        var carried = weights.ToLookup(weight => lines.Index().MinBy(line => line.Item.Axis.DistanceTo(weight.At)).Index);
        var placed = new HashSet<int>();
        var footprints = new List<Footprint>();
        foreach (var first in Enumerable.Range(0, lines.Count).Where(placed.Add))
        {
            List<int> group = [first];
            for (var k = 0; k < group.Count; k++) group.AddRange(meetings[group[k]].SelectMany(meeting => byJunction[meeting.Junction]).Where(placed.Add));

            Strip[] strips = [.. group.Select(line => Lay(line, meetings[line].SelectMany(meeting => byJunction[meeting.Junction])))];
            var places = group.SelectMany(
                (line, k) => meetings[line].Select(meeting => (meeting.Junction, Place: new GridPlace(k, strips[k].Beam.StationAt(meeting.At)))))
                .ToLookup(met => met.Junction, met => met.Place);
            var seats = strips.SelectMany(strip => strip.Line.Columns).DistinctBy(foot => foot.Id).Select(foot => new Seat(foot, [.. places[foot.Id]]));
            footprints.Add(new Footprint(strips, [.. places.SelectMany(junction => Joints(strips, junction))], [.. seats])
            {
                Weights =
                [
                    .. group.SelectMany((line, k) => carried[line].Select(weight =>
                        (new GridPlace(k, strips[k].Beam.StationAt(strips[k].Axis.Along(weight.At))), weight.Weight))),
                ],
            });
        }

        return footprints;
    }

    /// <summary>Every pair of strips at a junction is joined, so that none of them has a special place.</summary>
    private static IEnumerable<GridJoint> Joints(Strip[] strips, IEnumerable<GridPlace> junction) =>
        from first in junction
        from second in junction
        where second.Beam < first.Beam
        let direction = strips[second.Beam].Axis.Direction
        select new GridJoint(first, second, strips[first.Beam].Axis.IsParallelTo(direction) && strips[first.Beam].Axis.Direction.Dot(direction) > 0);

    /// <summary>Where two lines cross or continue each other, unless a column joins them already.</summary>
    private void Meet(int first, int second)
    {
        var (one, other) = (lines[first].Axis, lines[second].Axis);
        Point[] candidates = one.IsParallelTo(other.Direction) ? [one.From, one.To] : [one.LinesMeet(other)!.Value];
        var reach = Math.Max(Touch, lines[second].Wall?.Thickness / 2 + Tolerances.Snap ?? 0);
        foreach (var point in candidates.Where(point => one.DistanceTo(point) <= reach && other.DistanceTo(point) <= reach).Take(1))
        {
            if (lines[first].Columns.Any(foot => foot.At.DistanceTo(point) <= foot.Reach + reach && lines[second].Columns.Contains(foot))) continue;

            meetings[first].Add(new Meeting($"{first}+{second}", one.Nearest(point)));
            meetings[second].Add(new Meeting($"{first}+{second}", other.Nearest(point)));
        }
    }

    /// <param name="met">The lines that it meets.</param>
    private Strip Lay(int index, IEnumerable<int> met)
    {
        var (line, band, own, width) = (lines[index], bands[index], design.Under(lines[index]), 2 * bands[index].HalfWidth);
        var (wall, length) = (line.Wall, line.Wall?.Length ?? line.Axis.Length);
        double[] feet = [.. line.Columns.Select(foot => line.Axis.Nearest(foot.At))];
        var middles = wall?.Openings.Select(opening => (opening.Start + opening.End) / 2) ?? feet.Zip(feet.Skip(1), (before, after) => (before + after) / 2);
        double[] bounds = [0, .. middles, length];
        var marks = (wall?.Piers ?? []).SelectMany(pier => new[] { pier.Start, pier.Centre, pier.End }).Concat(meetings[index].Select(meeting => meeting.At));
        var stations = GridBeam.Divide(marks.Concat(bounds).Select(mark => Math.Clamp(mark, 0, length)), wall is null ? LongestFreeCell : LongestCell);

        // The end cells also stand for the footing that runs on past the line's end at a junction or a column.
        double[] edges = [band.Start, .. stations[1..^1], band.End];
        var cells = stations.Skip(1).Select((end, k) =>
        {
            var middle = (stations[k] + end) / 2;
            var rigid = wall is not null && design.Stiffens(wall) && !wall.Openings.Any(opening => opening.Start < middle && middle < opening.End);
            return new GridCell(OwnArea(band, edges[k], edges[k + 1]), rigid);
        });
        var beam = new GridBeam(stations, [.. cells], own.Rigidity ?? own.BendingPerMetre * width);
        var stretches = bounds.Skip(1).Select((end, k) =>
            new Stretch(wall is null && feet.Length > 0 ? line.Columns[k].Id : Strip.IdOf(line.Id), beam.StationAt(bounds[k]), beam.StationAt(end)));
        var crossed = (wall?.Crossings.Any(crossing => crossing.Holds) ?? false)
            || met.Any(other => (wall is null || lines[other].Wall is null) && line.Axis.Sine(lines[other].Axis.Direction) > 0.5);
        return new Strip(line, beam, [.. stretches], crossed, FootingPlan.Along(line.Axis, new(band.Start, band.End), width)) { Design = own };
    }

    /// <summary>The ground under a part of a strip, less the share of the other strips that cover it too.</summary>
    private double OwnArea(Band band, double from, double to)
    {
        var (centre, width) = (band.Axis.At((from + to) / 2), 2 * band.HalfWidth);
        var others = bands.Where(other => !ReferenceEquals(other, band) && other.Axis.DistanceTo(centre) < to - from + width + 2 * other.HalfWidth).ToArray();
        if (others.Length == 0) return width * (to - from);

        var share = 0.0;
        for (var i = 0.5; i < Samples; i++)
        {
            for (var j = 0.5; j < Samples; j++)
            {
                var point = band.Axis.At(from + (to - from) * i / Samples) + width * (j / Samples - 0.5) * band.Axis.Direction.Left;
                share += 1.0 / (1 + others.Count(other => other.Covers(point)));
            }
        }

        return width * (to - from) * share / (Samples * Samples);
    }

    /// <param name="Junction">Names a junction of walls, the foot of a column, or a crossing of two lines.</param>
    private sealed record Meeting(string Junction, double At);

    /// <summary>A strip's rectangle in plan.</summary>
    private sealed record Band(Segment Axis, double Start, double End, double HalfWidth)
    {
        /// <summary>Puts a point on an edge inside, whichever way the arithmetic rounds.</summary>
        private const double Edge = 1e-7;

        public static Band Under(Segment axis, List<Meeting> meetings, double width)
        {
            return new Band(axis, -RunOn(0), axis.Length + RunOn(axis.Length), width / 2);

            double RunOn(double end) => meetings.Exists(meeting => Math.Abs(meeting.At - end) < 0.01) ? width / 2 : 0;
        }

        public bool Covers(Point point) =>
            Math.Abs(Axis.Offset(point)) <= HalfWidth + Edge && Axis.Along(point) >= Start - Edge && Axis.Along(point) <= End + Edge;
    }
}
