using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>The height of a wall along its length: that of the storey, or up to the sloping roof where no wall stands on it.</summary>
internal sealed class WallProfile
{
    private readonly WallRun _run;
    private readonly StoreyPlan _plan;
    private readonly List<Interval> _builtOn;
    private readonly List<double> _kinks;
    private readonly bool _level;

    public WallProfile(WallRun run, StoreyPlan plan, StoreyPlan? above)
    {
        (_run, _plan) = (run, plan);
        _level = plan.Decks.All(deck => deck.Typed.Slope is null);
        _builtOn = [.. (above?.Runs.Concat(above.Infills) ?? []).Select(upper => WallSeats.Standing(run.Axis, upper.Axis, run.Reach)).Where(part => part.Length > 0)];
        _kinks = _level ? [] :
        [
            .. _builtOn.SelectMany(part => new[] { part.Start, part.End }),
            .. plan.Decks.SelectMany(deck => deck.Outline).Where(corner => run.Axis.DistanceTo(corner) <= run.Reach).Select(run.Axis.Along),
            .. plan.Decks.SelectMany(deck => Segment.Sides(deck.Outline)).Select(run.Axis.Crossing).OfType<Point>().Select(run.Axis.Along),
        ];
    }

    public double Mean(Interval part) => _level ? _plan.Typed.Height : part.Split(_kinks).Sum(piece => piece.Length * At(piece.Middle)) / part.Length;

    public double Greatest(Interval part) => Extremes(part).Max();

    public double Least(Interval part) => Extremes(part).Min();

    /// <summary>The profile is straight between kinks, so each piece's ends follow from two points inside it, clear of any step.</summary>
    private IEnumerable<double> Extremes(Interval part) =>
        from piece in part.Split(_kinks)
        let slope = At(piece.Middle + piece.Length / 4) - At(piece.Middle - piece.Length / 4)
        from sign in new[] { -1, 1 }
        select Math.Round(At(piece.Middle) + sign * slope, 7);

    private double At(double position)
    {
        if (_level || _builtOn.Any(part => part.Contains(position))) return _plan.Typed.Height;

        var point = _run.Axis.At(position);
        var over = Grouping.Nearest(_plan.Decks.Where(deck => deck.Shape.DistanceTo(point) <= _run.Reach), deck => deck.Shape.DistanceTo(point));
        return _plan.Typed.Height + over.Select(deck => deck.Rise(point)).DefaultIfEmpty().Max();
    }
}
