using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Foundations.Piles;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Piling;

/// <summary>What a column and its tie beams put on top of its piles or their cap.</summary>
internal sealed record ColumnLoad(FootingLoading Loading, BaseForces Forces);

/// <summary>The forces on each pile of a group at one instant.</summary>
/// <param name="FixingMoment">That each head puts into the cap, kN·m.</param>
internal sealed record GroupState(PileDemand Demand, double[] Axial, double FixingMoment);

/// <summary>One pile under a column, or rows of them under a rigid cap. Its own X lies along the column's depth.</summary>
internal sealed class PileGroup
{
    /// <summary>From a pile, and from the column, to the edge of the cap, m.</summary>
    private const double Edge = 0.15;

    /// <summary>Of a cap, which leaves room for a base plate, m.</summary>
    private const double LeastSide = 0.8;

    private readonly PileDesign design;
    private readonly int along, across;

    /// <param name="height">Of the cap; 0 for a single pile.</param>
    public PileGroup(PileDesign design, ColumnFoot foot, int count, double height)
    {
        (this.design, Foot, Height) = (design, foot, height);
        across = (int)Math.Sqrt(count);
        along = count / across;
        Places =
        [
            .. from i in Enumerable.Range(0, along)
               from j in Enumerable.Range(0, across)
               select Spacing * new Point(i - (along - 1) / 2.0, j - (across - 1) / 2.0),
        ];
        Size = count == 1 ? default : new(Side(along, foot.Depth), Side(across, foot.Width));

        double Side(int piles, double column) =>
            Math.Max(LeastSide, Math.Ceiling(20 * (Math.Max(column, (piles - 1) * Spacing + design.Pile.Diameter) + 2 * Edge) - 1e-6) / 20);
    }

    public ColumnFoot Foot { get; }

    public double Height { get; }

    public double Spacing => design.Given.GroupSpacing ?? PileGroups.LeastSpacing * design.Pile.Diameter;

    /// <summary>From the column's axis.</summary>
    public IReadOnlyList<Point> Places { get; }

    /// <summary>Of the cap.</summary>
    public Point Size { get; }

    public bool Capped => Places.Count > 1;

    public FootingPlan Plan => Capped ? new(Foot.At, Foot.Heading, Size.X, Size.Y) : Foot.Plan;

    public IReadOnlyList<Point> InPlan => [.. Places.Select(place => Foot.At + place.X * Foot.Heading + place.Y * Foot.Heading.Left)];

    private double Pitch => Spacing / design.Pile.Diameter;

    private double LateralShare => Capped ? PileGroups.LateralShare(Pitch) : 1;

    public PileSet Set(IEnumerable<GroupState> states) => new(
        Foot.Id, across > 1 ? PileHead.Fixed : Capped ? PileHead.Row : PileHead.Free, PileGroups.AxialEfficiency(along, across, Pitch, design.Ground.FineSoil),
        LateralShare, [.. states.Select(state => state.Demand)]);

    public GroupState Share(ColumnLoad load)
    {
        var (loading, forces, count) = (load.Loading, load.Forces, Places.Count);
        var weight = Size.X * Size.Y * design.CapPressure(Height);
        var (column, inertia) = (Foot.Plan.Turn(new Point(forces.Hx, forces.Hy)), weight * Foot.Plan.Turn(loading.GroundAcceleration));
        var (shear, lever) = (column + inertia, Capped ? design.Stiffest.FixingLever(LateralShare) : 0);
        var moment = Foot.Plan.Turn(new Point(forces.Mx, forces.My)) + Height * (column + 0.5 * inertia);

        // Along a line of piles the moment is a couple of axial forces, to which the fixed heads add. Across a single line it bends the piles.
        var (spreadX, spreadY) = (Places.Sum(place => place.X * place.X), Places.Sum(place => place.Y * place.Y));
        var tilt = new Point(along > 1 ? (moment.X + lever * shear.X) / spreadX : 0, across > 1 ? (moment.Y + lever * shear.Y) / spreadY : 0);
        var bending = new Point(along > 1 ? 0 : moment.X, across > 1 ? 0 : moment.Y);
        double[] axial = [.. Places.Select(place => (forces.N + loading.WeightFactor * weight) / count + tilt.Dot(place))];
        var onHead = shear.Norm / count + (Capped ? Math.Abs(forces.Twist) * Places[0].Norm / (spreadX + spreadY) : 0);
        var demand = new PileDemand(
            loading.Combination, loading.Seismic, loading.WeightFactor, axial.Max(), axial.Min() - Size.X * Size.Y * design.Buoyancy / count, onHead)
        {
            Moment = bending.Norm / count,
            Twist = Capped ? 0 : Math.Abs(forces.Twist),
        };
        return new(demand, axial, onHead * lever + demand.Moment);
    }
}
