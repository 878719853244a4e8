using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using ReconstructionSuite.Engine.Structure.Existing.Frames;
using ReconstructionSuite.Services.Concrete.Frames;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>An axial force and two moments at a station, and the share of the section that they use.</summary>
internal readonly record struct Bent(string Combination, int Station, double N, double My, double Mz, double Utilisation)
{
    /// <summary>From the section itself, where the interaction formula was not enough.</summary>
    public double? Resistance { get; init; }
}

/// <summary>One existing span or column with its actions, and its resistances at each of their stations.</summary>
internal sealed class AssessedMember
{
    /// <summary>A force or a moment under this is rounding.</summary>
    public const double Negligible = 1e-6;

    private const double NarrowFailure = 1.3;

    private readonly MemberShear?[] _webs = new MemberShear?[12];
    private readonly double?[] _tensionSteel = new double?[12];
    private readonly double _bucklingLength;

    public AssessedMember(ConcreteFrame frame, ModelMember member, BuiltMember built)
    {
        (Frame, Member, Built, Actions) = (frame, member, built, new(frame.Actions(member), built));
        _bucklingLength = built.IsColumn ? frame.UnheldLength(member) : 0;
    }

    public ConcreteFrame Frame { get; }

    public ModelMember Member { get; }

    public BuiltMember Built { get; }

    public ZonedActions Actions { get; }

    public int Last => Actions.Stations.Count - 1;

    public static double Moment(in StationForces forces, BendingAxis axis) => axis == BendingAxis.Y ? forces.My : forces.Mz;

    public static double Shear(in StationForces forces, BendingAxis axis) => axis == BendingAxis.Y ? forces.Vz : forces.Vy;

    public MemberSide SideAt(int station) => Actions.SideAt(station);

    public BarredSection SectionAt(int station) => Built.Section(SideAt(station));

    public MemberShear WebAt(int station, BendingAxis axis, bool positive) =>
        _webs[Index(station, axis, positive)] ??= Built.Shear(SideAt(station), axis, positive, FrameCapacities.ShearSpan(Member));

    /// <summary>Bent-up bars cross only the cracks of a shear that presses the beam down on its support.</summary>
    public double BentUpShear(int station, double shear) =>
        SideAt(station) == (shear > 0 ? MemberSide.Start : MemberSide.End) ? Built.BentUpShear : 0;

    public double TensionSteelAt(int station, BendingAxis axis, bool positive) =>
        _tensionSteel[Index(station, axis, positive)] ??= SectionAt(station).Bent(StrengthBasis.Design, axis, positive).TensionSteel;

    /// <summary>The worse of <paramref name="worst"/> and every station of a diagram. A column also gets its least eccentricity and its slenderness.</summary>
    /// <param name="refine">A narrow failure of the interaction formula, which errs on the safe side, is settled on the section itself.</param>
    public Bent Worse(Bent worst, StrengthBasis basis, string combination, ReadOnlySpan<StationForces> diagram, bool refine = false)
    {
        for (var i = 0; i < diagram.Length; i++)
        {
            var (n, my, mz) = (diagram[i].N, diagram[i].My, diagram[i].Mz);
            if (!Built.IsColumn)
            {
                Try(i, n, my, mz);
                continue;
            }

            // The least eccentricity acts in one direction at a time.
            Try(i, n, Math.Max(Math.Abs(my), Imperfection(n, Built.Type.Depth!.Value)), mz);
            Try(i, n, my, Math.Max(Math.Abs(mz), Imperfection(n, Built.Type.Width!.Value)));
        }

        if (Built.IsColumn)
        {
            var (foot, head) = (diagram[0], diagram[^1]);
            var (aboutY, aboutZ) = (Magnified(basis, foot.N, Built.Type.Depth!.Value, foot.My, head.My),
                Magnified(basis, foot.N, Built.Type.Width!.Value, foot.Mz, head.Mz));
            if ((aboutY ?? aboutZ) is not null) Try(Last / 2, foot.N, aboutY ?? Equivalent(foot.My, head.My), aboutZ ?? Equivalent(foot.Mz, head.Mz));
        }

        return worst;

        void Try(int station, double n, double my, double mz)
        {
            var used = Interaction.Of(SectionAt(station), Built.IsColumn, basis, n, my, mz).Utilisation;
            if (worst.Combination is not null && used <= worst.Utilisation) return;

            var exact = refine && Built.IsColumn && used is > 1 and < NarrowFailure ? SectionAt(station).MomentAlong(basis, n, my, mz) : (double?)null;
            used = exact is { } resistance ? CheckRule.Utilisation(double.Hypot(my, mz), resistance) : used;
            if (worst.Combination is null || used > worst.Utilisation) worst = new(combination, station, n, my, mz, used) { Resistance = exact };
        }
    }

    /// <param name="start">Begins the working.</param>
    public Trial Bending(CheckRule rule, StrengthBasis basis, Bent bent, Func<Working>? start = null)
    {
        var interaction = Interaction.Of(SectionAt(bent.Station), Built.IsColumn, basis, bent.N, bent.My, bent.Mz) with { Exact = bent.Resistance };
        return new(rule, Member.Id, bent.Combination, interaction.Moment, interaction.Resistance, () => interaction.Explain(
            (start?.Invoke() ?? new()).Given("s", Actions.Stations[bent.Station], "m", "existing-rc.symbol.station"), SectionAt(bent.Station), basis));
    }

    private int Index(int station, BendingAxis axis, bool positive) => 4 * (int)SideAt(station) + 2 * (int)axis + (positive ? 1 : 0);

    private double Imperfection(double axialForce, double side) =>
        Math.Max(0, axialForce) * ColumnRules.LeastEccentricity(Frame.Design, side, _bucklingLength);

    private double Equivalent(double foot, double head) => ColumnRules.EquivalentMoment(foot, head, sways: _bucklingLength > Member.ClearLength);

    /// <summary>Null where the column is not slender.</summary>
    private double? Magnified(StrengthBasis basis, double axialForce, double side, double foot, double head)
    {
        var section = Built.Section(MemberSide.Middle);
        var (concrete, area) = (section.Strengths(basis), section.Width * section.Depth);
        var limit = ColumnRules.SlendernessLimit(Frame.Design, CapacityDesign.AxialRatio(concrete, area, axialForce), momentRatio: 1);
        return _bucklingLength * Math.Sqrt(12) / side <= limit ? null
            : (Equivalent(foot, head) + Imperfection(axialForce, side))
            / Math.Max(1e-3, 1 - axialForce / concrete.BucklingLoad(area * side * side / 12, _bucklingLength));
    }
}
