using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>
/// A floor that runs on over a beam loads it more than simple spans do, by up to a quarter. Each beam takes the greater of the two reactions.
/// Its supports take the mean, since beams yield and hold the floor's ends in part.
/// </summary>
internal static class FloorContinuity
{
    /// <summary>Loads to add to those of simple spans. Their sum is zero.</summary>
    public static IEnumerable<(ModelLine Beam, WallLoad Load)> Corrections(IEnumerable<FloorCell> cells, CaseLoad pressure)
    {
        foreach (var run in cells.Where(cell => cell is { Before: not null, After: not null }).GroupBy(cell => cell.Strip).SelectMany(Runs))
        {
            StripSupport[] supports = [run[0].Before!, .. run.Select(cell => cell.After!)];
            var gains = Gains([.. run.Select(cell => cell.After!.Line.Middle - cell.Before!.Line.Middle)]);

            // The take-down of a wall stays that of simple spans.
            var passedOn = Array.TrueForAll(supports, support => support.Wall is ModelBeam) ? 0.5 : 0;
            foreach (var (support, gain) in supports.Zip(gains).Where(support => support.First.Wall is ModelBeam && Math.Abs(support.Second) > Tolerances.Rounding))
            {
                var (beam, ends, perMetre) = (support.Wall, run[0].Ends(support.Line), run[0].Strip.Length * pressure);
                var spread = Spread.On(beam.Length, beam.Axis.Along(ends[0]), beam.Axis.Along(ends[1]));
                if (gain > 0) yield return (beam, new WallLoad(spread, gain * perMetre, 0, LoadOrigin.Massless));
                yield return (beam, new WallLoad(spread, (passedOn * gain - Math.Max(0, gain)) * perMetre, 0, LoadOrigin.Massless) { AtSupports = true });
            }
        }
    }

    private static IEnumerable<List<FloorCell>> Runs(IEnumerable<FloorCell> strip)
    {
        var runs = new List<List<FloorCell>>();
        foreach (var cell in strip)
        {
            if (runs is [.., var last] && last[^1].After!.Wall.Id == cell.Before!.Wall.Id) last.Add(cell);
            else runs.Add([cell]);
        }

        return runs.Where(run => run.Count > 1);
    }

    /// <summary>By support: what continuity adds to its reaction under a unit load, from the equation of three moments.</summary>
    private static double[] Gains(double[] spans)
    {
        var (upper, hogging, gains) = (new double[spans.Length + 1], new double[spans.Length + 1], new double[spans.Length + 1]);
        for (var i = 1; i < spans.Length; i++)
        {
            var pivot = 2 * (spans[i - 1] + spans[i]) - spans[i - 1] * upper[i - 1];
            upper[i] = spans[i] / pivot;
            hogging[i] = ((Math.Pow(spans[i - 1], 3) + Math.Pow(spans[i], 3)) / 4 - spans[i - 1] * hogging[i - 1]) / pivot;
        }

        for (var i = spans.Length - 1; i >= 0; i--)
        {
            hogging[i] -= upper[i] * hogging[i + 1];
            var shear = (hogging[i] - hogging[i + 1]) / spans[i];
            (gains[i], gains[i + 1]) = (gains[i] + shear, gains[i + 1] - shear);
        }

        return gains;
    }
}
