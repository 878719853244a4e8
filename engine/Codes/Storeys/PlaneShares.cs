using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Storeys;

/// <summary>A storey's shear along a unit heading, its overturning moment, and a torque about the mass centre, anticlockwise.</summary>
public readonly record struct StoreyLoad(Point Heading, double Shear, double Moment, double Torque = 0);

/// <summary>
/// The complete storey method: piers at any angle take the whole of a storey's shear in their own planes, by stiffness under a rigid floor
/// and by axial force under a flexible one. Overturning leaves the storey's section plane.
/// </summary>
public sealed class PlaneShares
{
    /// <summary>NTC 2018 7.3.5.</summary>
    private const double Accompanying = 0.3;

    /// <summary>The sine of 2 degrees: piers at a smaller angle are parallel.</summary>
    private const double Parallel = 0.035;

    /// <summary>A torsional radius below this is none, m.</summary>
    private const double LeastRadius = 0.02;

    private readonly PierStorey _storey;
    private readonly Tensor _sway, _section;
    private readonly Point _centroid, _coupling;
    private readonly double _torsion;

    public PlaneShares(PierStorey storey)
    {
        _storey = storey;
        var piers = storey.Piers;
        _centroid = PlacedPier.Centroid(piers, pier => pier.Section.Area);
        foreach (var pier in piers)
        {
            _sway = _sway.With(Weight(pier), pier.Cos, pier.Sin);
            _section = _section.With(pier.Section.Area, pier.At.X - _centroid.X, pier.At.Y - _centroid.Y).With(Inertia(pier), pier.Cos, pier.Sin);
        }

        _coupling = _sway.Solve(new(piers.Sum(pier => Weight(pier) * Arm(pier) * pier.Cos), piers.Sum(pier => Weight(pier) * Arm(pier) * pier.Sin)));
        _torsion = piers.Sum(pier => Weight(pier) * Math.Pow(TwistArm(pier), 2));
    }

    /// <summary>False if its piers are all parallel or, under a rigid floor, if their lines all meet at one point.</summary>
    public bool IsStable => _storey.Piers.Any(pier => Math.Abs(double.SinPi((pier.Angle - _storey.Piers[0].Angle) / 180)) > Parallel)
        && (!IsRigid || _torsion > LeastRadius * LeastRadius * (_sway.Xx + _sway.Yy));

    /// <summary>The point through which a force does not twist the storey.</summary>
    public Point StiffnessCentre => new(_storey.MassCentre.X + _coupling.Y, _storey.MassCentre.Y - _coupling.X);

    private bool IsRigid => _storey.Diaphragm == Diaphragm.Rigid;

    /// <summary>The greatest magnitude of an effect of the two earthquakes, one of them whole and the other at 30 %.</summary>
    public static double Peak(double alongX, double alongY) => Math.Max(alongX, alongY) + Accompanying * Math.Min(alongX, alongY);

    /// <summary>The moment is that of the pier's shear, or its part of the storey's section in bending if that is more, as it is in a long wall.</summary>
    public InPlaneForces AtFoot(StoreyPier pier, StoreyLoad load)
    {
        var shear = Shear(pier, load);
        var gradient = _section.Solve(load.Heading);
        var (ofShear, ofSection) = (shear * pier.ShearSpan, load.Moment * Inertia(pier) * Along(pier, gradient));
        var stress = load.Moment * (gradient.X * (pier.At.X - _centroid.X) + gradient.Y * (pier.At.Y - _centroid.Y));
        return new(stress * pier.Section.Area, shear, Math.Abs(ofSection) > Math.Abs(ofShear) ? ofSection : ofShear);
    }

    /// <summary>NTC 2018 7.2.6. A flexible floor passes no torque on.</summary>
    /// <param name="eccentricity">Share of the plan size across the heading.</param>
    public StoreyLoad Accidental(StoreyLoad load, double eccentricity) =>
        new(load.Heading, 0, 0, load.Shear * eccentricity * Math.Abs(load.Heading.X * _storey.Size.Y + load.Heading.Y * _storey.Size.X));

    /// <summary>The greatest forces of the earthquake along X and Y, each with its accidental torque.</summary>
    public List<PierDemand> Demands(StoreyAction action, double eccentricity)
    {
        StoreyLoad[] loads = [new(new(1, 0), action.Shear, action.Moment), new(new(0, 1), action.Shear, action.Moment)];
        return [.. _storey.Piers.Select(pier => new PierDemand(pier, Of(pier, at => at.V), Of(pier, at => at.M), Of(pier, at => at.N)))];

        double Of(StoreyPier pier, Func<InPlaneForces, double> read)
        {
            var each = Array.ConvertAll(loads, load => Math.Abs(read(AtFoot(pier, load))) + Math.Abs(read(AtFoot(pier, Accidental(load, eccentricity)))));
            return Peak(each[0], each[1]);
        }
    }

    private static double Along(StoreyPier pier, Point vector) => pier.Cos * vector.X + pier.Sin * vector.Y;

    private static double Inertia(StoreyPier pier) => pier.Section.Area * pier.Section.Length * pier.Section.Length / 12;

    private double Shear(StoreyPier pier, StoreyLoad load)
    {
        var torque = load.Torque - load.Shear * (_coupling.X * load.Heading.X + _coupling.Y * load.Heading.Y);
        return Weight(pier) * (load.Shear * Along(pier, _sway.Solve(load.Heading)) + (IsRigid ? TwistArm(pier) * torque / _torsion : 0));
    }

    private double Weight(StoreyPier pier) => IsRigid ? pier.Stiffness : pier.AxialForce;

    /// <summary>Of its plane about the mass centre.</summary>
    private double Arm(StoreyPier pier) => (pier.At.X - _storey.MassCentre.X) * pier.Sin - (pier.At.Y - _storey.MassCentre.Y) * pier.Cos;

    /// <summary>Of its plane about the stiffness centre.</summary>
    private double TwistArm(StoreyPier pier) => Arm(pier) - Along(pier, _coupling);

    private readonly record struct Tensor(double Xx, double Xy, double Yy)
    {
        private double Determinant => Xx * Yy - Xy * Xy;

        public Tensor With(double weight, double x, double y) => new(Xx + weight * x * x, Xy + weight * x * y, Yy + weight * y * y);

        public Point Solve(Point load) => new((Yy * load.X - Xy * load.Y) / Determinant, (Xx * load.Y - Xy * load.X) / Determinant);
    }
}
