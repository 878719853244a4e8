using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Actions;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Regularity in height, NTC 7.2.1, each criterion in its worst storey.</summary>
internal sealed class HeightRegularity(CodeEdition edition, ElasticBuilding building, IReadOnlyDictionary<string, MemberSection> sections)
{
    private const double MassChange = 0.25, StiffnessFall = 0.3, StiffnessRise = 0.1, StrengthChange = 0.3, TotalSetback = 0.3;

    /// <summary>Walls of constant section that take this share of the base shear waive the criterion on stiffness.</summary>
    private const double ConstantShare = 0.5;

    /// <summary>The most that a wall may stop short, as at a corner, while still running on, m.</summary>
    private const double StoppedLength = 1;

    private readonly BuildingModel _model = building.Loads.Model;

    public IEnumerable<RegularityCriterion> Criteria()
    {
        yield return AtMost("analysis.regularity.walls-stop", StoppedLength, storey => _model.WallsOf(storey - 1).Select(StoppedUnder).DefaultIfEmpty().Max());
        if (_model.Members.Count > 0) yield return AtMost("analysis.regularity.columns-stop", 0, StoppedColumns);
        yield return AtMost("analysis.regularity.pier-over-opening", 0,
            storey => _model.WallsOf(storey - 1).Sum(wall => wall.Openings.Count(opening => opening.CarriesPier)));
        yield return AtMost("analysis.regularity.mass", MassChange, storey => Math.Abs(OwnWeight(storey) / OwnWeight(storey - 1) - 1));

        var constant = building.Directions.Min(
            direction => ElasticBuilding.Shear(building.PiersOf(0).Where(pier => IsConstant(pier.Wall)), direction.Heading, direction.Push));
        if (constant >= ConstantShare)
        {
            yield return new(RegularityAspect.Height, true, Messages.Get("analysis.regularity.constant-walls", Math.Round(constant, 6), ConstantShare));
        }
        else
        {
            yield return AtMost("analysis.regularity.stiffness-fall", StiffnessFall,
                storey => Worst(direction => 1 - Stiffness(storey, direction) / Stiffness(storey - 1, direction)));
            yield return AtMost("analysis.regularity.stiffness-rise", StiffnessRise,
                storey => Worst(direction => Stiffness(storey, direction) / Stiffness(storey - 1, direction) - 1));
        }

        yield return AtMost("analysis.regularity.strength", StrengthChange, storey => Worst(direction => Weakness(storey, direction)));
        yield return AtMost("analysis.regularity.setback", edition == CodeEdition.NTC2008 ? 0.2 : 0.1, storey => Setback(storey, storey - 1));
        yield return AtMost("analysis.regularity.total-setback", TotalSetback, storey => Setback(storey, 0));
    }

    private static IEnumerable<Interval> BuiltOn(ModelWall wall, IEnumerable<ModelWall> uppers) =>
        uppers.Where(upper => upper.Axis.IsParallelTo(wall.Axis.Direction) && Math.Abs(wall.Axis.Offset(upper.From)) <= wall.Reach)
            .Select(upper => wall.Axis.Shadow(upper.From, upper.To));

    /// <summary>How much of a resisting wall lies under the storey above with no wall on it.</summary>
    private double StoppedUnder(ModelWall wall)
    {
        if (wall.Piers.All(pier => pier.GravityOnly)) return 0;

        var builtOn = BuiltOn(wall, _model.WallsOf(wall.Storey + 1).Where(upper => upper.Piers.Any(pier => !pier.GravityOnly))).ToList();
        return Region.FromRings(_model.Storeys[wall.Storey + 1].Outline).Beside(wall.Axis, Tolerances.Snap).SelectMany(part => part.Without(builtOn))
            .Sum(part => part.Length);
    }

    /// <summary>The columns of a storey that stand on no column, and those under it that carry none.</summary>
    private double StoppedColumns(int storey)
    {
        var (outline, columns) = (Region.FromRings(_model.Storeys[storey].Outline), Columns(storey).ToList());
        var feet = columns.Select(column => column.Start.Joint).ToHashSet();
        return columns.Count(column => column.Start.Support != EndSupport.Column)
            + Columns(storey - 1).Count(column => !feet.Contains(column.End.Joint) && outline.DistanceTo(column.End.At) == 0);
    }

    private IEnumerable<ModelMember> Columns(int storey) =>
        building.Frame.Skeleton.Uprights[storey].Select(member => member.Member).Where(member => member.Kind == MemberKind.Column);

    private bool IsConstant(ModelWall wall) => Enumerable.Range(1, _model.Storeys.Count - 1).All(storey =>
        new Interval(0, wall.Length)
            .Without([.. BuiltOn(wall, _model.WallsOf(storey).Where(upper => Math.Abs(upper.Thickness - wall.Thickness) < Tolerances.Snap))])
            .Sum(part => part.Length) <= StoppedLength);

    /// <summary>A storey's walls and the floors on them. Lumped at the floors, any roof would seem light for lack of a wall above it.</summary>
    private double OwnWeight(int storey) => WeightDownTo(storey) - WeightDownTo(storey + 1);

    private double WeightDownTo(int storey)
    {
        var seismic = building.Loads.Combinations.Single(combination => combination.Kind == CombinationKind.SeismicGravity);
        return building.PiersOf(storey).Sum(pier => DesignActions.Combine(building.Loads.PierLoads[pier.Pier.Id], seismic, load => load.AxialForce))
            - building.Frame.Skeleton.Uprights[storey].Sum(member => DesignActions.Combine(building.Cases, seismic, response => member.OnFoot(response).Z))
            + _model.Infills.Where(infill => infill.Storey == storey).Sum(infill => building.Loads.InfillWeights[infill.Id]);
    }

    private double Shear(int storey) => building.ForceShares.Skip(storey).Sum();

    private double Stiffness(int storey, PlanDirection direction)
    {
        var below = storey == 0 ? default : building.Levels[storey - 1].Motion(direction.Push);
        return Shear(storey) / (building.Levels[storey].Motion(direction.Push) - below).Dot(direction.Heading);
    }

    /// <summary>
    /// With the area of walls and columns for capacity: how far the storey is weaker for its shear than the one below, or the one below has less wall than it.
    /// </summary>
    private double Weakness(int storey, PlanDirection direction)
    {
        var ratio = WallArea(storey) / WallArea(storey - 1);
        return Math.Max(1 - ratio * Shear(storey - 1) / Shear(storey), ratio - 1);

        double WallArea(int index) => building.PiersOf(index).Where(pier => !pier.Pier.GravityOnly)
            .Sum(pier => pier.Pier.Length * pier.Wall.Thickness * Math.Pow(pier.Wall.Axis.Direction.Dot(direction.Heading), 2))
            + Columns(index).Sum(column => sections[column.Type].Area);
    }

    /// <summary>The top of a building of four storeys or more is exempt.</summary>
    private double Setback(int storey, int below) => storey >= 3 && storey == _model.Storeys.Count - 1 ? 0 : Math.Max(
        1 - _model.Storeys[storey].SizeX / _model.Storeys[below].SizeX, 1 - _model.Storeys[storey].SizeY / _model.Storeys[below].SizeY);

    private double Worst(Func<PlanDirection, double> value) => building.Directions.Max(value);

    private RegularityCriterion AtMost(string key, double limit, Func<int, double> againstTheStoreyBelow) =>
        RegularityCriteria.AtMost(RegularityAspect.Height, key, limit, _model.Storeys, storey => storey == 0 ? 0 : againstTheStoreyBelow(storey));
}
